package io.buttonwood.binary.utp;

import java.util.Locale;

/** Why the venue refused a logon. */
public enum LogonRejectReason {
    NO_FAULT(0),
    SYSTEM_DOWN(1),
    SEQUENCE_TOO_HIGH(2),
    ALREADY_LOGGED_ON(3),
    SESSION_DISABLED(4),
    WRONG_PORT(5),
    /** None was given, or one that the specification does not list. */
    UNKNOWN(-1);

    private static final LogonRejectReason[] VALUES = values();

    private final int code;
    private final String phrase;

    LogonRejectReason(int code) {
        this.code = code;
        this.phrase = name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** {@link #UNKNOWN} for a code that is none of these. */
    public static LogonRejectReason of(int code) {
        for (LogonRejectReason value : VALUES) {
            if (value.code == code) {
                return value;
            }
        }
        return UNKNOWN;
    }

    /** The venue's value, or -1 for {@link #UNKNOWN}. */
    public int code() {
        return code;
    }

    String phrase() {
        return phrase;
    }
}
