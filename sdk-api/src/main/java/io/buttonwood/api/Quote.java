package io.buttonwood.api;

/** One side of one series at one moment: what the venue has acknowledged, and the last quote still on its way. */
public interface Quote {
    Series series();

    Side side();

    /** The id of the last quote that the venue took, or 0. */
    long quoteId();

    /** Its price, or {@link Price#NONE} once nothing is open. */
    long price();

    /** Where the venue shows it: the price, unless it was repriced. */
    long displayPrice();

    /** What may still trade of it. */
    long leavesQuantity();

    /** Whether a later quote is unanswered. */
    boolean pending();

    /** The price of the last unanswered quote, or {@link Price#NONE}. */
    long pendingPrice();

    /** Its quantity, or 0. */
    long pendingQuantity();
}
