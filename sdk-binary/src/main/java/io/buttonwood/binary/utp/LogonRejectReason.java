package io.buttonwood.binary.utp;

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

    private static final CodeLookup<LogonRejectReason> BY_CODE =
            new CodeLookup<>(values(), LogonRejectReason::code, UNKNOWN);

    private final int code;
    private final String phrase;

    LogonRejectReason(int code) {
        this.code = code;
        this.phrase = CodeLookup.phrase(this);
    }

    /** Returns the constant that has this code, or {@link #UNKNOWN} if none has. */
    public static LogonRejectReason of(int code) {
        return BY_CODE.find(code);
    }

    /** Returns the venue's value, or -1 for {@link #UNKNOWN}. */
    public int code() {
        return code;
    }

    String phrase() {
        return phrase;
    }
}
