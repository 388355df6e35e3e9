package io.buttonwood.fix.internal;

/** The tags for clearing, crosses and legs that all of NYSE's option gateways use alike. */
public final class OptionTags {
    public static final int COVERED_OR_UNCOVERED = 203;
    public static final int TRADE_CONDITION = 277;
    public static final int CLEARING_FIRM = 439;
    public static final int CLEARING_ACCOUNT = 440;
    public static final int MULTILEG_REPORTING_TYPE = 442;
    public static final int OPTIONAL_DATA = 526;
    public static final int CROSS_ID = 548;
    public static final int NO_SIDES = 552;
    public static final int NO_LEGS = 555;
    public static final int LEG_POSITION_EFFECT = 564;
    public static final int LEG_SYMBOL = 600;
    public static final int LEG_CFI_CODE = 608;
    public static final int LEG_MATURITY_DATE = 611;
    public static final int LEG_STRIKE_PRICE = 612;
    public static final int LEG_RATIO_QTY = 623;
    public static final int LEG_SIDE = 624;
    public static final int LEG_REF_ID = 654;

    private OptionTags() {}
}
