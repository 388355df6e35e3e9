package io.buttonwood.api;

/** The session can take requests. Reports missed while it was down follow. */
public interface LoggedOn extends Event {
    /** The {@code host:port} that answered. */
    String endpoint();

    @Override
    LoggedOn copy();
}
