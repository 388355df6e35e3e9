package io.buttonwood.session.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Runs other threads' queries and operators' commands on the engine's thread. Each poll takes one step of a few. */
public final class QueryQueue {
    private static final int STEPS_PER_POLL = 8;
    private static final long TIMEOUT = TimeUnit.SECONDS.toNanos(10);
    private static final long CHECK_EVERY = TimeUnit.MILLISECONDS.toNanos(10);

    /** The calls with steps left. Whoever takes one out owns it: the engine, or the asker when it gives up. */
    private final Queue<Call> waiting = new ConcurrentLinkedQueue<>();

    private final List<Call> unfinished = new ArrayList<>(STEPS_PER_POLL);
    private final LongSupplier polls;
    private final BooleanSupplier closed;

    public QueryQueue(LongSupplier polls, BooleanSupplier closed) {
        this.polls = polls;
        this.closed = closed;
    }

    /**
     * Waits until the engine has taken every step of a query, and throws what the query threw. An interrupt is kept for later.
     *
     * @return false if the engine has closed first, and the remaining steps are the caller's
     */
    public boolean ask(Query<?> query) {
        Call call = new Call(query);
        waiting.add(call);
        long seen = polls.getAsLong();
        long seenAt = System.nanoTime();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    if (call.await()) {
                        return true;
                    }
                } catch (InterruptedException e) {
                    interrupted = true;
                }
                if (closed.getAsBoolean() && waiting.remove(call)) {
                    return false;
                } else if (polls.getAsLong() != seen) {
                    seen = polls.getAsLong();
                    seenAt = System.nanoTime();
                } else if (System.nanoTime() - seenAt > TIMEOUT && waiting.remove(call)) {
                    throw new IllegalStateException("the engine's thread has not polled for 10 s");
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    public int poll() {
        int steps = 0;
        for (Call call; steps < STEPS_PER_POLL && (call = waiting.poll()) != null; steps++) {
            if (!call.step()) {
                unfinished.add(call);
            }
        }
        for (int i = 0; i < unfinished.size(); i++) {
            waiting.add(unfinished.get(i));
        }
        unfinished.clear();
        return steps;
    }

    private static final class Call {
        private final Query<?> query;
        private final CountDownLatch done = new CountDownLatch(1);
        private @Nullable Throwable failure;

        Call(Query<?> query) {
            this.query = query;
        }

        boolean step() {
            try {
                if (!query.step()) {
                    return false;
                }
            } catch (Throwable thrown) {
                failure = thrown;
            }
            done.countDown();
            return true;
        }

        boolean await() throws InterruptedException {
            if (!done.await(CHECK_EVERY, TimeUnit.NANOSECONDS)) {
                return false;
            } else if (failure instanceof RuntimeException thrown) {
                throw thrown;
            } else if (failure instanceof Error thrown) {
                throw thrown;
            } else if (failure != null) {
                // Chronicle throws checked exceptions without declaring them.
                throw new IllegalStateException(failure);
            }
            return true;
        }
    }
}
