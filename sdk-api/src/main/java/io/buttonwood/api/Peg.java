package io.buttonwood.api;

/** The market price that an order follows. Its limit price, if it has one, is a bound. */
public enum Peg {
    /** Halfway between the best bid and the best offer. */
    MIDPOINT,
    /** The best price on the order's own side. */
    PRIMARY,
    /** The best price on the other side. */
    MARKET,
    /** The price of the last trade. */
    LAST_SALE
}
