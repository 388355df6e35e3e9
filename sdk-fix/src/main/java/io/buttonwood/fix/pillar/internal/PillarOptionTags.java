package io.buttonwood.fix.pillar.internal;

/** The further tags of Pillar's option markets, electronic and open outcry. */
public final class PillarOptionTags {
    public static final int CONTRA_TRADER = 337;
    public static final int CAP_STRATEGY_ID = 7929;
    public static final int GIVE_UP_MARKET_MAKER = 20014;
    public static final int ALLOCATION_PCT = 20015;
    public static final int CONTRA_CUSTOMER_OR_FIRM = 20016;
    public static final int CONTRA_CLEARING_ACCOUNT = 20017;
    public static final int CONTRA_OPEN_CLOSE = 20018;
    public static final int CONTRA_MARKET_MAKER = 20019;
    public static final int CONTRA_CROSS_TYPE = 20020;
    public static final int CONTRA_COVERED_OR_UNCOVERED = 20021;
    public static final int ALLOCATION_FIRM_MMID = 20023;
    public static final int TARGET_CANCEL_SENDER_COMP_ID = 20025;
    public static final int TARGET_CANCEL_MPID = 20026;
    public static final int BULK_ACTION = 20027;
    public static final int BEST_BID_QTY = 20028;
    public static final int BEST_BID_PRICE = 20029;
    public static final int PERCENTAGE_STRIKE = 20030;
    public static final int PERCENTAGE_PRICE = 20031;
    public static final int TIED_HEDGE_INDICATOR = 20032;
    public static final int BEST_OFFER_QTY = 20033;
    public static final int BEST_OFFER_PRICE = 20034;
    public static final int TIED_TO_STOCK = 20035;
    public static final int REF_DELTA = 20037;
    public static final int STOCK_PRICE = 20038;
    public static final int STOCK_QTY = 20039;
    public static final int PACKAGE_LINK_ID = 20040;
    public static final int AUCTION_ID = 20041;
    public static final int PROTECTED_BEST_BID = 20043;
    public static final int PROTECTED_BEST_OFFER = 20044;
    public static final int REFERENCE_PRICE = 20045;

    private PillarOptionTags() {}
}
