package io.buttonwood.fix.codec;

/** A version of FIX, and what its session protocol has. */
public enum FixVersion {
    FIX40("FIX.4.0"),
    FIX41("FIX.4.1"),
    FIX42("FIX.4.2"),
    FIX44("FIX.4.4");

    private final String beginString;

    FixVersion(String beginString) {
        this.beginString = beginString;
    }

    /** Returns the value of tag 8. */
    public String beginString() {
        return beginString;
    }

    /** Returns the most decimals of a second in a timestamp. */
    public int timeDecimals() {
        return isBefore42() ? 0 : 3;
    }

    /** Returns the value of tag 16 that means "to the end". */
    public long endOfResend() {
        return isBefore42() ? 999_999 : 0;
    }

    /** Returns whether a logon may have tag 141. */
    public boolean hasResetFlag() {
        return this != FIX40;
    }

    /** Returns whether a reject may have tags 371 and 373. */
    public boolean hasRejectReasons() {
        return !isBefore42();
    }

    private boolean isBefore42() {
        return this == FIX40 || this == FIX41;
    }
}
