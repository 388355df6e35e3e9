package io.buttonwood.api;

/** A part of the trading day. */
public enum TradingSession {
    EARLY,
    CORE,
    LATE
}
