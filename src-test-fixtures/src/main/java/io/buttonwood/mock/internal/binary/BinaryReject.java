package io.buttonwood.mock.internal.binary;

import io.buttonwood.mock.internal.venue.VenueContext;

/** A request is turned down with one of the venue's codes. */
public final class BinaryReject extends Exception {
    private static final long serialVersionUID = 1L;

    private final int code;
    private final boolean violation;

    private BinaryReject(int code, String text, boolean violation) {
        super(text, null, false, false);
        this.code = code;
        this.violation = violation;
    }

    /** The client has broken a rule. */
    public static BinaryReject violation(int code, String text) {
        return new BinaryReject(code, text, true);
    }

    /** It could befall a client that does everything right. */
    public static BinaryReject blameless(int code, String text) {
        return new BinaryReject(code, text, false);
    }

    public static void require(boolean rule, int code, String text) throws BinaryReject {
        if (!rule) {
            throw violation(code, text);
        }
    }

    public int code() {
        return code;
    }

    public String text() {
        return String.valueOf(getMessage());
    }

    /** Records it, if it is a violation. */
    public void logIfViolation(VenueContext venue, BinaryMessage request) {
        if (violation) {
            venue.log().onViolation(text() + " (" + code + "): " + request);
        }
    }
}
