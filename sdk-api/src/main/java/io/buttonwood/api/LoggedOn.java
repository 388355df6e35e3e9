package io.buttonwood.api;

/** The session has logged on, and can take requests. Any reports that it missed while it was down follow. */
public interface LoggedOn extends Event {
    /** Returns the {@code host:port} that answered. */
    String endpoint();

    @Override
    LoggedOn copy();
}
