package io.buttonwood.bench.load;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Keeps a fixed number of orders in flight, so that the engine sets the pace. */
public final class ClosedLoop extends SendLoop {
    /** The orders in flight in a burst. */
    public static final int WINDOW = 256;

    /** What is measured. */
    public enum Mode {
        /** One order at a time, from before it is filled in to the callback for its acknowledgement. */
        ROUND_TRIP,
        /** A full window, refilled from the callbacks. No order is timed. */
        BURST,
        /** One order at a time, sent from a callback. Only the call is timed. */
        SEND
    }

    /** Reading the clock at every poll would lengthen the polls. */
    private static final int POLLS_PER_CLOCK = 1024;

    private final Mode mode;
    private final int window;
    private @Nullable Client client;
    private boolean sendsInCallback;
    private long deadline;
    private long limit;
    private long sent;
    private long acknowledged;

    public ClosedLoop(Mode mode, long firstOrder) {
        super(firstOrder);
        this.mode = mode;
        this.window = mode == Mode.BURST ? WINDOW : 1;
    }

    @Override
    public long run(Client driven, long durationNanos, long mostOrders) throws IOException {
        synchronized (this) {
            client = driven;
            // A thread that spun while it waited would take the core that the engine's own needs.
            sendsInCallback = mode != Mode.ROUND_TRIP || driven.hasOwnThread();
            nanos.reset();
            sent = 0;
            acknowledged = 0;
            limit = mostOrders;
            deadline = System.nanoTime() + durationNanos;
        }
        if (driven.hasOwnThread()) {
            await();
        } else {
            for (int polls = 0; acknowledged < limit; polls++) {
                step(driven, polls);
            }
        }
        return acknowledged;
    }

    /** An engine with its own thread must call this while it holds the loop's monitor. */
    @Override
    public void onReport(CharSequence id, long price, long quantity) {
        long now = mode == Mode.ROUND_TRIP ? System.nanoTime() : 0;
        long since = orders.acknowledge(id, price, quantity);
        acknowledged++;
        if (mode == Mode.ROUND_TRIP) {
            nanos.recordValue(now - since);
        }
        if (sendsInCallback) {
            fill(mode == Mode.SEND);
        }
    }

    /** A method of its own, so that it is compiled as usual and not only on the stack. */
    private void step(Client driven, int polls) throws IOException {
        fill(false);
        driven.poll();
        if (polls % (mode == Mode.BURST ? 16 : POLLS_PER_CLOCK) == 0) {
            watchClock();
        }
    }

    private void await() {
        while (true) {
            synchronized (this) {
                fill(false);
                watchClock();
                if (acknowledged == limit) {
                    return;
                }
            }
            long left = deadline - System.nanoTime();
            LockSupport.parkNanos(Math.max(1_000_000, Math.min(left, 100_000_000)));
        }
    }

    private void watchClock() {
        long now = System.nanoTime();
        if (now - deadline >= 0) {
            limit = sent;
            requireProgress(now, deadline);
        }
    }

    private void fill(boolean timeCall) {
        while (sent - acknowledged < window && sent < limit) {
            long start = mode == Mode.BURST ? 0 : System.nanoTime();
            if (!orders.send(requireNonNull(client), start)) {
                return;
            }
            if (timeCall) {
                nanos.recordValue(System.nanoTime() - start);
            }
            sent++;
        }
    }
}
