package io.buttonwood.session.internal.engine;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.JournalSpace;
import io.buttonwood.api.Printable;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.SessionStatus;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.Verdict;
import io.buttonwood.session.internal.metrics.SessionMeter;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** One configured session: it keeps a line up, and turns the trading day. */
final class Session {
    private static final Logger LOG = LoggerFactory.getLogger(Session.class);

    private final SessionConfig config;
    private final SessionState state;
    private final Services services;
    private final Encoder encoder;
    private final Throttle throttle;
    private final Recovery recovery;
    private final Redialer redialer;
    private final LogonBudget logons;
    private final DayKeeper days;
    private final Hours hours;
    private final SessionMeter meter = new SessionMeter();
    private @Nullable Line line;
    private boolean closing;
    private boolean begun;
    private long tooLargeAt;
    private boolean givenUp;
    private boolean aborted;

    Session(SessionConfig config, SessionState state, Services services) {
        this.config = config;
        this.state = state;
        this.services = services;
        this.encoder = config.dialect().newEncoder();
        this.throttle = new Throttle(config.rateLimit());
        this.recovery = new Recovery(state, services, config.maxResendAge());
        this.redialer = new Redialer(config);
        this.logons = new LogonBudget(
                state, config.dialect().logonLockout(), services.clock().monotonicNanos());
        this.days = new DayKeeper(state, services.recorder(), recovery, new TradingCalendar(config), config);
        this.hours = new Hours(config.schedule());
    }

    int poll(long now, long time) {
        int work = 0;
        days.warnIfAhead(time);
        Line current = line;
        if (current != null) {
            DisconnectCause leaving = reasonToLeave(time);
            if (leaving != null) {
                current.leave(leaving, now);
            }
            work += recovery.continueDoubting() + current.poll(now);
            logons.countRejects(now);
            Line.End end = current.end();
            if (end != null) {
                ended(end, now);
                work++;
            } else if (current.isInSync() && !recovery.isDoubting()) {
                work += recovery.giveVerdicts();
            }
        } else if (!closing && services.recorder().space() != JournalSpace.EXHAUSTED) {
            work += keepCalendar(time) ? 1 : 0;
            if (!givenUp
                    && !recovery.isDoubting()
                    && reasonToLeave(time) == null
                    && redialer.isDue(now)
                    && throttle.allows(now, true, 1)) {
                work += dial(now);
            }
        }
        publish(time);
        return work;
    }

    /** Shows other threads how the session stands. */
    void publish(long time) {
        meter.publish(status(time), isInSync(), state, line == null ? 0 : line.unsentBytes());
    }

    /** Does a part of any change of day that is due, and returns whether there was any. The session must be down. */
    boolean keepCalendar(long time) {
        int date = state.tradingDate();
        boolean worked = days.poll(time);
        if (state.tradingDate() != date) {
            redialer.leaveBackup();
            givenUp = false;
        }
        return worked;
    }

    /** SENT if a request of so many messages may go now, or else why not. */
    SendResult admit(boolean urgent, int messages, long time) {
        if (line == null || !line.isUp() || days.isDue(time) || (!urgent && (state.isHeld() || !hours.include(time)))) {
            return SendResult.NOT_CONNECTED;
        } else if (!line.canTake(urgent)) {
            return SendResult.BACK_PRESSURE;
        }
        if (!throttle.isLimited() && !logons.isLimited()) {
            return SendResult.SENT;
        }
        long now = services.clock().monotonicNanos();
        boolean held = !urgent && logons.holdsOrders(now);
        return !held && throttle.allows(now, urgent, messages) ? SendResult.SENT : SendResult.THROTTLED;
    }

    /** Buffers a request that was admitted and journaled. */
    void write(Frame message) {
        requireNonNull(line).write(message);
    }

    int flush() {
        return line == null ? 0 : line.flush();
    }

    /** Logs out at the next poll, and connects no more. */
    void close() {
        closing = true;
    }

    boolean isDown() {
        return line == null;
    }

    void abort() {
        if (line != null) {
            line.abort();
            line = null;
        }
        aborted = true;
        publish(services.clock().epochNanos());
    }

    /** Tries again at once, even if it had stopped for the day. */
    void retry() {
        givenUp = false;
        redialer.hurry();
    }

    /** Ends a logon that is under way, as it bears the numbers of the moment. */
    void abandonAttempt() {
        if (line != null) {
            line.abort();
            line = null;
        }
    }

    boolean isInSync() {
        return line != null && line.isInSync();
    }

    SessionMeter meter() {
        return meter;
    }

    /** Safe on any thread. */
    boolean isUp() {
        return meter.getStatus() == SessionStatus.LOGGED_ON;
    }

    int tradingDate(long time) {
        return Math.max(state.tradingDate(), days.today(time));
    }

    SessionConfig config() {
        return config;
    }

    SessionState state() {
        return state;
    }

    Encoder encoder() {
        return encoder;
    }

    Throttle throttle() {
        return throttle;
    }

    DayKeeper days() {
        return days;
    }

    Recovery recovery() {
        return recovery;
    }

    void connected() {
        // Where attempts are rationed, each is journaled, so that a restart knows how many are left.
        if (logons.isLimited() || !redialer.gateway().equals(state.gateway())) {
            services.recorder().gateway(state, redialer.gateway());
        }
        logons.attempted(redialer.gateway(), services.clock().monotonicNanos());
    }

    void loggedOn() {
        LOG.info("Session {} logged on to {}", state.name(), redialer.endpoint());
        if (state.isAtAnotherGateway()) {
            // First, as the logon's record makes this gateway the one in use.
            recovery.doubtOpenOrders(
                    "the session has moved to another gateway, and the last one may hold reports on the order");
        }
        services.recorder().loggedOn(state, redialer.endpoint());
        redialer.loggedOn(services.clock().monotonicNanos());
    }

    private @Nullable DisconnectCause reasonToLeave(long time) {
        if (closing) {
            return DisconnectCause.LOGGED_OUT;
        } else if (state.isHeld()) {
            return DisconnectCause.OPERATOR;
        } else if (!hours.include(time)) {
            return DisconnectCause.SCHEDULE_ENDED;
        }
        return days.isDue(time) ? DisconnectCause.DAY_ENDED : null;
    }

    private SessionStatus status(long time) {
        if (line != null) {
            return line.isUp() ? SessionStatus.LOGGED_ON : SessionStatus.CONNECTING;
        } else if (aborted || closing) {
            return SessionStatus.CLOSED;
        } else if (state.isHeld()) {
            return SessionStatus.HELD;
        } else if (!hours.include(time)) {
            return SessionStatus.OFF_SCHEDULE;
        }
        return givenUp ? SessionStatus.STOPPED : SessionStatus.CONNECTING;
    }

    private int dial(long now) {
        if (!logons.allows(redialer.gateway(), now)) {
            // Waiting for a gateway that is not in use must not keep us from the one that is.
            redialer.returnTo(state.homeGateway());
        }
        boolean first = !begun;
        begun = true;
        String gateway = redialer.gateway();
        if (logons.allows(gateway, now)) {
            line = new Line(this, services, redialer.endpoint());
            return 1;
        } else if (first || logons.isSpent(gateway)) {
            boolean retry = !logons.isSpent(gateway);
            report(DisconnectCause.CONNECT_FAILED, redialer.endpoint() + ": " + logons.explain(gateway, now), retry);
            givenUp = !retry;
            return 1;
        }
        return 0;
    }

    private void ended(Line.End end, long now) {
        line = null;
        String reason = redialer.endpoint() + ": " + end.reason();
        // The venue will resend the same message each time.
        boolean tooLarge = end.cause() == DisconnectCause.FRAME_TOO_LARGE;
        boolean retry = end.retry() && !(tooLarge && tooLargeAt == state.nextInbound());
        if (retry && !logons.allows(state.homeGateway(), now)) {
            retry = !logons.isSpent(state.homeGateway());
            reason += "; " + logons.explain(state.homeGateway(), now);
        }
        String ahead = days.explainAhead(services.clock().epochNanos());
        reason += ahead.isEmpty() ? "" : "; " + ahead;
        tooLargeAt = tooLarge ? state.nextInbound() : 0;
        boolean report = true;
        if (state.loggedOn()) {
            redialer.dropped(now);
        } else {
            report = (redialer.failed(now, end.cause()) || !retry) && end.cause() != DisconnectCause.LOGGED_OUT;
        }
        if (report) {
            report(end.cause(), reason, retry);
        }
        if (end.heardOut()) {
            services.recorder().verdict(state, 0, Verdict.HEARD_OUT, "");
        }
        givenUp = !retry;
    }

    private void report(DisconnectCause cause, String reason, boolean retry) {
        LOG.atLevel(retry ? Level.INFO : Level.ERROR)
                .log("Session {} is down, {}: {}", state.name(), cause, Printable.of(reason));
        services.recorder().disconnected(state, cause, reason, retry && !closing && !state.isHeld());
    }
}
