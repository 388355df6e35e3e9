package io.buttonwood.session.internal.engine;

import org.jspecify.annotations.Nullable;

/** The cause of a halt that a test has asked the test kit for. It is no fault, so it is not logged as one. */
public final class StagedCrash extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StagedCrash() {
        super("the test asked for this crash", null, false, false);
    }

    static boolean caused(@Nullable Throwable halt) {
        // A chain of causes may be a circle.
        for (int depth = 0; halt != null && depth < 8; halt = halt.getCause(), depth++) {
            if (halt instanceof StagedCrash) {
                return true;
            }
        }
        return false;
    }
}
