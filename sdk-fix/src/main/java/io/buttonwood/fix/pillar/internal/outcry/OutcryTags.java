package io.buttonwood.fix.pillar.internal.outcry;

/** The tags of the open outcry tables, beyond those that all Pillar gateways have. */
final class OutcryTags {
    static final int TRADE_CONDITION = 277;
    static final int CLEARING_FIRM = 439;
    static final int CLEARING_ACCOUNT = 440;
    static final int OPTIONAL_DATA = 526;
    static final int NO_LEGS = 555;
    static final int LEG_POSITION_EFFECT = 564;
    static final int LEG_SYMBOL = 600;
    static final int LEG_CFI_CODE = 608;
    static final int LEG_MATURITY_DATE = 611;
    static final int LEG_STRIKE_PRICE = 612;
    static final int LEG_RATIO_QTY = 623;
    static final int LEG_SIDE = 624;
    static final int CAP_STRATEGY_ID = 7929;
    static final int ALLOCATION_FIRM_MMID = 20023;
    static final int BEST_BID_QTY = 20028;
    static final int BEST_BID_PRICE = 20029;
    static final int PERCENTAGE_STRIKE = 20030;
    static final int PERCENTAGE_PRICE = 20031;
    static final int TIED_HEDGE_INDICATOR = 20032;
    static final int BEST_OFFER_QTY = 20033;
    static final int BEST_OFFER_PRICE = 20034;
    static final int TIED_TO_STOCK = 20035;
    static final int REF_DELTA = 20037;
    static final int STOCK_PRICE = 20038;
    static final int STOCK_QTY = 20039;
    static final int PACKAGE_LINK_ID = 20040;
    static final int PROTECTED_BEST_BID = 20043;
    static final int PROTECTED_BEST_OFFER = 20044;
    static final int REFERENCE_PRICE = 20045;

    private OutcryTags() {}
}
