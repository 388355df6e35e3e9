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
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final long SHORTEST_NAP = 200_000;
    private static final long LONGEST_NAP = 20_000_000;

    private Await() {}

    static void until(BooleanSupplier condition, Supplier<String> complaint) {
        until(PATIENCE, condition, complaint);
    }

    static void until(Duration patience, BooleanSupplier condition, Supplier<String> complaint) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            long waited = System.nanoTime() - start;
            if (waited > patience.toNanos() || Thread.currentThread().isInterrupted()) {
                throw new AssertionError(complaint.get());
            }
            // A long wait looks seldom, or it would take a core from what it waits for.
            LockSupport.parkNanos(Math.min(LONGEST_NAP, SHORTEST_NAP + waited / 16));
        }
    }

    /** Waits for as long as the count keeps rising. */
    static void count(String what, LongSupplier count, long target) {
        for (long seen; (seen = count.getAsLong()) < target; ) {
            long last = seen;
            LockSupport.parkNanos(LONGEST_NAP);
            until(() -> count.getAsLong() > last, () -> what + " stopped at " + last + " of " + target);
        }
    }

    static void until(String what, BooleanSupplier condition) {
        until(condition, () -> "gave up waiting until " + what);
    }

    static Router logon(Router router) {
        assertThat(router.awaitLogon(PATIENCE)).as("logged on").isTrue();
        return router;
    }
}
