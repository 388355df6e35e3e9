package io.buttonwood.bench.load;

/** Idles in the measurements that have more busy threads than a small machine has cores. */
public final class Idle {
    private Idle() {}

    /** Yields. Parking would add the timer's slack, some 50 microseconds, to every latency. */
    @SuppressWarnings("ThreadPriorityCheck")
    public static void yieldCore() {
        Thread.yield();
    }
}
