package io.buttonwood.fix.codec;

/** The numbers of the standard FIX fields that Buttonwood uses. */
public final class Tags {
    public static final int ACCOUNT = 1;
    public static final int AVG_PX = 6;
    public static final int BEGIN_SEQ_NO = 7;
    public static final int BEGIN_STRING = 8;
    public static final int BODY_LENGTH = 9;
    public static final int CHECK_SUM = 10;
    public static final int CL_ORD_ID = 11;
    public static final int CUM_QTY = 14;
    public static final int END_SEQ_NO = 16;
    public static final int EXEC_ID = 17;
    public static final int EXEC_INST = 18;
    public static final int EXEC_REF_ID = 19;
    public static final int EXEC_TRANS_TYPE = 20;
    public static final int HANDL_INST = 21;
    public static final int ID_SOURCE = 22;
    public static final int LAST_MKT = 30;
    public static final int LAST_PX = 31;
    public static final int LAST_QTY = 32;
    public static final int MSG_SEQ_NUM = 34;
    public static final int MSG_TYPE = 35;
    public static final int NEW_SEQ_NO = 36;
    public static final int ORDER_ID = 37;
    public static final int ORDER_QTY = 38;
    public static final int ORD_STATUS = 39;
    public static final int ORD_TYPE = 40;
    public static final int ORIG_CL_ORD_ID = 41;
    public static final int POSS_DUP_FLAG = 43;
    public static final int PRICE = 44;
    public static final int REF_SEQ_NUM = 45;
    public static final int RULE_80A = 47;
    public static final int SECURITY_ID = 48;
    public static final int SENDER_COMP_ID = 49;
    public static final int SENDER_SUB_ID = 50;
    public static final int SENDING_TIME = 52;
    public static final int SIDE = 54;
    public static final int SYMBOL = 55;
    public static final int TARGET_COMP_ID = 56;
    public static final int TARGET_SUB_ID = 57;
    public static final int TEXT = 58;
    public static final int TIME_IN_FORCE = 59;
    public static final int TRANSACT_TIME = 60;
    public static final int SETTLMNT_TYP = 63;
    public static final int SYMBOL_SFX = 65;
    public static final int EXEC_BROKER = 76;
    public static final int OPEN_CLOSE = 77;
    public static final int RAW_DATA_LENGTH = 95;
    public static final int RAW_DATA = 96;
    public static final int POSS_RESEND = 97;
    public static final int ENCRYPT_METHOD = 98;
    public static final int STOP_PX = 99;
    public static final int EX_DESTINATION = 100;
    public static final int CXL_REJ_REASON = 102;
    public static final int ORD_REJ_REASON = 103;
    public static final int HEART_BT_INT = 108;
    public static final int MIN_QTY = 110;
    public static final int MAX_FLOOR = 111;
    public static final int TEST_REQ_ID = 112;
    public static final int LOCATE_REQD = 114;
    public static final int ON_BEHALF_OF_COMP_ID = 115;
    public static final int NET_MONEY = 118;
    public static final int SETTL_CURRENCY = 120;
    public static final int ORIG_SENDING_TIME = 122;
    public static final int GAP_FILL_FLAG = 123;
    public static final int EXPIRE_TIME = 126;
    public static final int DELIVER_TO_COMP_ID = 128;
    public static final int RESET_SEQ_NUM_FLAG = 141;
    public static final int EXEC_TYPE = 150;
    public static final int LEAVES_QTY = 151;
    public static final int ACCRUED_INTEREST_AMT = 159;
    public static final int SECURITY_TYPE = 167;
    public static final int EFFECTIVE_TIME = 168;
    public static final int MATURITY_MONTH_YEAR = 200;
    public static final int PUT_OR_CALL = 201;
    public static final int STRIKE_PRICE = 202;
    public static final int CUSTOMER_OR_FIRM = 204;
    public static final int MATURITY_DAY = 205;
    public static final int PEG_DIFFERENCE = 211;
    public static final int TRADING_SESSION_ID = 336;
    public static final int ENCODED_TEXT_LEN = 354;
    public static final int ENCODED_TEXT = 355;
    public static final int REF_TAG_ID = 371;
    public static final int REF_MSG_TYPE = 372;
    public static final int SESSION_REJECT_REASON = 373;
    public static final int CONTRA_BROKER = 375;
    public static final int BUSINESS_REJECT_REF_ID = 379;
    public static final int BUSINESS_REJECT_REASON = 380;
    public static final int GROSS_TRADE_AMT = 381;
    public static final int NO_CONTRA_BROKERS = 382;
    public static final int NO_TRADING_SESSIONS = 386;
    public static final int DISCRETION_INST = 388;
    public static final int DISCRETION_OFFSET = 389;
    public static final int PRICE_TYPE = 423;
    public static final int EXPIRE_DATE = 432;
    public static final int CXL_REJ_RESPONSE_TO = 434;
    public static final int CFI_CODE = 461;
    public static final int ORDER_CAPACITY = 528;
    public static final int ORDER_RESTRICTIONS = 529;
    public static final int MATURITY_DATE = 541;
    public static final int USERNAME = 553;
    public static final int PASSWORD = 554;
    public static final int LAST_PAR_PX = 669;
    public static final int NEXT_EXPECTED_MSG_SEQ_NUM = 789;
    public static final int LAST_LIQUIDITY_IND = 851;
    public static final int NEW_PASSWORD = 925;

    private Tags() {}

    /** Returns the data field whose length this tag gives, or 0. Only such a field may hold the separator. */
    public static int dataTagOf(int lengthTag) {
        return switch (lengthTag) {
            case 90, 95, 212, 348, 350, 352, 354, 356, 358, 360, 362, 364, 445, 618, 621, 1401, 1403 -> lengthTag + 1;
            case 93 -> 89;
            default -> 0;
        };
    }

    /** Returns whether this is the data field whose length came just before it. The cheap test comes first. */
    static boolean isData(int tag, int before) {
        return (tag == before + 1 || tag == 89) && dataTagOf(before) == tag;
    }

    /** Returns whether the tag belongs to the standard header or trailer. */
    public static boolean isEnvelope(int tag) {
        return switch (tag) {
            case 8, 9, 10, 34, 35, 43, 49, 50, 52, 56, 57, 89, 90, 91, 93, 97, 115, 116, 122, 128, 129 -> true;
            case 142, 143, 144, 145, 212, 213, 347, 369, 370, 627, 628, 629, 630 -> true;
            default -> false;
        };
    }
}
