package io.buttonwood.bench.jmh;

import io.buttonwood.bench.engine.ArtioCodec;
import io.buttonwood.bench.engine.ButtonwoodCodec;
import io.buttonwood.bench.engine.NewOutbound;
import io.buttonwood.bench.engine.PhiladelphiaCodec;
import io.buttonwood.bench.engine.QuickfixCodec;
import io.buttonwood.bench.engine.TestedEngine;
import io.buttonwood.bench.load.Abort;
import io.buttonwood.bench.load.Codec;
import io.buttonwood.bench.load.FixBytes;
import io.buttonwood.bench.load.OrderId;
import io.buttonwood.bench.load.ReportSink;
import io.buttonwood.bench.load.Workload;
import io.buttonwood.fix.codec.Tags;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One engine's FIX codec. A fork loads only one, so the calls through {@link Codec} cost nothing. */
@State(Scope.Thread)
public class FixBenchmark implements ReportSink {
    /** Buttonwood's whole decoder. */
    public static final String IN_FULL = "buttonwood-full";

    private static final int REPORTS = 64;

    /** Numbers stay at six digits, or a faster engine would be given longer ones. */
    private static final int FIRST_SEQUENCE = 100_000;

    private static final int SEQUENCE_MASK = (1 << 19) - 1;

    @Param({TestedEngine.BUTTONWOOD, IN_FULL, TestedEngine.PHILADELPHIA, TestedEngine.ARTIO, TestedEngine.QUICKFIXJ})
    public String engine = "";

    private final OrderId id = new OrderId(0);
    private Codec codec;
    private long orders;
    private int turn;
    private long digest;

    @Setup
    @Initializer
    public void verify() throws Exception {
        byte[][] reports = new byte[REPORTS + 1][];
        Arrays.setAll(reports, n -> Workload.report(Workload.FIRM, sequence(n), n, millis(n)));
        reports[REPORTS][FixBytes.find(reports[REPORTS], Tags.SYMBOL)]++;
        codec = switch (engine) {
            case TestedEngine.PHILADELPHIA -> new PhiladelphiaCodec(reports, this);
            case TestedEngine.ARTIO -> new ArtioCodec(reports, this);
            case TestedEngine.QUICKFIXJ -> new QuickfixCodec(reports, this);
            default -> new ButtonwoodCodec(reports, this, engine.equals(IN_FULL));
        };
        for (int n = 0; n < REPORTS; n++) {
            encode();
            Workload.requireSame(
                    Workload.order(Workload.FIRM, sequence(orders), orders, millis(orders)), codec.encoded());
            if (decode() != digest(new OrderId(n), Workload.cents(n) * Workload.CENT, Workload.QUANTITY)) {
                Abort.because(engine + " misread report " + n);
            }
        }
        digest = 0;
        codec.decode(REPORTS);
        if (digest != 0) {
            Abort.because(engine + " read a report with a wrong checksum");
        }
    }

    @Benchmark
    public int encode() throws Exception {
        long order = ++orders;
        return codec.encode(id.next(), Workload.cents(order), sequence(order), millis(order));
    }

    @Benchmark
    public long decode() throws Exception {
        codec.decode(turn++ & (REPORTS - 1));
        return digest;
    }

    @Override
    public void onReport(CharSequence reported, long price, long quantity) {
        digest = digest(reported, price, quantity);
    }

    private static long digest(CharSequence reported, long price, long quantity) {
        return (OrderId.number(reported) * 31 + price) * 31 + quantity;
    }

    private static int sequence(long order) {
        return FIRST_SEQUENCE + (int) (order & SEQUENCE_MASK);
    }

    private static long millis(long order) {
        return NewOutbound.START_MILLIS + order;
    }
}
