package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** A trade on a quote, or a change to one. Each is delivered once. */
public interface QuoteExecution extends Event {
    /** The venue's index for the series. 0 on a bust or correction whose fill is not in the ledger. */
    long seriesIndex();

    /** Null if the series is not in the directory, or its description cannot be read. */
    @Nullable
    Option instrument();

    /** Null if it is not known. */
    @Nullable
    Side side();

    /** That of the {@link BulkQuote} which had the quote. */
    long quoteId();

    /** The venue's id for the trade. */
    CharSequence execId();

    /** The quantity traded; for a bust, the quantity taken back; for a correction, the right quantity. */
    long lastQuantity();

    /** The price that goes with {@link #lastQuantity()}, or {@link Price#NONE} if it cannot be read. */
    long lastPrice();

    /** The venue's time in epoch nanoseconds, or 0 if it gave none. */
    long transactTime();

    @Override
    QuoteExecution copy();
}
