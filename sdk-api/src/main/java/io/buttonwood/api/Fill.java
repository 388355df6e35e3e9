package io.buttonwood.api;

/** A trade. It is delivered even if the order is closed or unknown. */
public interface Fill extends Execution {
    /** Returns the venue's code for the market where the order traded, or empty if it gave none. */
    CharSequence lastMarket();

    /** Returns what the trade did to the venue's book, or {@link Liquidity#UNKNOWN} if the venue did not say. */
    Liquidity liquidity();

    /** Returns the venue's own liquidity code, or empty if it gave none. */
    CharSequence liquidityCode();

    /** Returns the market's own id for the trade, which an {@link Allocation} names, or empty if it gave none. */
    CharSequence tradeId();

    @Override
    Fill copy();
}
