package io.buttonwood.fix.arca.internal;

/** The gateways' own tags and values. */
public final class ArcaTags {
    public static final int NO_SELF_TRADE = 7928;
    public static final int EXTENDED_EXEC_INST = 9416;
    public static final int EXTENDED_PNP = 9417;
    public static final int LIQUIDITY_INDICATOR = 9730;
    public static final int ARCA_EX_ID = 9731;
    public static final int ATTRIBUTED_QUOTE = 9732;

    /** In tag 9416. */
    public static final char FAST_REPLACE = '1';

    /** In tag 37 of a cancel: the session's orders. */
    public static final String CANCEL_SESSION = "-999";

    /** In tag 37 of a cancel: the orders of the trading permit in tag 1. */
    public static final String CANCEL_PERMIT = "-888";

    private ArcaTags() {}
}
