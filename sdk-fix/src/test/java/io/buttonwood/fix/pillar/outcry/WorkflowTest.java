package io.buttonwood.fix.pillar.outcry;

import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.DIALECT;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.flexOrder;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.order;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.pair;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.spread;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.trade;
import static io.buttonwood.support.Requests.CALL;
import static io.buttonwood.support.Requests.PUT;
import static io.buttonwood.support.Requests.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Allocation;
import io.buttonwood.api.AllocationUpdated;
import io.buttonwood.api.Bust;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Correction;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Fill;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorStatus;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.FloorUpdated;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.OrderUpdated;
import io.buttonwood.api.Position;
import io.buttonwood.api.Price;
import io.buttonwood.api.Replaced;
import io.buttonwood.api.RequestAccepted;
import io.buttonwood.api.RequestRejected;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.Side;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.mock.MockPillarFloor;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.support.venue.MockExchangeTestBase;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Section 3 of the specification, over TCP to the mock exchange. */
class WorkflowTest extends MockExchangeTestBase {
    private final MockPillarFloor official = mock.pillar().floor();
    private InMemoryJournal journal = new InMemoryJournal();

    WorkflowTest() {
        super(
                MockExchange.builder("pillar-options"),
                event -> event instanceof Disconnected || event instanceof OrderUpdated);
    }

    @BeforeEach
    void logOn() {
        start(builder().journal(journal).session("floor", DIALECT, mock.endpoint()));
        await(LoggedOn.class);
    }

    @Test
    void anOrderIsAnnouncedApprovedTradedAndSelfAllocatedAcrossARestart() {
        send(order("A1"), Accepted.class);
        official.announce("A1");
        assertThat(await(FloorUpdated.class).order().floorStatus()).isEqualTo(FloorStatus.ANNOUNCED);
        assertThat(router.send(trade("T1", 10))).isEqualTo(SendResult.NOT_APPROVED);
        official.protectQuote(CALL, Price.of("9.90"), Price.of("10.10"));
        official.approve("A1");
        assertThat(await(FloorUpdated.class).protectedOffer()).isEqualTo(Price.of("10.10"));
        restart();
        Fill fill = send(trade("T1", 10), Fill.class);
        assertThat(fill.order().status()).isEqualTo(OrderStatus.FILLED);
        restart();
        AllocationUpdated buyer = send(pair("L1", 10), AllocationUpdated.class);
        await(RequestAccepted.class);
        AllocationUpdated seller = await(AllocationUpdated.class);
        assertThat(List.of(buyer, seller))
                .extracting(
                        AllocationUpdated::side,
                        AllocationUpdated::allocationStatus,
                        side -> side.requestId() + " " + side.tradeId())
                .containsExactly(
                        tuple(Side.BUY, AllocationUpdated.Status.FILLED, "L1 " + fill.tradeId()),
                        tuple(Side.SELL, AllocationUpdated.Status.FILLED, "L1 " + fill.tradeId()));
        restart();
        assertThatThrownBy(() -> router.send(pair("L2", 1))).hasMessageContaining("left to allocate");
        assertThat(router.positions()).extracting(Position::quantity).containsExactly(10L);
        mock.bust(fill.execId().toString());
        assertThat(await(Bust.class).order().cumQuantity()).isZero();
    }

    @Test
    void aFlexTradeIsPricedAndThenAllocatedToAThirdParty() {
        official.approveAutomatically(true);
        send(flexOrder("A1"), Accepted.class);
        await(FloorUpdated.class);
        Fill fill = send(trade("T1", 10).price(Price.of("2.5")), Fill.class);
        assertThat(fill.lastPrice()).isEqualTo(Price.of("2.5"));
        send(
                new FlexPrice()
                        .of(fill)
                        .price(Price.of("10"))
                        .strike(Price.of("422"))
                        .referencePrice(Price.of("400")),
                RequestAccepted.class);
        restart();
        Allocation pair = new Allocation()
                .of(fill)
                .clientOrderId("L1")
                .add(10, Capacity.CUSTOMER, OpenClose.OPEN)
                .addThirdParty(10, Allocation.Party.MARKET_MAKER, "MM1");
        assertThat(send(pair, AllocationUpdated.class).allocationStatus()).isEqualTo(AllocationUpdated.Status.PENDING);
        await(AllocationUpdated.class);
        await(RequestAccepted.class);
        official.rejectAllocation("L1");
        await(AllocationUpdated.class);
        await(RequestRejected.class);
        await(AllocationUpdated.class);
        send(
                new Allocation()
                        .of(fill)
                        .add(10, Capacity.CUSTOMER, OpenClose.OPEN)
                        .addNamesLater(10),
                AllocationUpdated.class);
        await(AllocationUpdated.class);
        await(RequestAccepted.class);
        assertThat(official.pendingAllocations()).isNotEmpty();
    }

    @Test
    void aSpreadIsReplacedClearsTheBookAndTradesByLeg() {
        send(spread("A1"), Accepted.class);
        send(new CancelReplace().originalClientOrderId("A1").quantity(2), Replaced.class);
        mock.addLiquidity(CALL, Side.SELL, 3, Price.of("10"));
        official.requireClearingTheBook("A1");
        await(FloorUpdated.class);
        FloorUpdated leg = await(FloorUpdated.class);
        await(FloorUpdated.class);
        send(with(order("B1"), "instructions=").quantity(leg.offerQuantity()).clearTheBook("A1"), Accepted.class);
        assertThat(await(Fill.class).lastQuantity()).isEqualTo(3);
        send(trade("T1", 2).legId("1").condition(FloorTrade.Condition.SPREAD_WITH_SPREAD), Fill.class);
        Fill last = send(trade("T2", 10).legId("2").condition(FloorTrade.Condition.SPREAD_WITH_SPREAD), Fill.class);
        assertThat(last.order().status()).isEqualTo(OrderStatus.FILLED);
        assertThat(send(pair("L1", 10).originalClientOrderId("T2"), AllocationUpdated.class)
                        .instrument())
                .isEqualTo(PUT);
        await(RequestAccepted.class);
        await(AllocationUpdated.class);
        mock.correct(last.execId().toString(), 5, Price.of("9"));
        assertThat(await(Correction.class).order().cumQuantity()).isEqualTo(1);
    }

    private void restart() {
        router.close();
        journal = journal.copy();
        logOn();
    }
}
