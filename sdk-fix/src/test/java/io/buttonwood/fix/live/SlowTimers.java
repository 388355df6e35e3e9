package io.buttonwood.fix.live;

import io.buttonwood.session.internal.engine.SystemClock;
import io.buttonwood.session.spi.Clock;
import java.time.Duration;
import java.time.Instant;

/**
 * A clock whose time of day runs as the system's does, and whose timers run a hundred times slower. No logon, logout,
 * heartbeat, resend or queued request therefore times out because the machine is busy.
 */
final class SlowTimers implements Clock {
    private static final int FACTOR = 100;

    /** Ten milliseconds of real time. */
    static final Duration RECONNECT_DELAY = Duration.ofMillis(10).dividedBy(FACTOR);

    private final Clock system = new SystemClock();
    private final long shiftNanos;

    /** @param shiftNanos how far the time of day is ahead of the system's */
    SlowTimers(long shiftNanos) {
        this.shiftNanos = shiftNanos;
    }

    /** Returns the shift that makes it noon in New York now, hours before a trading day or a journal file ends. */
    static long toNoon() {
        return Duration.between(Instant.now(), Instant.parse("2027-01-04T17:00:00Z"))
                .toNanos();
    }

    @Override
    public long epochNanos() {
        return system.epochNanos() + shiftNanos;
    }

    @Override
    public long monotonicNanos() {
        return system.monotonicNanos() / FACTOR;
    }
}
