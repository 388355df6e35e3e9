package io.buttonwood.binary.mm;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Printable;
import io.buttonwood.binary.internal.Layout;
import io.buttonwood.binary.mm.InboundTables.BustOrCorrect;
import io.buttonwood.binary.mm.InboundTables.LogonReject;
import io.buttonwood.binary.mm.InboundTables.QuoteAck;
import io.buttonwood.binary.mm.InboundTables.QuoteFill;
import io.buttonwood.binary.mm.InboundTables.SideReject;
import io.buttonwood.binary.mm.OutboundTables.Logon;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Link;
import io.buttonwood.session.spi.Protocol;
import io.buttonwood.session.spi.Text;

/** Logon, framing and the numbering of executions, which the venue replays only at logon. */
final class MmProtocol implements Protocol {
    private static final int VERSION = 3;
    private static final int SKIP_CHECK = -1;

    private final byte[] out = new byte[Logon.SIZE];
    private final Frame sent = new Frame();
    private final Frame received = new Frame();
    private final MmLogin login;
    private final boolean checkSequence;
    private final Link link;
    private boolean loggedOn;
    private boolean loggedOut;
    /** The venue has answered a quote, so its replay is over. */
    private boolean replayOver;

    MmProtocol(MmLogin login, boolean checkSequence, Link link) {
        this.login = login;
        this.checkSequence = checkSequence;
        this.link = link;
    }

    @Override
    public void logon() {
        Header.write(out, Logon.TYPE, Logon.SIZE, sent);
        Logon.LAST_SEQUENCE.put(out, 0, checkSequence ? link.nextInbound() - 1 : SKIP_CHECK);
        Logon.LAST_SERIES.put(out, 0, login.cancelOnly() ? MmCodes.NO_SERIES : link.lastSeriesIndex());
        Logon.VERSION.put(out, 0, VERSION);
        Logon.USER_NAME.putText(out, 0, login.user());
        link.send(sent, Link.Numbering.NONE);
    }

    @Override
    public int read(byte[] bytes, int offset, int available) {
        if (available < Header.SIZE) {
            return 0;
        }
        char type = Header.TYPE.character(bytes, offset);
        int length = (int) Header.LENGTH.number(bytes, offset);
        Layout layout = InboundTables.layout(type);
        int least = layout == null ? Header.SIZE : layout.length();
        if (type == QuoteAck.TYPE && length >= least) {
            if (available < least) {
                return 0;
            }
            long count = QuoteAck.COUNT.number(bytes, offset);
            least = count < 0 ? Integer.MAX_VALUE : least + (int) count * SideReject.SIZE;
        }
        if (length < least || (layout != null && length - least > Layout.MOST_EXTRA_BYTES)) {
            link.disconnect(DisconnectCause.PROTOCOL_VIOLATION, describe(type, length) + ", which is impossible", true);
            return available;
        } else if (length > link.maxFrameBytes()) {
            link.disconnect(DisconnectCause.FRAME_TOO_LARGE, describe(type, length) + ", above maxFrameBytes", true);
            return available;
        } else if (available < length) {
            return 0;
        }
        handle(type, received.wrap(bytes, offset, length));
        return length;
    }

    @Override
    public int poll() {
        return 0;
    }

    @Override
    public void heartbeat() {
        link.send(Header.write(out, Header.HEARTBEAT, Header.SIZE, sent), Link.Numbering.NONE);
    }

    @Override
    public void probe() {
        link.send(Header.write(out, Header.TEST_REQUEST, Header.SIZE, sent), Link.Numbering.NONE);
    }

    /** Closes the connection, as the protocol has no logout message. */
    @Override
    public void logout() {
        // Fills may still be on their way.
        loggedOut = true;
        link.disconnect(DisconnectCause.LOGGED_OUT, "we closed the connection", true);
    }

    @Override
    public boolean isReady() {
        return loggedOn;
    }

    @Override
    public boolean isInSync() {
        return loggedOn && !loggedOut;
    }

    private void handle(char type, Frame message) {
        switch (type) {
            case Header.HEARTBEAT -> link.note(message, link.nextInbound());
            case Header.TEST_REQUEST -> {
                link.note(message, link.nextInbound());
                heartbeat();
            }
            case Logon.TYPE -> {
                if (!loggedOn) {
                    loggedOn = true;
                    link.loggedOn();
                }
                link.receive(message, link.nextInbound());
            }
            case LogonReject.TYPE -> onLogonReject(message);
            case QuoteFill.TYPE -> onExecution(message, QuoteFill.SEQUENCE.number(message.bytes(), message.offset()));
            case BustOrCorrect.TYPE ->
                onExecution(message, BustOrCorrect.SEQUENCE.number(message.bytes(), message.offset()));
            default -> {
                replayOver |= type == QuoteAck.TYPE;
                link.receive(message, link.nextInbound());
            }
        }
    }

    /**
     * Handles a numbered execution. A live gap ends the connection, so that the next logon has it replayed. A gap in
     * the replay itself is let through, as it would only come again. So is a repeat, which the ledger drops by its id.
     */
    private void onExecution(Frame message, long sequence) {
        long expected = link.nextInbound();
        if (sequence > expected && replayOver && checkSequence) {
            link.note(message, expected);
            link.disconnect(
                    DisconnectCause.SEQUENCE_MISMATCH,
                    "execution " + sequence + " came when " + expected + " was due: the next logon has them replayed",
                    true);
        } else {
            link.receive(message, sequence >= expected || (!checkSequence && sequence > 0) ? sequence + 1 : expected);
        }
    }

    private void onLogonReject(Frame message) {
        int code = (int) LogonReject.CODE.number(message.bytes(), message.offset());
        Text words = LogonReject.TEXT.text(message.bytes(), message.offset(), new Text());
        String reason = RejectCodes.name(code) + " (" + code + ")" + (words.isEmpty() ? "" : ": " + words);
        long lastSent = LogonReject.LAST_SENT.number(message.bytes(), message.offset());
        link.receive(message, link.nextInbound());
        if (code == RejectCodes.INVALID_SEQUENCE) {
            link.disconnect(
                    DisconnectCause.SEQUENCE_MISMATCH,
                    reason + ". We have executions up to " + (link.nextInbound() - 1) + ", and the venue has sent "
                            + lastSent + ". Ask the venue why, then log on once with checkSequence off",
                    false);
        } else {
            link.disconnect(
                    DisconnectCause.LOGON_REFUSED,
                    reason,
                    code != RejectCodes.SESSION_DISABLED && code != RejectCodes.USER_NOT_FOUND);
        }
    }

    private static String describe(char type, int length) {
        return "a message of type " + Printable.quote(String.valueOf(type)) + " gave its length as " + length;
    }
}
