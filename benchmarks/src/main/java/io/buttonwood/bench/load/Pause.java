package io.buttonwood.bench.load;

/** For the measurements that have more busy threads than a small machine has cores. */
public final class Pause {
    private Pause() {}

    /** Parking would add the timer's slack, some 50 microseconds, to every latency. */
    @SuppressWarnings("ThreadPriorityCheck")
    public static void offerCore() {
        Thread.yield();
    }
}
