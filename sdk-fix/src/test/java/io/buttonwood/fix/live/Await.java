package io.buttonwood.fix.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.session.Router;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Waits in real time for what another thread or process will do. */
final class Await {
    /** Generous, as it is only ever reached by a test that fails. */
    static final Duration PATIENCE = Duration.ofSeconds(30);

    private Await() {}

    static void until(BooleanSupplier condition, Supplier<String> complaint) {
        until(PATIENCE, condition, complaint);
    }

    static void until(Duration patience, BooleanSupplier condition, Supplier<String> complaint) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > patience.toNanos()) {
                throw new AssertionError(complaint.get());
            }
            LockSupport.parkNanos(200_000);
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
