package io.buttonwood.bench.engine;

import io.buttonwood.bench.load.Abort;
import io.buttonwood.bench.load.Client;
import io.buttonwood.bench.load.ClientSetup;
import io.buttonwood.bench.load.FixBytes;
import io.buttonwood.bench.load.OrderId;
import io.buttonwood.bench.load.ReportSink;
import io.buttonwood.bench.load.Workload;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.session.spi.Text;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/**
 * The baseline: a spinning socket that overwrites the id and price of a ready-made order, with no session and no
 * checksum. The orders of one poll share a write, so that its burst shows what the stub can take.
 */
final class SocketClient implements Client {
    private static final int BUFFER_BYTES = 64 << 10;

    private final byte[] order = Workload.order(Workload.FIRM, 2, 1, System.currentTimeMillis());
    private final int idAt = FixBytes.find(order, Tags.CL_ORD_ID);
    private final int priceAt = FixBytes.find(order, Tags.PRICE);
    private final ByteBuffer out = ByteBuffer.allocateDirect(4 * BUFFER_BYTES);
    private final ByteBuffer in = ByteBuffer.allocateDirect(BUFFER_BYTES);
    private final byte[] bytes = new byte[2 * BUFFER_BYTES];
    private final Text reportedId = new Text();
    private final SocketChannel channel;
    private final ReportSink sink;
    private int held;

    SocketClient(ClientSetup setup) throws IOException {
        sink = setup.sink();
        channel = setup.connect();
        out.put(Workload.message('A', Workload.FIRM, Workload.VENUE, 1, System.currentTimeMillis(), "98=0|108=30|"));
    }

    @Override
    public boolean send(OrderId id, long cents) {
        System.arraycopy(id.bytes(), 0, order, idAt, OrderId.LENGTH);
        FixBytes.putDigits(order, priceAt, 2, (int) cents / 100);
        FixBytes.putDigits(order, priceAt + 3, 2, (int) cents % 100);
        out.put(order);
        return true;
    }

    @Override
    public void poll() throws IOException {
        if (out.position() > 0) {
            channel.write(out.flip());
            out.compact();
        }
        int read = channel.read(in.clear());
        if (read < 0) {
            Abort.because("the stub hung up on the socket");
        } else if (read > 0) {
            in.get(0, bytes, held, read);
            readReports(held + read);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private void readReports(int end) {
        int at = 0;
        for (int length; (length = FixBytes.frame(bytes, at, end)) > 0; at += length) {
            int id = FixBytes.find(bytes, at, at + length, Tags.CL_ORD_ID);
            if (id >= 0) {
                int quantity = FixBytes.find(bytes, id, end, Tags.ORDER_QTY);
                int price = FixBytes.find(bytes, quantity, end, Tags.PRICE);
                sink.onReport(
                        reportedId.set(bytes, id, OrderId.LENGTH),
                        FixBytes.digits(bytes, price) * Workload.CENT,
                        FixBytes.digits(bytes, quantity));
            }
        }
        held = end - at;
        System.arraycopy(bytes, at, bytes, 0, held);
    }
}
