package io.buttonwood.api;

/** A trade. It is delivered even if the order is closed or unknown. */
public interface Fill extends Execution {
    /** The venue's code for the market where it traded. Empty if it gave none. */
    CharSequence lastMarket();

    /** {@link Liquidity#UNKNOWN} unless the venue says. */
    Liquidity liquidity();

    /** The venue's own liquidity code. Empty if it gave none. */
    CharSequence liquidityCode();

    /** The market's own id for the trade, which an {@link Allocation} names. Empty if it gave none. */
    CharSequence tradeId();

    @Override
    Fill copy();
}
