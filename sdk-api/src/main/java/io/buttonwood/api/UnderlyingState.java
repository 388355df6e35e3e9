package io.buttonwood.api;

/** Whether a venue takes a market maker's quotes in an underlying. */
public enum UnderlyingState {
    /** Quotes are sent, and the venue judges. */
    UNKNOWN,
    ENABLED,
    /** Quotes are refused until a {@link RiskConfigure} enables it. */
    DISABLED
}
