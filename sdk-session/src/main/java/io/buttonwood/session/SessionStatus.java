package io.buttonwood.session;

/** Whether a session is up and, if not, why. */
public enum SessionStatus {
    /** Connecting, logging on or out, or waiting for the next attempt. */
    CONNECTING,
    LOGGED_ON,
    OFF_SCHEDULE,
    /** An operator has logged it out. */
    HELD,
    /** No attempt can succeed. It waits for the next trading day, or for {@link Operations#logOn}. */
    STOPPED,
    CLOSED
}
