package io.buttonwood.fix.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.session.Router;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Waits in real time for what another thread or process will do. */
final class Await {
    /** For one step. Generous, as it is only ever reached by a test that fails. */
    static final Duration TIMEOUT = Duration.ofMinutes(3);

    private static final long SHORTEST_PAUSE = 200_000;
    private static final long LONGEST_PAUSE = 20_000_000;

    private Await() {}

    static void until(BooleanSupplier condition, Supplier<String> failureMessage) {
        until(TIMEOUT, condition, failureMessage);
    }

    static void until(Duration timeout, BooleanSupplier condition, Supplier<String> failureMessage) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            long waited = System.nanoTime() - start;
            if (waited > timeout.toNanos() || Thread.currentThread().isInterrupted()) {
                throw new AssertionError(failureMessage.get());
            }
            // A long wait looks seldom, or it would take a core from what it waits for.
            LockSupport.parkNanos(Math.min(LONGEST_PAUSE, SHORTEST_PAUSE + waited / 16));
        }
    }

    /** Waits for as long as the count keeps rising. */
    static void count(String what, LongSupplier count, long target) {
        for (long seen; (seen = count.getAsLong()) < target; ) {
            long last = seen;
            LockSupport.parkNanos(LONGEST_PAUSE);
            until(() -> count.getAsLong() > last, () -> what + " stopped at " + last + " of " + target);
        }
    }

    static void until(String what, BooleanSupplier condition) {
        until(condition, () -> "gave up waiting until " + what);
    }

    static Router logon(Router router) {
        assertThat(router.awaitLogon(TIMEOUT)).as("logged on").isTrue();
        return router;
    }
}
