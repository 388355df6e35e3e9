package io.buttonwood.session.internal.connection;

import io.buttonwood.session.spi.RateLimit;
import org.jspecify.annotations.Nullable;

/** Keeps a rolling rate limit by remembering when the last messages were written. */
final class Throttle {
    private final long[] times;
    private final long window;
    private long count;

    /** A null limit is none. */
    Throttle(@Nullable RateLimit limit) {
        times = new long[limit == null ? 0 : limit.messages()];
        window = limit == null ? 0 : limit.window().toNanos();
    }

    /** Whether so many more messages fit. A tenth of the limit, or at least one, is kept for cancels and session messages. */
    boolean allows(long now, boolean urgent, int messages) {
        int kept = urgent || times.length <= messages ? 0 : Math.max(1, times.length / 10);
        int limit = Math.max(1, times.length - kept - (messages - 1));
        return times.length == 0 || count < limit || now - times[(int) ((count - limit) % times.length)] >= window;
    }

    boolean isLimited() {
        return times.length > 0;
    }

    void record(long now) {
        if (times.length > 0) {
            times[(int) (count++ % times.length)] = now;
        }
    }
}
