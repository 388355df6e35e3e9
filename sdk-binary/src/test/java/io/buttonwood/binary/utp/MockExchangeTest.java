package io.buttonwood.binary.utp;

import static io.buttonwood.binary.utp.UtpFrames.bytes;
import static io.buttonwood.binary.utp.UtpHarness.NOW;
import static io.buttonwood.binary.utp.UtpHarness.UTP;
import static io.buttonwood.binary.utp.UtpHarness.cancel;
import static io.buttonwood.binary.utp.UtpHarness.order;
import static io.buttonwood.binary.utp.UtpHarness.replace;
import static io.buttonwood.binary.utp.UtpHarness.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Bust;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Correction;
import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Execution;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Liquidity;
import io.buttonwood.api.Listener;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.OrderUpdated;
import io.buttonwood.api.Price;
import io.buttonwood.api.Rejected;
import io.buttonwood.api.Replaced;
import io.buttonwood.api.Request;
import io.buttonwood.api.RequestAccepted;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.Side;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.mock.MockOrder;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.JournalReader;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.testing.FakeClock;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Over TCP, with the journal on disk. The clock moves only when a test moves it. */
class MockExchangeTest {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final FakeClock clock = new FakeClock(NOW);
    private final MockExchange mock =
            MockExchange.builder("utp-direct").clock(clock).start();
    private final Queue<Event> events = new ArrayDeque<>();
    private Router router;

    @TempDir
    Path journal;

    @AfterEach
    void theVenueSawNoFault() {
        try (mock) {
            router.close();
            assertThat(mock.violations()).isEmpty();
            assertThat(events).noneMatch(Execution.class::isInstance);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOrderIsFilledCorrectedBustedReplacedAndCancelled(boolean verbose) {
        start(UTP.verboseFills(verbose).unsolicitedAcks(true));
        mock.addLiquidity(Instrument.parse("BRK.B"), Side.SELL, 300, Price.of("412.05"));
        send(order("instrument=BRK.B price=412.07 account=X1"));
        next(Accepted.class);
        Fill fill = next(Fill.class);
        assertThat(fill.lastPrice()).isEqualTo(Price.of("412.05"));
        assertThat(fill.liquidity()).isEqualTo(Liquidity.REMOVED);
        assertThat(new UtpMessage().wrap(fill.message()).symbol()).hasToString(verbose ? "BRK B" : "");

        mock.correct(fill.execId().toString(), 300, Price.of("412.04"));
        assertThat(next(Correction.class).order().averagePrice()).isEqualTo(Price.of("412.04"));
        String second = mock.fill(UtpFrames.id(1), 100);
        assertThat(next(Fill.class).order().cumQuantity()).isEqualTo(400);
        send(replace(1).quantity(600));
        assertThat(next(Replaced.class).order().leavesQuantity()).isEqualTo(200);
        send(cancel(1));
        next(Cancelled.class);
        mock.bust(second);
        assertThat(next(Bust.class).order().cumQuantity()).isEqualTo(300);

        mock.rejectNext("R079: Symbol Halted");
        send(order());
        assertThat(new UtpMessage().wrap(next(Rejected.class).message()).pillarReason())
                .isEqualTo(PillarReason.HALTED);
    }

    @Test
    void anOrderIsReducedAndThenReplacedWithOneThatTradesAtOnce() {
        mock.utpDirect().migratedToPillar(false);
        start(UTP.allSymbolsUnmigrated());
        send(order(), replace(1).quantity(600).reduceOnly(true));
        next(Accepted.class);
        assertThat(next(Replaced.class).order().leavesQuantity()).isEqualTo(600);
        mock.addLiquidity(Instrument.parse("IBM"), Side.SELL, 600, Price.of("11"));
        send(replace(1).price(Price.of("11")));
        next(Replaced.class);
        assertThat(next(Fill.class).order().status()).isEqualTo(OrderStatus.FILLED);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theVenueTakesEveryOrderTypeThatWeLetThrough(boolean pillar) {
        mock.utpDirect().migratedToPillar(pillar);
        mock.utpDirect().limitRate(false);
        UtpDirect dialect = pillar ? UTP : UTP.allSymbolsUnmigrated();
        start(dialect);
        List<String> combinations = List.of("");
        for (String choices : List.of(
                ",orderType=MARKET price=",
                ",timeInForce=IMMEDIATE_OR_CANCEL,timeInForce=AT_THE_OPENING,timeInForce=AT_THE_CLOSE",
                ",AUTO_EXECUTE,DO_NOT_ROUTE,INTERMARKET_SWEEP,TRADE_AT_SWEEP,CLOSING_OFFSET,ADD_LIQUIDITY_ONLY,INTERMARKET_SWEEP+ADD_LIQUIDITY_ONLY,RETAIL_PROVIDER pegOffset=0,RETAIL_ONLY,RETAIL,RETAIL+DO_NOT_ROUTE"
                        .replace(",", ",instructions="),
                ",displayQuantity=0,displayQuantity=200,peg=MIDPOINT",
                ",minQuantity=100,minTriggerQuantity=100",
                ",selfTradePrevention=CANCEL_NEWEST selfTradeId=X")) {
            combinations = combinations.stream()
                    .flatMap(terms -> Arrays.stream(choices.split(",", -1)).map(choice -> terms + " " + choice))
                    .toList();
        }
        List<NewOrder> orders = combinations.stream().map(UtpHarness::order).toList();
        Set<Integer> refused = router.checkAll(orders).keySet();
        List<String> rejected = new ArrayList<>();
        for (int i = 0; i < orders.size(); i++) {
            if (!refused.contains(i)) {
                send(orders.get(i));
                String id = router.lastSentId().toString();
                await(() -> router.order(id).orElseThrow().status() != OrderStatus.PENDING_NEW);
                if (router.order(id).orElseThrow().status() == OrderStatus.REJECTED) {
                    rejected.add(combinations.get(i));
                }
            }
        }
        assertThat(rejected).isEmpty();
        assertThat(mock.orders()).hasSizeGreaterThan(80);
    }

    @Test
    void aBulkCancelSparesAuctionOrdersAndItsBlockHoldsUntilLifted() {
        start(UTP);
        send(order(), order("timeInForce=AT_THE_CLOSE"));
        next(Accepted.class);
        next(Accepted.class);
        send(with(new MassCancel(), "action=CANCEL_AND_BLOCK scope=FIRM selection=ALL_BUT_AUCTION"));
        next(RequestAccepted.class);
        assertThat(next(Cancelled.class).reasonCode()).isEqualTo(CancelReason.BULK_CANCEL.code());
        send(order());
        assertThat(next(Rejected.class).reasonCode()).isEqualTo(RejectReason.FIRM_BLOCKED.code());
        send(with(new MassCancel(), "action=UNBLOCK scope=FIRM"), order());
        next(RequestAccepted.class);
        next(Accepted.class);
        assertThat(router.openOrders())
                .map(order -> order.clientOrderId().toString())
                .containsExactly(UtpFrames.id(2), UtpFrames.id(6));
    }

    @Test
    void cancelOnDisconnectIsHeardOfAtTheNextLogon() {
        start(UTP.cancelOnDisconnect(true));
        send(order(), order("timeInForce=AT_THE_CLOSE"));
        next(Accepted.class);
        next(Accepted.class);
        mock.dropLine();
        next(Disconnected.class);
        redial(2);
        assertThat(next(Cancelled.class).reason()).hasToString("cancel on disconnect");
        assertThat(router.openOrders())
                .map(order -> order.clientOrderId().toString())
                .containsExactly(UtpFrames.id(2));
    }

    @ParameterizedTest
    @CsvSource({"1, 2000, Accepted", "5000, 20000, NotDelivered"})
    void aDropCostsNoFillAndALostOrderIsResentOnlyIfFresh(long ageMillis, long waitMillis, String outcome) {
        start(UTP);
        send(order());
        next(Accepted.class);
        mock.utpDirect().loseRequests();
        int received = mock.received().size();
        send(order());
        await(() -> mock.received().size() > received);
        mock.dropLine();
        next(Disconnected.class);
        String execId = mock.fill(UtpFrames.id(1), 400);
        redial(ageMillis);
        assertThat(next(Fill.class).execId()).hasToString(execId);
        clock.advance(Duration.ofMillis(waitMillis));
        assertThat(next(OrderEvent.class).name()).isEqualTo(outcome);
        send(order());
        assertThat(next(Accepted.class).requestId()).hasToString(UtpFrames.id(3));
    }

    @Test
    void aLostMessageAndAnImpossibleLengthAreBothMendedByReplay() {
        start(UTP);
        send(order());
        next(Accepted.class);
        mock.loseNextMessage();
        mock.fill(UtpFrames.id(1), 1);
        mock.fill(UtpFrames.id(1), 2);
        assertThat(next(Disconnected.class).cause()).isEqualTo(DisconnectCause.SEQUENCE_MISMATCH);
        redial(2);
        assertThat(List.of(next(Fill.class), next(Fill.class)))
                .map(Fill::lastQuantity)
                .containsExactly(1L, 2L);
        mock.sendRaw(bytes("0081 0003 00000004"));
        mock.fill(UtpFrames.id(1), 4);
        assertThat(next(Disconnected.class).cause()).isEqualTo(DisconnectCause.PROTOCOL_VIOLATION);
        redial(2);
        assertThat(next(Fill.class).order().cumQuantity()).isEqualTo(7);
    }

    @Test
    void aRestartFromDiskCarriesOnWithTheOrdersIdsAndNumbers() {
        start(UTP);
        send(order());
        next(Accepted.class);
        mock.fill(UtpFrames.id(1), 100);
        next(Fill.class);
        router.close();
        assertThat(next(Disconnected.class).cause()).isEqualTo(DisconnectCause.LOGGED_OUT);
        mock.fill(UtpFrames.id(1), 200);
        start(UTP);
        assertThat(next(Fill.class).order().cumQuantity()).isEqualTo(300);
        send(cancel(1));
        assertThat(router.lastSentId()).hasToString(UtpFrames.id(2));
        next(Cancelled.class);
        router.close();
        try (JournalReader reader = JournalReader.open(journal)) {
            assertThat(reader.orders())
                    .map(Order::status, Order::cumQuantity)
                    .containsExactly(tuple(OrderStatus.CANCELLED, 300L));
        }
    }

    @Test
    void aLostJournalStopsTheSessionUntilTheReplayIsSkipped() {
        start(UTP);
        send(order(), order());
        next(Accepted.class);
        next(Accepted.class);
        router.close();
        events.clear();
        router = builder(UTP).journal(new InMemoryJournal()).build();
        await(() -> {
            clock.advance(Duration.ofNanos(10_000));
            return events.stream().anyMatch(event -> event instanceof Disconnected down && !down.willRetry());
        });
        assertThat(events.toString()).contains("skipReplayAt to 0/0");
        router.close();
        events.clear();
        router = builder(UTP.skipReplayAt(0, 0).firstBranchCode("NEW"))
                .journal(new InMemoryJournal())
                .build();
        redial(0);
        send(order());
        assertThat(next(Accepted.class).requestId()).hasToString("NEW 0001/01042027");
    }

    @Test
    void twoSessionsOfOneFirmNeverShareAnId() {
        router = builder(UTP)
                .session("other", UTP.senderCompId("FIRM2"), mock.endpoint())
                .build();
        next(LoggedOn.class);
        next(LoggedOn.class);
        for (String session : List.of("nyse", "other", "other", "nyse")) {
            send(order().session(session));
            next(Accepted.class);
        }
        assertThat(mock.orders())
                .map(MockOrder::clientOrderId)
                .containsExactly(UtpFrames.id(1), UtpFrames.id(2), UtpFrames.id(3), UtpFrames.id(4));
    }

    private Router.Builder builder(UtpDirect dialect) {
        return Router.builder()
                .journal(journal)
                .clock(clock)
                .session(SessionConfig.of("nyse", dialect)
                        .endpoints(mock.endpoint())
                        .maxResendAge(Duration.ofSeconds(4))
                        .reconnectDelay(Duration.ofNanos(1000)))
                .listener(new Listener() {
                    @Override
                    public void onEvent(Event event) {
                        if (!(event instanceof OrderUpdated)) {
                            events.add(event.copy());
                        }
                    }
                });
    }

    private void start(UtpDirect dialect) {
        router = builder(dialect).build();
        redial(0);
    }

    /** The venue refuses a logon until it has seen the last connection end. */
    private void redial(long afterMillis) {
        while (!mock.logins().isEmpty() && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(100_000);
        }
        clock.advance(Duration.ofMillis(afterMillis));
        next(LoggedOn.class);
    }

    private void send(Request... requests) {
        for (Request request : requests) {
            assertThat(router.send(request)).isEqualTo(SendResult.SENT);
        }
    }

    private <E> E next(Class<E> type) {
        await(() -> !events.isEmpty());
        assertThat(events.peek()).isInstanceOf(type);
        return type.cast(events.remove());
    }

    private void await(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new AssertionError("gave up waiting, with " + events + " and " + mock.violations());
            } else if (router.poll() == 0) {
                LockSupport.parkNanos(100_000);
            }
        }
    }
}
