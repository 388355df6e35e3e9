package io.buttonwood.testing.internal;

/** The life of one process. Once it has blown, nothing that the process does has any effect. */
final class Fuse {
    private int stepsLeft = Integer.MAX_VALUE;

    void blowAfter(int steps) {
        stepsLeft = Math.min(stepsLeft, steps);
    }

    void defuse() {
        stepsLeft = isBlown() ? 0 : Integer.MAX_VALUE;
    }

    /** Whether the process lives to take one more step. */
    boolean step() {
        stepsLeft = Math.max(0, stepsLeft - 1);
        return !isBlown();
    }

    boolean isBlown() {
        return stepsLeft == 0;
    }
}
