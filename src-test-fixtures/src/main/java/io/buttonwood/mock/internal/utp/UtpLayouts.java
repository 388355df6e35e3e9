package io.buttonwood.mock.internal.utp;

import io.buttonwood.mock.internal.binary.BinaryGateway;
import io.buttonwood.mock.internal.binary.Layout;
import java.time.Duration;
import java.util.List;

/** The message tables of UTPDirect. */
final class UtpLayouts {
    static final Layout HEARTBEAT = Layout.of("0.1", 0x0001, 8, "MsgSeqNum:u4");
    static final Layout TEST_REQUEST = Layout.of("1.1", 0x0011, 8, "MsgSeqNum:u4");
    static final Layout LOGON = Layout.of(
            "A.1",
            0x0021,
            60,
            "MsgSeqNum:u4 LastMsgSeqNumReceived:i4 SenderCompID:a12 MessageVersionProfile:x32"
                    + " CancelOnDisconnect:a1 UnsolicitedAckSubscription:a1 Filler:z2");
    static final Layout LOGON_REJECT = Layout.of(
            "L.1",
            0x0141,
            60,
            "MsgSeqNum:u4 LastMsgSeqNumReceived:u4 LastMsgSeqNumSent:u4 RejectType:u2 Text:a40 Filler:z2");

    private static final String NEW = "MsgSeqNum:u4 OrderQty:u4 MaxFloorQty:u4 Price:u4";
    private static final String NEW_TERMS = " PriceScale:a1 Symbol:a11 ExecInst:a1 Side:a1 OrderType:a1"
            + " TimeInForce:a1 OrderCapacity:a1 RoutingInstruction:a1 DOTReserve:a1";
    private static final String REPLACE = "MsgSeqNum:u4 MEOrderID:u4 OrderQty:u4 MaxFloorQty:u4 Price:u4";
    private static final String REPLACE_TERMS = " PriceScale:a1 Symbol:a11 ExecInst:a1 RoutingInstruction:a1"
            + " Side:a1 OrderType:a1 TimeInForce:a1 OrderCapacity:a1 DOTReserve:a1";
    private static final String SENDER =
            " OnBehalfOfCompID:a5 SenderSubID:a5 ClearingFirm:a5 Account:a10 ClientOrderID:a17";
    private static final String ORIGINAL = " OrigClientOrderID:a17";
    private static final String RETAIL = " OffsetPrice:u4 MinimumTradeSize:u4 StatusIndicators:u4";
    private static final String TRIGGER = " MinimumTriggerVol:u4";
    private static final String SELF_TRADE = " ClientID:a4 SelfTradeType:a1";
    private static final String CANCEL = "MsgSeqNum:u4 MEOrderID:u4 OriginalOrderQty:u4 CancelQty:u4 LeavesQty:u4"
            + " Symbol:a11 Side:a1 OnBehalfOfCompID:a5 SenderSubID:a5 Account:a10 ClientOrderID:a17" + ORIGINAL;

    private static final List<Layout> REQUESTS = List.of(
            Layout.of("D.1", 0x0041, 84, NEW + NEW_TERMS + SENDER + " Filler:z3"),
            Layout.of("D.2", 0x0042, 96, NEW + RETAIL + NEW_TERMS + SENDER + " Filler:z3"),
            Layout.of("D.3", 0x0043, 100, NEW + RETAIL + NEW_TERMS + SENDER + SELF_TRADE + " Filler:z2"),
            Layout.of("D.4", 0x0044, 104, NEW + RETAIL + TRIGGER + NEW_TERMS + SENDER + SELF_TRADE + " Filler:z2"),
            Layout.of("F.1", 0x0061, 92, CANCEL + " Filler:z2"),
            Layout.of("F.2", 0x0062, 96, CANCEL + " BulkCancelCode:u1 RiskGroup:z5"),
            Layout.of("G.1", 0x0071, 104, REPLACE + REPLACE_TERMS + SENDER + ORIGINAL + " Filler:z2"),
            Layout.of("G.2", 0x0072, 116, REPLACE + RETAIL + REPLACE_TERMS + SENDER + ORIGINAL + " Filler:z2"),
            Layout.of(
                    "G.3",
                    0x0073,
                    120,
                    REPLACE + RETAIL + REPLACE_TERMS + SENDER + ORIGINAL + SELF_TRADE + " Filler:z1"),
            Layout.of(
                    "G.4",
                    0x0074,
                    124,
                    REPLACE + RETAIL + TRIGGER + REPLACE_TERMS + SENDER + ORIGINAL + SELF_TRADE + " Filler:z1"));

    static final BinaryGateway.Protocol PROTOCOL =
            new BinaryGateway.Protocol(LOGON, HEARTBEAT, TEST_REQUEST, REQUESTS, Duration.ofSeconds(60));

    private static final String REPORT = "MsgSeqNum:u4 MEOrderID:u4 TransactTime:u4";
    private static final String TARGET = " DeliverToCompID:a5 TargetSubID:a5";
    private static final String ANSWER = TARGET + " Account:a10 ClientOrderID:a17";
    private static final String CONTRA =
            " ExecBroker:a5 ContraBroker:a5 ContraTrader:a5 ExecAwayMktID:a6 BillingRate:a6";

    static final Layout ORDER_ACK = Layout.of("a.1", 0x0091, 56, REPORT + ANSWER + " AckMsgType:a1 Filler:z2");
    static final Layout CANCEL_ACK = Layout.of("6.1", 0x00A1, 56, REPORT + ANSWER + " Filler:z3");
    static final Layout BULK_CANCEL_ACK = Layout.of("6.2", 0x00A2, 56, REPORT + ANSWER + " AckMsgType:a1 Filler:z2");
    static final Layout UROUT = Layout.of(
            "4.1", 0x00D1, 56, REPORT + " InformationCode:u1" + TARGET + " Account:a10" + ORIGINAL + " Filler:z2");
    static final Layout REPLACE_ACK = Layout.of("E.1", 0x00B1, 56, REPORT + ANSWER + " Filler:z3");
    static final Layout REPLACED =
            Layout.of("5.1", 0x00E1, 60, REPORT + " LeavesQty:u4 InformationCode:u1" + ANSWER + " Filler:z2");
    static final Layout REJECT = Layout.of(
            "8.1",
            0x00F1,
            116,
            REPORT + " RejectReason:u2 RejectMsgType:a1" + ANSWER + ORIGINAL + " Text:a40 Filler:z3");
    static final Layout BUST_OR_CORRECT = Layout.of(
            "C.1",
            0x0101,
            96,
            REPORT + " ReportQty:u4 Price:u4 PriceScale:a1 Type:a1" + TARGET
                    + " ContraBroker:a5 ContraTrader:a5 ExecID:a10 ExecRefID:a10 Account:a10 ClientOrderID:a17 Filler:z3");
    static final Layout FILL = Layout.of(
            "2.1",
            0x0081,
            116,
            REPORT + " LeavesQty:u4 LastShares:u4 LastPrice:u4 PriceScale:a1 Side:a1 BillingIndicator:a1 LastMarket:a1"
                    + TARGET + CONTRA + " ExecID:a10 Account:a10 DBExecID:a10 ClientOrderID:a17");
    static final Layout VERBOSE_FILL = Layout.of(
            "X.1",
            0x00C1,
            216,
            REPORT + " ContraTradeTime:u4 LastShares:u4 LastPrice:u4 OrderQty:u4 LeavesQty:u4 CumQty:u4 AvgPx:u4"
                    + " LastPxPriceScale:a1 AvgPxPriceScale:a1 ExecType:a1 ExecTransType:a1 OrderType:a1 TimeInForce:a1"
                    + " Side:a1 OrderStatus:a1 LastMarket:a1 BillingIndicator:a1 OrderCapacity:a1 AutoEx:a1 PossResend:a1"
                    + TARGET + " ClearingFirm:a5" + CONTRA + " ExecID:a10 DBExecID:a10 Account:a10 Symbol:a11"
                    + " ClientOrderID:a17" + ORIGINAL + " Text:a40 Filler:z2");

    private UtpLayouts() {}
}
