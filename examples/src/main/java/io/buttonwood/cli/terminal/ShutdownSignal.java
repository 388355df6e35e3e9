package io.buttonwood.cli.terminal;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Carries Ctrl-C to the running command, and holds the JVM's exit while the command tidies up. */
public final class ShutdownSignal {
    /** Longer than a logout. It bounds the exit when standard output is a pipe that nobody reads. */
    private static final long GRACE_SECONDS = 5;

    private final CountDownLatch requested = new CountDownLatch(1);
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean watched;

    /** Promises that the command will notice a request to stop. Until then, Ctrl-C ends the process at once. */
    public void watch() {
        watched = true;
    }

    public boolean isRequested() {
        return requested.getCount() == 0;
    }

    public boolean awaitRequest(Duration timeout) throws InterruptedException {
        return requested.await(timeout.toNanos(), TimeUnit.NANOSECONDS);
    }

    public void finished() {
        finished.countDown();
    }

    public void requestAndWait() {
        requested.countDown();
        try {
            boolean unused = !watched || finished.await(GRACE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
