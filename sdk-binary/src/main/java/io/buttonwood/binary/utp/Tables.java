package io.buttonwood.binary.utp;

/**
 * The fields of each message, in the order of the venue's tables. A later variant of a message only adds fields, and
 * therefore shares the table of the first. {@link UtpMessageType} has each variant's filler and total length.
 */
final class Tables {
    private Tables() {}

    static Table logon() {
        return new Table("A.1")
                .add(UtpField.LAST_MSG_SEQ_NUM_RECEIVED, UtpField.SENDER_COMP_ID, UtpField.MESSAGE_VERSION_PROFILE)
                .add(UtpField.CANCEL_ON_DISCONNECT, UtpField.UNSOLICITED_ACK_SUBSCRIPTION);
    }

    static Table logonReject() {
        return new Table("L.1")
                .add(
                        UtpField.LAST_MSG_SEQ_NUM_RECEIVED,
                        UtpField.LAST_MSG_SEQ_NUM_SENT,
                        UtpField.REJECT_TYPE,
                        UtpField.TEXT);
    }

    static Table newOrder(int variant) {
        return orderTerms(new Table("D." + variant), variant)
                .add(UtpField.SIDE, UtpField.ORDER_TYPE, UtpField.TIME_IN_FORCE, UtpField.ORDER_CAPACITY)
                .add(UtpField.ROUTING_INSTRUCTION, UtpField.DOT_RESERVE)
                .add(
                        UtpField.ON_BEHALF_OF_COMP_ID,
                        UtpField.SENDER_SUB_ID,
                        UtpField.CLEARING_FIRM,
                        UtpField.ACCOUNT,
                        UtpField.CLIENT_ORDER_ID)
                .addIf(variant >= 3, UtpField.CLIENT_ID, UtpField.SELF_TRADE_TYPE);
    }

    static Table replace(int variant) {
        return orderTerms(new Table("G." + variant).add(UtpField.ME_ORDER_ID), variant)
                .add(UtpField.ROUTING_INSTRUCTION, UtpField.SIDE, UtpField.ORDER_TYPE, UtpField.TIME_IN_FORCE)
                .add(UtpField.ORDER_CAPACITY, UtpField.DOT_RESERVE)
                .add(UtpField.ON_BEHALF_OF_COMP_ID, UtpField.SENDER_SUB_ID, UtpField.CLEARING_FIRM, UtpField.ACCOUNT)
                .add(UtpField.CLIENT_ORDER_ID, UtpField.ORIG_CLIENT_ORDER_ID)
                .addIf(variant >= 3, UtpField.CLIENT_ID, UtpField.SELF_TRADE_TYPE);
    }

    static Table cancel(int variant) {
        return new Table("F." + variant)
                .add(UtpField.ME_ORDER_ID, UtpField.ORIGINAL_ORDER_QTY, UtpField.CANCEL_QTY, UtpField.LEAVES_QTY)
                .add(UtpField.SYMBOL, UtpField.SIDE)
                .add(UtpField.ON_BEHALF_OF_COMP_ID, UtpField.SENDER_SUB_ID, UtpField.ACCOUNT)
                .add(UtpField.CLIENT_ORDER_ID, UtpField.ORIG_CLIENT_ORDER_ID)
                .addIf(variant >= 2, UtpField.BULK_CANCEL_CODE, UtpField.RISK_GROUP);
    }

    /** Returns the fields that the acknowledgements of orders, cancels and replaces share. */
    static Table ack(String name) {
        return report(name)
                .add(UtpField.DELIVER_TO_COMP_ID, UtpField.TARGET_SUB_ID, UtpField.ACCOUNT, UtpField.CLIENT_ORDER_ID);
    }

    static Table urout() {
        return report("4.1")
                .add(UtpField.INFORMATION_CODE)
                .add(
                        UtpField.DELIVER_TO_COMP_ID,
                        UtpField.TARGET_SUB_ID,
                        UtpField.ACCOUNT,
                        UtpField.ORIG_CLIENT_ORDER_ID);
    }

    static Table replaced() {
        return report("5.1")
                .add(UtpField.LEAVES_QTY, UtpField.INFORMATION_CODE)
                .add(UtpField.DELIVER_TO_COMP_ID, UtpField.TARGET_SUB_ID, UtpField.ACCOUNT, UtpField.CLIENT_ORDER_ID);
    }

    static Table reject() {
        return report("8.1")
                .add(UtpField.REJECT_REASON, UtpField.REJECT_MSG_TYPE)
                .add(UtpField.DELIVER_TO_COMP_ID, UtpField.TARGET_SUB_ID, UtpField.ACCOUNT)
                .add(UtpField.CLIENT_ORDER_ID, UtpField.ORIG_CLIENT_ORDER_ID, UtpField.TEXT);
    }

    static Table bustOrCorrect() {
        return report("C.1")
                .add(UtpField.REPORT_QTY, UtpField.PRICE, UtpField.PRICE_SCALE, UtpField.TYPE)
                .add(
                        UtpField.DELIVER_TO_COMP_ID,
                        UtpField.TARGET_SUB_ID,
                        UtpField.CONTRA_BROKER,
                        UtpField.CONTRA_TRADER)
                .add(UtpField.EXEC_ID, UtpField.EXEC_REF_ID, UtpField.ACCOUNT, UtpField.CLIENT_ORDER_ID);
    }

    static Table fill() {
        return report("2.1")
                .add(UtpField.LEAVES_QTY, UtpField.LAST_SHARES, UtpField.LAST_PRICE, UtpField.PRICE_SCALE)
                .add(UtpField.SIDE, UtpField.BILLING_INDICATOR, UtpField.LAST_MARKET)
                .add(UtpField.DELIVER_TO_COMP_ID, UtpField.TARGET_SUB_ID)
                .add(
                        UtpField.EXEC_BROKER,
                        UtpField.CONTRA_BROKER,
                        UtpField.CONTRA_TRADER,
                        UtpField.EXEC_AWAY_MKT_ID,
                        UtpField.BILLING_RATE)
                .add(UtpField.EXEC_ID, UtpField.ACCOUNT, UtpField.DB_EXEC_ID, UtpField.CLIENT_ORDER_ID);
    }

    static Table verboseFill() {
        return report("X.1")
                .add(UtpField.CONTRA_TRADE_TIME, UtpField.LAST_SHARES, UtpField.LAST_PRICE)
                .add(UtpField.ORDER_QTY, UtpField.LEAVES_QTY, UtpField.CUM_QTY, UtpField.AVG_PX)
                .add(UtpField.LAST_PX_PRICE_SCALE, UtpField.AVG_PX_PRICE_SCALE)
                .add(
                        UtpField.EXEC_TYPE,
                        UtpField.EXEC_TRANS_TYPE,
                        UtpField.ORDER_TYPE,
                        UtpField.TIME_IN_FORCE,
                        UtpField.SIDE,
                        UtpField.ORDER_STATUS)
                .add(
                        UtpField.LAST_MARKET,
                        UtpField.BILLING_INDICATOR,
                        UtpField.ORDER_CAPACITY,
                        UtpField.AUTO_EX,
                        UtpField.POSS_RESEND)
                .add(UtpField.DELIVER_TO_COMP_ID, UtpField.TARGET_SUB_ID, UtpField.CLEARING_FIRM)
                .add(
                        UtpField.EXEC_BROKER,
                        UtpField.CONTRA_BROKER,
                        UtpField.CONTRA_TRADER,
                        UtpField.EXEC_AWAY_MKT_ID,
                        UtpField.BILLING_RATE)
                .add(UtpField.EXEC_ID, UtpField.DB_EXEC_ID, UtpField.ACCOUNT, UtpField.SYMBOL)
                .add(UtpField.CLIENT_ORDER_ID, UtpField.ORIG_CLIENT_ORDER_ID, UtpField.TEXT);
    }

    /** Adds the run of fields that an order and a replace share. */
    private static Table orderTerms(Table table, int variant) {
        return table.add(UtpField.ORDER_QTY, UtpField.MAX_FLOOR_QTY, UtpField.PRICE)
                .addIf(variant >= 2, UtpField.OFFSET_PRICE, UtpField.MINIMUM_TRADE_SIZE, UtpField.STATUS_INDICATORS)
                .addIf(variant >= 4, UtpField.MINIMUM_TRIGGER_VOL)
                .add(UtpField.PRICE_SCALE, UtpField.SYMBOL, UtpField.EXEC_INST);
    }

    /** Starts a table with the fields that begin every report. */
    private static Table report(String name) {
        return new Table(name).add(UtpField.ME_ORDER_ID, UtpField.TRANSACT_TIME);
    }
}
