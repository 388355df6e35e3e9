package io.buttonwood.mock.internal.venue;

import java.nio.ByteBuffer;

/** A gateway's protocol logic for one connection. */
public interface ConnectionHandler {
    /** Takes all the bytes, which may end anywhere in a message. */
    void onBytes(ByteBuffer bytes);

    /** Called as time passes, to run the timers. */
    void onTick();

    /** Called once, whichever side ended the connection. Nothing is called after it. */
    void onClosed();
}
