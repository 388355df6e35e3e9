package io.buttonwood.session.internal.engine;

import io.buttonwood.session.spi.Clock;
import java.time.Duration;
import java.time.Instant;

/** The system's time, to the microsecond or better, without allocating. It follows a step of the clock at once. */
public final class SystemClock implements Clock {
    private static final long NANOS_PER_MILLI = 1_000_000;
    private static final long TOLERANCE = 5 * NANOS_PER_MILLI;

    private volatile long offset = measureOffset();

    @Override
    public long epochNanos() {
        long now = System.nanoTime() + offset;
        if (Math.abs(now - System.currentTimeMillis() * NANOS_PER_MILLI) > TOLERANCE) {
            long measured = measureOffset();
            offset = measured;
            return System.nanoTime() + measured;
        }
        return now;
    }

    @Override
    public long monotonicNanos() {
        return System.nanoTime();
    }

    private static long measureOffset() {
        return Duration.between(Instant.EPOCH, Instant.now()).toNanos() - System.nanoTime();
    }
}
