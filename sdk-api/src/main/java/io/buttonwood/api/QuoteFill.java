package io.buttonwood.api;

/** A quote traded. It is delivered even if the quote or its series is unknown. */
public interface QuoteFill extends QuoteExecution {
    /** What is now open on this side of the series, under this quote or a later one. */
    long leavesQuantity();

    /** {@link Liquidity#UNKNOWN} unless the venue says. */
    Liquidity liquidity();

    /** The venue's own liquidity code. Empty if it gave none. */
    CharSequence liquidityCode();

    @Override
    QuoteFill copy();
}
