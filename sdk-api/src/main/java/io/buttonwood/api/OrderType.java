package io.buttonwood.api;

/** How an order is priced. Auction orders are these with {@link TimeInForce#AT_THE_OPENING} or AT_THE_CLOSE. */
public enum OrderType {
    MARKET,
    LIMIT,
    STOP,
    STOP_LIMIT;

    public boolean hasLimitPrice() {
        return this == LIMIT || this == STOP_LIMIT;
    }

    public boolean hasStopPrice() {
        return this == STOP || this == STOP_LIMIT;
    }
}
