package io.buttonwood.mock.internal.venue;

import java.nio.ByteBuffer;

/** A gateway's state for one connection. */
public interface ConnectionHandler {
    /** Takes all the bytes, which may end anywhere in a message. */
    void onBytes(ByteBuffer bytes);

    /** Time may have passed. */
    void onTick();

    /** Called once, whichever side ended the connection. Nothing is called after it. */
    void onClosed();
}
