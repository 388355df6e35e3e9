package io.buttonwood.api;

/** The venue refused a whole {@link BulkQuote}. */
public interface QuoteRejected extends Acknowledgement {
    /** That of the {@link BulkQuote}. */
    long quoteId();

    @Override
    QuoteRejected copy();
}
