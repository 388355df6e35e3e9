package io.buttonwood.api;

/** The net of all the fills in one instrument and account, on every session. */
public interface Position {
    Instrument instrument();

    /** The order's account, which may be empty. For a quote, the market maker's id. */
    String account();

    /** Bought less sold. */
    long quantity();

    /** What open orders could still buy, counting a replace that is pending if it is larger. Quotes are not in it. */
    long openBuyQuantity();

    /** Likewise what they could sell. */
    long openSellQuantity();
}
