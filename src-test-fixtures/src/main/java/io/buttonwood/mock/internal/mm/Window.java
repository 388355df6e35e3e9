package io.buttonwood.mock.internal.mm;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;

/** A sum over the last 100 milliseconds. */
final class Window {
    private static final long SPAN_NANOS = Duration.ofMillis(100).toNanos();

    private record Entry(long nanos, long amount) {}

    private final Queue<Entry> entries = new ArrayDeque<>();
    private long sum;

    /** Returns the sum, this amount included. */
    long add(long nowNanos, long amount) {
        while (!entries.isEmpty() && nowNanos - entries.element().nanos() >= SPAN_NANOS) {
            sum -= entries.remove().amount();
        }
        entries.add(new Entry(nowNanos, amount));
        sum += amount;
        return sum;
    }

    void clear() {
        entries.clear();
        sum = 0;
    }
}
