package io.buttonwood.bench.engine;

import io.buttonwood.bench.load.Codec;
import io.buttonwood.bench.load.FixBytes;
import io.buttonwood.bench.load.OrderId;
import io.buttonwood.bench.load.ReportSink;
import java.util.stream.Stream;
import uk.co.real_logic.artio.builder.Encoder;
import uk.co.real_logic.artio.builder.NewOrderSingleEncoder;
import uk.co.real_logic.artio.util.MutableAsciiBuffer;

/** Artio frames inside its engine, out of reach, so the least framing is done here with its buffer's own methods. */
public final class ArtioCodec implements Codec {
    private static final int LENGTH_AT = "8=FIX.4.4|9=".length();

    private final ArtioMessages messages = new ArtioMessages();
    private final MutableAsciiBuffer out = new MutableAsciiBuffer(new byte[1024]);
    private final MutableAsciiBuffer[] reports;
    private final ReportSink sink;
    private long encoded;

    public ArtioCodec(byte[][] reports, ReportSink sink) {
        this.reports = Stream.of(reports).map(MutableAsciiBuffer::new).toArray(MutableAsciiBuffer[]::new);
        this.sink = sink;
    }

    @Override
    public int encode(OrderId id, long cents, int sequence, long millis) {
        NewOrderSingleEncoder order = messages.fill(id, cents, millis);
        order.header().msgSeqNum(sequence).sendingTime(messages.time());
        encoded = order.encode(out, 0);
        return Encoder.length(encoded);
    }

    @Override
    public byte[] encoded() {
        byte[] bytes = new byte[Encoder.length(encoded)];
        out.getBytes(Encoder.offset(encoded), bytes);
        return bytes;
    }

    @Override
    public void decode(int report) {
        MutableAsciiBuffer in = reports[report];
        int lengthEnd = in.scan(LENGTH_AT, in.capacity() - 1, FixBytes.SOH);
        int trailer = lengthEnd + 1 + in.getNatural(LENGTH_AT, lengthEnd);
        if (in.computeChecksum(0, trailer) == in.getNatural(trailer + 3, trailer + 6)) {
            messages.read(in, 0, trailer + FixBytes.TRAILER, sink);
        }
    }
}
