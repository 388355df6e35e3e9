package io.buttonwood.fix.pillar.internal;

/** The tags that both gateways have, beyond the standard ones of the codec. */
public final class PillarTags {
    public static final int CLIENT_ID = 109;
    public static final int ON_BEHALF_OF_SUB_ID = 116;
    public static final int EXEC_RESTATEMENT_REASON = 378;
    public static final int SESSION_STATUS = 1409;
    public static final int LOCATE_BROKER = 5700;
    public static final int SELF_TRADE_TYPE = 7928;
    public static final int SPECIAL_ORD_TYPE = 9202;
    public static final int ROUTING_INST = 9303;
    public static final int EXTENDED_EXEC_INST = 9416;
    public static final int INTRODUCING_BADGE_ID = 9448;
    public static final int BILL_TO = 9449;
    public static final int INTEREST_TYPE = 9478;
    public static final int DEAL_ID = 9483;
    public static final int LIQUIDITY_INDICATOR = 9730;
    public static final int ATTRIBUTED_QUOTE = 20001;
    public static final int PROACTIVE_IF_LOCKED = 20002;
    public static final int CANCEL_INSTEAD_OF_REPRICE = 20003;
    public static final int WORKING_PRICE = 20004;
    public static final int FLOW_INDICATOR = 20005;
    public static final int WORKING_AWAY_FROM_DISPLAY = 20006;
    public static final int UNSOLICITED_ACK_TYPE = 20007;
    public static final int NANOSECOND_SENDING_TIME = 20009;
    public static final int NANOSECOND_TRANSACT_TIME = 20010;
    public static final int SUB_ID_INDICATOR = 20013;
    public static final int ALLOCATION_FIRM_MPID = 20022;
    public static final int ALLOCATION_FIRM_BADGE_ID = 20024;
    public static final int REF_DEAL_ID = 30002;
    public static final int ALLOCATION_INDICATOR = 30003;
    public static final int ORIGINAL_DEAL_ID = 30006;
    public static final int REF_EXEC_TIMESTAMP = 30016;

    private PillarTags() {}
}
