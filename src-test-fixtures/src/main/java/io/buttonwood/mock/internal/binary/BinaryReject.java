package io.buttonwood.mock.internal.binary;

import io.buttonwood.mock.internal.venue.VenueContext;

/** The reject of a request on a binary protocol, with the venue's code. */
public final class BinaryReject extends Exception {
    private static final long serialVersionUID = 1L;

    private final int code;
    private final boolean violation;

    private BinaryReject(int code, String text, boolean violation) {
        super(text, null, false, false);
        this.code = code;
        this.violation = violation;
    }

    /** Returns a reject for a rule that the client has broken. */
    public static BinaryReject violation(int code, String text) {
        return new BinaryReject(code, text, true);
    }

    /** Returns a reject that a correct client could get too. */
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

    public void logIfViolation(VenueContext venue, BinaryMessage request) {
        if (violation) {
            venue.log().onViolation(text() + " (" + code + "): " + request);
        }
    }
}
