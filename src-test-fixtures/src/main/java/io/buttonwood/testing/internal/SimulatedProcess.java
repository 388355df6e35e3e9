package io.buttonwood.testing.internal;

/** The life of one process. Once it has blown, nothing that the process does has any effect. */
final class SimulatedProcess {
    private int stepsLeft = Integer.MAX_VALUE;

    void crashAfter(int steps) {
        stepsLeft = Math.min(stepsLeft, steps);
    }

    void cancelCrash() {
        stepsLeft = isDead() ? 0 : Integer.MAX_VALUE;
    }

    /** Whether the process lives to take one more step. */
    boolean step() {
        stepsLeft = Math.max(0, stepsLeft - 1);
        return !isDead();
    }

    boolean isDead() {
        return stepsLeft == 0;
    }
}
