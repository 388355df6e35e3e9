package io.buttonwood.fix.pillar.outcry;

import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.FLEX;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.accepted;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.approved;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.flexOrder;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.loggedOn;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.order;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.pair;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.spread;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.trade;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.traded;
import static io.buttonwood.support.Requests.IBM;
import static io.buttonwood.support.Requests.PUT;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Field;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.RequestRejected;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.Side;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.fix.cgw.options.CgwOptions;
import io.buttonwood.fix.pillar.options.PillarOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        timeInForce=GOOD_TILL_CANCEL                | must be DAY on the floor
        orderType=STOP_LIMIT stopPrice=1            | stopPrice "1.00" is not supported
        price=0.005                                 | must be from 0.01 to 9999.99
        price=1.005                                 | must be a multiple of 0.01
        instructions=OPEN_OUTCRY,CABINET            | must be from 0.00000001 to 0.01
        instructions=OPEN_OUTCRY,ALL_OR_NONE        | is not for this OPEN_OUTCRY order
        selfTradePrevention=CANCEL_BOTH             | is not supported
        openClose=                                  | openClose is required
        text=a;b                                    | must be ASCII
        packageId=0                                 | must be from 1 to 9999999999
        delta=0.5                                   | stockQuantity is required
        delta=0.5 stockQuantity=5                   | stockPrice is required on a limit order
        priceType=PERCENT_OF_UNDERLYING             | must have a FLEX root
        priceType=DISCOUNT                          | can only be PERCENT_OF_UNDERLYING
        instrument=MSFT270115C00100000%             | must have a FLEX root
        instrument=1MSFT270115C00100125             | at most two decimals
        instrument=1MSFT270104C00100000             | must expire on a trading day after today
        instrument=1MSFT270109C00100000             | must expire on a trading day after today
        instrument=1MSFT420106C00100000             | within 15 years
        instructions= instrument=1A270115C00100000% | is only for an OPEN_OUTCRY order
        instructions= packageId=1                   | packageId "1" is not supported
        """)
    void anOrderThatCannotBeCarriedIsRefusedByName(String changes, String reason) {
        assertThat(loggedOn().refusal(with(order("A1"), changes))).contains(reason);
    }

    @Test
    void theFloorNeedsABadge() {
        assertThatThrownBy(() -> PillarOptions.arca().firm("ABCD").check(order("A1")))
                .hasMessageContaining("needs a floor broker's badge");
    }

    @Test
    void anApprovedOrderCannotBeReplacedUntilTheApprovalIsTakenBack() {
        FixHarness fix = approved(order("A1"));
        CancelReplace replace = new CancelReplace().originalClientOrderId("A1").quantity(5);
        assertThat(fix.refusal(replace)).contains("is approved, and cannot be replaced");
        fix.receiveReports(4, "11=A1|150=S");
        assertThat(fix.router.send(trade("T1", 1))).isEqualTo(SendResult.NOT_APPROVED);
        assertThat(fix.encode(replace)).startsWith("35=G");
        replace.fields().setNumber(Field.INSTRUCTIONS, 0);
        assertThat(fix.refusal(replace)).endsWith("cannot move an order to or from the floor");
    }

    @Test
    void aTradeBarsACancelAndTakesItsQuantityUnlessItIsRejected() {
        FixHarness fix = approved(order("A1"));
        fix.send(trade("T1", 6));
        assertThat(fix.refusal(cancel("C1", "A1"))).endsWith("has a floor trade, and cannot be cancelled");
        assertThat(fix.refusal(trade("T2", 5))).endsWith("is more than the 4 that are left to trade");
        assertThat(fix.refusal(pair("L1", 1))).endsWith("names a floor trade that has no fill");
        fix.receiveReports(4, "11=T1|37=99|41=A1|39=J|150=J|32=6|58=R076: no");
        assertThat(fix.only(RequestRejected.class).reasonCode()).isEqualTo(76);
        assertThat(fix.orderOf("A1").status()).isEqualTo(OrderStatus.NEW);
        fix.send(cancel("C1", "A1"));
        assertThat(fix.router.send(trade("T2", 5))).isEqualTo(SendResult.ORDER_CLOSED);
    }

    @Test
    void aTradeNeedsAFloorOrderAndOnASpreadItsLegAndCondition() {
        assertThat(accepted(with(order("A1"), "instructions=")).refusal(trade("T1", 1)))
                .endsWith("is not an OPEN_OUTCRY order");
        FixHarness fix = approved(spread("A1"));
        assertThat(fix.refusal(trade("T1", 1))).contains("legId must name one of the order's legs");
        assertThat(fix.refusal(trade("T1", 1).legId("1"))).endsWith("condition is required on a spread");
    }

    @Test
    void noMoreIsAllocatedThanTraded() {
        FixHarness fix = traded(order("A1"));
        fix.send(pair("L1", 4));
        assertThat(fix.refusal(pair("L2", 3))).endsWith("is more than the 2 of the trade that are left to allocate");
        assertThat(fix.refusal(pair("L2", 1).originalClientOrderId("A1").tradeId("7")))
                .endsWith("names no trade of the order");
        assertThat(fix.refusal(pair("L2", 1).tradeId("7"))).endsWith("is not that of the floor trade");
        fix.receiveReports(5, "11=L1|17=E2|39=H|150=H|54=1|58=R076: no");
        assertThat(fix.takeEvents()).containsExactly("AllocationUpdated", "RequestRejected");
        fix.send(pair("L2", 6));
    }

    @Test
    void aPairIsCheckedWholeBeforeEitherHalfGoes() {
        FixHarness fix = traded(order("A1"));
        assertThat(fix.refusal(pair("L1", 1).addNamesLater(1))).contains("must be exactly two");
        assertThat(fix.refusal(pair("L1", 1).clearingFirm("012"))).contains("\"012\" in row 2 of allocations");
        assertThat(fix.refusal(pair("L1", 1).strategyId("AB"))).endsWith("must be 4 letters and digits");
        assertThat(fix.refusal(half().addNamesLater(2))).endsWith("must be the same as the first");
        assertThat(fix.refusal(half().side(Side.BUY).addNamesLater(1).side(Side.BUY)))
                .endsWith("must be the opposite of the first");
        assertThat(fix.refusal(half().addThirdParty(1, Allocation.Party.FLOOR_BROKER, "X")))
                .endsWith("must be a badge of 1 to 4 digits");
        assertThat(fix.refusal(half().add(1, Capacity.MARKET_MAKER, OpenClose.OPEN)))
                .contains("marketMakerId in row 2");
        assertThat(fix.refusal(new Allocation()
                        .originalClientOrderId("T1")
                        .addNamesLater(1)
                        .addNamesLater(1)))
                .endsWith("must be SELF, as the first is not");
    }

    @Test
    void aPercentageTradeIsAllocatedOnlyAfterItsOneFlexPrice() {
        FixHarness fix = traded(flexOrder("A1"));
        FlexPrice price = new FlexPrice()
                .clientOrderId("P1")
                .originalClientOrderId("T1")
                .price(Price.ONE)
                .referencePrice(Price.of("40"));
        assertThat(fix.refusal(price)).endsWith("strike is required");
        fix.send(price.strike(Price.of("42.20")));
        assertThat(fix.refusal(pair("L1", 6))).endsWith("needs an accepted FlexPrice first");
        assertThat(fix.refusal(price.clientOrderId("P2"))).endsWith("already has its FlexPrice");
        fix.receiveReports(5, "11=P1|37=99|41=A1|39=V|150=V");
        fix.send(price);
        fix.receiveReports(6, "11=P2|37=99|41=3|39=U|150=U|31=1");
        assertThat(fix.takeEvents()).containsExactly("RequestRejected", "RequestAccepted");
        fix.takeBodies();
        fix.send(pair("L1", 6));
        assertThat(fix.takeBodies()).hasSize(2).allMatch(body -> body.contains("|202=42.2|"));
    }

    @Test
    void aFlexPriceCannotChangeDollars() {
        FlexPrice price = new FlexPrice()
                .originalClientOrderId("T1")
                .price(Price.ONE)
                .strike(Price.ONE)
                .referencePrice(Price.ONE);
        assertThat(traded(order("A1")).refusal(price)).endsWith("has no percentage to turn into dollars");
        assertThat(traded(order("A1").instrument(FLEX)).refusal(price))
                .endsWith("was no percentage, and must stay 10.00");
    }

    @Test
    void theBookIsClearedOnlyWhereTheOfficialAsksAndInTheOrdersSeries() {
        FixHarness fix = approved(order("A1"));
        NewOrder clear = with(order("B1"), "instructions=").clearTheBook("A1");
        assertThat(fix.refusal(clear)).endsWith("was approved with no need to clear the book");
        assertThat(fix.refusal(clear.instrument(PUT))).endsWith("must be the floor order's, or one of its legs'");
        assertThat(fix.refusal(clear.clearTheBook("A9"))).endsWith("names no OPEN_OUTCRY order of this session");
        assertThat(fix.refusal(clear.instrument(Instrument.parse("1MSFT270115C00400000"))))
                .endsWith("is a FLEX series, which has no book");
    }

    @Test
    void aVenueThatAllocatesInOneMessageRefusesWhatOnlyAPairHas() {
        FixHarness fix = new FixHarness(CgwOptions.american()
                        .senderCompId("US")
                        .targetCompId("THEM")
                        .firm("ABCD1"))
                .loggedOn();
        fix.send(with(order("A1"), "instructions="));
        Allocation allocation = half().originalClientOrderId("A1").account("X");
        assertThat(fix.refusal(allocation)).endsWith("tradeId is required");
        assertThat(fix.refusal(allocation.tradeId("1"))).endsWith("is only for an open outcry trade");
    }

    @Test
    void theVenueJudgesWhetherAnUnannouncementTookTheApproval() {
        FixHarness standing = approved(order("A1"));
        standing.receiveReports(4, "11=A1|150=W");
        standing.send(trade("T1", 1));

        FixHarness fix = approved(order("A1"));
        fix.receiveReports(4, "11=A1|150=W");
        CancelReplace replace = new CancelReplace().originalClientOrderId("A1");
        fix.encode(replace.clientOrderId("R1").quantity(5));
        assertThat(fix.encode(replace.clientOrderId("R2").quantity(4))).contains("|41=R1|");
        fix.receiveReports(5, "11=R1|41=A1|150=5");
        assertThat(fix.router.send(trade("T1", 1))).isEqualTo(SendResult.NOT_APPROVED);
    }

    @Test
    void aCabinetOrderIsReplacedBelowACent() {
        FixHarness fix = accepted(with(order("A1"), "instructions=OPEN_OUTCRY,CABINET price=0.005"));
        assertThat(fix.encode(new CancelReplace().originalClientOrderId("A1").price(Price.of("0.00000001"))))
                .contains("|44=0.00000001|");
    }

    @Test
    void aFloorSpreadHasNoStockLeg() {
        assertThat(loggedOn().refusal(spread("A1").leg(IBM, Side.BUY, 1, OpenClose.OPEN)))
                .contains("option");
    }

    @Test
    void theBookIsNotClearedForACancelledOrder() {
        FixHarness fix = accepted(order("A1"));
        fix.receiveReports(3, "11=A1|150=P", "11=A1|39=4|150=4");
        assertThat(fix.refusal(with(order("B1"), "instructions=").clearTheBook("A1")))
                .endsWith("names an order that has ended");
    }

    private static Allocation half() {
        return new Allocation().originalClientOrderId("T1").add(1, Capacity.FIRM, OpenClose.OPEN);
    }
}
