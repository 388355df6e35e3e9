package io.buttonwood.binary.utp;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Link;
import java.util.concurrent.TimeUnit;

/**
 * Recovers after a logon: the venue replays what we missed, and then we repeat or skip what it missed.
 *
 * <p>That order matters. A gateway that has failed over reports the last number it stored, which may be below the last
 * it acted on, and it does not check for duplicates. The replay shows such a request as answered.
 *
 * <p>Nothing marks the end of a replay. The answer to our test request shows that the venue is at work, but may
 * overtake the replay, so we also wait for the reports to stop.
 */
final class LogonRecovery {
    /** How long the reports must pause before we resend. It is short, as the requests are going stale. */
    private static final long QUIET_BEFORE_RESEND = TimeUnit.MILLISECONDS.toNanos(100);

    /** How long they must pause for the replay to count as over. No resend, or cancel behind it, waits any longer. */
    private static final long QUIET_AFTER_REPLAY = TimeUnit.SECONDS.toNanos(2);

    /** How long after the logon a replay may still be arriving, from a venue that is never quiet or never answers. */
    private static final long LONGEST_REPLAY = TimeUnit.SECONDS.toNanos(20);

    private static final int NUMBERS_PER_POLL = 1024;

    private final Link link;
    private final UtpSettings settings;
    private final long startedAt;
    private final long end;
    private long next;
    private boolean replayStarted;
    private boolean probeAnswered;
    private long quietSince;
    private boolean mayResend;
    private boolean replaying;

    LogonRecovery(Link link, UtpSettings settings, long firstMissing, boolean askedForReplay) {
        this.link = link;
        this.settings = settings;
        this.startedAt = link.clock().monotonicNanos();
        this.next = firstMissing;
        this.end = link.nextOutbound();
        this.replaying = askedForReplay;
    }

    /** Returns what an operator is told to do when the numbers cannot be mended. */
    static String advice(Link link) {
        return "; to go on with no replay, check the day's orders with the venue and set skipReplayAt to "
                + UtpSettings.MessageCounts.of(link);
    }

    void onReport() {
        if (replaying) {
            replayStarted = true;
            quietSince = link.clock().monotonicNanos();
        }
    }

    void onHeartbeat() {
        if (!probeAnswered) {
            probeAnswered = true;
            onReport();
        }
    }

    /** Returns whether the logon is recent enough for a report to be the start of its replay. */
    boolean isRecent() {
        return link.clock().monotonicNanos() - startedAt < LONGEST_REPLAY;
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
            long quiet = probeAnswered ? now - quietSince : 0;
            replaying = quiet < QUIET_AFTER_REPLAY && (!replayStarted || now - startedAt < LONGEST_REPLAY);
            mayResend |= quiet >= QUIET_BEFORE_RESEND || now - startedAt >= QUIET_AFTER_REPLAY;
            if (!mayResend) {
                return 0;
            }
        }
        int work = 0;
        for (; isResending() && work < NUMBERS_PER_POLL && link.hasRoom(); work++, next++) {
            // The venue takes one connection for a login, so its count of the earlier ones is final.
            Frame request = link.recover(next, true);
            if (request != null) {
                link.resend(next, request);
            } else if (!settings.skipNumbers) {
                link.disconnect(
                        DisconnectCause.SEQUENCE_MISMATCH,
                        "the venue lacks our message " + next + ", which cannot be sent again, and skipNumbers is off"
                                + advice(link),
                        false);
                return work + 1;
            }
        }
        return work;
    }
}
