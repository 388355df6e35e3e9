package io.buttonwood.mock.internal.market;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;

/** A sum over the last 100 milliseconds, which is the window of NYSE's risk limits and of Pillar's rate limit. */
public final class RollingSum {
    private static final long WINDOW_NANOS = Duration.ofMillis(100).toNanos();

    private record Entry(long nanos, long amount) {}

    private final Queue<Entry> entries = new ArrayDeque<>();
    private long sum;

    /** Adds an amount, and returns the new sum. */
    public long add(long nowNanos, long amount) {
        sum = sumAt(nowNanos) + amount;
        entries.add(new Entry(nowNanos, amount));
        return sum;
    }

    /** Adds one unless the sum has reached the limit, and returns whether it did. */
    public boolean incrementIfBelow(long nowNanos, long limit) {
        return sumAt(nowNanos) < limit && add(nowNanos, 1) <= limit;
    }

    public void clear() {
        entries.clear();
        sum = 0;
    }

    private long sumAt(long nowNanos) {
        while (!entries.isEmpty() && nowNanos - entries.element().nanos() >= WINDOW_NANOS) {
            sum -= entries.remove().amount();
        }
        return sum;
    }
}
