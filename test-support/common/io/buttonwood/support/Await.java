package io.buttonwood.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.session.Router;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Waits in real time for what another thread or process will do. */
public final class Await {
    /** The limit on one wait. It is generous, because only a test that fails reaches it. */
    public static final Duration TIMEOUT = Duration.ofMinutes(3);

    private static final long SHORTEST_PAUSE = 200_000;
    private static final long LONGEST_PAUSE = 20_000_000;

    private Await() {}

    public static void until(String what, Callable<Boolean> condition) {
        until(condition, () -> "gave up waiting until " + what);
    }

    public static void until(Callable<Boolean> condition, Supplier<String> failureMessage) {
        polling(() -> 0, TIMEOUT, condition, failureMessage);
    }

    /** Calls {@code poll} between tests of the condition, and pauses only after a poll that returns 0. */
    public static void polling(
            IntSupplier poll, Duration timeout, Callable<Boolean> condition, Supplier<String> failureMessage) {
        long start = System.nanoTime();
        while (!holds(condition)) {
            long waited = System.nanoTime() - start;
            if (waited > timeout.toNanos() || Thread.currentThread().isInterrupted()) {
                throw new AssertionError(failureMessage.get());
            } else if (poll.getAsInt() == 0) {
                // The pauses grow, or a long wait would take a core from what it waits for.
                LockSupport.parkNanos(Math.min(LONGEST_PAUSE, SHORTEST_PAUSE + waited / 16));
            }
        }
    }

    /** Before each test of the condition, polls until there is no work left. */
    public static void draining(IntSupplier poll, String what, Callable<Boolean> condition) {
        until(what, () -> {
            while (poll.getAsInt() > 0) {}
            return condition.call();
        });
    }

    /** Waits until a count reaches the target, and fails only if the count stops rising. */
    public static void count(String what, LongSupplier count, long target) {
        for (long seen; (seen = count.getAsLong()) < target; ) {
            long last = seen;
            LockSupport.parkNanos(LONGEST_PAUSE);
            until(() -> count.getAsLong() > last, () -> what + " stopped at " + last + " of " + target);
        }
    }

    public static Router logon(Router router) {
        assertThat(router.awaitLogon(TIMEOUT)).as("logged on").isTrue();
        return router;
    }

    private static boolean holds(Callable<Boolean> condition) {
        try {
            return condition.call();
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }
}
