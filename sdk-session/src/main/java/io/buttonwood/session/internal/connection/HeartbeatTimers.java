package io.buttonwood.session.internal.connection;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.session.spi.Heartbeats;
import io.buttonwood.session.spi.Link;
import io.buttonwood.session.spi.Protocol;
import java.util.concurrent.TimeUnit;

/** The heartbeat timers of one connection. */
final class HeartbeatTimers {
    private final long interval;
    private final long probeAfter;
    private final long dropAfter;
    private long lastSent;
    private long lastReceived;
    private boolean probed;
    private long probedAt;

    HeartbeatTimers(Heartbeats heartbeats, long now) {
        interval = heartbeats.interval().toNanos();
        probeAfter = heartbeats.probeAfter().toNanos();
        dropAfter = heartbeats.dropAfter().toNanos();
        lastSent = now;
        lastReceived = now;
    }

    void sent(long now) {
        lastSent = now;
    }

    void received(long now) {
        lastReceived = now;
        probed = false;
    }

    void poll(long now, Protocol protocol, Link link) {
        // After a pause of our own, the venue still gets its full time to answer the probe.
        boolean overdue =
                probeAfter == 0 ? now - lastReceived >= dropAfter : probed && now - probedAt >= dropAfter - probeAfter;
        if (dropAfter > 0 && overdue) {
            link.disconnect(
                    DisconnectCause.HEARTBEAT_TIMEOUT,
                    "the venue has been silent for " + TimeUnit.NANOSECONDS.toMillis(now - lastReceived) + " ms",
                    true);
        } else if (probeAfter > 0 && !probed && now - lastReceived >= probeAfter) {
            probed = true;
            probedAt = now;
            protocol.probe();
        } else if (interval > 0 && now - lastSent >= interval) {
            lastSent = now;
            protocol.heartbeat();
        }
    }
}
