package io.buttonwood.api;

/** A quote traded. It is delivered even if the quote or its series is unknown. */
public interface QuoteFill extends QuoteExecution {
    /** Returns the contracts now open on this side of the series, under this quote or a later one. */
    long leavesQuantity();

    /** Returns what the trade did to the venue's book, or {@link Liquidity#UNKNOWN} if the venue did not say. */
    Liquidity liquidity();

    /** Returns the venue's own liquidity code, or empty if it gave none. */
    CharSequence liquidityCode();

    @Override
    QuoteFill copy();
}
