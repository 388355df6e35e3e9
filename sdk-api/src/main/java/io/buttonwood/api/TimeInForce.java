package io.buttonwood.api;

/** How long an order works. */
public enum TimeInForce {
    DAY,
    GOOD_TILL_CANCEL,
    AT_THE_OPENING,
    IMMEDIATE_OR_CANCEL,
    FILL_OR_KILL,
    /** Until the order's expire date or expire time. */
    GOOD_TILL_DATE,
    AT_THE_CLOSE,
    /** Until the end of the auction that it answers. */
    GOOD_TILL_CROSS
}
