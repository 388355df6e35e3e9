package io.buttonwood.session;

/** The journal is in use, damaged, of a newer format, or cannot be read or written. */
public final class JournalException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public JournalException(String message) {
        super(message);
    }

    public JournalException(String message, Throwable cause) {
        super(message, cause);
    }
}
