package io.buttonwood.fix.pillar.options;

import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.SERIES;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.bulkCancel;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.cross;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.loggedOn;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.market;
import static io.buttonwood.fix.pillar.options.PillarOptionsFixtures.spreadCross;
import static io.buttonwood.support.Requests.CALL;
import static io.buttonwood.support.Requests.PUT;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.optionOrder;
import static io.buttonwood.support.Requests.replace;
import static io.buttonwood.support.Requests.spread;
import static io.buttonwood.support.Summaries.positions;
import static io.buttonwood.support.Summaries.state;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.buttonwood.api.Bust;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Execution;
import io.buttonwood.api.Fill;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.OrderUpdated;
import io.buttonwood.api.Price;
import io.buttonwood.api.Rejected;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.FixHarness;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each report does to an order. */
class ReportsTest {
    private static final String PARENT = "|167=MLEG|442=3";
    private static final String CALL_LEG = "|167=MLEG|442=2|654=1|54=1|55=MSFT|200=202701|205=15|201=1|202=400";
    private static final String PUT_LEG = "|167=MLEG|442=2|654=2|54=2|55=MSFT|200=202702|205=05|201=0|202=402.5";

    private final FixHarness fix = loggedOn("ARCO");

    @Test
    void repricingAndReplenishmentLeaveTheOrderOpenThoughTheyCarryNoLeaves() {
        accepted(optionOrder("A1").displayQuantity(2));
        fix.receiveReports(3, "11=A1|37=1|17=2|20=0|150=D|378=3|39=0|38=7|44=5.25|20004=5.2|151=0|14=0");
        assertThat(fix.only(OrderUpdated.class).displayPrice()).isEqualTo(Price.of("5.20"));
        fix.takeEvents();
        fix.receiveReports(4, "11=A1|37=2|17=3|20=0|150=0|20007=2|39=0|38=2|44=5.25|151=0|14=0");
        assertThat(fix.only(OrderUpdated.class).displayQuantity()).isEqualTo(2);
        Order order = fix.orderOf("A1");
        assertThat(state(order)).isEqualTo("NEW 0+10");
        assertThat(List.of(order.quantity(), order.price())).containsExactly(10L, Price.of("5.25"));
        assertThat(order.venueOrderId()).hasToString("2");
    }

    @Test
    void doneForDayEndsADayOrderButNotAGoodTillCancelOne() {
        accepted(optionOrder("A1").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        fix.send(optionOrder("A2"));
        fix.receiveReports(3, "11=A1|150=3|39=3|151=0|58=R104: Done for Day", "11=A2|150=3|39=3|151=0");
        assertThat(fix.takeEvents()).containsExactly("OrderUpdated A1", "Expired A2");
        fix.receiveReports(5, "11=A1|150=D|378=1|39=0|38=10|44=5.25|59=1|151=10|14=0");
        assertThat(fix.takeEvents()).containsExactly("OrderUpdated A1");
        assertThat(state(fix.orderOf("A1"))).isEqualTo("NEW 0+10");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aGoodTillCancelOrderCrossesMidnightAndIsRestatedUnderANewOrderId(boolean restart) {
        accepted(optionOrder("A1").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        fix.send(replace("A2", "A1").price(Price.of("5.20")));
        fix.receiveReports(
                3,
                "11=A2|41=A1|37=2|17=2|20=0|150=5|39=5|38=10|44=5.2|14=0|151=10",
                "11=A2|37=2|17=3|20=0|150=1|39=1|32=4|31=5.2|14=4|151=6",
                "11=A2|37=2|17=4|20=0|150=3|39=3|38=10|14=4|151=0|58=R104: Done for Day");
        nextMorning(restart);

        fix.receiveReports(2, "11=A2|37=77|17=1|20=0|150=D|378=1|39=1|38=10|44=5.2|59=1|14=4|151=6|442=1|" + SERIES);
        assertThat(fix.takeEvents()).containsExactly("OrderUpdated A2");
        assertThat(state(fix.orderOf("A1"))).isEqualTo("PARTIALLY_FILLED 4+6");
        assertThat(fix.orderOf("A1").venueOrderId()).hasToString("77");
        // Yesterday's exec id, on another fill.
        fix.receiveReports(3, "11=A2|37=77|17=3|20=0|150=1|39=1|32=1|31=5.2|14=5|151=5");
        assertThat(state(fix.orderOf("A1"))).isEqualTo("PARTIALLY_FILLED 5+5");
        assertThat(fix.encode(cancel("A3", "A1"))).isEqualTo("35=F|115=ABCD|11=A3|41=A2|54=1|55=MSFT");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aGoodTillCancelSpreadCrossesMidnightAndIsRestatedUnderANewOrderId(boolean restart) {
        fix.encode(spread("S1").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        receiveForSpreadAndLegs(2, "11=S1|37=1|150=0|39=0|44=1.2");
        fix.receiveReports(
                5,
                "11=S1|37=1|17=1|20=0|150=1|39=1|32=4|31=5.2|14=4|151=6" + CALL_LEG,
                "11=S1|37=1|17=2|20=0|150=1|39=1|32=8|31=2|14=8|151=12" + PUT_LEG);
        receiveForSpreadAndLegs(7, "11=S1|37=1|150=3|39=3|44=1.2|151=0");
        nextMorning(restart);

        String restated = "11=S1|20=0|150=D|378=1|39=1|44=1.2|59=1";
        fix.receiveReports(
                2,
                restated + "|37=77|38=10|14=4|151=6" + PARENT,
                restated + "|37=78|38=10|14=4|151=6" + CALL_LEG,
                restated + "|37=79|38=20|14=8|151=12" + PUT_LEG);
        assertThat(fix.takeEvents()).containsExactly("OrderUpdated S1");
        assertThat(state(fix.orderOf("S1"))).isEqualTo("PARTIALLY_FILLED 4+6");
        assertThat(fix.orderOf("S1").venueOrderId()).hasToString("77");
        fix.receiveReports(
                5,
                "11=S1|37=78|17=1|20=0|150=2|39=2|32=6|31=5.2|14=10|151=0" + CALL_LEG,
                "11=S1|37=79|17=2|20=0|150=2|39=2|32=12|31=2|14=20|151=0" + PUT_LEG);
        assertThat(fix.takeEvents()).containsExactly("Fill S1", "Fill S1");
        assertThat(state(fix.orderOf("S1"))).isEqualTo("FILLED 10+0");
        assertThat(fix.orderOf("S1").averagePrice()).isEqualTo(Price.of("1.20"));
    }

    @Test
    void aSpreadsRepricingIsOneEventAndLeavesItOpen() {
        fix.send(spread("S1"));
        receiveForSpreadAndLegs(2, "11=S1|37=1|150=0|39=0|44=1.2");
        fix.takeEvents();
        receiveForSpreadAndLegs(5, "11=S1|37=1|150=D|378=3|39=0|44=1.2|20004=1.15|14=0|151=0");
        assertThat(fix.only(OrderUpdated.class).displayPrice()).isEqualTo(Price.of("1.15"));
        assertThat(state(fix.orderOf("S1"))).isEqualTo("NEW 0+10");
    }

    @Test
    void aSessionRejectEndsASpreadAndBothSidesOfAComplexCross() {
        fix.encode(spread("S1"));
        fix.encode(spreadCross(Cross.Type.QUALIFIED_CONTINGENT));
        fix.receive(2, "35=3|45=2|372=AB|373=5|789=3");
        fix.receive(3, "35=3|45=3|372=As|373=5|789=4");
        assertThat(fix.takeEvents()).containsExactly("Rejected S1", "Rejected E", "Rejected C");
    }

    @Test
    void aFillIsNeverTakenForABulkCancelsAnswer() {
        accepted(optionOrder("A1"));
        fix.receiveReports(3, "11=A1|17=2|20=0|150=1|39=1|32=4|31=5.25|14=4|151=6|20027=3");
        assertThat(fix.takeEvents()).containsExactly("Fill A1");
    }

    @Test
    void aDropCopyKeepsApartTheQuotesThatShareAnId() {
        FixHarness copy = loggedOn(market("ARCO").receiveOnly(true));
        String fill = "11=Q1|50=FIRM1|9478=1|20=0|150=1|39=1|38=10|32=4|31=5|14=4|151=6|442=1|";
        String put = "55=MSFT|167=OPT|200=202702|205=05|201=0|202=402.5";
        copy.receiveReports(
                2,
                fill + "17=1|9483=71|54=1|" + SERIES,
                fill + "17=2|9483=72|54=2|" + SERIES,
                fill + "17=3|9483=73|54=2|" + put,
                fill.replace("|20=0|", "|20=1|") + "17=4|19=3|9483=73|54=2|" + put);
        assertThat(copy.events)
                .map(Execution.class::cast)
                .extracting(Execution::instrument, Execution::side)
                .containsExactly(
                        tuple(CALL, Side.BUY), tuple(CALL, Side.SELL), tuple(PUT, Side.SELL), tuple(PUT, Side.SELL));
        assertThat(copy.only(Bust.class).order().clientOrderId()).hasToString("Q1/MSFT20270205P402.5/OFFER");
        assertThat(copy.only(Bust.class).order().cumQuantity()).isZero();
    }

    @Test
    void anExternalOrderKeepsItsTypeReserveAndClearing() {
        String restated = "|150=D|378=1|39=0|38=10|54=2|59=1|14=0|151=10|442=1|" + SERIES;
        fix.receiveReports(
                2,
                "11=OLD|40=2|44=5|111=2|204=3|57=M01|439=123|440=45|526=NOTE" + restated,
                "11=MKT|40=1|44=0|111=0|204=0|57=1234" + restated);
        NewOrder terms = fix.orderOf("OLD").terms();
        assertThat(terms.displayQuantity()).isEqualTo(2);
        assertThat(List.of(terms.marketMakerId(), terms.clearingFirm(), terms.clearingAccount(), terms.clearingData()))
                .map(CharSequence::toString)
                .containsExactly("M01", "123", "45", "NOTE");
        assertThat(fix.orderOf("MKT").terms().orderType()).isEqualTo(OrderType.MARKET);
        assertThat(fix.orderOf("MKT").terms().marketMakerId()).isEmpty();
    }

    @Test
    void anOvernightRejectEndsAGoodTillCancelOrder() {
        accepted(optionOrder("A1").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        fix.receiveReports(3, "11=A1|150=8|39=8|151=0|58=R999: Corporate action");
        assertThat(fix.only(Rejected.class).reasonCode()).isEqualTo(999);
        assertThat(fix.router.openOrders()).isEmpty();
    }

    @Test
    void aRestatedOrderThatTheJournalNeverSawCanBeCancelled() {
        fix.receiveReports(
                2, "11=OLD|37=9|150=D|378=1|39=1|38=10|40=2|44=5.25|54=2|59=1|77=C|204=1|14=4|151=6|442=1|" + SERIES);
        Order order = fix.orderOf("OLD");
        assertThat(order.external()).isTrue();
        assertThat(order.leavesQuantity()).isEqualTo(6);
        assertThat(order.terms().timeInForce()).isEqualTo(TimeInForce.GOOD_TILL_CANCEL);
        assertThat(order.terms().capacity()).isEqualTo(Capacity.FIRM);
        assertThat(fix.encode(cancel("C1", "OLD"))).isEqualTo("35=F|115=ABCD|11=C1|41=OLD|54=2|55=MSFT");
    }

    @Test
    void aRestatedSpreadThatTheJournalNeverSawIsCancelledWhole() {
        String restated = "11=OLD|37=9|150=D|378=1|39=0|40=2|44=-1.2|59=1|14=0";
        fix.receiveReports(
                2,
                restated + "|38=10|151=10" + PARENT,
                restated + "|38=10|151=10" + CALL_LEG,
                restated + "|38=20|151=20" + PUT_LEG);
        assertThat(fix.orderOf("OLD").price()).isEqualTo(Price.of("-1.20"));
        assertThat(fix.orderOf("OLD/2").instrument()).isEqualTo(PUT);
        assertThat(fix.refusal(cancel("C1", "OLD/2"))).contains("is one leg of a spread");
        assertThat(fix.encode(cancel("C1", "OLD"))).isEqualTo("35=F|115=ABCD|11=C1|41=OLD");
        receiveForSpreadAndLegs(5, "11=C1|41=OLD|150=4|39=4|151=0");
        assertThat(fix.router.openOrders()).isEmpty();
    }

    @Test
    void aSpreadsParentAndLegsMakeOneEventForEachChange() {
        fix.send(spread("S1").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        receiveForSpreadAndLegs(2, "11=S1|37=1|150=0|39=0|44=1.2");
        receiveForSpreadAndLegs(5, "11=S1|37=1|150=3|39=3|44=1.2");
        receiveForSpreadAndLegs(8, "11=S1|37=1|150=D|378=1|39=0|44=1.2");
        fix.send(replace("S2", "S1").netPrice(Price.of("-0.10")));
        receiveForSpreadAndLegs(11, "11=S2|41=S1|37=1|150=E|39=E|44=1.2");
        receiveForSpreadAndLegs(14, "11=S2|41=S1|37=2|150=5|39=5|44=-0.1");
        fix.send(cancel("S3", "S1"));
        receiveForSpreadAndLegs(17, "11=S3|41=S2|37=2|150=4|39=4|44=-0.1");
        assertThat(fix.takeEvents())
                .containsExactly(
                        "Accepted S1",
                        "OrderUpdated S1",
                        "OrderUpdated S1",
                        "OrderUpdated S2",
                        "Replaced S2",
                        "Cancelled S3");
        assertThat(fix.orderOf("S1").price()).isEqualTo(Price.of("-0.10"));
    }

    @Test
    void aSpreadFillsByLegAndAParentFillIsNoSecondExecution() {
        fix.send(spread("S1"));
        fix.receiveReports(
                2,
                "11=S1|17=1|20=0|150=1|39=1|32=4|31=5.2|38=10|14=4|151=6|44=1.2|9483=71" + CALL_LEG,
                "11=S1|17=2|20=0|150=1|39=1|32=8|31=2|38=20|14=8|151=12|44=1.2|9483=72" + PUT_LEG,
                "11=S1|17=3|20=0|150=1|39=1|32=4|31=1.2|38=10|14=4|151=6|44=1.2" + PARENT);
        assertThat(fix.takeEvents()).containsExactly("Fill S1", "Fill S1", "OrderUpdated S1");
        assertThat(state(fix.orderOf("S1"))).isEqualTo("PARTIALLY_FILLED 4+6");
        assertThat(fix.orderOf("S1").averagePrice()).isEqualTo(Price.of("1.20"));
        assertThat(positions(fix.router)).containsExactlyInAnyOrder(CALL + " 4", PUT + " -8");
    }

    @Test
    void aCorrectionAndABustChangeThePositionAndNeverReopenTheOrder() {
        accepted(optionOrder("A1"));
        fix.receiveReports(
                3,
                "11=A1|17=2|20=0|150=2|39=2|32=10|31=5.25|14=10|151=0|54=1|9483=71",
                "11=A1|17=3|19=2|20=2|150=1|39=1|32=8|31=5.2|14=8|151=2|54=1|9483=72|30002=71");
        assertThat(positions(fix.router)).containsExactly(CALL + " 8");
        fix.receiveReports(5, "11=A1|17=4|19=3|20=1|150=1|39=1|32=8|31=5.2|14=0|151=10|54=1|9483=72");
        assertThat(fix.takeEvents()).containsExactly("Fill A1", "Correction A1", "Bust A1");
        assertThat(state(fix.orderOf("A1"))).isEqualTo("FILLED 0+0");
    }

    @Test
    void selfTradePreventionIsNeitherAFillNorAnExpiry() {
        accepted(optionOrder("A1"));
        fix.receiveReports(3, "11=A1|17=2|20=0|150=C|39=C|32=4|31=5.25|14=0|151=6");
        assertThat(state(fix.orderOf("A1"))).isEqualTo("NEW 0+6");
        fix.receiveReports(4, "11=A1|17=3|20=0|150=4|39=4|14=0|151=0");
        assertThat(fix.takeEvents()).containsExactly("OrderUpdated A1", "Cancelled A1");
    }

    @Test
    void aModifyIsPendingFirstAndACancelRejectLeavesTheOrderAsItWas() {
        accepted(optionOrder("A1"));
        fix.send(replace("A2", "A1").quantity(4).reduceOnly(true));
        fix.receiveReports(3, "11=A2|41=A1|150=M|39=M|38=10|151=10", "11=A2|41=A1|150=5|39=5|38=4|151=4");
        fix.send(cancel("A3", "A1"));
        fix.receive(5, "35=9|11=A3|41=A2|37=1|39=8|434=1|58=R107: Too late");
        assertThat(fix.takeEvents()).containsExactly("OrderUpdated A2", "Replaced A2", "CancelRejected A3");
        assertThat(state(fix.orderOf("A1"))).isEqualTo("NEW 0+4");
    }

    @Test
    void aBulkCancelIsAcknowledgedOrRejected() {
        fix.send(bulkCancel("M1"));
        fix.send(bulkCancel("M2"));
        fix.receiveReports(2, "11=M1|37=0|150=6|39=6|20025=US|20027=3");
        fix.receive(3, "35=9|11=M2|37=0|39=8|434=1|58=R076: System not available");
        assertThat(fix.takeEvents()).containsExactly("RequestAccepted", "RequestRejected");
    }

    @Test
    void eachSideOfACrossHasItsOwnReportsThoughTheyShareADeal() {
        fix.send(cross(Cross.Type.QUALIFIED_CONTINGENT));
        String fill = "|548=X|20=0|150=2|39=2|32=1000|31=5.25|14=1000|151=0|9483=71";
        fix.receiveReports(2, "11=E|17=1|54=1|203=E" + fill, "11=C|17=2|54=2|203=C" + fill);
        assertThat(fix.takeEvents()).containsExactly("Fill E", "Fill C");
    }

    @Test
    void aDropCopyCountsEachDealOnceAndAnAllocationIsNoTrade() {
        FixHarness copy = loggedOn(market("ARCO").receiveOnly(true));
        String fill = "11=A1|50=FIRM1|150=1|39=1|38=10|32=4|31=5.25|14=4|151=6|54=1|442=1|" + SERIES;
        copy.receiveReports(
                2,
                fill + "|20=0|17=1|9483=71",
                fill + "|20=0|17=2|9483=71",
                fill + "|20=0|17=3|9483=72|30003=Y|30006=71",
                fill + "|20=1|17=4|19=1|9483=71|30003=Y|30006=71");
        assertThat(copy.events).filteredOn(Execution.class::isInstance).hasSize(1);
        assertThat(copy.router.positions()).isEmpty();
        assertThat(copy.refusal(optionOrder("A2"))).startsWith("pillar-options: ");
    }

    @Test
    void aDropCopyBooksATradeThatIsAddedAgainAfterItsBustAndEachCopyOnce() {
        FixHarness copy = loggedOn(market("ARCO").receiveOnly(true));
        String fill = "11=A1|50=FIRM1|150=1|39=1|38=10|32=4|31=5.25|14=4|151=6|54=1|442=1|9483=71|" + SERIES;
        copy.receiveReports(2, fill + "|20=0|17=1", fill + "|20=0|17=2");
        copy.receiveReports(
                4, fill + "|20=1|17=3|19=1", fill + "|20=0|17=4", fill + "|20=1|17=5|19=2", fill + "|20=0|17=6");
        copy.receiveReports(8, fill + "|20=1|17=7|19=6", fill + "|20=1|17=8|19=4");
        assertThat(copy.events)
                .filteredOn(Execution.class::isInstance)
                .map(event -> ((Execution) event).order().cumQuantity())
                .containsExactly(4L, 0L, 4L, 0L);
        assertThat(copy.takeEvents())
                .filteredOn(event -> !event.startsWith("VenueMessage"))
                .containsExactly("Fill A1", "Bust A1", "Fill A1", "Bust A1");
    }

    @Test
    void aDropCopyEndsASpreadAndEachLegThatAnotherSessionCancels() {
        FixHarness copy = loggedOn(market("ARCO").receiveOnly(true));
        String accepted = "11=S1|50=F|150=0|39=0|44=1.2|38=10|151=10";
        String cancelled = "11=C1|41=S1|50=F|150=4|39=4|44=1.2|38=10|151=0";
        copy.receiveReports(2, accepted + PARENT, accepted + CALL_LEG, accepted + PUT_LEG);
        assertThat(copy.takeEvents()).containsExactly("Accepted S1", "Accepted S1/1", "Accepted S1/2");
        copy.receiveReports(5, cancelled + PARENT, cancelled + CALL_LEG, cancelled + PUT_LEG);
        assertThat(copy.takeEvents()).hasSize(3).allMatch(event -> event.startsWith("Cancelled"));
        assertThat(copy.router.openOrders()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRestatementUnderTheIdOfAnUnansweredReplaceConfirmsIt(boolean restart) {
        accepted(optionOrder("A1").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        fix.send(replace("A2", "A1").price(Price.of("5.20")));
        nextMorning(restart);
        fix.receiveReports(2, "11=A2|37=77|17=1|20=0|150=D|378=1|39=0|38=10|44=5.2|59=1|14=0|151=10|442=1|" + SERIES);
        assertThat(state(fix.orderOf("A1"))).isEqualTo("NEW 0+10");
        assertThat(fix.orderOf("A1").price()).isEqualTo(Price.of("5.20"));
        assertThat(fix.encode(cancel("A3", "A1"))).contains("|41=A2|");
    }

    @Test
    void theViewReadsTheContraPartyAndTheSeries() {
        accepted(optionOrder("A1"));
        fix.receiveReports(
                3,
                "11=A1|17=2|20=0|150=1|39=1|32=4|31=5.25|442=1|204=0|20016=3|20017=123|20018=C|20019=M01|20020=P|"
                        + SERIES);
        PillarOptionsMessage view =
                new PillarOptionsMessage().wrap(fix.only(Fill.class).message());
        assertThat(view.contraCapacity()).isEqualTo(Capacity.MARKET_MAKER);
        assertThat(view.contraClearingAccount()).hasToString("123");
        assertThat(view.contraMarketMaker()).hasToString("M01");
        assertThat(view.contraCrossType()).isEqualTo('P');
        assertThat(view.strikePrice()).isEqualTo(Price.of("400"));
        assertThat(view.legId()).isEmpty();
    }

    private void accepted(NewOrder order) {
        fix.encode(order);
        fix.receiveReports(2, "11=A1|37=1|17=1|20=0|150=0|39=0|38=10|14=0|151=10");
        assertThat(fix.takeEvents()).containsExactly("Accepted A1");
    }

    /** Logs on the next morning, when both sides' numbers start again. The venue's next number is then 2. */
    private void nextMorning(boolean restart) {
        fix.pollUntilIdle();
        fix.hangUp();
        fix.clock.set(Instant.parse("2027-01-05T11:00:00Z"));
        if (restart) {
            fix.crash();
        } else {
            fix.advance(Duration.ofSeconds(1));
            fix.accept();
        }
        assertThat(fix.takeSent()).containsExactly("35=A|34=1");
        fix.receive(1, "35=A|789=2|98=0|108=30|1409=0");
        fix.takeEvents();
    }

    private void receiveForSpreadAndLegs(int first, String report) {
        fix.receiveReports(
                first, report + "|38=10" + PARENT, report + "|38=10" + CALL_LEG, report + "|38=20" + PUT_LEG);
    }
}
