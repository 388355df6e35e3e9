package io.buttonwood.api;

/** The side of an order. */
public enum Side {
    BUY,
    SELL,
    SELL_SHORT,
    SELL_SHORT_EXEMPT
}
