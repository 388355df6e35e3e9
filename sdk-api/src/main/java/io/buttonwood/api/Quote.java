package io.buttonwood.api;

/** One side of one series at one moment: what the venue has acknowledged, and the last quote still on its way. */
public interface Quote {
    /** Returns the series that is quoted. */
    Series series();

    /** Returns {@link Side#BUY} for the bid, and {@link Side#SELL} for the offer. */
    Side side();

    /** Returns the id of the last quote that the venue took, or 0 if it has taken none. */
    long quoteId();

    /** Returns the price of the last quote that the venue took, or {@link Price#NONE} once nothing is open. */
    long price();

    /** Returns the price at which the venue shows the quote, which is {@link #price()} unless it was repriced. */
    long displayPrice();

    /** Returns the contracts that may still trade under the last quote that the venue took. */
    long leavesQuantity();

    /** Returns whether a later quote is unanswered. */
    boolean pending();

    /** Returns the price of the last unanswered quote, or {@link Price#NONE} if there is none. */
    long pendingPrice();

    /** Returns the quantity of the last unanswered quote, or 0 if there is none. */
    long pendingQuantity();
}
