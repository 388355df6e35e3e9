package io.buttonwood.session.internal.engine;

import io.buttonwood.session.spi.Clock;
import java.time.Duration;
import java.time.Instant;

/** The system's time, to the microsecond or better, without allocating. It follows a step of the clock within a millisecond. */
public final class SystemClock implements Clock {
    private static final long NANOS_PER_MILLI = 1_000_000;
    private static final long TOLERANCE = 5 * NANOS_PER_MILLI;

    private static final long COMPARE_EVERY = NANOS_PER_MILLI;

    private volatile long offset = measureOffset();
    private volatile long comparedAt = System.nanoTime();

    @Override
    public long epochNanos() {
        long ticks = System.nanoTime();
        if (ticks - comparedAt >= COMPARE_EVERY) {
            if (Math.abs(ticks + offset - System.currentTimeMillis() * NANOS_PER_MILLI) > TOLERANCE) {
                offset = measureOffset();
            }
            comparedAt = ticks;
        }
        return ticks + offset;
    }

    @Override
    public long monotonicNanos() {
        return System.nanoTime();
    }

    private static long measureOffset() {
        return Duration.between(Instant.EPOCH, Instant.now()).toNanos() - System.nanoTime();
    }
}
