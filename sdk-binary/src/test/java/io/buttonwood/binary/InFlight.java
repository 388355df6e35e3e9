package io.buttonwood.binary;

import io.buttonwood.session.Router;

/**
 * Keeps a number of requests in flight, each of which has two answers. The router's pools grow to the largest burst of
 * answers, which a warm-up must not reach by luck alone. So this starts with three times as many requests, and pauses
 * delivery until all their answers are waiting.
 */
public final class InFlight {
    private final int size;
    private final Runnable send;
    private boolean started;
    private long ended;

    public InFlight(int size, Runnable send) {
        this.size = size;
        this.send = send;
    }

    /** Call it from a callback. It throws the first time, which pauses delivery. */
    public void start() {
        if (!started) {
            started = true;
            for (int i = 0; i < 3 * size; i++) {
                send.run();
            }
            throw new IllegalStateException("a pause, for the answers to pile up");
        }
    }

    public void onEnded() {
        if (++ended > 2L * size) {
            send.run();
        }
    }

    void letAnswersPileUp(Router router) {
        // The event on which the listener threw waits too.
        AllocationMeter.awaitCount(router.metrics()::getWaitingEvents, 1 + 2 * 3L * size);
        router.resume();
    }
}
