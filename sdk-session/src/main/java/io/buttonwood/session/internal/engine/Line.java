package io.buttonwood.session.internal.engine;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.JournalSpace;
import io.buttonwood.session.Endpoint;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Link;
import io.buttonwood.session.spi.Protocol;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One connection's life, from dialling to its end: it drives the protocol, serves it, and keeps its timers. */
final class Line implements Link {
    /** How a line ended. It is heard out if we meant to stop for the day, and the venue had sent all that it had. */
    record End(DisconnectCause cause, String reason, boolean retry, boolean heardOut) {}

    private static final Logger LOG = LoggerFactory.getLogger(Line.class);
    private static final long LOGON_TIMEOUT = TimeUnit.SECONDS.toNanos(10);
    private static final long LOGOUT_TIMEOUT = TimeUnit.SECONDS.toNanos(2);
    private static final long STALL_TIMEOUT = TimeUnit.SECONDS.toNanos(5);

    private final Session session;
    private final SessionState state;
    private final Recorder recorder;
    private final Clock clock;
    private final Socket socket;
    private final Protocol protocol;
    private final Liveness liveness;
    private final long dialledAt;
    private boolean spoke;
    private boolean greeted;
    private boolean loggedOn;
    private @Nullable DisconnectCause leaving;
    private long leavingSince;
    private @Nullable End end;

    Line(Session session, Services services, Endpoint endpoint) {
        this.session = session;
        this.state = session.state();
        this.recorder = services.recorder();
        this.clock = services.clock();
        this.dialledAt = clock.monotonicNanos();
        this.liveness = new Liveness(session.config().dialect().heartbeats(), dialledAt);
        this.protocol = session.config().dialect().newProtocol(this);
        this.socket =
                new Socket(services.transport(), endpoint, session.config().tls());
    }

    int poll(long now) {
        try {
            return work(now);
        } catch (JournalException e) {
            throw e;
        } catch (RuntimeException e) {
            LOG.error("The protocol of session {} threw", state.name(), e);
            disconnect(DisconnectCause.DIALECT_FAILED, e.toString(), true);
            return 1;
        }
    }

    private int work(long now) {
        int work = 0;
        leaveIfJournalIsFull();
        if (end == null && !greeted && socket.wasConnected()) {
            greeted = true;
            session.connected();
            protocol.logon();
            work++;
        }
        // What came before a close is read first: it may be a fill, or the reason.
        work += read(now);
        String closed = socket.closedBecause();
        if (closed != null && end == null && !session.recovery().isDoubting()) {
            protocol.closed();
            disconnect(greeted ? DisconnectCause.CONNECTION_LOST : DisconnectCause.CONNECT_FAILED, closed, true);
        } else if (end == null) {
            work += greeted ? protocol.poll() : 0;
            checkTimers(now);
        }
        return work;
    }

    private int read(long now) {
        ByteQueue in = socket.inbound();
        int frames = 0;
        while (end == null && in.size() > 0 && !session.recovery().isDoubting()) {
            int used = protocol.read(in.bytes(), in.start(), in.size());
            if (used == 0) {
                break;
            }
            in.remove(used);
            liveness.heard(now);
            frames++;
            leaveIfJournalIsFull();
        }
        return frames;
    }

    /** What is left unread is not counted, so the venue sends it again. */
    private void leaveIfJournalIsFull() {
        if (recorder.space() == JournalSpace.EXHAUSTED) {
            disconnect(DisconnectCause.JOURNAL_FULL, "the journal has no room left", true);
        }
    }

    private void checkTimers(long now) {
        if (end != null) {
            return;
        }
        if (socket.stalledFor(now) >= STALL_TIMEOUT || socket.isOverrun()) {
            disconnect(DisconnectCause.SLOW_PEER, "the venue has stopped reading", true);
        } else if (leaving != null) {
            if (now - leavingSince >= LOGOUT_TIMEOUT) {
                disconnect(leaving, "the venue did not answer our logout", true);
            }
        } else if (loggedOn) {
            liveness.poll(now, protocol, this);
        } else if (now - dialledAt >= LOGON_TIMEOUT) {
            disconnect(
                    greeted ? DisconnectCause.LOGON_TIMEOUT : DisconnectCause.CONNECT_FAILED,
                    "no answer in 10 s",
                    true);
        }
    }

    private void record(int mode, long nextInbound, Frame message) {
        recorder.received(state, mode, nextInbound, message);
        session.meter().messageReceived(message.length());
    }

    int unsentBytes() {
        return socket.backlog();
    }

    /** Logs out if logged on, and otherwise just hangs up. */
    void leave(DisconnectCause why, long now) {
        if (leaving != null || end != null) {
            return;
        }
        leaving = why;
        leavingSince = now;
        if (loggedOn) {
            protocol.logout();
        } else {
            disconnect(why, "before the logon was complete", true);
        }
    }

    @Nullable
    End end() {
        return end;
    }

    boolean isUp() {
        return loggedOn && leaving == null && end == null && socket.closedBecause() == null;
    }

    boolean isInSync() {
        return loggedOn && end == null && protocol.isInSync();
    }

    boolean canTake(boolean urgent) {
        // A full queue, drained at once by a close or a cancel, outgrows the buffer though the venue is reading.
        if (!socket.hasRoom(urgent) && !socket.isStalled()) {
            flush();
        }
        return protocol.isReady() && socket.hasRoom(urgent);
    }

    /** Buffers a message that is already in the journal. */
    void write(Frame message) {
        socket.add(message);
        session.meter().messageSent(message.length());
        if (session.throttle().isLimited()) {
            session.throttle().record(clock.monotonicNanos());
        }
        // One reading of the clock serves all that the next flush writes.
        if (!spoke) {
            spoke = true;
            liveness.spoke(clock.monotonicNanos());
        }
    }

    int flush() {
        spoke = false;
        if (end != null || socket.backlog() == 0) {
            return 0;
        }
        recorder.sync();
        return socket.flush(clock.monotonicNanos()) > 0 ? 1 : 0;
    }

    /** Closes the socket without writing anything more. */
    void abort() {
        socket.close();
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public long nextOutbound() {
        return state.nextOutbound();
    }

    @Override
    public long nextInbound() {
        return state.nextInbound();
    }

    @Override
    public long lastSeriesIndex() {
        return state.quotes().directory().lastIndex();
    }

    @Override
    public int maxFrameBytes() {
        return session.config().maxFrameBytes();
    }

    @Override
    public void send(Frame message, Frame masked, Numbering numbering) {
        switch (numbering) {
            case NEXT -> recorder.sent(state, JournalRecord.PLAIN, state.nextOutbound(), masked);
            case NONE -> recorder.sent(state, JournalRecord.SESSION_ONLY, 0, masked);
            case RESTART -> recorder.sent(state, JournalRecord.RESTART, 1, masked);
        }
        write(message);
    }

    @Override
    public void sendAs(long sequenceNumber, Frame message, Frame masked) {
        recorder.sent(state, JournalRecord.PLAIN, sequenceNumber, masked);
        write(message);
    }

    @Override
    public boolean isWithinRateLimit() {
        return session.throttle().allows(clock.monotonicNanos(), true, 1);
    }

    @Override
    public boolean hasRoom() {
        return socket.hasRoom(false) && session.throttle().allows(clock.monotonicNanos(), false, 1);
    }

    @Override
    public @Nullable Frame recover(long sequenceNumber, boolean certain) {
        return session.recovery().recover(sequenceNumber, certain);
    }

    @Override
    public void resend(long sequenceNumber, Frame message) {
        recorder.sent(state, JournalRecord.RESENT, sequenceNumber, message);
        session.meter().requestResent();
        write(message);
    }

    @Override
    public void receive(Frame message, long nextInbound) {
        Frame earlier = state.earlierFirstReport(nextInbound);
        if (earlier != null && protocol.isRepeat(message, earlier)) {
            // Its fills would be booked a second time.
            disconnect(DisconnectCause.SEQUENCE_MISMATCH, "the venue is replaying an earlier trading day", true);
        } else if (end == null) {
            long answers = state.book().answers();
            record(JournalRecord.PLAIN, nextInbound, message);
            if (state.book().answers() != answers) {
                session.meter()
                        .requestAnswered(recorder.lastTime() - state.book().lastAnsweredWasSentAt());
            }
        }
    }

    @Override
    public void note(Frame message, long nextInbound) {
        record(JournalRecord.SESSION_ONLY, nextInbound, message);
    }

    @Override
    public void noteRestart(Frame message, long nextInbound) {
        record(JournalRecord.RESTART, nextInbound, message);
    }

    @Override
    public boolean hasSentRequests() {
        return session.recovery().hasSentRequests();
    }

    @Override
    public boolean hasUnanswered(long below) {
        return session.recovery().hasUnanswered(below);
    }

    @Override
    public void doubtUnanswered(long below) {
        session.recovery().doubtUnanswered(below);
    }

    @Override
    public boolean isAtAnotherGateway() {
        return state.isAtAnotherGateway();
    }

    @Override
    public void abandonOrders(String reason) {
        LOG.warn("Session {}: {}", state.name(), reason);
        session.recovery().abandonOrders(reason);
    }

    @Override
    public void loggedOn() {
        loggedOn = true;
        session.loggedOn();
    }

    @Override
    public void disconnect(DisconnectCause cause, String reason, boolean retry) {
        if (end != null) {
            return;
        }
        // After a stall the backlog is stale, and must not get a last chance to leave.
        if (socket.stalledFor(clock.monotonicNanos()) == 0) {
            flush();
        }
        socket.close();
        boolean expected = cause == DisconnectCause.LOGGED_OUT || cause == DisconnectCause.CONNECTION_LOST;
        boolean forTheDay = cause == DisconnectCause.DAY_ENDED
                || (cause == DisconnectCause.LOGGED_OUT && leaving != null && leaving != DisconnectCause.OPERATOR);
        end = new End(
                leaving != null && expected ? leaving : cause,
                reason,
                retry,
                forTheDay && loggedOn && protocol.isInSync());
    }
}
