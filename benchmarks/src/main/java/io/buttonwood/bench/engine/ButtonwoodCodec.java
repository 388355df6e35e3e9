package io.buttonwood.bench.engine;

import io.buttonwood.api.NewOrder;
import io.buttonwood.bench.load.Codec;
import io.buttonwood.bench.load.OrderId;
import io.buttonwood.bench.load.ReportSink;
import io.buttonwood.bench.load.Workload;
import io.buttonwood.fix.codec.FixFramer;
import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;

/** The {@code fix44} dialect through the SPI. */
public final class ButtonwoodCodec implements Codec {
    private static final int MAX_FRAME = 64 << 10;

    private final Dialect dialect = ButtonwoodOrder.dialect(Workload.FIRM);
    private final Encoder encoder = dialect.newEncoder();
    private final Decoder decoder = dialect.newDecoder();
    private final ButtonwoodOrder order = new ButtonwoodOrder();
    private final NewOutbound outbound = new NewOutbound();
    private final OneReport decoded = new OneReport();
    private final FixReader reader = new FixReader();
    private final Frame inbound = new Frame();
    private final Text reportedId = new Text();
    private final byte[][] reports;
    private final ReportSink sink;
    private final boolean inFull;
    private Frame encoded = new Frame();

    /** With {@code inFull}, a report is read as the ledger needs it, which is more than the peers are asked for. */
    public ButtonwoodCodec(byte[][] reports, ReportSink sink, boolean inFull) {
        this.reports = reports;
        this.sink = sink;
        this.inFull = inFull;
        decoder.open(dialect.login());
    }

    @Override
    public int encode(OrderId id, long cents, int sequence, long millis) {
        NewOrder request = order.fill(id, cents);
        dialect.check(request);
        encoded = encoder.encode(outbound.set(request, sequence, millis));
        return encoded.length();
    }

    @Override
    public byte[] encoded() {
        return encoded.toByteArray();
    }

    @Override
    public void decode(int report) {
        byte[] bytes = reports[report];
        int length = FixFramer.scan(bytes, 0, bytes.length, MAX_FRAME);
        if (length <= 0) {
            return;
        }
        inbound.wrap(bytes, 0, length);
        if (inFull) {
            decoder.decode(inbound, decoded);
            Report read = decoded.last();
            sink.onReport(read.clientOrderId, read.price, read.quantity);
        } else {
            reader.wrap(inbound);
            sink.onReport(
                    reader.text(Tags.CL_ORD_ID, reportedId), reader.price(Tags.PRICE), reader.number(Tags.ORDER_QTY));
        }
    }
}
