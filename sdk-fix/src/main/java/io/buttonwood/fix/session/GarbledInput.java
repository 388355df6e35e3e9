package io.buttonwood.fix.session;

import io.buttonwood.session.spi.Clock;
import java.util.concurrent.TimeUnit;

/**
 * Follows garbled bytes with a test request. They may have been the last fill before a quiet spell, and the answer's
 * sequence number then shows the gap.
 */
final class GarbledInput {
    private static final long PROBE_INTERVAL = TimeUnit.SECONDS.toNanos(1);
    private static final long TIMEOUT = TimeUnit.SECONDS.toNanos(10);

    private final Clock clock;
    private final SessionWriter writer;
    private boolean unresolved;
    private long since;
    private boolean probeDue;
    private boolean probed;
    private long probedAt;

    GarbledInput(Clock clock, SessionWriter writer) {
        this.clock = clock;
        this.writer = writer;
    }

    /** Returns whether the bytes are only line breaks, which some venues put between messages. */
    static boolean isBlank(byte[] bytes, int offset, int length) {
        for (int at = offset; at < offset + length; at++) {
            if (bytes[at] != '\r' && bytes[at] != '\n') {
                return false;
            }
        }
        return true;
    }

    void onGarbledBytes() {
        if (!unresolved) {
            unresolved = true;
            since = clock.monotonicNanos();
        }
        probeDue = true;
    }

    /** Stops the follow-up, as a whole message has come and its number will show any gap. */
    void onValidMessage() {
        unresolved = false;
        probeDue = false;
    }

    /** Sends a test request if one is due. Returns false if nothing but garbled bytes has come for too long. */
    boolean poll() {
        if (!unresolved) {
            return true;
        }
        long now = clock.monotonicNanos();
        if (probeDue && writer.isIdle() && (!probed || now - probedAt >= PROBE_INTERVAL)) {
            writer.testRequest();
            probeDue = false;
            probed = true;
            probedAt = now;
        }
        return now - since < TIMEOUT;
    }
}
