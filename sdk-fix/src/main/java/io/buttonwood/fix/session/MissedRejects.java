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

    /** The requests with sequence numbers below this may have been rejected unseen. It is 0 if there are none. */
    private long below;

    private long since;
    private long firstProbe = Long.MAX_VALUE;

    MissedRejects(FixSession session, Link link, SessionWriter writer) {
        this.link = link;
        this.writer = writer;
        this.venueForgetsRejects = session.forgetsSessionMessages();
    }

    /** Starts a check, as some of the venue's session messages may have been skipped. */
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

    /** Puts the unanswered requests in doubt, if this answers our test request. Its id is its sequence number. */
    void onHeartbeat(long testRequestId) {
        if (below > 0 && testRequestId >= firstProbe) {
            link.doubtUnanswered(below);
            below = 0;
        }
    }
}
