package io.buttonwood.mock;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** Carries a client's bytes over its socket, plain or encrypted. Nothing blocks. */
interface SocketTransport {
    /** Reads the socket once, and returns false at the end of the input. The buffer is scratch space. */
    boolean read(ByteBuffer buffer, Consumer<ByteBuffer> receiver) throws IOException;

    /** Writes as much of the buffers as the socket takes, in order. */
    void write(ByteBuffer[] buffers) throws IOException;

    /** Returns whether it has bytes to write as soon as the socket has room. */
    boolean needsRoom(boolean outputWaits);

    /** Ends the output after the bytes already written. It is called repeatedly until the socket closes. */
    void shutdownOutput() throws IOException;
}
