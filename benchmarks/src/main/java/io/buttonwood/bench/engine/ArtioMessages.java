package io.buttonwood.bench.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.api.Price;
import io.buttonwood.bench.load.OrderId;
import io.buttonwood.bench.load.ReportSink;
import io.buttonwood.bench.load.Workload;
import java.util.stream.LongStream;
import org.agrona.AsciiSequenceView;
import uk.co.real_logic.artio.builder.NewOrderSingleEncoder;
import uk.co.real_logic.artio.decoder_flyweight.ExecutionReportDecoder;
import uk.co.real_logic.artio.fields.DecimalFloat;
import uk.co.real_logic.artio.fields.UtcTimestampEncoder;
import uk.co.real_logic.artio.util.AsciiBuffer;

/** The workload in Artio's generated codecs. The decoder is the flyweight, which converts only what is asked for. */
final class ArtioMessages {
    private static final byte[] SYMBOL = Workload.SYMBOL.getBytes(ISO_8859_1);
    private static final long[] UNITS =
            LongStream.iterate(Price.ONE, unit -> unit > 0, unit -> unit / 10).toArray();

    private final NewOrderSingleEncoder order = new NewOrderSingleEncoder();
    private final UtcTimestampEncoder time = new UtcTimestampEncoder();
    private final ExecutionReportDecoder report = new ExecutionReportDecoder();
    private final AsciiSequenceView reportedId = new AsciiSequenceView();

    ArtioMessages() {
        order.account(Workload.ACCOUNT).handlInst('1').ordType('2').timeInForce('0');
        order.header().senderCompID(Workload.FIRM).targetCompID(Workload.VENUE);
    }

    NewOrderSingleEncoder fill(OrderId id, long cents, long millis) {
        int timeLength = time.update(millis);
        return order.clOrdID(id.bytes())
                .symbol(SYMBOL)
                .side('1')
                .transactTime(time.buffer(), timeLength)
                .orderQty(Workload.QUANTITY, 0)
                .price(cents, 2);
    }

    /** Returns the last order's time, formatted. */
    byte[] time() {
        return time.buffer();
    }

    /** The decoder needs no reset, as every field of the report is required. */
    void read(AsciiBuffer buffer, int offset, int length, ReportSink sink) {
        report.decode(buffer, offset, length);
        report.clOrdID(reportedId);
        sink.onReport(reportedId, scaled(report.price()), scaled(report.orderQty()) / Price.ONE);
    }

    private static long scaled(DecimalFloat number) {
        return number.value() * UNITS[number.scale()];
    }
}
