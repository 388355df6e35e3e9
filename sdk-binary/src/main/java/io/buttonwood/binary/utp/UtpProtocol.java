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

    private final UtpSettings settings;
    private final Link link;
    private final MessageWriter writer = new MessageWriter();
    private final UtpMessage message = new UtpMessage();
    private final Frame frame = new Frame();
    private final boolean skipsReplay;
    private final Sequencer sequencer;

    /** Null until the venue has accepted the logon. */
    private @Nullable LogonRecovery recovery;

    private int unansweredProbes;
    private boolean loggingOut;

    /** The venue will not cancel on disconnect as we asked. We send it no request, and stay only for its replay. */
    private boolean cancelOnDisconnectRefused;

    UtpProtocol(UtpSettings settings, Link link) {
        this.settings = settings;
        this.link = link;
        // A logon that skips the replay starts our numbers again. It is repeated until a message has been counted.
        UtpSettings.MessageCounts counts = UtpSettings.MessageCounts.of(link);
        this.skipsReplay = settings.skipReplayAt != null
                && (counts.equals(settings.skipReplayAt) || counts.equals(UtpSettings.MessageCounts.START));
        this.sequencer = new Sequencer(link, settings, skipsReplay);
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
                settings.verboseFills ? UtpMessageType.VERBOSE_FILL : UtpMessageType.FILL,
                UtpMessageType.REJECT);
        writer.begin(UtpMessageType.LOGON, 0);
        writer.number(UtpField.LAST_MSG_SEQ_NUM_RECEIVED, skipsReplay ? NO_REPLAY : link.nextInbound() - 1);
        writer.text(UtpField.SENDER_COMP_ID, settings.senderCompId);
        for (int i = 0; i < profile.size(); i++) {
            writer.element(UtpField.MESSAGE_VERSION_PROFILE, i, profile.get(i).code());
        }
        writer.character(UtpField.CANCEL_ON_DISCONNECT, settings.cancelOnDisconnect ? '1' : '0');
        writer.character(UtpField.UNSOLICITED_ACK_SUBSCRIPTION, settings.unsolicitedAcks ? '1' : '0');
        link.send(writer.finish(), Link.Numbering.NONE);
    }

    @Override
    public int read(byte[] bytes, int offset, int available) {
        if (available < UtpMessage.HEADER_LENGTH) {
            return 0;
        }
        int length = (int) message.wrap(bytes, offset, available).number(UtpField.MSG_LENGTH);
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
        if (recovery == null || loggingOut) {
            return 0;
        }
        int work = recovery.poll();
        if (cancelOnDisconnectRefused && !recovery.isReplaying()) {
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

    /** Sends a test request in place of a logout. Its answer shows that the venue has read all that we wrote. */
    @Override
    public void logout() {
        loggingOut = true;
        probe();
    }

    @Override
    public boolean isReady() {
        return recovery != null && !recovery.isResending();
    }

    @Override
    public boolean isInSync() {
        return recovery != null && !recovery.isReplaying();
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
        if (recovery == null) {
            violation("the venue sent a report before it answered the logon");
            return;
        }
        recovery.onReport();
        sequencer.report(message, frame, recovery);
    }

    private void onHeartbeat() {
        note();
        unansweredProbes = Math.max(0, unansweredProbes - 1);
        if (loggingOut && unansweredProbes == 0) {
            link.disconnect(DisconnectCause.LOGGED_OUT, "we closed the connection", true);
        } else if (recovery != null) {
            recovery.onHeartbeat();
        }
    }

    private void onLogon() {
        long venueReceived = message.lastSequenceNumberReceived();
        long lastSent = link.nextOutbound() - 1;
        if (recovery != null) {
            violation("the venue sent a second logon");
        } else if (skipsReplay) {
            // The answers to what is pending may be among the messages skipped. A restart puts those requests in doubt.
            link.noteRestart(frame, 1);
            loggedOn(link.nextOutbound());
        } else if (venueReceived > lastSent) {
            note();
            link.disconnect(
                    DisconnectCause.SEQUENCE_MISMATCH,
                    "the venue has our message " + venueReceived + ", and the journal's last is " + lastSent
                            + LogonRecovery.advice(link),
                    false);
        } else {
            note();
            loggedOn(venueReceived < 0 ? link.nextOutbound() : venueReceived + 1);
        }
    }

    private void loggedOn(long firstMissing) {
        if (settings.cancelOnDisconnect && !message.cancelOnDisconnect()) {
            cancelOnDisconnectRefused = message.character(UtpField.CANCEL_ON_DISCONNECT) == '0';
            LOG.warn("Login {}: the venue did not confirm cancelOnDisconnect", settings.senderCompId);
        }
        recovery = new LogonRecovery(
                link, settings, cancelOnDisconnectRefused ? link.nextOutbound() : firstMissing, !skipsReplay);
        if (!cancelOnDisconnectRefused) {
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
                                + message.lastSequenceNumberSent() + " sent" + LogonRecovery.advice(link),
                        false);
            case SESSION_DISABLED, WRONG_PORT -> link.disconnect(DisconnectCause.LOGON_REFUSED, text, false);
            default -> link.disconnect(DisconnectCause.LOGON_REFUSED, text, true);
        }
    }

    /** Disconnects, as nothing after a bad length can be framed. The next logon asks for this message again. */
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
