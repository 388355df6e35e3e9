package io.buttonwood.mock.internal.fix.session;

import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixTime;
import io.buttonwood.mock.internal.fix.SessionError;
import io.buttonwood.mock.internal.fix.Tag;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Checks a message's version, number, comp ids and times on arrival, before it waits behind a gap or a throttle. */
public final class HeaderCheck {
    private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(2);

    private HeaderCheck() {}

    /** Checks the header of a message that follows the logon. If it is wrong, logs the client out and returns false. */
    public static boolean passes(FixMessage message, FixSession session, Instant now) {
        String unreadable = unreadable(message, session);
        SessionError error = error(message, session, now);
        if (unreadable != null) {
            session.logOutForViolation(message, unreadable);
        } else if (error != null) {
            if (message.sequenceNumber() == session.expected()) {
                session.expect(session.expected() + 1);
            }
            session.reject(message, error);
            session.logOut(error.text());
        }
        return unreadable == null && error == null;
    }

    /** Returns what is wrong with the version or the number, or null. A Reject could not refer to such a message. */
    public static @Nullable String unreadable(FixMessage message, FixSession session) {
        if (!message.text(Tag.BEGIN_STRING).equals(session.version().beginString())) {
            return "BeginString (8) must be " + session.version().beginString();
        }
        return message.sequenceNumber() < 1 ? "MsgSeqNum (34) must be a number above zero" : null;
    }

    public static @Nullable SessionError error(FixMessage message, FixSession session, Instant now) {
        if (!message.text(Tag.SENDER_COMP_ID).equals(session.login())) {
            return new SessionError(
                    SessionError.WRONG_COMP_ID, Tag.SENDER_COMP_ID, "SenderCompID (49) must be " + session.login());
        }
        if (!message.text(Tag.TARGET_COMP_ID).equals(session.compId())) {
            return new SessionError(
                    SessionError.WRONG_COMP_ID, Tag.TARGET_COMP_ID, "TargetCompID (56) must be " + session.compId());
        }
        Instant sent = FixTime.timestamp(message.find(Tag.SENDING_TIME));
        if (sent == null) {
            // The dictionary names what is wrong with it.
            return null;
        }
        if (Duration.between(sent, now).abs().compareTo(CLOCK_TOLERANCE) > 0) {
            String text = "SendingTime (52) is over two minutes from the venue's " + FixTime.format(now);
            return new SessionError(SessionError.WRONG_SENDING_TIME, Tag.SENDING_TIME, text);
        }
        Instant first = FixTime.timestamp(message.find(Tag.ORIG_SENDING_TIME));
        if (first != null && first.isAfter(sent)) {
            String text = "OrigSendingTime (122) is after SendingTime (52)";
            return new SessionError(SessionError.WRONG_SENDING_TIME, Tag.ORIG_SENDING_TIME, text);
        }
        return null;
    }
}
