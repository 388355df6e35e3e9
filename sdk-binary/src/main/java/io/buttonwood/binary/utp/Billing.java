package io.buttonwood.binary.utp;

import io.buttonwood.api.Liquidity;

/** How a fill is billed. The indicator has the values up to 9, and the rate all of them. */
public enum Billing {
    TAKER(1, Liquidity.REMOVED),
    PROVIDER(2, Liquidity.ADDED),
    BLENDED(3, Liquidity.UNKNOWN),
    MARKET_IN_CLOSE(4, Liquidity.AUCTION),
    OPENING_PROVIDER(5, Liquidity.AUCTION),
    CLOSING_PROVIDER(6, Liquidity.AUCTION),
    LIMIT_ON_CLOSE(7, Liquidity.AUCTION),
    RETAIL_PROVIDER(8, Liquidity.ADDED),
    RETAIL_TAKER(9, Liquidity.REMOVED),
    RETAIL_MIDPOINT_TAKER(10, Liquidity.REMOVED),
    MIDPOINT_TAKER(11, Liquidity.REMOVED),
    MIDPOINT_PROVIDER(12, Liquidity.ADDED),
    RETAIL_FIRM_PROVIDER(13, Liquidity.ADDED),
    RETAIL_FIRM_MIDPOINT_TAKER(14, Liquidity.REMOVED),
    CLOSING_OFFSET(15, Liquidity.AUCTION),
    /** None was given, or one that the specification does not list. */
    UNKNOWN(-1, Liquidity.UNKNOWN);

    private static final CodeLookup<Billing> BY_CODE = new CodeLookup<>(values(), Billing::code, UNKNOWN);

    private final int code;
    private final Liquidity liquidity;

    Billing(int code, Liquidity liquidity) {
        this.code = code;
        this.liquidity = liquidity;
    }

    /** Returns the constant that has this code, or {@link #UNKNOWN} if none has. */
    public static Billing of(int code) {
        return BY_CODE.find(code);
    }

    /** Returns the venue's value, or -1 for {@link #UNKNOWN}. */
    public int code() {
        return code;
    }

    /** Returns whether a fill that is billed in this way added liquidity, removed it, or was in an auction. */
    public Liquidity liquidity() {
        return liquidity;
    }
}
