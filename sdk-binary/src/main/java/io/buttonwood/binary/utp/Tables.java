package io.buttonwood.binary.utp;

import static io.buttonwood.binary.utp.UtpField.*;

/**
 * The fields of each message, in the order of the venue's tables. A later variant of a message only adds fields, and
 * therefore shares the table of the first. {@link UtpMessageType} has each variant's filler and total length.
 */
final class Tables {
    private Tables() {}

    static Table logon() {
        return new Table("A.1")
                .add(LAST_MSG_SEQ_NUM_RECEIVED, SENDER_COMP_ID, MESSAGE_VERSION_PROFILE)
                .add(CANCEL_ON_DISCONNECT, UNSOLICITED_ACK_SUBSCRIPTION);
    }

    static Table logonReject() {
        return new Table("L.1").add(LAST_MSG_SEQ_NUM_RECEIVED, LAST_MSG_SEQ_NUM_SENT, REJECT_TYPE, TEXT);
    }

    static Table newOrder(int variant) {
        return orderTerms(new Table("D." + variant), variant)
                .add(SIDE, ORDER_TYPE, TIME_IN_FORCE, ORDER_CAPACITY)
                .add(ROUTING_INSTRUCTION, DOT_RESERVE)
                .add(ON_BEHALF_OF_COMP_ID, SENDER_SUB_ID, CLEARING_FIRM, ACCOUNT, CLIENT_ORDER_ID)
                .addIf(variant >= 3, CLIENT_ID, SELF_TRADE_TYPE);
    }

    static Table replace(int variant) {
        return orderTerms(new Table("G." + variant).add(ME_ORDER_ID), variant)
                .add(ROUTING_INSTRUCTION, SIDE, ORDER_TYPE, TIME_IN_FORCE)
                .add(ORDER_CAPACITY, DOT_RESERVE)
                .add(ON_BEHALF_OF_COMP_ID, SENDER_SUB_ID, CLEARING_FIRM, ACCOUNT)
                .add(CLIENT_ORDER_ID, ORIG_CLIENT_ORDER_ID)
                .addIf(variant >= 3, CLIENT_ID, SELF_TRADE_TYPE);
    }

    static Table cancel(int variant) {
        return new Table("F." + variant)
                .add(ME_ORDER_ID, ORIGINAL_ORDER_QTY, CANCEL_QTY, LEAVES_QTY)
                .add(SYMBOL, SIDE)
                .add(ON_BEHALF_OF_COMP_ID, SENDER_SUB_ID, ACCOUNT)
                .add(CLIENT_ORDER_ID, ORIG_CLIENT_ORDER_ID)
                .addIf(variant >= 2, BULK_CANCEL_CODE, RISK_GROUP);
    }

    /** Returns the fields that the acknowledgements of orders, cancels and replaces share. */
    static Table ack(String name) {
        return report(name).add(DELIVER_TO_COMP_ID, TARGET_SUB_ID, ACCOUNT, CLIENT_ORDER_ID);
    }

    static Table urout() {
        return report("4.1")
                .add(INFORMATION_CODE)
                .add(DELIVER_TO_COMP_ID, TARGET_SUB_ID, ACCOUNT, ORIG_CLIENT_ORDER_ID);
    }

    static Table replaced() {
        return report("5.1")
                .add(LEAVES_QTY, INFORMATION_CODE)
                .add(DELIVER_TO_COMP_ID, TARGET_SUB_ID, ACCOUNT, CLIENT_ORDER_ID);
    }

    static Table reject() {
        return report("8.1")
                .add(REJECT_REASON, REJECT_MSG_TYPE)
                .add(DELIVER_TO_COMP_ID, TARGET_SUB_ID, ACCOUNT)
                .add(CLIENT_ORDER_ID, ORIG_CLIENT_ORDER_ID, TEXT);
    }

    static Table bustOrCorrect() {
        return report("C.1")
                .add(REPORT_QTY, PRICE, PRICE_SCALE, TYPE)
                .add(DELIVER_TO_COMP_ID, TARGET_SUB_ID, CONTRA_BROKER, CONTRA_TRADER)
                .add(EXEC_ID, EXEC_REF_ID, ACCOUNT, CLIENT_ORDER_ID);
    }

    static Table fill() {
        return report("2.1")
                .add(LEAVES_QTY, LAST_SHARES, LAST_PRICE, PRICE_SCALE)
                .add(SIDE, BILLING_INDICATOR, LAST_MARKET)
                .add(DELIVER_TO_COMP_ID, TARGET_SUB_ID)
                .add(EXEC_BROKER, CONTRA_BROKER, CONTRA_TRADER, EXEC_AWAY_MKT_ID, BILLING_RATE)
                .add(EXEC_ID, ACCOUNT, DB_EXEC_ID, CLIENT_ORDER_ID);
    }

    static Table verboseFill() {
        return report("X.1")
                .add(CONTRA_TRADE_TIME, LAST_SHARES, LAST_PRICE)
                .add(ORDER_QTY, LEAVES_QTY, CUM_QTY, AVG_PX)
                .add(LAST_PX_PRICE_SCALE, AVG_PX_PRICE_SCALE)
                .add(EXEC_TYPE, EXEC_TRANS_TYPE, ORDER_TYPE, TIME_IN_FORCE, SIDE, ORDER_STATUS)
                .add(LAST_MARKET, BILLING_INDICATOR, ORDER_CAPACITY, AUTO_EX, POSS_RESEND)
                .add(DELIVER_TO_COMP_ID, TARGET_SUB_ID, CLEARING_FIRM)
                .add(EXEC_BROKER, CONTRA_BROKER, CONTRA_TRADER, EXEC_AWAY_MKT_ID, BILLING_RATE)
                .add(EXEC_ID, DB_EXEC_ID, ACCOUNT, SYMBOL)
                .add(CLIENT_ORDER_ID, ORIG_CLIENT_ORDER_ID, TEXT);
    }

    /** Adds the run of fields that an order and a replace share. */
    private static Table orderTerms(Table table, int variant) {
        return table.add(ORDER_QTY, MAX_FLOOR_QTY, PRICE)
                .addIf(variant >= 2, OFFSET_PRICE, MINIMUM_TRADE_SIZE, STATUS_INDICATORS)
                .addIf(variant >= 4, MINIMUM_TRIGGER_VOL)
                .add(PRICE_SCALE, SYMBOL, EXEC_INST);
    }

    /** Starts a table with the fields that begin every report. */
    private static Table report(String name) {
        return new Table(name).add(ME_ORDER_ID, TRANSACT_TIME);
    }
}
