package io.buttonwood.fix.pillar.equities;

/** The tags that only the equities gateway has. */
final class EquityTags {
    static final int PARTICIPATION_RATE = 849;
    static final int OFFSET_PRICE = 9403;
    static final int PARENT_FIRM_CL_ORD_ID = 9451;
    static final int PARENT_FIRM_MPID = 9453;
    static final int D_ORDER_AUCTION_PRICE = 9565;
    static final int PARTICIPANT_TYPE = 20008;
    static final int ROUTE_TO_BROKER = 20011;
    static final int BROKER_OMS_ID = 20012;
    static final int CAT_IMID = 20042;
    static final int TARGET_STRATEGY = 20046;
    static final int RULE_10B_18 = 20047;
    static final int AUCTION_ELIGIBLE = 20048;
    static final int MIN_PARTICIPATION_RATE = 20049;
    static final int MAX_PARTICIPATION_RATE = 20050;
    static final int WOULD_PRICE = 20051;
    static final int ROUTING_STRATEGY = 20052;

    private EquityTags() {}
}
