package io.buttonwood.bench.jmh;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Side;
import io.buttonwood.bench.engine.NewOutbound;
import io.buttonwood.bench.load.Abort;
import io.buttonwood.bench.load.Workload;
import io.buttonwood.binary.mm.MmDirect;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import java.nio.ByteBuffer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A full Market Maker Direct bulk quote, by series index. Times are for one side. */
@State(Scope.Thread)
public class QuoteBenchmark {
    private static final int SIDES = 300;
    private static final int HEADER_BYTES = 32;
    private static final int SIDE_BYTES = 12;
    private static final int CONTRACTS = 10;

    private final Dialect dialect = MmDirect.arca().senderCompId("SESS1").marketMakerId("M01");
    private final Encoder encoder = dialect.newEncoder();
    private final BulkQuote quote = new BulkQuote();
    private final NewOutbound outbound = new NewOutbound();
    private int quoteId;

    @Setup
    public void verify() {
        ByteBuffer message = ByteBuffer.wrap(checkAndEncode().toByteArray());
        for (int side = 0; side < SIDES; side++) {
            int at = HEADER_BYTES + side * SIDE_BYTES;
            if (message.getInt(at) != series(side)
                    || message.getInt(at + 4) != cents(side)
                    || message.getShort(at + 8) != CONTRACTS) {
                Abort.because("side " + side + " of the bulk quote is wrong");
            }
        }
    }

    /** Measures the encoder alone, on a quote that is already filled in. */
    @Benchmark
    @OperationsPerInvocation(SIDES)
    public Frame encode() {
        return encoder.encode(outbound.set(quote, 0, NewOutbound.START_MILLIS + quoteId));
    }

    /** Fills in, checks and encodes a quote, as for FIX, with every price new. */
    @Benchmark
    @OperationsPerInvocation(SIDES)
    public Frame checkAndEncode() {
        quote.clear().quoteId(++quoteId);
        for (int side = 0; side < SIDES; side++) {
            quote.add(series(side), side % 2 == 0 ? Side.BUY : Side.SELL, cents(side) * Workload.CENT, CONTRACTS);
        }
        dialect.check(quote);
        return encode();
    }

    private static int series(int side) {
        return 1 + side / 2;
    }

    private long cents(int side) {
        return 100 + 5L * side + (quoteId & 63);
    }
}
