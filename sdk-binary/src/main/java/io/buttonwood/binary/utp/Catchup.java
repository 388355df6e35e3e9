package io.buttonwood.binary.utp;

import io.buttonwood.api.DisconnectReason;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Link;
import java.util.concurrent.TimeUnit;

/**
 * What follows a logon: the venue replays what we missed, and then we repeat or skip what it missed.
 *
 * <p>That order matters. A gateway that has failed over reports the last number it stored, which may be below the last
 * it acted on, and it does not check for duplicates. The replay shows such a request as answered.
 */
final class Catchup {
    /** For a venue that does not answer our test request, which is the only way to see where a replay ends. */
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(2);

    private static final int NUMBERS_PER_POLL = 1024;

    private final Link link;
    private final Login login;
    private final long startedAt;
    private final long end;
    private long next;
    private long lastReportAt;
    private boolean replaying = true;

    Catchup(Link link, Login login, long firstMissing) {
        this.link = link;
        this.login = login;
        this.startedAt = link.clock().monotonicNanos();
        this.lastReportAt = startedAt;
        this.next = firstMissing;
        this.end = link.nextOutbound();
    }

    /** What an operator is told to do when the numbers cannot be mended. */
    static String advice(Link link) {
        return "; to go on with no replay, check the day's orders with the venue and set skipReplayAt to "
                + Login.Position.of(link);
    }

    void onReport() {
        if (replaying) {
            lastReportAt = link.clock().monotonicNanos();
        }
    }

    void onHeartbeat() {
        replaying = false;
    }

    boolean isReplaying() {
        return replaying;
    }

    boolean isResending() {
        return next < end;
    }

    int poll() {
        if (replaying) {
            long now = link.clock().monotonicNanos();
            replaying = now - lastReportAt < PATIENCE;
            // New cancels wait for the resend, so a venue that is never quiet must not hold it up for good.
            if (now - startedAt < PATIENCE) {
                return 0;
            }
        }
        int work = 0;
        for (; isResending() && work < NUMBERS_PER_POLL && link.hasRoom(); work++, next++) {
            // The venue takes one connection for a login, so its count of the earlier ones is final.
            Frame request = link.recover(next, true);
            if (request != null) {
                link.resend(next, request);
            } else if (!login.skipNumbers) {
                link.disconnect(
                        DisconnectReason.SEQUENCE_MISMATCH,
                        "the venue lacks our message " + next + ", which cannot be sent again, and skipNumbers is off"
                                + advice(link),
                        false);
                return work + 1;
            }
        }
        return work;
    }
}
