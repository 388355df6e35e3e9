package io.buttonwood.session.internal.engine;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.session.spi.Heartbeats;
import io.buttonwood.session.spi.Link;
import io.buttonwood.session.spi.Protocol;
import java.util.concurrent.TimeUnit;

/** The heartbeat timers of one connection. */
final class Liveness {
    private final long interval;
    private final long probeAfter;
    private final long dropAfter;
    private long lastSpoke;
    private long lastHeard;
    private boolean probed;
    private long probedAt;

    Liveness(Heartbeats heartbeats, long now) {
        interval = heartbeats.interval().toNanos();
        probeAfter = heartbeats.probeAfter().toNanos();
        dropAfter = heartbeats.dropAfter().toNanos();
        lastSpoke = now;
        lastHeard = now;
    }

    void spoke(long now) {
        lastSpoke = now;
    }

    void heard(long now) {
        lastHeard = now;
        probed = false;
    }

    void poll(long now, Protocol protocol, Link link) {
        // After a pause of our own, the venue still gets its full time to answer the probe.
        boolean overdue =
                probeAfter == 0 ? now - lastHeard >= dropAfter : probed && now - probedAt >= dropAfter - probeAfter;
        if (dropAfter > 0 && overdue) {
            link.disconnect(
                    DisconnectCause.HEARTBEAT_TIMEOUT,
                    "the venue has been silent for " + TimeUnit.NANOSECONDS.toMillis(now - lastHeard) + " ms",
                    true);
        } else if (probeAfter > 0 && !probed && now - lastHeard >= probeAfter) {
            probed = true;
            probedAt = now;
            protocol.probe();
        } else if (interval > 0 && now - lastSpoke >= interval) {
            lastSpoke = now;
            protocol.heartbeat();
        }
    }
}
