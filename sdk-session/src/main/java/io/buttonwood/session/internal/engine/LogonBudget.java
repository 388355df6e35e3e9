package io.buttonwood.session.internal.engine;

import java.util.concurrent.TimeUnit;

/**
 * Spaces out logons, successful or not, so that a day's stay below a venue's lockout. The fewer are left, the longer the
 * wait. The waits add up to about a day, and the attempt that would bring the lockout is never made.
 */
final class LogonBudget {
    private static final double WAIT_FOR_LAST = TimeUnit.HOURS.toNanos(3);
    private static final double SHRINKAGE = 0.88;

    /** Shorter waits are left to the reconnect delay. */
    private static final long SHORTEST_WAIT = TimeUnit.SECONDS.toNanos(1);

    private final int lockout;
    private long lastAttempt;

    /** A lockout of 0 is none. A new process waits as if it had just made an attempt. */
    LogonBudget(int lockout, long now) {
        this.lockout = lockout;
        this.lastAttempt = now;
    }

    boolean isLimited() {
        return lockout > 0;
    }

    boolean isSpent(int made) {
        return isLimited() && made >= lockout - 1;
    }

    boolean allows(int made, long now) {
        if (!isLimited() || made == 0) {
            return true;
        }
        long wait = (long) (WAIT_FOR_LAST * Math.pow(SHRINKAGE, lockout - 2.0 - made));
        return !isSpent(made) && (wait < SHORTEST_WAIT || now - lastAttempt >= wait);
    }

    void attempted(long now) {
        lastAttempt = now;
    }
}
