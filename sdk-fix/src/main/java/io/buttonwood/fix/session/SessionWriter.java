package io.buttonwood.fix.session;

import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Link;
import io.buttonwood.session.spi.Text;
import java.util.ArrayDeque;
import java.util.Queue;

/** Sends session messages. They wait for the rate limit, and for a resend, so that numbers reach the wire in order. */
final class SessionWriter {
    /** Values of tag 373. */
    static final int TAG_MISSING = 1;

    static final int VALUE_INCORRECT = 5;

    /** Only a flood of requests could need more, and those at its end go unanswered. */
    private static final int MOST_DEFERRED = 256;

    private final FixSession session;
    private final Link link;
    private final InboundSequence inbound;
    private final Resender resender;
    private final FixWriter writer;
    private final Queue<Runnable> deferred = new ArrayDeque<>();

    SessionWriter(FixSession session, Link link, InboundSequence inbound, Resender resender) {
        this.inbound = inbound;
        this.session = session;
        this.link = link;
        this.resender = resender;
        this.writer = new FixWriter(session.beginString());
    }

    void logon(boolean resetFlag, Link.Numbering numbering) {
        long number =
                numbering == Link.Numbering.RESTART ? 1 : Math.max(link.nextOutbound(), session.lowestLogonNumber());
        session.begin(writer, MsgType.LOGON, number, link.clock().epochNanos())
                .number(Tags.ENCRYPT_METHOD, 0)
                .number(Tags.HEART_BT_INT, session.heartbeatSeconds())
                .character(
                        Tags.RESET_SEQ_NUM_FLAG, resetFlag && session.version().hasResetFlag() ? 'Y' : 0);
        session.writeLogonFields(writer);
        Frame logon = writer.finish();
        Frame masked = new SecretMasker(session).mask(logon);
        if (numbering == Link.Numbering.RESTART) {
            link.send(logon, masked, numbering);
        } else {
            link.sendAs(number, logon, masked);
        }
    }

    /** Sends a heartbeat. The id is empty unless it answers a test request. */
    void heartbeat(Text testRequestId) {
        if (!mustWait()) {
            send(begin(MsgType.HEARTBEAT).raw(Tags.TEST_REQ_ID, testRequestId));
        } else if (!testRequestId.isEmpty() && deferred.size() < MOST_DEFERRED) {
            Text kept = new Text().set(testRequestId);
            deferred.add(() -> heartbeat(kept));
        }
    }

    void testRequest() {
        if (mustWait()) {
            deferred.add(this::testRequest);
        } else {
            send(begin(MsgType.TEST_REQUEST).number(Tags.TEST_REQ_ID, link.nextOutbound()));
        }
    }

    /** Asks for everything from this number on. */
    void resendRequest(long from) {
        if (mustWait()) {
            deferred.add(() -> resendRequest(from));
            return;
        }
        send(begin(MsgType.RESEND_REQUEST)
                .number(Tags.BEGIN_SEQ_NO, from)
                .number(Tags.END_SEQ_NO, session.version().endOfResend()));
    }

    void reject(long number, int tag, int reason, String text) {
        if (!mustWait()) {
            begin(MsgType.REJECT).number(Tags.REF_SEQ_NUM, number);
            if (session.version().hasRejectReasons()) {
                writer.number(Tags.REF_TAG_ID, tag).number(Tags.SESSION_REJECT_REASON, reason);
            }
            sendClosing(writer.text(Tags.TEXT, text));
        } else if (deferred.size() < MOST_DEFERRED) {
            deferred.add(() -> reject(number, tag, reason, text));
        }
    }

    void logout(String text) {
        if (mustWait()) {
            deferred.add(() -> logout(text));
        } else {
            sendClosing(begin(MsgType.LOGOUT).text(Tags.TEXT, text));
        }
    }

    /** Sends what has waited. */
    void poll() {
        while (!deferred.isEmpty() && !mustWait()) {
            deferred.remove().run();
        }
    }

    boolean isIdle() {
        return !resender.isActive() && deferred.isEmpty();
    }

    private boolean mustWait() {
        return resender.isActive() || !link.isWithinRateLimit();
    }

    private void sendClosing(FixWriter message) {
        session.writeClosingFields(message, inbound.next());
        send(message);
    }

    private FixWriter begin(char msgType) {
        return session.begin(writer, msgType, link.nextOutbound(), link.clock().epochNanos());
    }

    private void send(FixWriter message) {
        link.send(message.finish(), Link.Numbering.NEXT);
    }
}
