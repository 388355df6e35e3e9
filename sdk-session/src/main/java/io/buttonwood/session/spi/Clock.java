package io.buttonwood.session.spi;

/** The engine's only source of time. Any thread may call it. */
public interface Clock {
    /** Returns the nanoseconds since 1970, for timestamps, trading days and requests' ages. It may jump either way. */
    long epochNanos();

    /** Returns nanoseconds from any origin, for timers. The value never goes back. */
    default long monotonicNanos() {
        return epochNanos();
    }
}
