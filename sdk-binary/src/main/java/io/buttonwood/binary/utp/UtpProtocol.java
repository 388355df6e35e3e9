package io.buttonwood.binary.utp;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Printable;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Link;
import io.buttonwood.session.spi.Protocol;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One connection's framing, logon and heartbeats. */
final class UtpProtocol implements Protocol {
    private static final Logger LOG = LoggerFactory.getLogger(UtpProtocol.class);
    private static final long NO_REPLAY = -1;

    private final Login login;
    private final Link link;
    private final MessageWriter writer = new MessageWriter();
    private final UtpMessage message = new UtpMessage();
    private final Frame frame = new Frame();
    private final boolean skipsReplay;
    private final Sequencer sequencer;

    /** Null until the venue has accepted the logon. */
    private @Nullable Catchup catchup;

    private int unansweredProbes;
    private boolean leaving;

    /** The venue will not cancel on disconnect as we asked. We send it no request, and stay only for its replay. */
    private boolean unprotected;

    UtpProtocol(Login login, Link link) {
        this.login = login;
        this.link = link;
        // Such a logon starts our numbers again, and must be repeated until a message has passed under the new ones.
        Login.Position position = Login.Position.of(link);
        this.skipsReplay = login.skipReplayAt != null
                && (position.equals(login.skipReplayAt) || position.equals(Login.Position.START));
        this.sequencer = new Sequencer(link, login, skipsReplay);
    }

    @Override
    public void logon() {
        List<UtpMessageType> profile = List.of(
                UtpMessageType.LOGON,
                UtpMessageType.LOGON_REJECT,
                UtpMessageType.ORDER_ACK,
                UtpMessageType.UROUT,
                UtpMessageType.REPLACE_ACK,
                UtpMessageType.REPLACED,
                UtpMessageType.CANCEL_ACK_2,
                UtpMessageType.BUST_OR_CORRECT,
                login.verboseFills ? UtpMessageType.VERBOSE_FILL : UtpMessageType.FILL,
                UtpMessageType.REJECT);
        writer.begin(UtpMessageType.LOGON, 0);
        writer.number(Row.LAST_MSG_SEQ_NUM_RECEIVED, skipsReplay ? NO_REPLAY : link.nextInbound() - 1);
        writer.text(Row.SENDER_COMP_ID, login.senderCompId);
        for (int i = 0; i < profile.size(); i++) {
            writer.element(Row.MESSAGE_VERSION_PROFILE, i, profile.get(i).code());
        }
        writer.character(Row.CANCEL_ON_DISCONNECT, login.cancelOnDisconnect ? '1' : '0');
        writer.character(Row.UNSOLICITED_ACK_SUBSCRIPTION, login.unsolicitedAcks ? '1' : '0');
        link.send(writer.finish(), Link.Numbering.NONE);
    }

    @Override
    public int read(byte[] bytes, int offset, int available) {
        if (available < UtpMessage.HEADER_LENGTH) {
            return 0;
        }
        int length = (int) message.wrap(bytes, offset, available).number(Row.MSG_LENGTH);
        int least = UtpMessageType.of(message.typeCode()).layout().length();
        if (length < least) {
            badLength(DisconnectCause.PROTOCOL_VIOLATION, length, "it must be at least " + least);
            return available;
        } else if (length > link.maxFrameBytes()) {
            badLength(DisconnectCause.FRAME_TOO_LARGE, length, "maxFrameBytes is " + link.maxFrameBytes());
            return available;
        } else if (available < length) {
            return 0;
        }
        frame.wrap(bytes, offset, length);
        dispatch();
        return length;
    }

    @Override
    public int poll() {
        if (catchup == null || leaving) {
            return 0;
        }
        int work = catchup.poll();
        if (unprotected && !catchup.isReplaying()) {
            link.disconnect(DisconnectCause.LOGON_REFUSED, "the venue did not turn on cancelOnDisconnect", true);
        }
        return work;
    }

    @Override
    public void heartbeat() {
        link.send(writer.begin(UtpMessageType.HEARTBEAT, 0).finish(), Link.Numbering.NONE);
    }

    @Override
    public void probe() {
        unansweredProbes++;
        link.send(writer.begin(UtpMessageType.TEST_REQUEST, 0).finish(), Link.Numbering.NONE);
    }

    /** There is no logout message. The answer to a test request shows that the venue has read all that we wrote. */
    @Override
    public void logout() {
        leaving = true;
        probe();
    }

    @Override
    public boolean isReady() {
        return catchup != null && !catchup.isResending();
    }

    @Override
    public boolean isInSync() {
        return catchup != null && !catchup.isReplaying();
    }

    private void dispatch() {
        switch (message.type()) {
            case HEARTBEAT -> onHeartbeat();
            case TEST_REQUEST -> {
                note();
                heartbeat();
            }
            case LOGON -> onLogon();
            case LOGON_REJECT -> onLogonReject();
            case ORDER_ACK,
                    CANCEL_ACK_1,
                    CANCEL_ACK_2,
                    UROUT,
                    REPLACE_ACK,
                    REPLACED,
                    REJECT,
                    BUST_OR_CORRECT,
                    FILL,
                    VERBOSE_FILL -> onReport();
            default -> sequencer.unknown(message, frame);
        }
    }

    private void onReport() {
        if (catchup == null) {
            violation("the venue sent a report before it answered the logon");
            return;
        }
        catchup.onReport();
        sequencer.report(message, frame, catchup);
    }

    private void onHeartbeat() {
        note();
        unansweredProbes = Math.max(0, unansweredProbes - 1);
        if (leaving && unansweredProbes == 0) {
            link.disconnect(DisconnectCause.LOGGED_OUT, "we closed the connection", true);
        } else if (catchup != null) {
            catchup.onHeartbeat();
        }
    }

    private void onLogon() {
        long theirs = message.lastSequenceNumberReceived();
        long ours = link.nextOutbound() - 1;
        if (catchup != null) {
            violation("the venue sent a second logon");
        } else if (skipsReplay) {
            // The answers to what is pending may be among the messages skipped. A restart puts those requests in doubt.
            link.noteRestart(frame, 1);
            loggedOn(link.nextOutbound());
        } else if (theirs > ours) {
            note();
            link.disconnect(
                    DisconnectCause.SEQUENCE_MISMATCH,
                    "the venue has our message " + theirs + ", and the journal's last is " + ours
                            + Catchup.advice(link),
                    false);
        } else {
            note();
            loggedOn(theirs < 0 ? link.nextOutbound() : theirs + 1);
        }
    }

    private void loggedOn(long firstMissing) {
        if (login.cancelOnDisconnect && !message.cancelOnDisconnect()) {
            unprotected = message.character(Row.CANCEL_ON_DISCONNECT) == '0';
            LOG.warn("Login {}: the venue did not confirm cancelOnDisconnect", login.senderCompId);
        }
        catchup = new Catchup(link, login, unprotected ? link.nextOutbound() : firstMissing, !skipsReplay);
        if (!unprotected) {
            link.loggedOn();
        }
        probe();
    }

    private void onLogonReject() {
        note();
        LogonRejectReason reason = message.logonRejectReason();
        String text = "the venue refused the logon with code " + message.rejectCode() + " (" + reason.phrase() + "): "
                + Printable.quote(message.text());
        switch (reason) {
            case SEQUENCE_TOO_HIGH ->
                link.disconnect(
                        DisconnectCause.SEQUENCE_MISMATCH,
                        text + "; it counts " + message.lastSequenceNumberReceived() + " received and "
                                + message.lastSequenceNumberSent() + " sent" + Catchup.advice(link),
                        false);
            case SESSION_DISABLED, WRONG_PORT -> link.disconnect(DisconnectCause.LOGON_REFUSED, text, false);
            default -> link.disconnect(DisconnectCause.LOGON_REFUSED, text, true);
        }
    }

    /** Nothing after it can be framed. Its number is not counted, so the next logon asks for it again. */
    private void badLength(DisconnectCause cause, int length, String rule) {
        link.disconnect(
                cause,
                String.format(
                        Locale.ROOT,
                        "a message of type 0x%04X gives its length as %d, and %s",
                        message.typeCode(),
                        length,
                        rule),
                true);
    }

    private void violation(String reason) {
        note();
        link.disconnect(DisconnectCause.PROTOCOL_VIOLATION, reason, true);
    }

    private void note() {
        link.note(frame, link.nextInbound());
    }
}
