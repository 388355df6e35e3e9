package io.buttonwood.api;

/** What a fill did to the venue's book. */
public enum Liquidity {
    /** The venue did not say, or used a code that the dialect does not know. */
    UNKNOWN,
    ADDED,
    REMOVED,
    /** Traded on another market. */
    ROUTED,
    AUCTION
}
