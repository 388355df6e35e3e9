package io.buttonwood.api;

/** The session is down. Failed attempts to reconnect are reported only when their cause changes. */
public interface Disconnected extends Event {
    /** Why the connection ended. */
    DisconnectCause cause();

    /** The details, with the venue's own words where it gave any. */
    String reason();

    /** False if the router is closing, or if trying again cannot succeed before the next trading day. */
    boolean willRetry();

    @Override
    Disconnected copy();
}
