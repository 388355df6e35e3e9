package io.buttonwood.session.internal.connection;

import io.buttonwood.session.internal.ledger.SessionState;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps clear of a venue's lockout, which counts a day's logons and, apart from them, its session rejects.
 *
 * <p>Logons, successful or not, are spaced out: the fewer are left, the longer the wait. The waits add up to about a day,
 * and the attempt that would bring the lockout is never made. Nobody knows which request will be rejected, so the last
 * tenth of the rejects only slow orders down.
 */
final class LockoutGuard {
    private static final Logger LOG = LoggerFactory.getLogger(LockoutGuard.class);
    private static final double WAIT_FOR_LAST = TimeUnit.HOURS.toNanos(3);
    private static final double SHRINKAGE = 0.88;

    /** Shorter waits are left to the reconnect delay. */
    private static final long SHORTEST_WAIT = TimeUnit.SECONDS.toNanos(1);

    /** How long orders wait after a late reject. A longer wait would cost more than the lockout itself. */
    private static final long HOLD_AFTER_REJECT = TimeUnit.MINUTES.toNanos(1);

    private final SessionState state;
    private final int lockout;
    private final long startedAt;
    private final Map<String, Long> lastAttempts = new HashMap<>();
    private int rejects;
    private long lastReject;

    /**
     * Guards against a lockout at this count, or none if it is 0. A new process waits as if it had just made an
     * attempt.
     */
    LockoutGuard(SessionState state, int lockout, long now) {
        this.state = state;
        this.lockout = lockout;
        this.startedAt = now;
    }

    boolean isLimited() {
        return lockout > 0;
    }

    boolean hasNoLogonsLeft(String gateway) {
        return isLimited() && state.connectionsTo(gateway) >= lockout - 1;
    }

    boolean allows(String gateway, long now) {
        return !hasNoLogonsLeft(gateway) && waitLeft(gateway, now) <= 0;
    }

    /** Says why {@link #allows} is false. */
    String explain(String gateway, long now) {
        return hasNoLogonsLeft(gateway)
                ? "one more logon today would lock the login out"
                : "after " + state.connectionsTo(gateway) + " logons today, the next waits "
                        + TimeUnit.NANOSECONDS.toSeconds(waitLeft(gateway, now)) + " s to keep clear of the lockout";
    }

    void attempted(String gateway, long now) {
        lastAttempts.put(gateway, now);
    }

    /** Notes any new session rejects. Call it after each read from the venue. */
    void countRejects(long now) {
        if (!isLimited() || state.sessionRejects() == rejects) {
            return;
        }
        rejects = state.sessionRejects();
        lastReject = now;
        if (holdsOrders(now)) {
            LOG.warn(
                    "Session {} has had {} session rejects today, and {} bring a lockout: orders wait a minute",
                    state.name(),
                    rejects,
                    lockout);
        }
    }

    boolean holdsOrders(long now) {
        return isLimited() && rejects >= lockout - lockout / 10 && now - lastReject < HOLD_AFTER_REJECT;
    }

    private long waitLeft(String gateway, long now) {
        int made = state.connectionsTo(gateway);
        if (!isLimited() || made == 0) {
            return 0;
        }
        long wait = (long) (WAIT_FOR_LAST * Math.pow(SHRINKAGE, lockout - 2.0 - made));
        Long last = lastAttempts.get(gateway);
        return wait < SHORTEST_WAIT ? 0 : wait - (now - (last == null ? startedAt : last));
    }
}
