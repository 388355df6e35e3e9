package io.buttonwood.binary.utp;

import static io.buttonwood.binary.utp.UtpHarness.UTP;
import static io.buttonwood.binary.utp.UtpHarness.cancel;
import static io.buttonwood.binary.utp.UtpHarness.order;
import static io.buttonwood.binary.utp.UtpHarness.replace;
import static io.buttonwood.support.venue.Frames.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Bust;
import io.buttonwood.api.CancelRejected;
import io.buttonwood.api.Correction;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Fill;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.api.OrderUpdated;
import io.buttonwood.api.Price;
import io.buttonwood.api.Rejected;
import io.buttonwood.api.Replaced;
import io.buttonwood.api.RequestAccepted;
import io.buttonwood.api.RequestRejected;
import io.buttonwood.support.venue.Frames;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes of each report, worked out from the tables, and what they do to an order for 1,000 shares. */
class ReportsTest {
    private static final String NAMES = " 'ABCD':5 'DESK1' 'ACCOUNT789' ";

    private final UtpHarness utp = new UtpHarness(UTP.allSymbolsUnmigrated()).loggedOn();
    private final UtpMessage view = new UtpMessage();

    @BeforeEach
    void sendAnOrder() {
        utp.send(order());
    }

    @Test
    void anAckAcceptsTheOrderAndAnUnsolicitedOneRenamesIt() {
        utp.receive("0091 0038 00000001 FFFFFFFE 02255101" + NAMES + "'ABC 0001/01042027' '1' 0000");
        Accepted accepted = utp.only(Accepted.class);
        assertThat(accepted.order().venueOrderId()).hasToString("4294967294");
        assertThat(Instant.ofEpochSecond(0, accepted.transactTime())).isEqualTo("2027-01-04T15:00:00.001Z");
        view.wrap(accepted.message());
        assertThat(line(
                        view.type(),
                        view.sequenceNumber(),
                        view.meOrderId(),
                        view.transactTimeMillis(),
                        view.deliverToCompId(),
                        view.targetSubId(),
                        view.account(),
                        view.clientOrderId(),
                        view.ackType()))
                .isEqualTo("ORDER_ACK|1|4294967294|36000001|ABCD|DESK1|ACCOUNT789|ABC 0001/01042027|1");

        utp.receive("0091 0038 00000002 00000009 02255101" + NAMES + "'ABC 0001/01042027' '5' 0000");
        assertThat(utp.only(OrderUpdated.class).order().venueOrderId()).hasToString("9");
    }

    @ParameterizedTest
    @CsvSource({"00A1, 00", "00A2, 32"})
    void aCancelAckLeavesTheOrderOpen(String type, String ackType) {
        utp.send(cancel(1));
        utp.receive(type + " 0038 00000001 00000000 02255100" + NAMES + "'ABC 0002/01042027' " + ackType + " 0000");
        assertThat(utp.takeEvents()).containsExactly("OrderUpdated 2");
        assertThat(utp.state(1)).isEqualTo("PENDING_CANCEL 0+1000");
    }

    @Test
    void aBulkCancelIsAcceptedOrRejectedUnderItsId() {
        MassCancel block = new MassCancel().action(MassCancel.Action.BLOCK).scope(MassCancel.Scope.FIRM);
        utp.send(block, block);
        utp.receive(
                "00A2 0038 00000001 00000000 02255100" + NAMES + "'ABC 0002/01042027' '4' 0000",
                "00F1 0074 00000002 00000000 02255100 0FC3 '4'" + NAMES + "'ABC 0003/01042027' '':17 'Off':40 000000");
        assertThat(utp.only(RequestAccepted.class).requestId()).hasToString(UtpFrames.id(2));
        RequestRejected rejected = utp.only(RequestRejected.class);
        assertThat(line(rejected.requestId(), rejected.reasonCode(), rejected.reason()))
                .isEqualTo("ABC 0003/01042027|4035|Off");
    }

    @ParameterizedTest
    @CsvSource({
        "00, 0, REQUESTED, Cancelled", "30, 0, REQUESTED, Cancelled",
        "01, 1, UNSOLICITED, Cancelled", "31, 1, UNSOLICITED, Cancelled",
        "02, 2, CANCEL_ON_DISCONNECT, Cancelled", "33, 3, DONE_FOR_DAY, Expired",
        "04, 4, SELF_TRADE_PREVENTED, Cancelled", "05, 5, WOULD_TAKE_LIQUIDITY, Cancelled",
        "06, 6, BULK_CANCEL, Cancelled", "09, 9, UNKNOWN, Cancelled"
    })
    void aUroutEndsTheOrderWhetherItsCodeIsBinaryOrADigit(String sent, int code, CancelReason reason, String name) {
        utp.receive("00D1 0038 00000001 00000000 02255100 " + sent + NAMES + "'ABC 0001/01042027' 0000");
        OrderEvent event = utp.only(OrderEvent.class);
        assertThat(event.name()).isEqualTo(name);
        assertThat(event.reasonCode()).isEqualTo(code);
        assertThat(event.reason()).isNotEmpty();
        assertThat(view.wrap(event.message()).cancelReason()).isEqualTo(reason);
    }

    @Test
    void aReplaceIsPendingAfterE1AndAppliedBy51() {
        utp.send(replace(1).quantity(400));
        utp.receive("00B1 0038 00000001 00000000 02255100" + NAMES + "'ABC 0002/01042027' 000000");
        assertThat(utp.state(1)).isEqualTo("PENDING_REPLACE 0+1000");
        utp.receive("00E1 003C 00000002 00000008 02255100 00000000 00" + NAMES + "'ABC 0002/01042027' 0000");
        assertThat(utp.takeEvents()).containsExactly("OrderUpdated 2", "Replaced 2");
        assertThat(utp.state(1)).isEqualTo("NEW 0+400");
    }

    @Test
    void aFillUnderTheNewIdConfirmsTheReplace() {
        utp.send(replace(1).quantity(400));
        utp.receive(UtpFrames.fill(1, 2, 150, 250));
        assertThat(utp.takeEvents()).containsExactly("Replaced 2", "Fill 2");
        assertThat(utp.state(1)).isEqualTo("PARTIALLY_FILLED 150+250");
    }

    @ParameterizedTest
    @ValueSource(strings = {"01", "31"})
    void aReductionTakesTheVenuesOpenQuantity(String code) {
        utp.send(replace(1).quantity(400).reduceOnly(true));
        utp.receive(
                UtpFrames.fill(1, 1, 100, 900),
                "00E1 003C 00000002 00000000 02255100 0000012C " + code + NAMES + "'ABC 0002/01042027' 0000");
        assertThat(utp.state(1)).isEqualTo("PARTIALLY_FILLED 100+300");
        assertThat(utp.only(Replaced.class).order().currentClientOrderId()).hasToString(UtpFrames.id(1));
    }

    @ParameterizedTest
    @CsvSource({
        "0FAC, REJ - price, REJ - price|4012|BAD_PRICE|-1|UNKNOWN",
        "0061, '', firm blocked|97|FIRM_BLOCKED|-1|UNKNOWN",
        "0000, R226: Stop, R226: Stop|-1|UNKNOWN|226|KILL_SWITCH",
        "2328, R555: New, R555: New|9000|UNKNOWN|555|UNKNOWN",
        "0001, R133:STPAB 0001, R133:STPAB 0001|1|UNKNOWN_ORDER|133|SELF_TRADE_PREVENTED"
    })
    void aRejectIsNamedAndKeepsItsRawCodes(String code, String text, String expected) {
        utp.receive("00F1 0074 00000001 00000000 02255100 " + code + " '1'" + NAMES + "'ABC 0001/01042027' '':17 '"
                + text + "':40 000000");
        Rejected rejected = utp.only(Rejected.class);
        view.wrap(rejected.message());
        assertThat(line(
                        rejected.reason(),
                        rejected.reasonCode(),
                        view.rejectReason(),
                        view.pillarCode(),
                        view.pillarReason()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aRejectedChangeLeavesTheOrderAsItWas(int type) {
        utp.send(type == 2 ? cancel(1) : replace(1).quantity(5));
        utp.receive(
                UtpFrames.ack(1, 1),
                "00F1 0074 00000002 00000000 02255100 0000 '" + type + "'" + NAMES
                        + "'ABC 0002/01042027' 'ABC 0001/01042027' '':40 000000");
        CancelRejected rejected = utp.only(CancelRejected.class);
        assertThat(line(
                        rejected.reasonCode(),
                        rejected.reason(),
                        view.wrap(rejected.message()).originalClientOrderId()))
                .isEqualTo("0|too late|ABC 0001/01042027");
        assertThat(utp.state(1)).isEqualTo("NEW 0+1000");
    }

    @Test
    void aShortFillsPriceIsUnsigned() {
        utp.receive("""
                0081 0074 00000001 0000007B 02255100 00000384 00000064 EE6B2801 '6' '1' '2' 'N' 'ABCD':5 'DESK1'
                '1234':5 'ANON':5 '0':5 '':6 '12/3':6 '0000100001' 'ACCOUNT789' '9876543210' 'ABC 0001/01042027'""");
        Fill fill = utp.only(Fill.class);
        assertThat(line(
                        fill.execId(),
                        fill.lastQuantity(),
                        Price.format(fill.lastPrice()),
                        fill.lastMarket(),
                        fill.liquidity(),
                        fill.liquidityCode()))
                .isEqualTo("0000100001|100|4000.000001|N|ADDED|12/3");
        assertThat(utp.state(1)).isEqualTo("PARTIALLY_FILLED 100+900");
        view.wrap(fill.message());
        assertThat(line(
                        view.priceScale(),
                        view.side(),
                        view.billingIndicator(),
                        view.billing(),
                        view.displayedLiquidityTier(),
                        view.execBroker(),
                        view.contraBroker(),
                        view.contraTrader(),
                        view.dbExecId(),
                        view.awayMarket(),
                        view.symbol()))
                .isEqualTo("6|1|2|MIDPOINT_PROVIDER|3|1234|ANON|0|9876543210|UNKNOWN|");
        assertThat(view.cumQuantity()).isEqualTo(Fields.ABSENT);
    }

    @ParameterizedTest
    @CsvSource({
        "1, '', '', REMOVED|N|1|TAKER|UNKNOWN",
        "3, '', 3/1, UNKNOWN|N|3/1|BLENDED|UNKNOWN",
        "7, '', 15, AUCTION|N|15|CLOSING_OFFSET|UNKNOWN",
        "1, '', 99, UNKNOWN|N|99|UNKNOWN|UNKNOWN",
        "'', D/ABCD, D/ABCD, ROUTED|D|D/ABCD|UNKNOWN|FINRA_ADF",
        "'', '', U, ROUTED|U|U|UNKNOWN|MEMX",
        "1, G, '', ROUTED|G|1|TAKER|UNKNOWN",
        "2, N, 2/0, ADDED|N|2/0|PROVIDER|NYSE"
    })
    void liquidityComesFromTheAwayMarketThenTheRateThenTheIndicator(
            String indicator, String away, String rate, String expected) {
        utp.receive(UtpFrames.fill(1, 1, 100, 900)
                .replace("'2' 'N'", "'" + indicator + "':1 'N'")
                .replace("'':6 '2':6", "'" + away + "':6 '" + rate + "':6"));
        Fill fill = utp.only(Fill.class);
        view.wrap(fill.message());
        assertThat(line(fill.liquidity(), fill.lastMarket(), fill.liquidityCode(), view.billing(), view.awayMarket()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"00", "'x'", "'9'"})
    void anUnreadableScaleCostsThePriceAndNotTheFill(String scale) {
        utp.receive(UtpFrames.fill(1, 1, 100, 900).replace("000003E8 '2'", "000003E8 " + scale));
        assertThat(utp.only(Fill.class).lastPrice()).isEqualTo(Price.NONE);
        assertThat(utp.state(1)).isEqualTo("PARTIALLY_FILLED 100+900");
    }

    @Test
    void aVerboseFillHasEveryField() {
        utp.receive(verboseFill(1, 100));
        view.wrap(utp.only(Fill.class).message());
        assertThat(line(
                        view.contraTradeTimeMillis(),
                        view.lastQuantity(),
                        Price.format(view.lastPrice()),
                        view.quantity(),
                        view.leavesQuantity(),
                        view.cumQuantity(),
                        Price.format(view.averagePrice()),
                        view.execType(),
                        view.execTransType(),
                        view.orderType(),
                        view.timeInForce(),
                        view.side(),
                        view.orderStatus(),
                        view.lastMarket(),
                        view.capacity(),
                        view.autoEx(),
                        view.isPossibleResend(),
                        view.clearingFirm(),
                        view.execId(),
                        view.dbExecId(),
                        view.symbol(),
                        view.text()))
                .isEqualTo("36000002|100|13.50|1000|900|100|13.50|1|0|B|3|5|1|N|P|Y|true|CLR|41|42|BRK B|R129: Part");
        assertThat(utp.state(1)).isEqualTo("PARTIALLY_FILLED 100+900");
    }

    @ParameterizedTest
    @CsvSource({"0, PARTIALLY_FILLED", "300, IN_DOUBT"})
    void theVenuesCountIsHeededOnlyIfItGivesOne(int cumQuantity, String status) {
        utp.receive(verboseFill(1, cumQuantity));
        assertThat(utp.state(1)).isEqualTo(status + " 100+900");
    }

    @Test
    void aFillOfAnUnknownOrderIsBookedWithWhatItShows() {
        utp.receive(verboseFill(77, 0));
        Order order = utp.only(Fill.class).order();
        assertThat(line(order.external(), order.instrument(), order.side(), order.account()))
                .isEqualTo("true|BRK.B|SELL_SHORT|ACCOUNT789");
        utp.events.clear();
        utp.receive(UtpFrames.fill(2, 78, 5, 0));
        order = utp.only(Fill.class).order();
        assertThat(line(order.external(), order.instrument(), order.side(), order.cumQuantity()))
                .isEqualTo("true|null|BUY|5");
    }

    @Test
    void aCorrectionAndABustFindTheirFill() {
        String message =
                "0101 0060 %08X 0000007B 02255100 %s 'ABCD':5 'DESK1' 'ANON':5 '0':5 '%s':10 '100':10 'ACCOUNT789' 'ABC 0001/01042027' 000000";
        utp.receive(
                UtpFrames.fill(1, 1, 100, 900),
                String.format(Locale.ROOT, message, 2, "00000050 00002719 '3' '2'", "101"));
        Correction correction = utp.only(Correction.class);
        assertThat(line(correction.lastQuantity(), Price.format(correction.lastPrice()), correction.originalExecId()))
                .isEqualTo("80|10.009|100");
        utp.receive(String.format(Locale.ROOT, message, 3, "00000050 00000000 '0' '1'", "102"));
        assertThat(utp.only(Bust.class).lastQuantity()).isEqualTo(80);
        assertThat(utp.state(1)).isEqualTo("NEW 0+900");
        utp.receive(String.format(Locale.ROOT, message, 4, "00000050 00000000 '0' '7'", "103"));
        assertThat(utp.state(1)).startsWith("IN_DOUBT");
    }

    @ParameterizedTest
    @CsvSource({"2027-03-14T15:00:00Z, 2027-03-14T14:00:00Z", "2027-11-07T15:00:00Z, 2027-11-07T15:00:00Z"})
    void tenOClockIsNewYorksOnBothClockChanges(Instant now, Instant expected) {
        UtpHarness other = new UtpHarness(UTP);
        other.clock.set(now);
        other.loggedOn().receive(UtpFrames.fill(1, 1, 100, 900));
        assertThat(Instant.ofEpochSecond(0, other.only(Fill.class).transactTime()))
                .isEqualTo(expected);
    }

    @Test
    void theViewReadsSessionMessagesAndSurvivesShortOnes() {
        view.wrap(Frames.raw(bytes("0021 003C 00000000 FFFFFFFF 'FIRM1':12 0021 '':28 00A2 '1' '1' 0000")));
        assertThat(line(
                        view.lastSequenceNumberReceived(),
                        view.senderCompId(),
                        view.profileHas(UtpMessageType.CANCEL_ACK_2),
                        view.profileHas(UtpMessageType.FILL),
                        view.cancelOnDisconnect(),
                        view.unsolicitedAcks()))
                .isEqualTo("-1|FIRM1|true|false|true|true");
        view.wrap(Frames.raw(bytes(UtpFrames.logonReject(3))));
        assertThat(line(view.rejectCode(), view.logonRejectReason(), view.lastSequenceNumberSent()))
                .isEqualTo("3|ALREADY_LOGGED_ON|9");
        assertThat(view.wrap(Frames.raw(bytes("0081 0074 00000001"))))
                .hasToString("unknown {MessageType=129, MsgLength=116, MsgSeqNum=1}");
        assertThat(line(view.wrap(Frames.raw(new byte[0])).type(), view.typeCode(), view.billing(), view.fields()))
                .isEqualTo("UNKNOWN|-1|UNKNOWN|{}");
    }

    private static String verboseFill(int order, int cumQuantity) {
        return """
                00C1 00D8 00000001 0000007C 02255100 02255102 00000064 00000546 000003E8 00000384 %08X 00000087
                '2' '1' '1' '0' 'B' '3' '5' '1' 'N' '1' 'P' 'Y' 'Y' 'ABCD':5 'DESK1' 'CLR':5 '':5 'ANON':5 '0':5 '':6 '1':6
                '41':10 '42':10 'ACCOUNT789' 'BRK B':11 '%s' '':17 'R129: Part':40 0000""".formatted(cumQuantity, UtpFrames.id(order));
    }

    private static String line(Object... values) {
        return Arrays.stream(values).map(String::valueOf).collect(Collectors.joining("|"));
    }
}
