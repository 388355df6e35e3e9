package io.buttonwood.bench.engine;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.GatheringByteChannel;

/** A channel that only collects what is written to it. */
final class BufferingChannel implements GatheringByteChannel {
    private final ByteBuffer held = ByteBuffer.allocateDirect(256 << 10);

    void flushTo(GatheringByteChannel channel) throws IOException {
        held.flip();
        while (held.hasRemaining()) {
            channel.write(held);
        }
        held.clear();
    }

    @Override
    public long write(ByteBuffer[] sources, int offset, int length) {
        long written = 0;
        for (int i = offset; i < offset + length; i++) {
            written += write(sources[i]);
        }
        return written;
    }

    @Override
    public long write(ByteBuffer[] sources) {
        return write(sources, 0, sources.length);
    }

    @Override
    public int write(ByteBuffer source) {
        int length = source.remaining();
        held.put(source);
        return length;
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public void close() {}
}
