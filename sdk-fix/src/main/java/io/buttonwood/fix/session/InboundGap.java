package io.buttonwood.fix.session;

import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Frame;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Holds the messages that came ahead of their turn, and keeps one resend request open until the gap has closed. */
final class InboundGap {
    private static final long PROGRESS_TIMEOUT = TimeUnit.SECONDS.toNanos(5);
    private static final int MOST_REQUESTS_WITHOUT_PROGRESS = 2;

    // What does not fit is dropped: we ask for everything from the gap on, so it comes again.
    private static final int MOST_PARKED = 4096;
    private static final int MOST_PARKED_BYTES = 4 << 20;

    private final Clock clock;
    private final InboundSequence inbound;
    private final SessionWriter writer;
    private final NavigableMap<Long, byte[]> parked = new TreeMap<>();
    private int parkedBytes;
    private long highestSeen;
    private long askedUpTo;
    private long awaited;
    private long awaitedSince;
    private int requests;

    InboundGap(Clock clock, InboundSequence inbound, SessionWriter writer) {
        this.clock = clock;
        this.inbound = inbound;
        this.writer = writer;
    }

    boolean isOpen() {
        return inbound.next() <= highestSeen;
    }

    /** Keeps a message whose number is too high. Returns false if a message with that number is parked already. */
    boolean park(long number, Frame message) {
        highestSeen = Math.max(highestSeen, number);
        if (parked.containsKey(number)) {
            return false;
        }
        if (parked.size() < MOST_PARKED && parkedBytes + message.length() <= MOST_PARKED_BYTES) {
            parked.put(number, message.toByteArray());
            parkedBytes += message.length();
        }
        return true;
    }

    /** Removes the first parked message if its number is below this one. */
    @Nullable
    Frame takeBelow(long number) {
        if (parked.isEmpty() || parked.firstKey() >= number) {
            return null;
        }
        byte[] message = parked.pollFirstEntry().getValue();
        parkedBytes -= message.length;
        return new Frame().wrap(message);
    }

    void clear() {
        parked.clear();
        parkedBytes = 0;
        highestSeen = 0;
        askedUpTo = 0;
    }

    /** Sends or repeats the resend request, if that is due. Returns false if the gap has stood for too long. */
    boolean poll() {
        if (!isOpen() || !writer.isIdle()) {
            return true;
        }
        long now = clock.monotonicNanos();
        long next = inbound.next();
        if (next != awaited || next > askedUpTo) {
            awaited = next;
            awaitedSince = now;
            requests = next > askedUpTo ? 0 : 1;
        }
        if (requests == 0 || now - awaitedSince >= PROGRESS_TIMEOUT) {
            if (++requests > MOST_REQUESTS_WITHOUT_PROGRESS) {
                return false;
            }
            writer.resendRequest(next);
            askedUpTo = highestSeen;
            awaitedSince = now;
        }
        return true;
    }
}
