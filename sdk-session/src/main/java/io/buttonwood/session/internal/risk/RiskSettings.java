package io.buttonwood.session.internal.risk;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.session.RiskCheck;
import io.buttonwood.session.RiskLimits;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the OMS may change from any thread while the engine reads it. */
public final class RiskSettings {
    private static final Logger LOG = LoggerFactory.getLogger(RiskSettings.class);

    private final Map<Instrument, AtomicLong> references = new ConcurrentHashMap<>();
    private final List<RiskCheck> checks;
    private volatile Limits limits;

    public RiskSettings(RiskLimits limits, List<RiskCheck> checks) {
        this.limits = new Limits(limits);
        this.checks = List.copyOf(checks);
    }

    public RiskLimits limits() {
        return limits.given();
    }

    public void limits(RiskLimits changed) {
        limits = new Limits(changed);
        LOG.info("The limits are now {}", changed);
    }

    public long referencePrice(Instrument instrument) {
        AtomicLong price = references.get(instrument);
        return price == null ? Price.NONE : price.get();
    }

    public void referencePrice(Instrument instrument, long price) {
        if (price <= 0 && price != Price.NONE) {
            throw new IllegalArgumentException("the reference price of " + instrument + " must be above zero");
        }
        AtomicLong known = references.get(instrument);
        (known != null ? known : references.computeIfAbsent(instrument, unused -> new AtomicLong(Price.NONE)))
                .setRelease(price);
    }

    Limits current() {
        return limits;
    }

    List<RiskCheck> checks() {
        return checks;
    }
}
