package io.buttonwood.api;

/** The venue refused a whole {@link BulkQuote}. */
public interface QuoteRejected extends Acknowledgement {
    long quoteId();

    @Override
    QuoteRejected copy();
}
