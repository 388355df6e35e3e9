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
    INTERMARKET_SWEEP
}
