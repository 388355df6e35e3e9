package io.buttonwood.fix.internal;

import io.buttonwood.api.Capacity;
import org.jspecify.annotations.Nullable;

/** Whose option order it is, as all of NYSE's option gateways see it. */
public final class Capacities {
    public static final String RULE =
            "must be CUSTOMER, FIRM, BROKER_DEALER, MARKET_MAKER, AWAY_MARKET_MAKER or PROFESSIONAL_CUSTOMER";
    public static final String ONLY_MARKET_MAKERS = "is only for a market maker's capacity";
    public static final String NEEDS_MARKET_MAKER = "is required in a market maker's capacity, here or on the session";

    private Capacities() {}

    public static boolean isMarketMaker(@Nullable Enum<?> capacity) {
        return capacity == Capacity.MARKET_MAKER || capacity == Capacity.AWAY_MARKET_MAKER;
    }
}
