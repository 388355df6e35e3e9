package io.buttonwood.cli.terminal;

import java.io.IOException;

/** Ends a command with one line for the user. It is no bug, so it has no stack trace. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public Failure(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    /** Reports that standard output could not be written. */
    public Failure(IOException cause) {
        super("cannot write to standard output: " + cause.getMessage(), cause, false, false);
        this.status = Exit.TROUBLE;
    }

    /** Returns a failure that is the fault of the usage, the configuration or an input. */
    public static Failure badInput(String message) {
        return new Failure(Exit.BAD_INPUT, message);
    }

    /** Returns whether the reader of standard output has left, as {@code head} does. Java says that only in words. */
    public boolean isClosedPipe() {
        return getCause() instanceof IOException cause
                && String.valueOf(cause.getMessage()).contains("pipe");
    }

    public int status() {
        return status;
    }
}
