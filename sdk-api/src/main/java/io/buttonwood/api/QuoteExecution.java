package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** A trade on a quote, or a change to one. Each is delivered once. */
public interface QuoteExecution extends Event {
    /** Returns the venue's index for the series, or 0 on a bust or correction of an unknown fill. */
    long seriesIndex();

    /** Returns the series, or null if it is not in the directory or its description cannot be read. */
    @Nullable
    Option instrument();

    /** Returns the side of the quote that traded, or null if it is not known. */
    @Nullable
    Side side();

    /** Returns the quote id of the {@link BulkQuote} that held the quote. */
    long quoteId();

    /** Returns the venue's id for the trade. */
    CharSequence execId();

    /** Returns the quantity traded: for a bust the quantity taken back, and for a correction the corrected one. */
    long lastQuantity();

    /** Returns the price that goes with {@link #lastQuantity()}, or {@link Price#NONE} if it cannot be read. */
    long lastPrice();

    /** Returns the venue's time for the event, in epoch nanoseconds, or 0 if it gave none. */
    long transactTime();

    @Override
    QuoteExecution copy();
}
