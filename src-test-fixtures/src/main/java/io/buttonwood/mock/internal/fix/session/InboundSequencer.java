package io.buttonwood.mock.internal.fix.session;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.session.spi.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Puts one connection's messages in order. Its queue and its open resend request end with the connection. */
final class InboundSequencer {
    /** What does not fit is dropped. It comes again, because our ResendRequest is open-ended. */
    private static final int MAX_QUEUED = 100_000;

    private static final long ASK_AGAIN_NANOS = Duration.ofSeconds(30).toNanos();

    private final FixSession session;
    private final MessageDispatcher dispatcher;
    private final Clock clock;
    private final NavigableMap<Integer, Runnable> queue = new TreeMap<>();
    private int gapEnd;
    private long progressNanos;

    InboundSequencer(FixSession session, MessageDispatcher dispatcher, Clock clock) {
        this.session = session;
        this.dispatcher = dispatcher;
        this.clock = clock;
    }

    static String tooLow(FixSession session, FixMessage message) {
        return "MsgSeqNum too low, expecting " + session.expected() + " but received " + message.sequenceNumber();
    }

    void onMessage(FixMessage message) {
        String type = message.type();
        int number = message.sequenceNumber();
        if (type.equals(MsgType.SEQUENCE_RESET) && !message.flag(Tag.GAP_FILL_FLAG)) {
            // In reset mode the message's own number means nothing.
            dispatcher.dispatch(message);
            drain();
        } else if (number < session.expected()) {
            if (message.flag(Tag.POSS_DUP_FLAG)) {
                dispatcher.passes(message);
            } else {
                session.logOutForViolation(message, tooLow(session, message));
            }
        } else if (number > session.expected()
                && type.equals(MsgType.LOGOUT)
                && session.rules().initiatorHangsUp()) {
            // The resend request goes first, so that the client knows to stay.
            count(message);
            dispatcher.dispatch(message);
        } else if (number > session.expected()
                && (type.equals(MsgType.RESEND_REQUEST) || type.equals(MsgType.LOGOUT))) {
            // Were these to wait for the gap, each side could wait for the other.
            dispatcher.dispatch(message);
            count(message);
        } else {
            enqueue(number, () -> dispatcher.dispatch(message));
        }
    }

    /** Accounts for the sequence number of a message that has already been acted on. */
    void count(FixMessage message) {
        enqueue(message.sequenceNumber(), () -> {});
    }

    private void enqueue(int number, Runnable action) {
        boolean early = number > session.expected();
        if (!early || queue.size() < MAX_QUEUED) {
            queue.putIfAbsent(number, action);
        }
        if (!early) {
            drain();
        } else if (session.isConnected()) {
            askForGap(number);
        }
    }

    private void askForGap(int end) {
        long now = clock.monotonicNanos();
        if (session.expected() >= gapEnd || now - progressNanos >= ASK_AGAIN_NANOS) {
            gapEnd = end;
            progressNanos = now;
            session.requestResend();
        }
    }

    /** Runs the queued messages that are due, even those that a gap fill has skipped: the venue did receive them. */
    private void drain() {
        while (session.isConnected() && !queue.isEmpty() && queue.firstKey() <= session.expected()) {
            Map.Entry<Integer, Runnable> next = queue.pollFirstEntry();
            session.expect(Math.max(session.expected(), next.getKey() + 1));
            progressNanos = clock.monotonicNanos();
            next.getValue().run();
        }
    }
}
