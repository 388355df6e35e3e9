package io.buttonwood.api;

/** The venue refused a whole {@link BulkQuote}. */
public interface QuoteRejected extends Acknowledgement {
    /** Returns the quote id of the {@link BulkQuote} that is answered. */
    long quoteId();

    @Override
    QuoteRejected copy();
}
