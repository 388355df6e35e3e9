package io.buttonwood.mock;

import io.buttonwood.mock.internal.venue.ClientConnection;
import io.buttonwood.mock.internal.venue.ClientOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;

/** One client's socket. The venue only queues output; the server's thread does all the I/O. */
final class ClientSocket implements ClientOutput {
    private static final long LINGER_NANOS = Duration.ofSeconds(2).toNanos();
    private static final int BUFFERS_PER_WRITE = 256;

    private final SocketChannel channel;
    private final SocketTransport transport;
    private final SelectionKey key;
    private final Queue<ByteBuffer> output = new ArrayDeque<>();
    private boolean closing;
    private long closeByNanos;

    ClientSocket(SocketChannel channel, SocketTransport transport, SelectionKey key) {
        this.transport = transport;
        this.channel = channel;
        this.key = key;
    }

    @Override
    public void write(byte[] bytes) {
        output.add(ByteBuffer.wrap(bytes));
    }

    @Override
    public void close() {
        closing = true;
        closeByNanos = System.nanoTime() + LINGER_NANOS;
    }

    /** Reads and writes the socket, and returns whether it should stay open. */
    boolean serve(ClientConnection connection, ByteBuffer input) throws IOException {
        boolean open = transport.read(input, connection::onBytes);
        flush();
        if (closing && output.isEmpty()) {
            // Closing with input unread would reset the connection, and the client might lose our last message.
            transport.shutdownOutput();
        }
        return open && !(closing && System.nanoTime() - closeByNanos > 0);
    }

    /** Tells the selector to wake for input, and also for room to write if output is waiting. */
    void updateInterest() {
        key.interestOps(SelectionKey.OP_READ | (transport.needsRoom(!output.isEmpty()) ? SelectionKey.OP_WRITE : 0));
    }

    SocketChannel channel() {
        return channel;
    }

    private void flush() throws IOException {
        while (!output.isEmpty()) {
            ByteBuffer[] batch = output.stream().limit(BUFFERS_PER_WRITE).toArray(ByteBuffer[]::new);
            transport.write(batch);
            for (ByteBuffer buffer : batch) {
                if (buffer.hasRemaining()) {
                    return;
                }
                output.remove();
            }
        }
    }
}
