package io.buttonwood.session.internal.risk;

import io.buttonwood.session.internal.ledger.valuation.Int128;
import io.buttonwood.session.internal.ledger.valuation.Valuation;
import org.jspecify.annotations.Nullable;

/** What {@link RiskGate} has made of a request. It is reused, and is valid until the next is assessed. */
public final class RiskAssessment {
    static final long NOT_COUNTED = -1;

    /** For a request that adds no risk. */
    public static final RiskAssessment NONE = new RiskAssessment();

    @Nullable
    String refusal;

    long unitValue = Valuation.UNKNOWN;
    long notional;

    /** The hash of the order's terms and the time, if it counts towards {@code maxIdenticalOrders}. */
    long hash = NOT_COUNTED;

    long now;

    /** Returns why the request is refused, or null. */
    public @Nullable String refusal() {
        return refusal;
    }

    /** Returns what one unit is worth, as {@link Valuation} gives it. Both sides of a cross have the larger value. */
    public long unitValue() {
        return unitValue;
    }

    void setValue(long ofOneUnit, long quantity) {
        unitValue = ofOneUnit;
        notional = Int128.cappedProduct(ofOneUnit, quantity);
    }

    void clear() {
        unitValue = Valuation.UNKNOWN;
        notional = 0;
        hash = NOT_COUNTED;
    }
}
