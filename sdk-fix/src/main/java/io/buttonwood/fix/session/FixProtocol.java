package io.buttonwood.fix.session;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Printable;
import io.buttonwood.fix.codec.FixFramer;
import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Link;
import io.buttonwood.session.spi.Protocol;
import io.buttonwood.session.spi.Text;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The initiator's side of a FIX session, for one connection. */
public final class FixProtocol implements Protocol {
    private final FixSession session;
    private final Link link;
    private final InboundSequence inbound;
    private final Resender resender;
    private final SessionWriter writer;
    private final InboundGap gap;
    private final GarbledInput garbled;
    private final LogoutHandshake logout;
    private final MissedRejects missedRejects;
    private final SecretMasker masker;
    private final FixReader reader = new FixReader();
    private final Frame frame = new Frame();
    private final Text testRequestId = new Text();
    private boolean startedAtOne;
    private boolean loggedOn;
    private boolean ended;

    /** Creates the protocol of one connection, for {@code Dialect.newProtocol}. The engine makes every other call. */
    public FixProtocol(FixSession session, Link link) {
        this.session = session;
        this.link = link;
        this.inbound = new InboundSequence(session, link);
        this.resender = new Resender(session, link);
        this.writer = new SessionWriter(session, link, inbound, resender);
        this.gap = new InboundGap(link.clock(), inbound, writer);
        this.garbled = new GarbledInput(link.clock(), writer);
        this.logout = new LogoutHandshake(session, link.clock(), writer);
        this.missedRejects = new MissedRejects(session, link, writer);
        this.masker = new SecretMasker(session);
    }

    @Override
    public void logon() {
        boolean reset = session.resetOnLogon();
        writer.logon(reset, reset ? Link.Numbering.RESTART : Link.Numbering.NEXT);
        startedAtOne = link.nextOutbound() == 2;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) {
        int result = FixFramer.scan(bytes, offset, length, link.maxFrameBytes());
        if (result > 0) {
            garbled.onValidMessage();
            onMessage(frame.wrap(bytes, offset, result));
        } else if (result == FixFramer.TOO_LARGE) {
            end(
                    DisconnectCause.FRAME_TOO_LARGE,
                    "a message is longer than maxFrameBytes, " + link.maxFrameBytes(),
                    true);
            return length;
        } else if (result < 0 && !GarbledInput.isBlank(bytes, offset, -result)) {
            garbled.onGarbledBytes();
            if (!loggedOn) {
                end(DisconnectCause.PROTOCOL_VIOLATION, "the answer to our logon is damaged, or is not FIX", true);
            }
        }
        return Math.abs(result);
    }

    @Override
    public int poll() {
        int work = resender.poll();
        writer.poll();
        if (!gap.poll()) {
            closed();
            end(DisconnectCause.RECOVERY_STALLED, "the venue has not resent message " + inbound.next(), true);
        } else if (!garbled.poll()) {
            end(DisconnectCause.PROTOCOL_VIOLATION, "a damaged message was followed by no whole one", true);
        } else if (logout.isOverdue()) {
            closed();
        } else if (loggedOn) {
            logout.beginIfDeadlineIsNear();
            if (isInSync()) {
                missedRejects.poll();
            }
        }
        return work;
    }

    @Override
    public void heartbeat() {
        writer.heartbeat(testRequestId.clear());
    }

    @Override
    public void probe() {
        writer.testRequest();
    }

    @Override
    public void logout() {
        logout.begin();
    }

    @Override
    public void closed() {
        LogoutHandshake.Ending ending = logout.ending();
        if (ending != null) {
            end(ending.cause(), ending.reason(), ending.retry());
        }
    }

    @Override
    public boolean isRepeat(Frame message, Frame earlier) {
        FixReader now = new FixReader().wrap(message);
        FixReader then = new FixReader().wrap(earlier);
        return now.flag(Tags.POSS_DUP_FLAG)
                && now.number(Tags.MSG_SEQ_NUM) == then.number(Tags.MSG_SEQ_NUM)
                && firstSentAt(now) > 0
                && firstSentAt(now) == firstSentAt(then);
    }

    /** Returns when a message was first sent. It is in whole seconds, as a repeat's time may have fewer decimals. */
    private static long firstSentAt(FixReader message) {
        return TimeUnit.NANOSECONDS.toSeconds(
                message.timestamp(message.flag(Tags.POSS_DUP_FLAG) ? Tags.ORIG_SENDING_TIME : Tags.SENDING_TIME));
    }

    @Override
    public boolean isReady() {
        return writer.isIdle() && !logout.isUnderWay();
    }

    @Override
    public boolean isInSync() {
        // Once we have logged out, only the answer shows that nothing more is on its way.
        return !gap.isOpen() && (logout.hasVenueLoggedOut() || !logout.isUnderWay());
    }

    private void onMessage(Frame received) {
        char type = reader.wrap(received).character(Tags.MSG_TYPE);
        String headerMismatch = headerMismatch();
        Frame message = received;
        if (masker.covers(type)) {
            message = masker.mask(received);
            reader.wrap(message);
        }
        long number = reader.number(Tags.MSG_SEQ_NUM);
        if (!loggedOn && (type == MsgType.LOGOUT || type == MsgType.REJECT)) {
            onRefusal(message, number);
        } else if (headerMismatch != null) {
            logOutAndEnd(DisconnectCause.PROTOCOL_VIOLATION, headerMismatch, false);
        } else if (type == MsgType.SEQUENCE_RESET && loggedOn && !reader.flag(Tags.GAP_FILL_FLAG)) {
            onSequenceReset(message, number);
        } else if (number < 1) {
            logOutAndEnd(DisconnectCause.PROTOCOL_VIOLATION, "a message has no valid MsgSeqNum", true);
        } else if (type == MsgType.LOGON) {
            onLogon(message, number);
        } else if (loggedOn) {
            sequence(message, type, number);
        } else {
            end(
                    DisconnectCause.PROTOCOL_VIOLATION,
                    "our logon was answered by a message of type " + reader.string(Tags.MSG_TYPE),
                    true);
        }
    }

    /** Describes how the message's version or comp ids differ from this session's, or returns null if they do not. */
    private @Nullable String headerMismatch() {
        boolean ours = reader.is(Tags.BEGIN_STRING, session.beginString())
                && (reader.is(Tags.SENDER_COMP_ID, session.targetCompId()) || !reader.has(Tags.SENDER_COMP_ID))
                && (reader.is(Tags.TARGET_COMP_ID, session.senderCompId()) || !reader.has(Tags.TARGET_COMP_ID));
        return ours
                ? null
                : Printable.of(String.format(
                        "expected %s from %s to %s, but got %s from %s to %s",
                        session.beginString(),
                        session.targetCompId(),
                        session.senderCompId(),
                        reader.string(Tags.BEGIN_STRING),
                        reader.string(Tags.SENDER_COMP_ID),
                        reader.string(Tags.TARGET_COMP_ID)));
    }

    private void onRefusal(Frame message, long number) {
        long expected = inbound.next();
        String text = reader.string(Tags.TEXT);
        FixSession.Refusal refusal = LogonRefusals.judge(session, reader, link.nextOutbound() - 1);
        inbound.note(message, number == expected ? expected + 1 : expected);
        end(
                DisconnectCause.LOGON_REFUSED,
                (text.isEmpty() ? "no reason given" : text) + " (our logon was number " + (link.nextOutbound() - 1)
                        + "; we expected number " + expected + " and got " + reader.string(Tags.MSG_SEQ_NUM) + ")"
                        + (refusal.explanation().isEmpty() ? "" : ": " + refusal.explanation()),
                refusal.mayPass());
    }

    private void onLogon(Frame message, long number) {
        boolean reset = reader.flag(Tags.RESET_SEQ_NUM_FLAG) && !reader.flag(Tags.POSS_DUP_FLAG);
        // In the answer to a logon of ours numbered 1, the flag agrees with it and asks for nothing more.
        boolean agrees = startedAtOne && inbound.next() <= 2;
        startedAtOne = false;
        if (reset && !agrees) {
            resender.cancel();
            gap.clear();
            inbound.restart(message, number == 1 ? 2 : 1);
            writer.logon(true, Link.Numbering.NEXT);
            startedAtOne = true;
        }
        boolean counted = reset && number == 1 && inbound.next() == 2;
        if (!loggedOn && !reset && session.forgetsSessionMessages()) {
            counted = checkForLostSession(message, number);
        }
        if (!counted) {
            if (number < inbound.next() && !loggedOn) {
                tooLow(number);
            } else {
                sequence(message, MsgType.LOGON, number);
            }
        }
        if (!loggedOn && !ended) {
            loggedOn = true;
            link.loggedOn();
            missedRejects.onMessagesSkipped();
        }
    }

    /** Handles a logon that shows that the venue lost the session. Returns whether it has counted it as number 1. */
    private boolean checkForLostSession(Frame logon, long number) {
        // Cancel reports can take the venue's new numbers past its old ones. A venue that expects our number 1
        // again has therefore lost the session too, if it is another gateway or we have sent requests.
        boolean begunAgain = number < inbound.next()
                || (reader.number(Tags.NEXT_EXPECTED_MSG_SEQ_NUM) == 1
                        && (link.isAtAnotherGateway() || link.hasSentRequests()));
        if (begunAgain || link.isAtAnotherGateway()) {
            link.abandonOrders(
                    "the venue has lost the session: it cancels open orders then, and their last fills may never be reported");
        }
        if (begunAgain) {
            inbound.beginAgain(logon, number == 1 ? 2 : 1);
        }
        return begunAgain && number == 1;
    }

    /** Handles a message by its sequence number. Only the message that is due moves the expected number. */
    private void sequence(Frame message, char type, long number) {
        long expected = inbound.next();
        if (number == expected) {
            respond(type, number);
            count(message, type, number);
            processParked();
        } else if (number > expected) {
            if (gap.park(number, message)) {
                // Answer at once. Otherwise two sides that each had a gap would wait for each other.
                respond(type, number);
            }
        } else if (type == MsgType.SEQUENCE_RESET) {
            // A gap fill may start at a number that we had already taken from the parked messages.
            if (gap.isOpen() && reader.number(Tags.NEW_SEQ_NO) > expected) {
                skipTo(reader.number(Tags.NEW_SEQ_NO), message);
                processParked();
            }
        } else if (type == MsgType.LOGOUT && !reader.flag(Tags.POSS_DUP_FLAG)) {
            respond(type, number);
            inbound.note(message, expected);
            finishLogout();
        } else if (!reader.flag(Tags.POSS_DUP_FLAG)) {
            tooLow(number);
        }
    }

    /** Does what a message asks of us as soon as it arrives, whether or not its turn has come. */
    private void respond(char type, long number) {
        if (type == MsgType.TEST_REQUEST) {
            writer.heartbeat(reader.text(Tags.TEST_REQ_ID, testRequestId));
        } else if (type == MsgType.RESEND_REQUEST) {
            onResendRequest(number);
        } else if (type == MsgType.LOGOUT && !reader.flag(Tags.POSS_DUP_FLAG)) {
            logout.onVenueLogout(reader.string(Tags.TEXT));
        }
    }

    /** Journals the message whose turn it is. */
    private void count(Frame message, char type, long number) {
        if (type == MsgType.SEQUENCE_RESET && reader.number(Tags.NEW_SEQ_NO) > number) {
            skipTo(reader.number(Tags.NEW_SEQ_NO), message);
        } else if (isForDecoder(type)) {
            inbound.receive(message, number + 1, !MsgType.isSession(type));
        } else {
            inbound.note(message, number + 1);
            if (type == MsgType.SEQUENCE_RESET) {
                writer.reject(
                        number, Tags.NEW_SEQ_NO, SessionWriter.VALUE_INCORRECT, "NewSeqNo must be above MsgSeqNum");
            } else if (type == MsgType.HEARTBEAT) {
                missedRejects.onHeartbeat(reader.number(Tags.TEST_REQ_ID));
            } else if (type == MsgType.LOGOUT && logout.hasVenueLoggedOut()) {
                finishLogout();
            }
        }
    }

    private void processParked() {
        for (Frame next; !ended && (next = gap.takeBelow(inbound.next() + 1)) != null; ) {
            long number = reader.wrap(next).number(Tags.MSG_SEQ_NUM);
            if (number == inbound.next()) {
                count(next, reader.character(Tags.MSG_TYPE), number);
            }
        }
    }

    private void skipTo(long next, Frame gapFill) {
        deliverSkipped(next);
        inbound.note(gapFill, next);
        missedRejects.onMessagesSkipped();
        finishLogoutIfInSync();
    }

    /** Delivers the parked messages whose numbers the venue now skips. The ledger drops any that is a repeat. */
    private void deliverSkipped(long below) {
        for (Frame skipped = gap.takeBelow(below); skipped != null; skipped = gap.takeBelow(below)) {
            if (isForDecoder(reader.wrap(skipped).character(Tags.MSG_TYPE))) {
                inbound.receive(skipped, inbound.next(), false);
            }
        }
    }

    /**
     * Handles a reset that is no gap fill, whose own number does not count. It gives up messages for good, and
     * therefore goes to the decoder, which tells the OMS.
     */
    private void onSequenceReset(Frame message, long number) {
        long next = reader.number(Tags.NEW_SEQ_NO);
        if (next > inbound.next()) {
            deliverSkipped(next);
            inbound.receive(message, next, false);
            missedRejects.onMessagesSkipped();
            processParked();
            finishLogoutIfInSync();
            return;
        }
        inbound.note(message, inbound.next());
        if (next < inbound.next()) {
            writer.reject(
                    Math.max(0, number),
                    Tags.NEW_SEQ_NO,
                    SessionWriter.VALUE_INCORRECT,
                    "NewSeqNo must be at least " + inbound.next());
        }
    }

    private void onResendRequest(long number) {
        long begin = reader.number(Tags.BEGIN_SEQ_NO);
        long given = reader.number(Tags.END_SEQ_NO);
        long last = given == session.version().endOfResend() ? 0 : given;
        if (begin < 1 || last < 0 || (last > 0 && last < begin)) {
            int tag = begin < 1 ? Tags.BEGIN_SEQ_NO : Tags.END_SEQ_NO;
            writer.reject(
                    number,
                    tag,
                    reader.has(tag) ? SessionWriter.VALUE_INCORRECT : SessionWriter.TAG_MISSING,
                    "the range to resend is not valid");
        } else {
            resender.request(begin, last);
        }
    }

    private void tooLow(long number) {
        logOutAndEnd(
                DisconnectCause.SEQUENCE_MISMATCH,
                "MsgSeqNum too low, expecting " + inbound.next() + " but received " + number,
                false);
    }

    /** Finishes a logout from the venue that came ahead of its turn, once the gap before it has closed. */
    private void finishLogoutIfInSync() {
        if (logout.hasVenueLoggedOut() && !gap.isOpen()) {
            finishLogout();
        }
    }

    private void finishLogout() {
        if (logout.owesAnswer() && !ended) {
            resender.cancel();
            logout.answer();
        }
        if (!logout.awaitsHangUp()) {
            closed();
        }
    }

    private void logOutAndEnd(DisconnectCause cause, String reason, boolean retry) {
        resender.cancel();
        writer.logout(reason);
        end(cause, reason, retry);
    }

    private void end(DisconnectCause cause, String reason, boolean retry) {
        if (!ended) {
            ended = true;
            link.disconnect(cause, reason, retry);
        }
    }

    private static boolean isForDecoder(char type) {
        return type == MsgType.REJECT || !MsgType.isSession(type);
    }
}
