package io.buttonwood.fix.pillar.outcry;

import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.DIALECT;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.FLEX;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.accepted;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.approved;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.flexOrder;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.flexPrice;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.legTrade;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.loggedOn;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.order;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.pair;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.spread;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.trade;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.traded;
import static io.buttonwood.support.Requests.CALL;
import static io.buttonwood.support.Requests.PUT;
import static io.buttonwood.support.Requests.cancel;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.AllocationUpdated;
import io.buttonwood.api.Bust;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Correction;
import io.buttonwood.api.Execution;
import io.buttonwood.api.Fill;
import io.buttonwood.api.FloorStatus;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.FloorUpdated;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Position;
import io.buttonwood.api.Price;
import io.buttonwood.api.Rejected;
import io.buttonwood.api.RequestAccepted;
import io.buttonwood.api.RequestRejected;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.fix.pillar.options.PillarOptionsMessage;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportsTest {
    @ParameterizedTest
    @CsvSource({
        "N,ANNOUNCED",
        "P,APPROVED_CLEAR_THE_BOOK",
        "Q,APPROVED",
        "S,UNAPPROVED",
        "W,UNANNOUNCED",
        "X,UNANNOUNCED_AND_UNAPPROVED"
    })
    void eachFloorStatusComesWithItsMarket(String code, FloorStatus status) {
        FixHarness fix = accepted(order("A1"));
        fix.receiveReports(
                3,
                "11=A1|37=99|39=" + code + "|150=" + code
                        + "|151=0|20028=5|20029=9.9|20033=7|20034=10.1|20043=9.95|20044=0");
        FloorUpdated update = fix.only(FloorUpdated.class);
        assertThat(update.order().floorStatus()).isEqualTo(status);
        assertThat(update.order().leavesQuantity()).isEqualTo(10);
        assertThat(update.reason()).isEmpty();
        assertThat(List.of(
                        update.bidQuantity(),
                        update.bidPrice(),
                        update.offerQuantity(),
                        update.offerPrice(),
                        update.protectedBid(),
                        update.protectedOffer()))
                .containsExactly(5L, Price.of("9.9"), 7L, Price.of("10.1"), Price.of("9.95"), Price.NONE);
        assertThat(new PillarOptionsMessage().wrap(update.message()).bestBidPrice())
                .isEqualTo(Price.of("9.9"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"R", "8"})
    void anOfficialsRejectionEndsTheOrderEvenWithAReplacePending(String code) {
        FixHarness fix = accepted(order("A1"));
        fix.send(new CancelReplace().originalClientOrderId("A1").quantity(5));
        fix.receiveReports(3, "11=A1|37=99|9416=O|39=" + code + "|150=" + code);
        Order order = fix.only(Rejected.class).order();
        assertThat(order.status()).isEqualTo(OrderStatus.REJECTED);
        assertThat(order.floorStatus()).isEqualTo(FloorStatus.REJECTED);
    }

    @Test
    void aSpreadHasAMarketAndAFillForEachLeg() {
        FixHarness fix = accepted(spread("A1"));
        fix.receiveReports(
                3, "11=A1|150=Q|442=2|654=1|20029=1", "11=A1|150=Q|442=2|654=2|20029=2", "11=A1|150=Q|442=3");
        assertThat(fix.takeEvents()).containsExactly("FloorUpdated A1", "FloorUpdated A1");
        fix.send(trade("T1", 10).legId("1").condition(FloorTrade.Condition.SPREAD_WITH_SPREAD));
        fix.send(trade("T2", 20).legId("2").condition(FloorTrade.Condition.SPREAD_WITH_SPREAD));
        fix.receiveReports(6, "11=T1|17=E1|150=2|32=10|31=10|277=i|442=2|654=1|9483=888");
        assertThat(fix.refusal(cancel("C1", "A1"))).contains("has a floor trade");
        fix.takeEvents();
        fix.receiveReports(7, "11=T2|17=E2|150=1|32=20|31=10|277=i|9483=889");
        Fill fill = fix.only(Fill.class);
        assertThat(fill.instrument()).isEqualTo(PUT);
        assertThat(fill.tradeId()).hasToString("889");
        assertThat(fill.order().cumQuantity()).isEqualTo(4);
        assertThat(fill.order().leavesQuantity()).isEqualTo(6);
        assertThat(fix.refusal(pair("L1", 1).originalClientOrderId("A1")))
                .endsWith("is required unless the order has exactly one trade");
    }

    @Test
    void aFilledTradeRequestDoesNotFillTheOrder() {
        FixHarness fix = traded(flexOrder("A1"));
        Order order = fix.orderOf("A1");
        assertThat(order.status()).isEqualTo(OrderStatus.PARTIALLY_FILLED);
        assertThat(order.leavesQuantity()).isEqualTo(4);
        assertThat(order.averagePrice()).isEqualTo(Price.of("10"));
        assertThat(fix.router.awaitsAnswer("T1")).isFalse();
    }

    @Test
    void anAllocationsFillIsNoExecutionAndItsCancelNoBust() {
        FixHarness fix = traded(order("A1"));
        fix.send(pair("L1", 6));
        fix.receiveReports(5, "11=L1|17=E2|37=99|14=12|39=2|150=2|151=0|32=6|31=10|54=1|9483=55555|30003=Y|30006=888");
        assertThat(fix.only(AllocationUpdated.class).properties())
                .containsAllEntriesOf(Map.of(
                        "clientOrderId",
                        "A1",
                        "requestId",
                        "L1",
                        "allocationStatus",
                        "FILLED",
                        "tradeId",
                        "888",
                        "allocationId",
                        "55555",
                        "quantity",
                        6L));
        assertThat(fix.takeEvents()).containsExactly("AllocationUpdated", "RequestAccepted");
        fix.receiveReports(6, "11=L1|17=E3|19=E1|20=1|37=99|150=2|32=6|31=10|54=1|30003=Y|30006=888");
        assertThat(fix.only(AllocationUpdated.class).allocationStatus()).isEqualTo(AllocationUpdated.Status.CANCELLED);
        assertThat(fix.takeEvents()).hasSize(1);
        assertThat(fix.orderOf("A1").leavesQuantity()).isEqualTo(4);
        assertThat(fix.router.positions()).extracting(Position::quantity).containsExactly(6L);
        fix.send(pair("L2", 6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"11=T1|", "11=A1|", ""})
    void aTradeIsCorrectedAndBustedByItsDealIdAlone(String id) {
        FixHarness fix = traded(order("A1"));
        fix.receiveReports(
                5,
                id + "17=E2|20=2|150=2|32=5|31=9|30006=888",
                id + "17=E3|20=1|150=2|30006=888",
                id + "17=E4|20=1|150=2|30006=888");
        assertThat(fix.only(Correction.class).previousQuantity()).isEqualTo(6);
        Bust bust = fix.only(Bust.class);
        assertThat(bust.originalExecId()).hasToString("E1");
        assertThat(bust.lastQuantity()).isEqualTo(5);
        assertThat(bust.order().cumQuantity()).isZero();
        assertThat(fix.refusal(pair("L1", 1))).endsWith("names a trade that was busted");
    }

    @Test
    void aPercentageSeriesOfAnUnknownOrderIsRead() {
        FixHarness fix = loggedOn();
        fix.receiveReports(
                2, "11=Z|17=E1|150=2|32=6|31=0|54=1|55=2MSFT|200=202706|201=1|202=0|205=16|277=e|20030=105.5|20031=2");
        assertThat(fix.only(Fill.class).instrument()).isEqualTo(FLEX);
    }

    @Test
    void aThirdPartysFillOnADropCopyIsAnAllocationOfNoOrderOfOurs() {
        FixHarness copy = new FixHarness(DIALECT.targetCompId("THEM").receiveOnly(true)).loggedOn();
        copy.receiveReports(
                2,
                "11=L1|17=E2|150=2|32=6|31=10|54=2|55=MSFT|200=202701|201=1|202=400|205=15|9483=5|30003=Y|30006=888");
        AllocationUpdated side = copy.only(AllocationUpdated.class);
        assertThat(side.instrument()).isEqualTo(CALL);
        assertThat(side.tradeId()).hasToString("888");
        assertThat(side.clientOrderId()).isEmpty();
        assertThat(copy.takeEvents()).hasSize(1);
    }

    @Test
    void aLegsTradeRejectUnderTheSpreadsIdRejectsTheTradeAndNotTheOrder() {
        FixHarness fix = approved(spread("A1"));
        fix.send(legTrade("T1", "1", 10));
        fix.send(legTrade("T2", "2", 50));
        fix.receiveReports(
                4, "11=A1|37=99|39=J|150=J|442=2|654=2", "11=A1|37=99|39=J|150=J|442=2|654=2", "11=A1|150=V");
        assertThat(fix.orderOf("A1").status()).isEqualTo(OrderStatus.NEW);
        assertThat(fix.only(RequestRejected.class).requestId()).hasToString("T2");
        fix.receiveReports(7, "11=A1|37=99|39=J|150=J|442=2|654=1");
        fix.send(cancel("C1", "A1"));
    }

    @Test
    void aLegsFillUnderTheSpreadsIdAnswersOneTrade() {
        FixHarness fix = approved(spread("A1"));
        fix.send(legTrade("T1", "1", 4));
        fix.send(legTrade("T2", "1", 4));
        String fill = "11=A1|17=E1|150=1|32=4|31=10|277=i|442=2|654=1|9483=888";
        fix.receiveReports(4, fill, fill);
        assertThat(fix.takeEvents()).containsExactly("Fill T1");
        assertThat(fix.router.awaitsAnswer("T2")).isTrue();
        fix.send(legTrade("T3", "1", 2));
        fix.send(pair("L1", 4));
    }

    @Test
    void aRequestsOwnIdSaysWhatItsFillIs() {
        FixHarness fix = approved(order("A1"));
        fix.send(trade("T1", 6));
        fix.receiveReports(4, "11=T1|17=E1|39=2|150=2|151=0|32=6|31=10|9483=888");
        assertThat(fix.orderOf("A1").leavesQuantity()).isEqualTo(4);
        fix.send(pair("L1", 6));
        fix.receiveReports(5, "11=L1|17=E2|39=2|150=2|32=6|31=10|54=1|9483=5");
        assertThat(fix.takeEvents()).containsExactly("Fill T1", "AllocationUpdated", "RequestAccepted");
        assertThat(fix.orderOf("A1").cumQuantity()).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource({"20=1|150=H|30003=Y,CANCELLED", "20=2|150=G|30003=Y,CORRECTED", "150=8|30003=Y,REJECTED"})
    void anAllocationsStatusIsReadFromTag20First(String fields, AllocationUpdated.Status status) {
        FixHarness fix = traded(order("A1"));
        fix.send(pair("L1", 6));
        fix.receiveReports(5, "11=L1|17=E2|" + fields);
        assertThat(fix.only(AllocationUpdated.class).allocationStatus()).isEqualTo(status);
    }

    @Test
    void aBustOrCorrectionIsNoAllocationWhateverItsExecType() {
        FixHarness fix = traded(order("A1"));
        fix.receiveReports(5, "11=T1|17=E2|20=2|150=G|32=5|30006=888", "11=T1|17=E3|20=1|150=H|30006=888");
        assertThat(fix.takeEvents()).containsExactly("Correction A1", "Bust A1");
    }

    @Test
    void aBustFindsItsLegWhereTheLegsShareADealId() {
        FixHarness fix = approved(spread("A1"));
        fix.send(legTrade("T1", "1", 10));
        fix.send(legTrade("T2", "2", 50));
        fix.receiveReports(
                4,
                "11=T1|17=E1|150=2|32=10|31=10|277=i|9483=888",
                "11=T2|17=E2|150=2|32=50|31=10|277=i|9483=888",
                "11=A1|17=E3|20=1|150=2|442=2|654=1|30006=888");
        assertThat(fix.only(Bust.class).instrument()).isEqualTo(CALL);
    }

    @ParameterizedTest
    @CsvSource({"G,G", "G,2|30003=Y", "2|30003=Y,G", "2|30003=Y,2|30003=Y"})
    void namesLaterIsAcceptedOnceWhetherItsSidesArePendingOrFilled(String first, String second) {
        FixHarness fix = traded(order("A1"));
        fix.send(new Allocation()
                .clientOrderId("L1")
                .originalClientOrderId("T1")
                .add(6, Capacity.FIRM, OpenClose.OPEN)
                .addNamesLater(6));
        String twin = secondId(fix);
        fix.receiveReports(5, "11=L1|17=E2|150=" + first, "11=" + twin + "|17=E3|150=" + second);
        assertThat(fix.only(RequestAccepted.class).requestId()).hasToString("L1");
        assertThat(fix.router.awaitsAnswer("L1")).isFalse();
    }

    @Test
    void aSessionRejectOfAnAnsweredPairsNumberDoesNotFreeItsQuantity() {
        FixHarness fix = traded(order("A1"));
        fix.send(pair("L1", 6));
        fix.receiveReports(5, "11=L1|17=E2|150=2|32=6|30003=Y");
        fix.receive(6, "35=3|45=4|58=no");
        assertThat(fix.takeEvents()).doesNotContain("RequestRejected");
        assertThat(fix.refusal(pair("L2", 1))).contains("the 0 of the trade");
    }

    @ParameterizedTest
    @CsvSource({
        "20=2|32=6|31=4.2|30006=888,,",
        "20=2|32=6|31=4.2|20031=10|30006=888,,",
        "20=2|32=6|31=0|20031=11|30006=888,11,11",
        "20=2|32=5|31=0|30006=888,10,10",
        "20=0|32=2|31=4.2|9483=889,,",
        "20=0|32=2|31=4.2|20031=14|9483=889,14,11"
    })
    void dollarsNeverPassForAPercentage(String fields, String last, String average) {
        FixHarness fix = traded(flexOrder("A1"));
        fix.send(flexPrice("P1"));
        fix.receiveReports(5, "11=P1|150=U|31=4", "11=T1|17=E2|150=2|" + fields);
        Execution execution = fix.only(Execution.class);
        assertThat(execution.lastPrice()).isEqualTo(last == null ? Price.NONE : Price.of(last));
        assertThat(execution.reason().toString().contains("4.20 dollars")).isEqualTo(last == null);
        assertThat(execution.order().averagePrice()).isEqualTo(average == null ? Price.NONE : Price.of(average));
    }

    @Test
    void aLegsTradeOnADropCopyIsBookedOnThatLeg() {
        FixHarness copy = new FixHarness(DIALECT.targetCompId("THEM").receiveOnly(true)).loggedOn();
        String leg = "|37=99|38=50|54=2|55=MSFT|200=202702|201=0|202=402.5|205=05|442=2|654=2|9416=O";
        copy.receiveReports(
                2,
                "11=A1|150=0|37=99|38=10|442=3|9416=O",
                "11=A1|150=0" + leg,
                "11=T1|41=A1|17=E1|150=1|32=20|31=1|9483=888" + leg);
        Fill fill = copy.only(Fill.class);
        assertThat(fill.instrument()).isEqualTo(PUT);
        assertThat(fill.order().leavesQuantity()).isEqualTo(30);
    }

    private static String secondId(FixHarness fix) {
        fix.pollUntilIdle();
        return fix.takeSent().get(1).replaceFirst(".*\\|11=", "");
    }
}
