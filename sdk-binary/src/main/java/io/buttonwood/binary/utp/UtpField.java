package io.buttonwood.binary.utp;

import io.buttonwood.binary.internal.Column;
import io.buttonwood.binary.internal.Column.Kind;
import io.buttonwood.binary.internal.Layout;

/** A field, by the venue's name. It has the same size and kind in every message that has it. */
enum UtpField {
    MESSAGE_TYPE("MessageType", 2, Kind.UNSIGNED),
    MSG_LENGTH("MsgLength", 2, Kind.UNSIGNED),
    MSG_SEQ_NUM("MsgSeqNum", 4, Kind.UNSIGNED),
    LAST_MSG_SEQ_NUM_RECEIVED("LastMsgSeqNumReceived", 4, Kind.SIGNED),
    LAST_MSG_SEQ_NUM_SENT("LastMsgSeqNumSent", 4, Kind.SIGNED),
    SENDER_COMP_ID("SenderCompID", 12, Kind.TEXT),
    /** An array of message types. */
    MESSAGE_VERSION_PROFILE("MessageVersionProfile", 2, Kind.UNSIGNED, 16),
    CANCEL_ON_DISCONNECT("CancelOnDisconnect", 1, Kind.TEXT),
    UNSOLICITED_ACK_SUBSCRIPTION("UnsolicitedAckSubscription", 1, Kind.TEXT),
    REJECT_TYPE("RejectType", 2, Kind.UNSIGNED),
    TEXT("Text", 40, Kind.TEXT),
    ME_ORDER_ID("MEOrderID", 4, Kind.UNSIGNED),
    ORDER_QTY("OrderQty", 4, Kind.UNSIGNED),
    MAX_FLOOR_QTY("MaxFloorQty", 4, Kind.UNSIGNED),
    PRICE("Price", 4, Kind.UNSIGNED),
    OFFSET_PRICE("OffsetPrice", 4, Kind.UNSIGNED),
    MINIMUM_TRADE_SIZE("MinimumTradeSize", 4, Kind.UNSIGNED),
    STATUS_INDICATORS("StatusIndicators", 4, Kind.UNSIGNED),
    MINIMUM_TRIGGER_VOL("MinimumTriggerVol", 4, Kind.UNSIGNED),
    PRICE_SCALE("PriceScale", 1, Kind.TEXT),
    SYMBOL("Symbol", 11, Kind.TEXT),
    EXEC_INST("ExecInst", 1, Kind.TEXT),
    SIDE("Side", 1, Kind.TEXT),
    ORDER_TYPE("OrderType", 1, Kind.TEXT),
    TIME_IN_FORCE("TimeInForce", 1, Kind.TEXT),
    ORDER_CAPACITY("OrderCapacity", 1, Kind.TEXT),
    ROUTING_INSTRUCTION("RoutingInstruction", 1, Kind.TEXT),
    DOT_RESERVE("DOTReserve", 1, Kind.TEXT),
    ON_BEHALF_OF_COMP_ID("OnBehalfOfCompID", 5, Kind.TEXT),
    SENDER_SUB_ID("SenderSubID", 5, Kind.TEXT),
    CLEARING_FIRM("ClearingFirm", 5, Kind.TEXT),
    ACCOUNT("Account", 10, Kind.TEXT),
    CLIENT_ORDER_ID("ClientOrderID", 17, Kind.TEXT),
    ORIG_CLIENT_ORDER_ID("OrigClientOrderID", 17, Kind.TEXT),
    CLIENT_ID("ClientID", 4, Kind.TEXT),
    SELF_TRADE_TYPE("SelfTradeType", 1, Kind.TEXT),
    ORIGINAL_ORDER_QTY("OriginalOrderQty", 4, Kind.UNSIGNED),
    CANCEL_QTY("CancelQty", 4, Kind.UNSIGNED),
    LEAVES_QTY("LeavesQty", 4, Kind.UNSIGNED),
    BULK_CANCEL_CODE("BulkCancelCode", 1, Kind.UNSIGNED),
    RISK_GROUP("RiskGroup", 5, Kind.TEXT),
    TRANSACT_TIME("TransactTime", 4, Kind.UNSIGNED),
    DELIVER_TO_COMP_ID("DeliverToCompID", 5, Kind.TEXT),
    TARGET_SUB_ID("TargetSubID", 5, Kind.TEXT),
    ACK_MSG_TYPE("AckMsgType", 1, Kind.TEXT),
    INFORMATION_CODE("InformationCode", 1, Kind.UNSIGNED),
    REJECT_REASON("RejectReason", 2, Kind.UNSIGNED),
    REJECT_MSG_TYPE("RejectMsgType", 1, Kind.TEXT),
    REPORT_QTY("ReportQty", 4, Kind.UNSIGNED),
    TYPE("Type", 1, Kind.TEXT),
    CONTRA_BROKER("ContraBroker", 5, Kind.TEXT),
    CONTRA_TRADER("ContraTrader", 5, Kind.TEXT),
    EXEC_ID("ExecID", 10, Kind.TEXT),
    EXEC_REF_ID("ExecRefID", 10, Kind.TEXT),
    LAST_SHARES("LastShares", 4, Kind.UNSIGNED),
    LAST_PRICE("LastPrice", 4, Kind.UNSIGNED),
    BILLING_INDICATOR("BillingIndicator", 1, Kind.TEXT),
    LAST_MARKET("LastMarket", 1, Kind.TEXT),
    EXEC_BROKER("ExecBroker", 5, Kind.TEXT),
    EXEC_AWAY_MKT_ID("ExecAwayMktID", 6, Kind.TEXT),
    BILLING_RATE("BillingRate", 6, Kind.TEXT),
    DB_EXEC_ID("DBExecID", 10, Kind.TEXT),
    CONTRA_TRADE_TIME("ContraTradeTime", 4, Kind.UNSIGNED),
    CUM_QTY("CumQty", 4, Kind.UNSIGNED),
    AVG_PX("AvgPx", 4, Kind.UNSIGNED),
    LAST_PX_PRICE_SCALE("LastPxPriceScale", 1, Kind.TEXT),
    AVG_PX_PRICE_SCALE("AvgPxPriceScale", 1, Kind.TEXT),
    EXEC_TYPE("ExecType", 1, Kind.TEXT),
    EXEC_TRANS_TYPE("ExecTransType", 1, Kind.TEXT),
    ORDER_STATUS("OrderStatus", 1, Kind.TEXT),
    AUTO_EX("AutoEx", 1, Kind.TEXT),
    POSS_RESEND("PossResend", 1, Kind.TEXT);

    static final int COUNT = values().length;

    final int length;
    final int elements;
    private final String label;
    private final Kind kind;

    UtpField(String label, int length, Kind kind) {
        this(label, length, kind, 1);
    }

    UtpField(String label, int length, Kind kind, int elements) {
        this.label = label;
        this.length = length;
        this.kind = kind;
        this.elements = elements;
    }

    /** Adds the field to a layout, and returns its column or, for an array, its first column. */
    Column addTo(Layout layout) {
        Column first = add(layout, label);
        for (int i = 2; i <= elements; i++) {
            add(layout, label + i);
        }
        return first;
    }

    private Column add(Layout layout, String name) {
        return switch (kind) {
            case UNSIGNED -> layout.unsigned(name, length);
            case SIGNED -> layout.signed(name, length);
            case TEXT -> layout.text(name, length);
        };
    }
}
