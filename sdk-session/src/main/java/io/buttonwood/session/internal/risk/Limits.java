package io.buttonwood.session.internal.risk;

import io.buttonwood.api.Price;
import io.buttonwood.session.RiskLimits;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** {@link RiskLimits} with its amounts as {@link Price}s. One that is not set is {@link #NONE}. */
record Limits(
        RiskLimits given,
        long maxNotional,
        long maxOpenExposure,
        long bandPercent,
        long bandMinimum,
        long identicalWindow,
        Restrictions restrictions) {
    static final long NONE = Long.MAX_VALUE;

    Limits(RiskLimits given) {
        this(
                given,
                price(given.maxNotional()),
                price(given.maxOpenExposure()),
                price(given.priceBandPercent()),
                price(given.priceBandMinimum()),
                given.identicalOrderWindow().toNanos(),
                new Restrictions(given.restricted()));
    }

    boolean needsValue() {
        return maxNotional != NONE || maxOpenExposure != NONE;
    }

    boolean needsInstrument() {
        return bandPercent != NONE
                || given.limitsPositions()
                || !given.restricted().isEmpty();
    }

    private static long price(@Nullable BigDecimal amount) {
        return amount == null ? NONE : Price.of(amount);
    }
}
