package io.buttonwood.session;

/** The journal is in use, damaged, of a newer format, or cannot be read or written. */
public final class JournalException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception, with a message that says what is wrong with the journal. */
    public JournalException(String message) {
        super(message);
    }

    /** Creates the exception, with a message that says what is wrong and the failure behind it. */
    public JournalException(String message, Throwable cause) {
        super(message, cause);
    }
}
