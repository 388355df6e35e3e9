package io.buttonwood.binary.utp;

/** The tables of the venue's acknowledgements, rejects and executions. */
final class ReportTables {
    static final Table ORDER_ACK = new Table(
            "a.1",
            56,
            2,
            Row.ME_ORDER_ID,
            Row.TRANSACT_TIME,
            Row.DELIVER_TO_COMP_ID,
            Row.TARGET_SUB_ID,
            Row.ACCOUNT,
            Row.CLIENT_ORDER_ID,
            Row.ACK_MSG_TYPE);

    static final Table CANCEL_ACK_1 = new Table(
            "6.1",
            56,
            3,
            Row.ME_ORDER_ID,
            Row.TRANSACT_TIME,
            Row.DELIVER_TO_COMP_ID,
            Row.TARGET_SUB_ID,
            Row.ACCOUNT,
            Row.CLIENT_ORDER_ID);

    static final Table CANCEL_ACK_2 = new Table(
            "6.2",
            56,
            2,
            Row.ME_ORDER_ID,
            Row.TRANSACT_TIME,
            Row.DELIVER_TO_COMP_ID,
            Row.TARGET_SUB_ID,
            Row.ACCOUNT,
            Row.CLIENT_ORDER_ID,
            Row.ACK_MSG_TYPE);

    static final Table UROUT = new Table(
            "4.1",
            56,
            2,
            Row.ME_ORDER_ID,
            Row.TRANSACT_TIME,
            Row.INFORMATION_CODE,
            Row.DELIVER_TO_COMP_ID,
            Row.TARGET_SUB_ID,
            Row.ACCOUNT,
            Row.ORIG_CLIENT_ORDER_ID);

    static final Table REPLACE_ACK = new Table(
            "E.1",
            56,
            3,
            Row.ME_ORDER_ID,
            Row.TRANSACT_TIME,
            Row.DELIVER_TO_COMP_ID,
            Row.TARGET_SUB_ID,
            Row.ACCOUNT,
            Row.CLIENT_ORDER_ID);

    static final Table REPLACED = new Table(
            "5.1",
            60,
            2,
            Row.ME_ORDER_ID,
            Row.TRANSACT_TIME,
            Row.LEAVES_QTY,
            Row.INFORMATION_CODE,
            Row.DELIVER_TO_COMP_ID,
            Row.TARGET_SUB_ID,
            Row.ACCOUNT,
            Row.CLIENT_ORDER_ID);

    static final Table REJECT = new Table(
            "8.1",
            116,
            3,
            Row.ME_ORDER_ID,
            Row.TRANSACT_TIME,
            Row.REJECT_REASON,
            Row.REJECT_MSG_TYPE,
            Row.DELIVER_TO_COMP_ID,
            Row.TARGET_SUB_ID,
            Row.ACCOUNT,
            Row.CLIENT_ORDER_ID,
            Row.ORIG_CLIENT_ORDER_ID,
            Row.TEXT);

    static final Table BUST_OR_CORRECT = new Table(
            "C.1",
            96,
            3,
            Row.ME_ORDER_ID,
            Row.TRANSACT_TIME,
            Row.REPORT_QTY,
            Row.PRICE,
            Row.PRICE_SCALE,
            Row.TYPE,
            Row.DELIVER_TO_COMP_ID,
            Row.TARGET_SUB_ID,
            Row.CONTRA_BROKER,
            Row.CONTRA_TRADER,
            Row.EXEC_ID,
            Row.EXEC_REF_ID,
            Row.ACCOUNT,
            Row.CLIENT_ORDER_ID);

    static final Table FILL = new Table(
            "2.1",
            116,
            0,
            Row.ME_ORDER_ID,
            Row.TRANSACT_TIME,
            Row.LEAVES_QTY,
            Row.LAST_SHARES,
            Row.LAST_PRICE,
            Row.PRICE_SCALE,
            Row.SIDE,
            Row.BILLING_INDICATOR,
            Row.LAST_MARKET,
            Row.DELIVER_TO_COMP_ID,
            Row.TARGET_SUB_ID,
            Row.EXEC_BROKER,
            Row.CONTRA_BROKER,
            Row.CONTRA_TRADER,
            Row.EXEC_AWAY_MKT_ID,
            Row.BILLING_RATE,
            Row.EXEC_ID,
            Row.ACCOUNT,
            Row.DB_EXEC_ID,
            Row.CLIENT_ORDER_ID);

    static final Table VERBOSE_FILL = new Table(
            "X.1",
            216,
            2,
            Row.ME_ORDER_ID,
            Row.TRANSACT_TIME,
            Row.CONTRA_TRADE_TIME,
            Row.LAST_SHARES,
            Row.LAST_PRICE,
            Row.ORDER_QTY,
            Row.LEAVES_QTY,
            Row.CUM_QTY,
            Row.AVG_PX,
            Row.LAST_PX_PRICE_SCALE,
            Row.AVG_PX_PRICE_SCALE,
            Row.EXEC_TYPE,
            Row.EXEC_TRANS_TYPE,
            Row.ORDER_TYPE,
            Row.TIME_IN_FORCE,
            Row.SIDE,
            Row.ORDER_STATUS,
            Row.LAST_MARKET,
            Row.BILLING_INDICATOR,
            Row.ORDER_CAPACITY,
            Row.AUTO_EX,
            Row.POSS_RESEND,
            Row.DELIVER_TO_COMP_ID,
            Row.TARGET_SUB_ID,
            Row.CLEARING_FIRM,
            Row.EXEC_BROKER,
            Row.CONTRA_BROKER,
            Row.CONTRA_TRADER,
            Row.EXEC_AWAY_MKT_ID,
            Row.BILLING_RATE,
            Row.EXEC_ID,
            Row.DB_EXEC_ID,
            Row.ACCOUNT,
            Row.SYMBOL,
            Row.CLIENT_ORDER_ID,
            Row.ORIG_CLIENT_ORDER_ID,
            Row.TEXT);

    private ReportTables() {}
}
