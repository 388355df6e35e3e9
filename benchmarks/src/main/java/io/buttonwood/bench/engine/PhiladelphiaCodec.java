package io.buttonwood.bench.engine;

import com.paritytrading.philadelphia.FIXConnection;
import com.paritytrading.philadelphia.FIXMessageParser;
import io.buttonwood.bench.load.Codec;
import io.buttonwood.bench.load.OrderId;
import io.buttonwood.bench.load.ReportSink;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.GatheringByteChannel;
import java.util.stream.Stream;

/** Philadelphia frames an order only as it sends it, so it sends to a channel that copies nothing. */
public final class PhiladelphiaCodec implements Codec {
    private final DiscardingChannel channel = new DiscardingChannel();
    private final FIXConnection connection;
    private final PhiladelphiaMessages messages;
    private final FIXMessageParser parser;
    private final ByteBuffer[] reports;

    public PhiladelphiaCodec(byte[][] reports, ReportSink sink) {
        connection = new FIXConnection(
                Channels.newChannel(InputStream.nullInputStream()),
                channel,
                PhiladelphiaMessages.CONFIG,
                message -> {},
                0);
        messages = new PhiladelphiaMessages(connection);
        parser = new FIXMessageParser(PhiladelphiaMessages.CONFIG, report -> PhiladelphiaMessages.read(report, sink));
        // Direct, as its own receive buffer is.
        this.reports = Stream.of(reports)
                .map(bytes -> ByteBuffer.allocateDirect(bytes.length).put(bytes))
                .toArray(ByteBuffer[]::new);
    }

    @Override
    public int encode(OrderId id, long cents, int sequence, long millis) throws IOException {
        connection.setOutMsgSeqNum(sequence);
        messages.send(id, cents, millis);
        return channel.length;
    }

    @Override
    public byte[] encoded() {
        ByteBuffer all = ByteBuffer.allocate(channel.length);
        for (ByteBuffer part : channel.last) {
            all.put(part.duplicate());
        }
        return all.array();
    }

    @Override
    public void decode(int report) throws IOException {
        parser.parse(reports[report].clear());
    }

    private static final class DiscardingChannel implements GatheringByteChannel {
        private ByteBuffer[] last = {};
        private int length;

        @Override
        public long write(ByteBuffer[] sources, int offset, int count) {
            last = sources;
            length = 0;
            for (int i = offset; i < offset + count; i++) {
                length += sources[i].remaining();
            }
            return length;
        }

        @Override
        public long write(ByteBuffer[] sources) {
            return write(sources, 0, sources.length);
        }

        @Override
        public int write(ByteBuffer source) {
            return (int) write(new ByteBuffer[] {source});
        }

        @Override
        public boolean isOpen() {
            return true;
        }

        @Override
        public void close() {}
    }
}
