package io.buttonwood.fix.session;

import io.buttonwood.session.spi.Link;
import java.util.concurrent.TimeUnit;

/**
 * Finds the requests whose only answer was a session reject that we missed, at a venue that never resends one. The
 * answer to a test request shows that the venue has read past them.
 */
final class MissedRejects {
    /** Long enough for any report to have come that a heartbeat could overtake. */
    private static final long PROBE_DELAY = TimeUnit.SECONDS.toNanos(5);

    private final Link link;
    private final SessionWriter writer;
    private final boolean venueForgetsRejects;

    /** The requests under lower numbers are in question. 0 if none is. */
    private long below;

    private long since;
    private long firstProbe = Long.MAX_VALUE;

    MissedRejects(FixSession session, Link link, SessionWriter writer) {
        this.link = link;
        this.writer = writer;
        this.venueForgetsRejects = session.forgetsSessionMessages();
    }

    /** Some of the venue's session messages may have been passed over. */
    void onMessagesSkipped() {
        if (venueForgetsRejects) {
            below = link.nextOutbound();
            since = link.clock().monotonicNanos();
            firstProbe = Long.MAX_VALUE;
        }
    }

    void poll() {
        if (below == 0 || !writer.isIdle() || link.clock().monotonicNanos() - since < PROBE_DELAY) {
            return;
        } else if (!link.hasUnanswered(below)) {
            below = 0;
            return;
        }
        since = link.clock().monotonicNanos();
        firstProbe = Math.min(firstProbe, link.nextOutbound());
        writer.testRequest();
    }

    /** A heartbeat has come in its turn. A test request's id is its own number. */
    void onHeartbeat(long testRequestId) {
        if (below > 0 && testRequestId >= firstProbe) {
            link.doubtUnanswered(below);
            below = 0;
        }
    }
}
