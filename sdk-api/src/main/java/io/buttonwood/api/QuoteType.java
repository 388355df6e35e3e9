package io.buttonwood.api;

/** How a quote behaves when it meets other interest. */
public enum QuoteType {
    REGULAR,
    /** Trades only with displayed interest. */
    LIGHT_ONLY,
    /** Is displayed at a worse price where it would lock or cross another market. */
    REPRICING,
    /** Reprices as {@link #REPRICING} does, and never trades on arrival. */
    REPRICING_ADD_LIQUIDITY_ONLY
}
