package io.buttonwood.api;

/** When the venue passes an order to the stock's listing market. {@link Instruction#DO_NOT_ROUTE} keeps it there. */
public enum PrimaryRouting {
    /** For the opening only. */
    ON_OPEN,
    ALWAYS,
    /** After it has traded what it can here. */
    AFTER_SWEEP,
    /** Until 9:45, when it comes back. */
    EARLY,
    /** For the end of the day: from 15:45, or the time that the venue sets. */
    LATE,
    EARLY_AND_LATE
}
