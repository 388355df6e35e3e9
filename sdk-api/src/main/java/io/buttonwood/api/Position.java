package io.buttonwood.api;

/** The net of all the fills in one instrument and account, on every session. */
public interface Position {
    /** Returns the instrument that is held. */
    Instrument instrument();

    /** Returns the orders' account, which may be empty. For quotes it is the market maker's id. */
    String account();

    /** Returns the quantity bought less the quantity sold. */
    long quantity();

    /** Returns what open orders could still buy. A pending replace counts if it is larger, and quotes do not count. */
    long openBuyQuantity();

    /** Returns what open orders could still sell. A pending replace counts if it is larger, and quotes do not count. */
    long openSellQuantity();
}
