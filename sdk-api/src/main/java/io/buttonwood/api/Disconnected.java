package io.buttonwood.api;

/** The session is down. Failed attempts to reconnect are reported only when their cause changes. */
public interface Disconnected extends Event {
    /** Returns why the connection ended. */
    DisconnectCause cause();

    /** Returns the details, with the venue's own words where it gave any. */
    String reason();

    /**
     * Returns whether the router will reconnect. It will not if it is closing, or if no attempt can succeed before the
     * next trading day.
     */
    boolean willRetry();

    @Override
    Disconnected copy();
}
