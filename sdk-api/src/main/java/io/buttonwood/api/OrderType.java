package io.buttonwood.api;

/** How an order is priced. Auction orders are these with {@link TimeInForce#AT_THE_OPENING} or AT_THE_CLOSE. */
public enum OrderType {
    MARKET,
    LIMIT,
    STOP,
    STOP_LIMIT,
    /** The contra side of an auction, which matches better responses as far as its limit. */
    AUTO_MATCH;

    /** Returns whether an order of this type takes a {@code price}. */
    public boolean hasLimitPrice() {
        return this == LIMIT || this == STOP_LIMIT || this == AUTO_MATCH;
    }

    /** Returns whether an order of this type takes a {@code stopPrice}. */
    public boolean hasStopPrice() {
        return this == STOP || this == STOP_LIMIT;
    }
}
