package io.buttonwood.api;

/** A handling instruction. An order can have several; a dialect refuses any that it cannot carry. */
public enum Instruction {
    /** The broker may choose time and price. */
    NOT_HELD,
    HELD,
    ALL_OR_NONE,
    /** Never trade on arrival. */
    ADD_LIQUIDITY_ONLY,
    /** Do not adjust the quantity for a stock dividend or split. */
    DO_NOT_INCREASE,
    /** Do not adjust the price for a cash dividend. */
    DO_NOT_REDUCE,
    /** The sender has already swept better protected quotes. */
    INTERMARKET_SWEEP,
    /** The sender has also swept protected quotes at the order's own price. */
    TRADE_AT_SWEEP,
    /** Trade on this venue only, and respect other markets' quotes. */
    DO_NOT_ROUTE,
    /** Execute automatically, and never by hand on the floor. */
    AUTO_EXECUTE,
    /** Trade only in the closing auction, against an imbalance. */
    CLOSING_OFFSET,
    /** Offer hidden price improvement, of the peg offset, to retail orders only. */
    RETAIL_PROVIDER,
    /** A retail order that trades only with retail providers. */
    RETAIL_ONLY,
    /** A retail order that trades with retail providers and the book, and routes unless told not to. */
    RETAIL
}
