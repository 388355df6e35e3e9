package io.buttonwood.binary;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps a number of requests in flight. The router's pools grow to the largest burst of answers, which a warm-up must
 * not reach by luck alone. So this starts with three times as many, and pauses to let their answers pile up.
 */
public final class InFlight {
    private static final int PAUSES = 5;

    private final int size;
    private final Runnable send;
    private long ended;

    public InFlight(int size, Runnable send) {
        this.size = size;
        this.send = send;
    }

    public void start() {
        for (int i = 0; i < 3 * size; i++) {
            send.run();
        }
    }

    public void onEnded() {
        long crowded = 3L * size * PAUSES;
        if (++ended <= crowded && ended % (3L * size) == 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
        }
        if (ended <= crowded || ended > crowded + 2L * size) {
            send.run();
        }
    }
}
