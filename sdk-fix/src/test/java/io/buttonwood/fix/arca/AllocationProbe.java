package io.buttonwood.fix.arca;

import com.sun.management.ThreadMXBean;
import io.buttonwood.api.Listener;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.session.Endpoint;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Journal;
import io.buttonwood.session.spi.Transport;
import io.buttonwood.testing.FakeClock;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;

/** Counts what a router allocates on this thread, as it sends requests and reads the test's answers. */
public final class AllocationProbe implements Transport, Transport.Connection {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int WARM_UP = 2000;
    private static final int ROUNDS = 10_000;

    /** Keeps nothing, as a journal in memory would allocate. */
    private static final class NoJournal implements Journal {
        private long count;

        @Override
        public void open() {}

        @Override
        public long append(byte[] bytes, int offset, int length) {
            return count++;
        }

        @Override
        public void sync() {}

        @Override
        public Cursor cursor() {
            return new InMemoryJournal().cursor();
        }

        @Override
        public void close() {}
    }

    private final FakeClock clock = new FakeClock(Instant.parse("2027-01-04T15:00:00Z"));
    private final Router router;
    private Handler handler;
    private byte[] arrived;
    private long number;
    private long allocated;

    /** The comp ids are not checked. */
    public AllocationProbe(Dialect dialect, Listener listener) {
        router = Router.builder()
                .journal(new NoJournal())
                .clock(clock)
                .transport(this)
                .session("s", dialect, "127.0.0.1:9001")
                .listener(listener)
                .build();
        router.poll();
        handler.onConnected();
        router.poll();
        receive("A", "98=0|108=30");
    }

    /** The mean over 10,000 rounds, once warm. Only {@link #send} and {@link #venue} count. */
    public double bytesPerRound(LongConsumer round) {
        LongStream.range(0, WARM_UP).forEach(round);
        allocated = 0;
        LongStream.range(WARM_UP, WARM_UP + ROUNDS).forEach(round);
        return (double) allocated / ROUNDS;
    }

    public void send(Request request) {
        // Slow enough for any venue's rate limit.
        clock.advance(Duration.ofMillis(1));
        long before = THREADS.getCurrentThreadAllocatedBytes();
        SendResult result = router.send(request);
        allocated += THREADS.getCurrentThreadAllocatedBytes() - before;
        if (result != SendResult.SENT) {
            throw new AssertionError(result);
        }
    }

    /** For a dialect with a rate limit. */
    public void advance(Duration time) {
        clock.advance(time);
    }

    public void receive(String msgType, String fields) {
        arrived = FixHarness.frame("FIX.4.2", "35=" + msgType + "|34=" + ++number + "|" + fields + "|");
        long before = THREADS.getCurrentThreadAllocatedBytes();
        while (router.poll() > 0) {}
        allocated += THREADS.getCurrentThreadAllocatedBytes() - before;
    }

    @Override
    public Connection connect(Endpoint endpoint, Handler newHandler) {
        handler = newHandler;
        return this;
    }

    @Override
    public int poll() {
        if (arrived == null) {
            return 0;
        }
        handler.onBytes(arrived, 0, arrived.length);
        arrived = null;
        return 1;
    }

    @Override
    public int write(byte[] bytes, int offset, int length) {
        return length;
    }

    @Override
    public void close() {}
}
