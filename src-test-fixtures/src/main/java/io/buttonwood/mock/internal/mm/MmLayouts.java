package io.buttonwood.mock.internal.mm;

import io.buttonwood.mock.internal.binary.BinaryGateway;
import io.buttonwood.mock.internal.binary.Layout;
import java.time.Duration;
import java.util.List;

/** The message tables of Market Maker Direct. A type is a letter followed by a null filler. */
final class MmLayouts {
    static final Layout HEARTBEAT = of('0', 4, "");
    static final Layout TEST_REQUEST = of('1', 4, "");
    static final Layout LOGON = of('L', 20, "LastSequenceNumber:i4 LastSeriesIndex:i4 Version:i2 UserName:a5 Pad:z1");
    static final Layout LOGON_REJECT = of(
            'l',
            60,
            "LastSequenceNumberReceived:i4 LastSequenceNumberSent:i4 LastSeriesIndexSent:i4 LogonStatus:i2 Text:a40 Pad:z2");
    static final Layout SERIES_REQUEST = of('S', 8, "LastSeriesIndex:i4");
    static final Layout SERIES_UPDATE = of(
            's',
            60,
            "SeriesIndex:i4 UnderlyingQuantity:i4 Status:u1 CorporateAction:u1 UnderlyingSymbol:a8 ExpirationDate:a8"
                    + " PutOrCall:a1 StrikePrice:a10 OccRoot:a6 OpraSymbol:a8 UnderlyingGroup:i4 Pad:z1");

    private static final String BULK = "BulkQuoteId:i4 QuoteCount:i2 MarketMakerId:a4";
    private static final String SIDE = "SeriesIndex:i4 Price:i4 Volume:i2 Side:a1 QuoteType:a1";
    private static final String GROUP = "MarketMakerId:a4 UnderlyingSymbol:a8 UnderlyingGroup:i4";

    static final Layout BULK_QUOTE = Layout.of("M", 'M' << 8, 16, BULK + " Pad:z2", 12, SIDE);
    static final Layout TIMED_BULK_QUOTE =
            Layout.of("Q", 'Q' << 8, 32, "SendingTime:i8 " + BULK + " Pad:z10", 12, SIDE);
    static final Layout BULK_QUOTE_ACK = Layout.of(
            "A",
            'A' << 8,
            16,
            "BulkQuoteId:i4 NackCount:i2 MarketMakerId:a4 Pad:z2",
            8,
            "SeriesIndex:i4 RejectionCode:i2 Side:a1 Pad:z1");
    static final Layout BULK_QUOTE_REJECTION = of('N', 16, "BulkQuoteId:i4 RejectionCode:i2 MarketMakerId:a4 Pad:z2");
    static final Layout DISPLAY_PRICE =
            of('J', 24, "MarketMakerId:a4 SeriesIndex:i4 Price:i4 Volume:i2 Side:a1 Pad:z5");
    static final Layout TAKEDOWN = of('T', 24, "SeriesIndex:i4 " + GROUP);
    static final Layout TIMED_TAKEDOWN = of('U', 40, "SendingTime:i8 SeriesIndex:i4 " + GROUP + " Pad:z8");
    static final Layout TAKEDOWN_ACK = of('t', 28, "SeriesIndex:i4 RejectionCode:i2 " + GROUP + " Side:a1 Pad:z1");
    static final Layout RISK_REQUEST =
            of('X', 20, "RiskLimit:i2 MarketMakerId:a4 UnderlyingSymbol:a8 Action:u1 RiskType:a1");
    static final Layout RISK_ACK =
            of('x', 28, "RiskLimit:i2 RejectionCode:i2 " + GROUP + " Action:u1 RiskType:a1 Pad:z2");
    static final Layout RISK_ALERT = of('R', 20, GROUP);
    static final Layout SELF_TRADE_REQUEST =
            of('P', 20, "MarketMakerId:a4 UnderlyingSymbol:a8 SelfTradeType:a1 Pad:z3");
    static final Layout SELF_TRADE_ACK = of(
            'p',
            24,
            "UnderlyingGroup:i4 MarketMakerId:a4 UnderlyingSymbol:a8 RejectionCode:i2 SelfTradeType:a1 Pad:z1");
    static final Layout FILL = of(
            'f',
            48,
            "SequenceNumber:i4 TransactionTime:i4 SeriesIndex:i4 ExecutionId:i8 QuoteId:i4 Quantity:i4 Price:i4"
                    + " MarketMakerId:a4 PriceScale:a1 LiquidityIndicator:a1 Side:a1 Pad:z5");
    static final Layout BUST_OR_CORRECT = of(
            'C',
            40,
            "SequenceNumber:i4 TransactionTime:i4 QuoteId:i4 ExecutionId:i8 Quantity:i4 Price:i4 PriceScale:a1 Type:u1 Pad:z6");

    private static final List<Layout> REQUESTS = List.of(
            BULK_QUOTE, TIMED_BULK_QUOTE, TAKEDOWN, TIMED_TAKEDOWN, RISK_REQUEST, SELF_TRADE_REQUEST, SERIES_REQUEST);

    static final BinaryGateway.Protocol PROTOCOL =
            new BinaryGateway.Protocol(LOGON, HEARTBEAT, TEST_REQUEST, REQUESTS, Duration.ofSeconds(5));

    private MmLayouts() {}

    private static Layout of(char type, int length, String fields) {
        return Layout.of(String.valueOf(type), type << 8, length, fields);
    }
}
