package io.buttonwood.session;

/** The configuration, or the JVM's, is wrong. The message says where, and what to change. */
public final class ConfigurationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception, with a message that says what to change. */
    public ConfigurationException(String message) {
        super(message);
    }

    /** Creates the exception, with a message that says what to change and the failure behind it. */
    public ConfigurationException(String message, Throwable cause) {
        super(message, cause);
    }
}
