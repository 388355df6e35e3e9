package io.buttonwood.mock;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.function.Consumer;

/** Carries a client's bytes unencrypted. */
record TcpTransport(SocketChannel channel) implements SocketTransport {
    @Override
    public boolean read(ByteBuffer buffer, Consumer<ByteBuffer> receiver) throws IOException {
        int read = channel.read(buffer.clear());
        if (read > 0) {
            receiver.accept(buffer.flip());
        }
        return read >= 0;
    }

    @Override
    public void write(ByteBuffer[] buffers) throws IOException {
        channel.write(buffers);
    }

    @Override
    public boolean needsRoom(boolean outputWaits) {
        return outputWaits;
    }

    @Override
    public void shutdownOutput() throws IOException {
        channel.shutdownOutput();
    }
}
