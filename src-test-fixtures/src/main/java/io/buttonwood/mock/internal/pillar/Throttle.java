package io.buttonwood.mock.internal.pillar;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/** Lets through 500 messages in any 100 ms. The rest wait their turn. */
final class Throttle {
    private static final int MESSAGES = 500;
    private static final long WINDOW_NANOS = Duration.ofMillis(100).toNanos();

    private final Deque<Long> passed = new ArrayDeque<>();

    /** Counts one message, if there is room for it now. */
    boolean admits(long nowNanos) {
        while (!passed.isEmpty() && nowNanos - passed.getFirst() >= WINDOW_NANOS) {
            passed.removeFirst();
        }
        return passed.size() < MESSAGES && passed.add(nowNanos);
    }
}
