package io.buttonwood.mock.internal.venue;

/** The way out to one client: a socket, or a simulator's stand-in. It never calls back into the venue. */
public interface ClientOutput {
    void write(byte[] bytes);

    /** Ends the connection, after the bytes already written. */
    void close();
}
