package io.buttonwood.fix;

import static io.buttonwood.support.ProcessResources.allocatedBytes;

import io.buttonwood.api.Event;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.Endpoint;
import io.buttonwood.session.Router;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Transport;
import io.buttonwood.support.Events;
import io.buttonwood.support.Journals;
import io.buttonwood.support.venue.Frames;
import io.buttonwood.support.venue.RouterHarness;
import io.buttonwood.testing.FakeClock;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;

/** Counts what a router with no socket or disk allocates on this thread, as it sends requests and reads the answers. */
public final class AllocationProbe implements Transport, Transport.Connection {
    private static final int WARM_UP = 2000;
    private static final int ROUNDS = 10_000;

    /** Long enough for any venue's rate limit. */
    private static final Duration BETWEEN_REQUESTS = Duration.ofMillis(1);

    public final FakeClock clock = new FakeClock(RouterHarness.NOW);
    final Router router;
    private final Frame inbound = new Frame();
    private Handler handler;
    private Frame arrived;
    private long number;
    private long allocated;

    /** Starts a router and logs it on. */
    public AllocationProbe(Dialect dialect, Consumer<Event> listener) {
        router = Router.builder()
                .journal(Journals.discarding())
                .clock(clock)
                .transport(this)
                .session("s", dialect, "127.0.0.1:9001")
                .listener(Events.listener(listener))
                .build();
        router.poll();
        handler.onConnected();
        router.poll();
        receive("A", "98=0|108=30");
    }

    /** Returns the mean over 10,000 rounds, once warm. Only what the router does in a send or a receive counts. */
    public double bytesPerRound(LongConsumer round) {
        LongStream.range(0, WARM_UP).forEach(round);
        allocated = 0;
        LongStream.range(WARM_UP, WARM_UP + ROUNDS).forEach(round);
        return (double) allocated / ROUNDS;
    }

    public void send(Request request) {
        clock.advance(BETWEEN_REQUESTS);
        long before = allocatedBytes();
        SendResult result = router.send(request);
        allocated += allocatedBytes() - before;
        if (result != SendResult.SENT) {
            throw new AssertionError(result + " for " + request);
        }
    }

    public void receive(String msgType, String fields) {
        receive(inbound.wrap(Frames.fix("FIX.4.2", "35=" + msgType + "|34=" + nextNumber() + "|" + fields + "|")));
    }

    void receive(Frame message) {
        arrived = message;
        long before = allocatedBytes();
        while (router.poll() > 0) {}
        allocated += allocatedBytes() - before;
    }

    /** Returns the sequence number for the venue's next message. */
    long nextNumber() {
        return ++number;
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
        handler.onBytes(arrived.bytes(), arrived.offset(), arrived.length());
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
