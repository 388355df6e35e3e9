package io.buttonwood.bench.load;

/** Ends a measurement that has gone wrong. */
public final class Abort {
    private Abort() {}

    /** Prints the reason and halts. Every engine would catch an exception from a callback, and carry on. */
    public static void because(String reason) {
        System.err.println("Benchmark failed: " + reason);
        Runtime.getRuntime().halt(1);
    }
}
