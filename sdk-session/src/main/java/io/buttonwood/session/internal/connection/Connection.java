package io.buttonwood.session.internal.connection;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.JournalSpace;
import io.buttonwood.session.Endpoint;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.recording.Recorder;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Link;
import io.buttonwood.session.spi.Protocol;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One connection, from its opening to its end. It drives the dialect's protocol, serves as its link, and keeps its
 * timers.
 */
public final class Connection implements Link {
    /**
     * How a connection ended. It is clean if we meant to stop for the day, and had received all that the venue sent.
     */
    record End(DisconnectCause cause, String reason, boolean retry, boolean clean) {}

    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);
    private static final long LOGON_TIMEOUT = TimeUnit.SECONDS.toNanos(10);
    private static final long LOGOUT_TIMEOUT = TimeUnit.SECONDS.toNanos(2);
    private static final long STALL_TIMEOUT = TimeUnit.SECONDS.toNanos(5);

    private final Session session;
    private final SessionState state;
    private final Recorder recorder;
    private final Clock clock;
    private final SocketBuffers socket;
    private final Protocol protocol;
    private final HeartbeatTimers heartbeats;
    private final long startedAt;
    private boolean wroteSinceFlush;
    private boolean logonSent;
    private boolean loggedOn;
    private @Nullable DisconnectCause leaving;
    private long leavingSince;
    private @Nullable End end;

    Connection(Session session, SessionServices services, Endpoint endpoint) {
        this.session = session;
        this.state = session.state();
        this.recorder = services.recorder();
        this.clock = services.clock();
        this.startedAt = clock.monotonicNanos();
        this.heartbeats = new HeartbeatTimers(session.config().dialect().heartbeats(), startedAt);
        this.protocol = session.config().dialect().newProtocol(this);
        this.socket = new SocketBuffers(
                services.transport(), endpoint, session.config().tls());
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
        if (end == null && !logonSent && socket.wasConnected()) {
            logonSent = true;
            session.onConnected();
            protocol.logon();
            work++;
        }
        // What came before a close is read first: it may be a fill, or the reason.
        work += read(now);
        String closed = socket.closedBecause();
        if (closed != null && end == null && !session.lostReports().isDoubting()) {
            protocol.closed();
            disconnect(logonSent ? DisconnectCause.CONNECTION_LOST : DisconnectCause.CONNECT_FAILED, closed, true);
        } else if (end == null) {
            work += logonSent ? protocol.poll() : 0;
            checkTimers(now);
        }
        return work;
    }

    private int read(long now) {
        ByteQueue in = socket.inbound();
        int frames = 0;
        while (end == null && in.size() > 0 && !session.lostReports().isDoubting()) {
            int used = protocol.read(in.bytes(), in.start(), in.size());
            if (used == 0) {
                break;
            }
            in.remove(used);
            heartbeats.received(now);
            frames++;
            leaveIfJournalIsFull();
        }
        return frames;
    }

    /** Disconnects if the journal is full. What is left unread is not counted, so the venue will send it again. */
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
            heartbeats.poll(now, protocol, this);
        } else if (now - startedAt >= LOGON_TIMEOUT) {
            disconnect(
                    logonSent ? DisconnectCause.LOGON_TIMEOUT : DisconnectCause.CONNECT_FAILED,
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

    boolean makeRoom(boolean urgent) {
        // A close or a cancel may drain the whole request queue at once, and fill the buffer though the venue is
        // reading.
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
        if (!wroteSinceFlush) {
            wroteSinceFlush = true;
            heartbeats.sent(clock.monotonicNanos());
        }
    }

    int flush() {
        wroteSinceFlush = false;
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
        return session.resends().resendOrWithhold(sequenceNumber, certain);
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
        return state.book().bySequence.hasRequestBelow(state.nextOutbound());
    }

    @Override
    public boolean hasUnanswered(long below) {
        return state.book().bySequence.hasUnansweredBelow(below);
    }

    @Override
    public void doubtUnanswered(long below) {
        recorder.withheldBelow(state, below, false);
    }

    @Override
    public boolean isAtAnotherGateway() {
        return state.isAtAnotherGateway();
    }

    @Override
    public void abandonOrders(String reason) {
        LOG.warn("Session {}: {}", state.name(), reason);
        session.lostReports().abandonOrders(reason);
    }

    @Override
    public void loggedOn() {
        loggedOn = true;
        session.onLoggedOn();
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
