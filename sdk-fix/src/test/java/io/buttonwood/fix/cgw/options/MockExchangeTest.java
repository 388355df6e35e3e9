package io.buttonwood.fix.cgw.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Affirmation;
import io.buttonwood.api.Allocation;
import io.buttonwood.api.Bust;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Event;
import io.buttonwood.api.Fill;
import io.buttonwood.api.FloorCross;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Listener;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Price;
import io.buttonwood.api.Rejected;
import io.buttonwood.api.Replaced;
import io.buttonwood.api.Request;
import io.buttonwood.api.RequestAccepted;
import io.buttonwood.api.RiskAcknowledged;
import io.buttonwood.api.RiskAlert;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.Side;
import io.buttonwood.api.TradeNotification;
import io.buttonwood.fix.FixHarness;
import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import io.buttonwood.testing.FakeClock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Over TCP, on a stopped clock. */
class MockExchangeTest {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final CgwOptions FIRM =
            CgwOptions.american().senderCompId("FIRM1").firm("ABCD1");

    private final FakeClock clock = new FakeClock(Instant.parse("2027-01-04T15:00:00Z"));
    private final MockExchange mock =
            MockExchange.builder("cgw-options").compId("ARCA").clock(clock).start();
    private final InMemoryJournal journal = new InMemoryJournal();
    private final List<Event> events = new ArrayList<>();
    private final List<Router> routers = new ArrayList<>();

    @AfterEach
    void noRuleWasBroken() {
        routers.forEach(Router::close);
        List<String> violations = mock.violations();
        mock.close();
        assertThat(violations).isEmpty();
    }

    @Test
    void theManualsFirstOrderFillsOnTheRoutersOwnThread() throws Exception {
        CompletableFuture<String> firstFill = new CompletableFuture<>();
        mock.addLiquidity(CgwOptionsFixtures.CALL, Side.SELL, 4, Price.of("5.25"));
        try (Router router = Router.builder()
                .journal(journal)
                .clock(clock)
                .session("options", CgwOptions.american().senderCompId("FIRM1").firm("ABCD1"), mock.endpoint())
                .listener(new Listener() {
                    @Override
                    public void onFill(Fill fill) {
                        firstFill.complete(
                                fill.lastQuantity() + " done, " + fill.order().leavesQuantity() + " to go");
                    }
                })
                .start()) {
            router.awaitLogon(PATIENCE);
            SendResult result = router.send(new NewOrder()
                    .clientOrderId("A1")
                    .instrument(Instrument.parse("MSFT270115C00400000"))
                    .buy(10)
                    .limit(Price.of("5.25"))
                    .capacity(Capacity.CUSTOMER)
                    .openClose(OpenClose.OPEN));
            assertThat(result).isEqualTo(SendResult.QUEUED);
            assertThat(firstFill.get(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isEqualTo("4 done, 6 to go");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FIX40", "FIX41", "FIX42"})
    void anOrderIsReplacedBothWaysAdjustedAndCancelled(FixVersion version) {
        Router router = connect(FIRM.fixVersion(version), journal);
        send(router, CgwOptionsFixtures.order("A1"), Accepted.class);
        send(router, CgwOptionsFixtures.replace("A2", "A1").fast(true).quantity(20), Replaced.class);
        mock.correct(mock.fill("A1", 5), 5, Price.of("5.20"));
        next(Bust.class);
        assertThat(CgwOptionsFixtures.state(next(Fill.class).order())).isEqualTo("PARTIALLY_FILLED 5+15");
        send(router, CgwOptionsFixtures.replace("A3", "A1").price(Price.of("5.30")), Replaced.class);
        send(router, CgwOptionsFixtures.replace("A4", "A1").fast(true).quantity(12), Replaced.class);
        assertThat(CgwOptionsFixtures.state(router.order("A1").orElseThrow())).isEqualTo("PARTIALLY_FILLED 5+7");
        assertThat(send(router, FixHarness.cancel("A5", "A1"), Cancelled.class)
                        .order()
                        .averagePrice())
                .isEqualTo(Price.of("5.20"));
    }

    @Test
    void aSpreadTradesByLegAndSurvivesARestart() {
        Router first = connect(FIRM, journal);
        send(first, CgwOptionsFixtures.spread("S1"), Accepted.class);
        mock.fill("S1", 4);
        next(Fill.class);
        next(Fill.class);
        assertThat(send(first, CgwOptionsFixtures.replace("S2", "S1").netPrice(Price.of("1.30")), Replaced.class)
                        .order()
                        .price())
                .isEqualTo(Price.of("1.30"));
        first.close();
        mock.fill("S2", 3, Price.of("1.20"));

        Router second = connect(FIRM, journal.copy());
        next(Fill.class);
        assertThat(CgwOptionsFixtures.state(next(Fill.class).order())).isEqualTo("PARTIALLY_FILLED 7+3");
        assertThat(send(second, FixHarness.cancel("S3", "S1"), Cancelled.class)
                        .order()
                        .averagePrice())
                .isEqualTo(Price.of("1.20"));
        assertThat(CgwOptionsFixtures.positions(second))
                .containsExactly(CgwOptionsFixtures.CALL + " 7", CgwOptionsFixtures.PUT + " -14");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCrossTradesAndItsContraIsAllocated(boolean spread) {
        Router router = connect(FIRM, journal);
        send(
                router,
                spread
                        ? CgwOptionsFixtures.spreadCross(Cross.Type.FACILITATION, 50)
                        : CgwOptionsFixtures.cross(Cross.Type.FACILITATION, 50),
                Accepted.class);
        next(Accepted.class);
        mock.arcaFix().completeCross("E");
        List<Fill> fills =
                Stream.generate(() -> next(Fill.class)).limit(spread ? 4 : 2).toList();
        assertThat(router.orders()).map(CgwOptionsFixtures::state).containsExactly("FILLED 50+0", "FILLED 50+0");
        Fill contra = fills.stream()
                .filter(fill -> "C".contentEquals(fill.requestId()))
                .findFirst()
                .orElseThrow();
        Allocation allocation = new Allocation()
                .of(contra)
                .add(30, Capacity.FIRM, OpenClose.OPEN)
                .clearingFirm("0789")
                .add(20, Capacity.MARKET_MAKER, OpenClose.CLOSE)
                .marketMakerId("M01");
        assertThat(send(router, allocation, RequestAccepted.class).requestType())
                .isEqualTo("Allocation");
    }

    @Test
    void aFloorCrossFillsOnceTheOtherSideAffirmsIt() {
        mock.arcaFix().assignFirm("FIRM1", "ABCD1");
        mock.arcaFix().assignFirm("M02", "WXYZ1");
        Router seller = connect(FIRM, journal);
        Router buyer = connect(FIRM.senderCompId("M02").firm("WXYZ1").marketMakerId("M02"), new InMemoryJournal());
        send(seller, CgwOptionsFixtures.floor(new FloorCross(), "F1"), Accepted.class);
        TradeNotification trade = next(TradeNotification.class);
        assertThat(trade.side()).isEqualTo(Side.BUY);
        Fill fill = send(
                buyer,
                new Affirmation().of(trade).capacity(Capacity.MARKET_MAKER).openClose(OpenClose.OPEN),
                Fill.class);
        assertThat(fill.session() + " " + CgwOptionsFixtures.state(fill.order()))
                .isEqualTo("FIRM1 FILLED 10+0");
        assertThat(mock.arcaFix().unaffirmedFloorTrades()).isEmpty();
    }

    @Test
    void aBreachStopsTheUnderlyingUntilARiskRequestAndBothMassCancelsWork() {
        Router router = connect(FIRM, journal);
        assertThat(send(router, CgwOptionsFixtures.risk("").all(true), RiskAcknowledged.class)
                        .applied())
                .isFalse();
        assertThat(send(router, CgwOptionsFixtures.risk("").underlying("MSFT").limit(5), RiskAcknowledged.class)
                        .applied())
                .isTrue();
        send(router, CgwOptionsFixtures.order("A1"), Accepted.class);
        mock.fill("A1", 6);
        assertThat(next(RiskAlert.class).underlying()).isEqualTo("MSFT");
        next(Cancelled.class);
        assertThat(send(router, CgwOptionsFixtures.order("A2"), Rejected.class).reasonCode())
                .isEqualTo(7);
        send(router, CgwOptionsFixtures.risk("").underlying("MSFT"), RiskAcknowledged.class);
        send(router, CgwOptionsFixtures.order("A3"), Accepted.class);
        assertThat(send(router, CgwOptionsFixtures.bulkCancel(""), Cancelled.class)
                        .requestId())
                .hasToString("A3");
        send(router, CgwOptionsFixtures.order("A4"), Accepted.class);
        assertThat(send(router, CgwOptionsFixtures.riskCancel(""), Cancelled.class)
                        .requestId())
                .hasToString("A4");
    }

    @Test
    void aDropCopyShowsEachLegsFillAndCountsInNoPosition() {
        mock.arcaFix().dropCopy("COPY");
        Router trader = connect(FIRM, journal);
        Router copy = connect(FIRM.senderCompId("COPY").receiveOnly(true), new InMemoryJournal());
        send(trader, CgwOptionsFixtures.spread("S1"), Accepted.class);
        mock.fill("S1", 10);
        assertThat(Stream.generate(() -> next(Fill.class))
                        .limit(4)
                        .filter(fill -> fill.session().equals("COPY")))
                .extracting(Fill::instrument, Fill::side, Fill::lastQuantity)
                .containsExactly(
                        tuple(CgwOptionsFixtures.CALL, Side.BUY, 10L), tuple(CgwOptionsFixtures.PUT, Side.SELL, 20L));
        assertThat(copy.positions()).isEmpty();
        assertThatThrownBy(() -> copy.send(CgwOptionsFixtures.order("A1"))).hasMessageContaining("receive-only");
    }

    private Router connect(CgwOptions dialect, InMemoryJournal store) {
        Router router = Router.builder()
                .journal(store)
                .clock(clock)
                .session(dialect.login().replaceFirst("->.*", ""), dialect, mock.endpoint())
                .listener(new Listener() {
                    @Override
                    public void onEvent(Event event) {
                        events.add(event.copy());
                    }
                })
                .build();
        routers.add(router);
        assertThat(router.awaitLogon(PATIENCE)).isTrue();
        return router;
    }

    private <E extends Event> E send(Router router, Request request, Class<E> answer) {
        assertThat(router.send(request)).isEqualTo(SendResult.SENT);
        return next(answer);
    }

    /** Takes the next event of this type, and drops those before it. */
    private <E extends Event> E next(Class<E> type) {
        long start = System.nanoTime();
        while (events.stream().noneMatch(type::isInstance)) {
            assertThat(System.nanoTime() - start)
                    .as("%s after %s", type, events)
                    .isLessThan(PATIENCE.toNanos());
            routers.forEach(Router::poll);
            LockSupport.parkNanos(200_000);
        }
        Event found = events.stream().filter(type::isInstance).findFirst().orElseThrow();
        events.removeIf(event -> event.session().equals(found.session()) && event.position() <= found.position());
        return type.cast(found);
    }
}
