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

    /** Returns the limits that are in force. */
    public RiskLimits limits() {
        return settings.limits();
    }

    /** Replaces all the limits, from the next request on. Open orders stay as they are. */
    public void limits(RiskLimits limits) {
        settings.limits(limits);
    }

    /**
     * Sets an instrument's reference {@link Price}, which centres its price band and values its market orders.
     * {@link Price#NONE} removes it, and it never expires by itself. Except for an instrument's first price, this
     * neither blocks nor allocates.
     */
    public void referencePrice(Instrument instrument, long price) {
        settings.referencePrice(instrument, price);
    }

    /** Returns an instrument's reference price, or {@link Price#NONE} if it has none. */
    public long referencePrice(Instrument instrument) {
        return settings.referencePrice(instrument);
    }

    /** Returns the dollar value of all open orders and quotes, as the limit counts it. It waits for the engine. */
    public BigDecimal openExposure() {
        return Price.toBigDecimal(driver.query(ledger -> ledger.totals().openValue()));
    }

    /** Returns whether the {@link KillSwitch} is on. It waits for the engine's thread. */
    public boolean isKilled() {
        return driver.query(Ledger::isKilled);
    }
}
