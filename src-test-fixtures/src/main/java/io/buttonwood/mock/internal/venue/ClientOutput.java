package io.buttonwood.mock.internal.venue;

/** Carries bytes to one client, over a socket or a simulated connection. It never calls back into the venue. */
public interface ClientOutput {
    void write(byte[] bytes);

    /** Ends the connection, after the bytes already written. */
    void close();
}
