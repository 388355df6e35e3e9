package io.buttonwood.session.internal.connection;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.JournalSpace;
import io.buttonwood.api.Printable;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.SessionStatus;
import io.buttonwood.session.internal.calendar.DayRollover;
import io.buttonwood.session.internal.calendar.TradingCalendar;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.Verdict;
import io.buttonwood.session.internal.metrics.SessionMeter;
import io.buttonwood.session.internal.recovery.LostReports;
import io.buttonwood.session.internal.recovery.ResendPolicy;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One configured session: it keeps a connection up, and turns the trading day. */
public final class Session {
    private static final Logger LOG = LoggerFactory.getLogger(Session.class);

    private final SessionConfig config;
    private final SessionState state;
    private final SessionServices services;
    private final Encoder encoder;
    private final Throttle throttle;
    private final ResendPolicy resends;
    private final LostReports lostReports;
    private final ReconnectPolicy reconnects;
    private final LockoutGuard lockout;
    private final DayRollover days;
    private final ScheduleCache schedule;
    private final SessionMeter meter = new SessionMeter();
    private @Nullable Connection connection;
    private boolean closing;
    private boolean hasTriedToConnect;
    private long tooLargeAt;
    private boolean stopped;
    private boolean aborted;

    public Session(SessionConfig config, SessionState state, SessionServices services) {
        this.config = config;
        this.state = state;
        this.services = services;
        this.encoder = config.dialect().newEncoder();
        this.throttle = new Throttle(config.rateLimit());
        this.resends = new ResendPolicy(
                state,
                services.ledger(),
                services.recorder(),
                services.lookup(),
                services.clock(),
                config.maxResendAge());
        this.lostReports = new LostReports(state, services.recorder());
        this.reconnects = new ReconnectPolicy(config);
        this.lockout = new LockoutGuard(
                state, config.dialect().logonLockout(), services.clock().monotonicNanos());
        this.days = new DayRollover(state, services.recorder(), lostReports, new TradingCalendar(config), config);
        this.schedule = new ScheduleCache(config.schedule());
    }

    public int poll(long now, long time) {
        int work = 0;
        days.warnIfAhead(time);
        Connection current = connection;
        if (current != null) {
            DisconnectCause leaving = reasonToLeave(time);
            if (leaving != null) {
                current.leave(leaving, now);
            }
            work += lostReports.continueDoubting() + current.poll(now);
            lockout.countRejects(now);
            Connection.End end = current.end();
            if (end != null) {
                ended(end, now);
                work++;
            } else if (current.isInSync() && !lostReports.isDoubting()) {
                work += resends.reportWithheld();
            }
        } else if (!closing && services.recorder().space() != JournalSpace.EXHAUSTED) {
            work += rollDay(time) ? 1 : 0;
            if (!stopped
                    && !lostReports.isDoubting()
                    && reasonToLeave(time) == null
                    && reconnects.isDue(now)
                    && throttle.allows(now, true, 1)) {
                work += connect(now);
            }
        }
        publish(time);
        return work;
    }

    /** Shows other threads how the session stands. */
    public void publish(long time) {
        meter.publish(status(time), isInSync(), state, connection == null ? 0 : connection.unsentBytes());
    }

    /** Does a part of any change of day that is due, and returns whether there was any. The session must be down. */
    public boolean rollDay(long time) {
        int date = state.tradingDate();
        boolean worked = days.poll(time);
        if (state.tradingDate() != date) {
            reconnects.returnToPrimary();
            stopped = false;
        }
        return worked;
    }

    /** Returns why a request of so many messages cannot go now, or null. It may first flush a full send buffer. */
    public @Nullable SendResult refusal(boolean urgent, int messages, long time) {
        if (connection == null
                || !connection.isUp()
                || days.isDue(time)
                || (!urgent && (state.isHeld() || !schedule.includes(time)))) {
            return SendResult.NOT_CONNECTED;
        } else if (!connection.makeRoom(urgent)) {
            return SendResult.BACK_PRESSURE;
        }
        if (!throttle.isLimited() && !lockout.isLimited()) {
            return null;
        }
        long now = services.clock().monotonicNanos();
        boolean held = !urgent && lockout.holdsOrders(now);
        return !held && throttle.allows(now, urgent, messages) ? null : SendResult.THROTTLED;
    }

    /** Buffers a request that has been journaled. The session must have been ready for it. */
    public void write(Frame message) {
        requireNonNull(connection).write(message);
    }

    public int flush() {
        return connection == null ? 0 : connection.flush();
    }

    /** Logs out at the next poll, and connects no more. */
    public void close() {
        closing = true;
    }

    public boolean hasNoConnection() {
        return connection == null;
    }

    public void abort() {
        if (connection != null) {
            connection.abort();
            connection = null;
        }
        aborted = true;
        publish(services.clock().epochNanos());
    }

    /** Tries again at once, even if it had stopped for the day. */
    public void retry() {
        stopped = false;
        reconnects.retryNow();
    }

    /** Ends a logon that is under way, as it bears numbers that are about to change. */
    public void abandonAttempt() {
        if (connection != null) {
            connection.abort();
            connection = null;
        }
    }

    public boolean isInSync() {
        return connection != null && connection.isInSync();
    }

    public SessionMeter meter() {
        return meter;
    }

    /** Returns whether it is logged on. Safe on any thread. */
    public boolean isLoggedOn() {
        return meter.getStatus() == SessionStatus.LOGGED_ON;
    }

    public int tradingDate(long time) {
        return Math.max(state.tradingDate(), days.today(time));
    }

    public SessionConfig config() {
        return config;
    }

    public SessionState state() {
        return state;
    }

    public Encoder encoder() {
        return encoder;
    }

    Throttle throttle() {
        return throttle;
    }

    public DayRollover days() {
        return days;
    }

    ResendPolicy resends() {
        return resends;
    }

    public LostReports lostReports() {
        return lostReports;
    }

    void onConnected() {
        // Where attempts are rationed, each is journaled, so that a restart knows how many are left.
        if (lockout.isLimited() || !reconnects.gateway().equals(state.gateway())) {
            services.recorder().gateway(state, reconnects.gateway());
        }
        lockout.attempted(reconnects.gateway(), services.clock().monotonicNanos());
    }

    void onLoggedOn() {
        LOG.info("Session {} logged on to {}", state.name(), reconnects.endpoint());
        if (state.isAtAnotherGateway()) {
            // First, as the logon's record makes this gateway the one in use.
            lostReports.doubtOpenOrders(
                    "the session has moved to another gateway, and the last one may hold reports on the order");
        }
        services.recorder().loggedOn(state, reconnects.endpoint());
        reconnects.loggedOn(services.clock().monotonicNanos());
    }

    private @Nullable DisconnectCause reasonToLeave(long time) {
        if (closing) {
            return DisconnectCause.LOGGED_OUT;
        } else if (state.isHeld()) {
            return DisconnectCause.OPERATOR;
        } else if (!schedule.includes(time)) {
            return DisconnectCause.SCHEDULE_ENDED;
        }
        return days.isDue(time) ? DisconnectCause.DAY_ENDED : null;
    }

    private SessionStatus status(long time) {
        if (connection != null) {
            return connection.isUp() ? SessionStatus.LOGGED_ON : SessionStatus.CONNECTING;
        } else if (aborted || closing) {
            return SessionStatus.CLOSED;
        } else if (state.isHeld()) {
            return SessionStatus.HELD;
        } else if (!schedule.includes(time)) {
            return SessionStatus.OFF_SCHEDULE;
        }
        return stopped ? SessionStatus.STOPPED : SessionStatus.CONNECTING;
    }

    private int connect(long now) {
        if (!lockout.allows(reconnects.gateway(), now)) {
            // Waiting for a gateway that is not in use must not keep us from the one that is.
            reconnects.returnTo(state.homeGateway());
        }
        boolean first = !hasTriedToConnect;
        hasTriedToConnect = true;
        String gateway = reconnects.gateway();
        if (lockout.allows(gateway, now)) {
            connection = new Connection(this, services, reconnects.endpoint());
            return 1;
        } else if (first || lockout.hasNoLogonsLeft(gateway)) {
            boolean retry = !lockout.hasNoLogonsLeft(gateway);
            report(DisconnectCause.CONNECT_FAILED, reconnects.endpoint() + ": " + lockout.explain(gateway, now), retry);
            stopped = !retry;
            return 1;
        }
        return 0;
    }

    private void ended(Connection.End end, long now) {
        connection = null;
        String reason = reconnects.endpoint() + ": " + end.reason();
        // The venue will resend the same message each time.
        boolean tooLarge = end.cause() == DisconnectCause.FRAME_TOO_LARGE;
        boolean retry = end.retry() && !(tooLarge && tooLargeAt == state.nextInbound());
        if (retry && !lockout.allows(state.homeGateway(), now)) {
            retry = !lockout.hasNoLogonsLeft(state.homeGateway());
            reason += "; " + lockout.explain(state.homeGateway(), now);
        }
        String ahead = days.explainAhead(services.clock().epochNanos());
        reason += ahead.isEmpty() ? "" : "; " + ahead;
        tooLargeAt = tooLarge ? state.nextInbound() : 0;
        boolean report = true;
        if (state.isLoggedOn()) {
            reconnects.dropped(now);
        } else {
            report = (reconnects.failed(now, end.cause()) || !retry) && end.cause() != DisconnectCause.LOGGED_OUT;
        }
        if (report) {
            report(end.cause(), reason, retry);
        }
        if (end.clean()) {
            services.recorder().verdict(state, 0, Verdict.HEARD_OUT, "");
        }
        stopped = !retry;
    }

    private void report(DisconnectCause cause, String reason, boolean retry) {
        String message = "Session {} is down, {}: {}";
        if (retry) {
            LOG.info(message, state.name(), cause, Printable.of(reason));
        } else {
            LOG.error(message, state.name(), cause, Printable.of(reason));
        }
        services.recorder().disconnected(state, cause, reason, retry && !closing && !state.isHeld());
    }
}
