package io.buttonwood.cli;

/** Ends a command with one line for the user. It is no bug, so it has no stack trace. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    Failure(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    int status() {
        return status;
    }
}
