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

    /** Standard output could not be written. */
    public Failure(IOException cause) {
        super("cannot write to standard output: " + cause.getMessage(), cause, false, false);
        this.status = Exit.TROUBLE;
    }

    /** Whether the reader of standard output has left, as {@code head} does. Java tells that only in words. */
    public boolean isClosedPipe() {
        return getCause() instanceof IOException cause
                && String.valueOf(cause.getMessage()).contains("pipe");
    }

    public int status() {
        return status;
    }
}
