package io.buttonwood.session;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.Price;
import io.buttonwood.session.internal.engine.EngineDriver;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.risk.RiskSettings;
import java.math.BigDecimal;

/** A router's pre-trade risk, while it runs. Any thread may call any method. Limits and prices are not journaled. */
public final class Risk {
    private final EngineDriver driver;
    private final RiskSettings settings;

    Risk(EngineDriver driver, RiskSettings settings) {
        this.driver = driver;
        this.settings = settings;
    }

    public RiskLimits limits() {
        return settings.limits();
    }

    /** Takes the place of all the limits, from the next request on. Open orders stay as they are. */
    public void limits(RiskLimits limits) {
        settings.limits(limits);
    }

    /**
     * Sets the {@link Price} that bands an instrument's orders and values its market orders, or with {@link Price#NONE}
     * removes it. It neither blocks nor allocates, except for an instrument's first. A price never grows stale by itself.
     */
    public void referencePrice(Instrument instrument, long price) {
        settings.referencePrice(instrument, price);
    }

    /** {@link Price#NONE} if there is none. */
    public long referencePrice(Instrument instrument) {
        return settings.referencePrice(instrument);
    }

    /** The worth of all open orders and quotes, in dollars, as the limit counts it. It waits for the engine's thread. */
    public BigDecimal openExposure() {
        return Price.toBigDecimal(driver.query(ledger -> ledger.totals().openValue()));
    }

    /** Whether the {@link KillSwitch} is on. It waits for the engine's thread. */
    public boolean isKilled() {
        return driver.query(Ledger::isKilled);
    }
}
