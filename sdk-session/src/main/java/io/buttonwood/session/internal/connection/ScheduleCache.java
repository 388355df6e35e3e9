package io.buttonwood.session.internal.connection;

import io.buttonwood.session.Schedule;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Says whether a session is within its schedule. It allocates only at a boundary. */
final class ScheduleCache {
    private final @Nullable Schedule schedule;
    private long from;
    private long until;
    private boolean open = true;

    /** With a null schedule, every time is within it. */
    ScheduleCache(@Nullable Schedule schedule) {
        this.schedule = schedule;
    }

    boolean includes(long epochNanos) {
        if (schedule != null && (epochNanos < from || epochNanos >= until)) {
            Instant now = Instant.ofEpochSecond(0, epochNanos);
            open = schedule.includes(now);
            from = epochNanos;
            until = Duration.between(Instant.EPOCH, schedule.nextBoundary(now)).toNanos();
        }
        return open;
    }
}
