package io.buttonwood.api;

/** The venue took back a {@link QuoteFill}. The quote does not get the quantity back. */
public interface QuoteBust extends QuoteExecution {
    @Override
    QuoteBust copy();
}
