package io.buttonwood.session.internal.ledger.orders;

/** Tells the rules for reports what they need to know of their session's day, beyond its book. */
public interface SessionContext {
    /** Returns the trading day as the digits {@code yyyymmdd}. */
    int date();

    /** Returns the number of the gateway in use. The primary is 0. */
    int gateway();

    /** Returns how many gateways have a number today. */
    int gatewayCount();
}
