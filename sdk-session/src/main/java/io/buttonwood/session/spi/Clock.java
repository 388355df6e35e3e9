package io.buttonwood.session.spi;

/** The engine's only source of time. Any thread may call it. */
public interface Clock {
    /** Nanoseconds since 1970, for timestamps, trading days and the age of a request. It may step. */
    long epochNanos();

    /** Nanoseconds from any origin, for timers. It never goes back. */
    default long monotonicNanos() {
        return epochNanos();
    }
}
