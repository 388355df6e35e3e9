package io.buttonwood.testing;

import io.buttonwood.session.spi.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;

/** A clock that moves only when a test moves it. Safe on any thread. */
public final class FakeClock implements Clock {
    private final AtomicLong elapsed = new AtomicLong();
    private volatile long origin;

    /** Creates a clock that stands at this time until it is moved. */
    public FakeClock(Instant now) {
        set(now);
    }

    /** Moves the clock forward, for both the time of day and timers. */
    public void advance(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("time cannot pass backwards: use set");
        }
        elapsed.addAndGet(time.toNanos());
    }

    /** Steps the time of day, as an operator might. Timers do not notice. */
    public void set(Instant now) {
        origin = Duration.between(Instant.EPOCH, now).toNanos() - elapsed.get();
    }

    @Override
    public long epochNanos() {
        return origin + elapsed.get();
    }

    @Override
    public long monotonicNanos() {
        return elapsed.get();
    }
}
