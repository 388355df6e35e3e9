package io.buttonwood.mock;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** Carries a client's bytes over its socket, plain or encrypted. Nothing blocks. */
interface SocketTransport {
    /** Reads the socket once, and says whether more may come. The buffer is scratch space. */
    boolean read(ByteBuffer buffer, Consumer<ByteBuffer> receiver) throws IOException;

    /** Takes what it can from the buffers, in order. */
    void write(ByteBuffer[] buffers) throws IOException;

    /** Whether room in the socket would let it get on. */
    boolean needsRoom(boolean outputWaits);

    /** Ends the output after what it has taken. It is called again until the socket closes. */
    void shutdownOutput() throws IOException;
}
