package io.buttonwood.binary.utp;

/** Why an order was taken off the book: the information code of a UROUT. */
public enum CancelReason {
    REQUESTED(0),
    UNSOLICITED(1),
    CANCEL_ON_DISCONNECT(2),
    DONE_FOR_DAY(3),
    SELF_TRADE_PREVENTED(4),
    WOULD_TAKE_LIQUIDITY(5),
    BULK_CANCEL(6),
    /** None was given, or one that the specification does not list. */
    UNKNOWN(-1);

    private static final CodeLookup<CancelReason> BY_CODE = new CodeLookup<>(values(), CancelReason::code, UNKNOWN);

    private final int code;
    private final String phrase;

    CancelReason(int code) {
        this.code = code;
        this.phrase = CodeLookup.phrase(this);
    }

    /** Returns the constant that has this code, or {@link #UNKNOWN} if none has. */
    public static CancelReason of(int code) {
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
