package io.buttonwood.fix.session;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.session.spi.Clock;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Tracks one connection's exchange of logouts: who began it, what is still awaited, and why the connection ended. */
final class LogoutHandshake {
    /** How a connection ended. */
    record Ending(DisconnectCause cause, String reason, boolean retry) {}

    private static final long AHEAD_OF_DEADLINE = TimeUnit.SECONDS.toNanos(5);
    private static final long ANSWER_TIMEOUT = TimeUnit.SECONDS.toNanos(2);

    private final Clock clock;
    private final SessionWriter writer;
    private final long deadline;
    private final long hangUpWait;

    private @Nullable String venueText;
    private boolean initiated;
    private boolean forDeadline;
    private boolean answered;
    private long since;

    LogoutHandshake(FixSession session, Clock clock, SessionWriter writer) {
        this.clock = clock;
        this.writer = writer;
        this.deadline = session.logoutDeadline(clock.epochNanos());
        this.hangUpWait = session.hangUpWait().toNanos();
    }

    /** Sends our logout, unless one has gone already. */
    void begin() {
        if (!initiated && !answered) {
            initiated = true;
            since = clock.monotonicNanos();
            writer.logout("");
        }
    }

    void beginIfDeadlineIsNear() {
        if (deadline == Long.MAX_VALUE || isUnderWay()) {
            return;
        }
        // Past the deadline, the engine's own turn of the day logs out.
        long left = deadline - clock.epochNanos();
        if (left > 0 && left <= AHEAD_OF_DEADLINE) {
            forDeadline = true;
            begin();
        }
    }

    void onVenueLogout(String text) {
        venueText = text;
    }

    boolean hasVenueLoggedOut() {
        return venueText != null;
    }

    boolean isUnderWay() {
        return initiated || hasVenueLoggedOut();
    }

    boolean owesAnswer() {
        return !initiated && !answered;
    }

    void answer() {
        answered = true;
        since = clock.monotonicNanos();
        writer.logout("");
    }

    /** Returns whether the socket is the venue's to close. */
    boolean awaitsHangUp() {
        return answered && clock.monotonicNanos() - since < hangUpWait;
    }

    boolean isOverdue() {
        return answered ? !awaitsHangUp() : forDeadline && clock.monotonicNanos() - since >= ANSWER_TIMEOUT;
    }

    /** Returns how the connection ended, or null if no logout explains that. */
    @Nullable
    Ending ending() {
        if (forDeadline) {
            return new Ending(DisconnectCause.DAY_ENDED, "the venue's day is ending", clock.epochNanos() >= deadline);
        }
        return venueText == null
                ? null
                : new Ending(
                        initiated ? DisconnectCause.LOGGED_OUT : DisconnectCause.VENUE_LOGGED_OUT,
                        venueText.isEmpty() ? "logged out" : venueText,
                        !LogonRefusals.isAboutNumbers(venueText));
    }
}
