package io.buttonwood.bench.jmh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.bench.engine.NewOutbound;
import io.buttonwood.bench.engine.OneReport;
import io.buttonwood.bench.load.Abort;
import io.buttonwood.bench.load.Workload;
import io.buttonwood.binary.utp.UtpDirect;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** UTPDirect's 84-byte new order, and its 56-byte acknowledgement. */
@State(Scope.Thread)
public class UtpBenchmark {
    private static final int MESSAGES = 64;

    private final Dialect dialect = UtpDirect.nyse().senderCompId(Workload.FIRM).firm("ABCD");
    private final Encoder encoder = dialect.newEncoder();
    private final Decoder decoder = dialect.newDecoder();
    private final Instrument instrument = Instrument.parse(Workload.SYMBOL);
    private final NewOrder order = new NewOrder().account(Workload.ACCOUNT).capacity(Capacity.AGENCY);
    private final NewOutbound outbound = new NewOutbound();
    private final OneReport decoded = new OneReport();
    private final Text[] ids = new Text[MESSAGES];
    private final Frame[] acknowledgements = new Frame[MESSAGES];
    private int turn;

    @Setup
    public void verify() {
        decoder.open(dialect.login());
        for (int n = 0; n < MESSAGES; n++) {
            ids[n] = new Text();
            encoder.generateId(ids[n], n, 0, NewOutbound.TRADING_DATE);
            acknowledgements[n] = acknowledgement(n);
        }
        for (int n = 1; n < MESSAGES; n++) {
            byte[] bytes = checkAndEncode().toByteArray();
            ByteBuffer message = ByteBuffer.wrap(bytes);
            long price = Price.of(message.getInt(16), message.get(20) - '0');
            if (bytes.length != 84
                    || message.getInt(4) != n
                    || message.getInt(8) != Workload.QUANTITY
                    || price != Workload.cents(n) * Workload.CENT
                    || !new String(bytes, ISO_8859_1).contains(ids[n])) {
                Abort.because("a wrong UTPDirect order: " + HexFormat.of().formatHex(bytes));
            }
        }
        for (int n = 0; n < MESSAGES; n++) {
            Report report = decode();
            if (report.type != Report.Type.ACCEPTED || !report.clientOrderId.contentEquals(ids[n])) {
                Abort.because("a misread UTPDirect acknowledgement: " + report.type + " " + report.clientOrderId);
            }
        }
    }

    /** Measures the encoder alone, on an order that lacks only its sequence number. */
    @Benchmark
    public Frame encode() {
        return encoder.encode(outbound.set(order, next(), NewOutbound.START_MILLIS));
    }

    /** Fills in, checks and encodes an order, as for FIX. */
    @Benchmark
    public Frame checkAndEncode() {
        int n = next();
        order.clientOrderId(ids[n % MESSAGES])
                .instrument(instrument)
                .buy(Workload.QUANTITY)
                .limit(Workload.cents(n) * Workload.CENT);
        dialect.check(order);
        return encoder.encode(outbound.set(order, n, NewOutbound.START_MILLIS + n));
    }

    @Benchmark
    public Report decode() {
        decoder.decode(acknowledgements[next() % MESSAGES], decoded);
        return decoded.last();
    }

    private int next() {
        turn = (turn + 1) & 0xFFFFF;
        return turn;
    }

    private Frame acknowledgement(int n) {
        return new Frame()
                .wrap(ByteBuffer.allocate(56)
                        .putShort((short) 0x0091)
                        .putShort((short) 56)
                        .putInt(n + 1)
                        .putInt(1_000_000 + n)
                        .putInt(36_000_000 + n)
                        .put(16, "ABCD".getBytes(ISO_8859_1))
                        .put(26, Workload.ACCOUNT.getBytes(ISO_8859_1))
                        .put(36, ids[n].toString().getBytes(ISO_8859_1))
                        .array());
    }
}
