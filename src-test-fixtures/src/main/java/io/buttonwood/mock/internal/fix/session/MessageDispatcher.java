package io.buttonwood.mock.internal.fix.session;

import io.buttonwood.mock.internal.fix.Body;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.SessionError;
import io.buttonwood.mock.internal.fix.Tag;

/** Acts on a message that is in sequence: it answers session messages, and hands on application messages. */
public record MessageDispatcher(FixDialect dialect, FixSession session) {
    private static final int UNSUPPORTED_MESSAGE_TYPE = 3;

    /** Returns whether a message is well formed, and rejects it if not. */
    boolean passes(FixMessage message) {
        SessionError error = dialect.check(message, session.version());
        if (error == null
                && dialect.rules().requiresOrigSendingTime()
                && message.flag(Tag.POSS_DUP_FLAG)
                && !message.has(Tag.ORIG_SENDING_TIME)) {
            error = SessionError.of(
                    SessionError.MISSING_TAG, Tag.ORIG_SENDING_TIME, "is required with PossDupFlag (43)");
        }
        if (error != null) {
            session.reject(message, error);
        }
        return error == null;
    }

    public void dispatch(FixMessage message) {
        if (!passes(message)) {
            return;
        }
        switch (message.type()) {
            case MsgType.HEARTBEAT, MsgType.BUSINESS_REJECT -> {}
            case MsgType.REJECT -> {
                if (!dialect.rules().resendsRejected()) {
                    session.dropFromStore(message.number(Tag.REF_SEQ_NUM));
                }
            }
            case MsgType.TEST_REQUEST ->
                session.send(new Body(MsgType.HEARTBEAT).add(Tag.TEST_REQ_ID, message.text(Tag.TEST_REQ_ID)));
            case MsgType.RESEND_REQUEST -> onResendRequest(message);
            case MsgType.SEQUENCE_RESET -> onSequenceReset(message);
            case MsgType.LOGOUT -> session.answerLogout();
            case MsgType.LOGON -> session.logOutForViolation(message, "a second Logon needs ResetSeqNumFlag (141)");
            default -> onBusiness(message);
        }
    }

    private void onResendRequest(FixMessage message) {
        int first = message.number(Tag.BEGIN_SEQ_NO);
        int last = message.number(Tag.END_SEQ_NO);
        int lastSent = session.lastSent();
        if (first < 1 || first > lastSent) {
            session.reject(
                    message,
                    SessionError.of(SessionError.WRONG_VALUE, Tag.BEGIN_SEQ_NO, "must be from 1 to " + lastSent));
        } else if (last != 0 && last < first) {
            session.reject(
                    message,
                    SessionError.of(SessionError.WRONG_VALUE, Tag.END_SEQ_NO, "must be 0, or at least " + first));
        } else {
            session.resend(first, last == 0 ? lastSent : Math.min(last, lastSent));
        }
    }

    private void onSequenceReset(FixMessage message) {
        int next = message.number(Tag.NEW_SEQ_NO);
        int least = message.flag(Tag.GAP_FILL_FLAG) ? message.sequenceNumber() + 1 : session.expected();
        if (next < least) {
            session.reject(
                    message, SessionError.of(SessionError.WRONG_VALUE, Tag.NEW_SEQ_NO, "must be at least " + least));
        } else {
            session.expect(Math.max(next, session.expected()));
        }
    }

    private void onBusiness(FixMessage message) {
        if (session.application().onMessage(message)) {
            return;
        }
        String text = "unsupported message type " + message.type();
        if (!dialect.rules().hasBusinessReject()) {
            session.reject(message, new SessionError(SessionError.INVALID_MSG_TYPE, Tag.MSG_TYPE, text));
        } else {
            session.recordViolation(message, text);
            session.send(new Body(MsgType.BUSINESS_REJECT)
                    .add(Tag.REF_SEQ_NUM, message.sequenceNumber())
                    .add(Tag.REF_MSG_TYPE, message.type())
                    .add(Tag.BUSINESS_REJECT_REASON, UNSUPPORTED_MESSAGE_TYPE)
                    .add(Tag.TEXT, text));
        }
    }
}
