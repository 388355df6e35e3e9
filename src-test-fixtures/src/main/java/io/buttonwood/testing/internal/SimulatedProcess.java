package io.buttonwood.testing.internal;

/** Counts down the steps until a process crashes. After that, nothing that the process does has any effect. */
final class SimulatedProcess {
    private int stepsLeft = Integer.MAX_VALUE;

    void crashAfter(int steps) {
        stepsLeft = Math.min(stepsLeft, steps);
    }

    void cancelCrash() {
        stepsLeft = isDead() ? 0 : Integer.MAX_VALUE;
    }

    /** Counts one step, and returns whether the process is still alive to take it. */
    boolean step() {
        stepsLeft = Math.max(0, stepsLeft - 1);
        return !isDead();
    }

    boolean isDead() {
        return stepsLeft == 0;
    }
}
