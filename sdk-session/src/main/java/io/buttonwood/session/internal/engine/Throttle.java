package io.buttonwood.session.internal.engine;

import io.buttonwood.session.spi.RateLimit;
import org.jspecify.annotations.Nullable;

/** Keeps a rolling rate limit by remembering when the last messages were written. */
final class Throttle {
    private final long[] times;
    private final long window;
    private long count;

    /** With null, there is no limit. */
    Throttle(@Nullable RateLimit limit) {
        times = new long[limit == null ? 0 : limit.messages()];
        window = limit == null ? 0 : limit.window().toNanos();
    }

    /** A tenth of the limit is kept for cancels and session messages. */
    boolean allows(long now, boolean urgent) {
        int limit = urgent ? times.length : times.length - times.length / 10;
        return limit == 0 || count < limit || now - times[(int) ((count - limit) % times.length)] >= window;
    }

    void record(long now) {
        if (times.length > 0) {
            times[(int) (count++ % times.length)] = now;
        }
    }
}
