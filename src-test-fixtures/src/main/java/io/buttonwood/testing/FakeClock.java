package io.buttonwood.testing;

import io.buttonwood.session.spi.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;

/** A clock that moves only when told. Safe on any thread. */
public final class FakeClock implements Clock {
    private final AtomicLong elapsed = new AtomicLong();
    private volatile long origin;

    /** Stands at this time until it is moved. */
    public FakeClock(Instant now) {
        set(now);
    }

    /** Lets time pass. */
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
