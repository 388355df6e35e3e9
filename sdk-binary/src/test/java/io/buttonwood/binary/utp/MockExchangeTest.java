package io.buttonwood.binary.utp;

import static io.buttonwood.binary.utp.UtpHarness.UTP;
import static io.buttonwood.binary.utp.UtpHarness.cancel;
import static io.buttonwood.binary.utp.UtpHarness.order;
import static io.buttonwood.binary.utp.UtpHarness.replace;
import static io.buttonwood.support.Requests.with;
import static io.buttonwood.support.venue.Frames.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Bust;
import io.buttonwood.api.Cancelled;
import io.buttonwood.api.Correction;
import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Execution;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Liquidity;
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
import io.buttonwood.support.Await;
import io.buttonwood.support.Events;
import io.buttonwood.support.venue.MockExchangeTestBase;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Over TCP, with the journal on disk. The clock moves only when a test moves it. */
class MockExchangeTest extends MockExchangeTestBase {
    @TempDir
    Path journal;

    MockExchangeTest() {
        super(MockExchange.builder("utp-direct"), event -> false);
    }

    @AfterEach
    void noExecutionIsLeftOver() {
        router.close();
        assertThat(events).noneMatch(Execution.class::isInstance);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOrderIsFilledCorrectedBustedReplacedAndCancelled(boolean verbose) {
        logOn(UTP.verboseFills(verbose).unsolicitedAcks(true));
        mock.addLiquidity(Instrument.parse("BRK.B"), Side.SELL, 300, Price.of("412.05"));
        send(order("instrument=BRK.B price=412.07 account=X1"), Accepted.class);
        Fill fill = await(Fill.class);
        assertThat(fill.lastPrice()).isEqualTo(Price.of("412.05"));
        assertThat(fill.liquidity()).isEqualTo(Liquidity.REMOVED);
        assertThat(new UtpMessage().wrap(fill.message()).symbol()).hasToString(verbose ? "BRK B" : "");

        mock.correct(fill.execId().toString(), 300, Price.of("412.04"));
        assertThat(await(Correction.class).order().averagePrice()).isEqualTo(Price.of("412.04"));
        String second = mock.fill(UtpFrames.id(1), 100);
        assertThat(await(Fill.class).order().cumQuantity()).isEqualTo(400);
        send(replace(1).quantity(600));
        assertThat(await(Replaced.class).order().leavesQuantity()).isEqualTo(200);
        send(cancel(1), Cancelled.class);
        mock.bust(second);
        assertThat(await(Bust.class).order().cumQuantity()).isEqualTo(300);

        mock.rejectNext("R079: Symbol Halted");
        send(order());
        assertThat(new UtpMessage().wrap(await(Rejected.class).message()).pillarReason())
                .isEqualTo(PillarReason.HALTED);
    }

    @Test
    void anOrderIsReducedAndThenReplacedWithOneThatTradesAtOnce() {
        mock.utpDirect().migratedToPillar(false);
        logOn(UTP.allSymbolsUnmigrated());
        send(order(), replace(1).quantity(600).reduceOnly(true));
        await(Accepted.class);
        assertThat(await(Replaced.class).order().leavesQuantity()).isEqualTo(600);
        mock.addLiquidity(Instrument.parse("IBM"), Side.SELL, 600, Price.of("11"));
        send(replace(1).price(Price.of("11")), Replaced.class);
        assertThat(await(Fill.class).order().status()).isEqualTo(OrderStatus.FILLED);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theVenueTakesEveryOrderTypeThatWeLetThrough(boolean pillar) {
        mock.utpDirect().migratedToPillar(pillar);
        mock.utpDirect().limitRate(false);
        UtpDirect dialect = pillar ? UTP : UTP.allSymbolsUnmigrated();
        logOn(dialect);
        List<String> combinations = List.of("");
        for (String choices : List.of(
                ";orderType=MARKET price=",
                ";timeInForce=IMMEDIATE_OR_CANCEL;timeInForce=AT_THE_OPENING;timeInForce=AT_THE_CLOSE",
                ";AUTO_EXECUTE;DO_NOT_ROUTE;INTERMARKET_SWEEP;TRADE_AT_SWEEP;CLOSING_OFFSET;ADD_LIQUIDITY_ONLY;INTERMARKET_SWEEP,ADD_LIQUIDITY_ONLY;RETAIL_PROVIDER pegOffset=0;RETAIL_ONLY;RETAIL;RETAIL,DO_NOT_ROUTE"
                        .replace(";", ";instructions="),
                ";displayQuantity=0;displayQuantity=200;peg=MIDPOINT",
                ";minQuantity=100;minTriggerQuantity=100",
                ";selfTradePrevention=CANCEL_NEWEST selfTradeId=X")) {
            combinations = combinations.stream()
                    .flatMap(terms -> Arrays.stream(choices.split(";", -1)).map(choice -> terms + " " + choice))
                    .toList();
        }
        List<NewOrder> orders = combinations.stream().map(UtpHarness::order).toList();
        Set<Integer> refused = router.checkAll(orders).keySet();
        List<String> rejected = new ArrayList<>();
        for (int i = 0; i < orders.size(); i++) {
            if (!refused.contains(i)) {
                send(orders.get(i));
                String id = router.lastSentId().toString();
                pollUntil("the answer", () -> router.order(id).orElseThrow().status() != OrderStatus.PENDING_NEW);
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
        logOn(UTP);
        send(order(), order("timeInForce=AT_THE_CLOSE"));
        await(Accepted.class);
        await(Accepted.class);
        send(
                with(new MassCancel(), "action=CANCEL_AND_BLOCK scope=FIRM selection=ALL_BUT_AUCTION"),
                RequestAccepted.class);
        assertThat(await(Cancelled.class).reasonCode()).isEqualTo(CancelReason.BULK_CANCEL.code());
        send(order());
        assertThat(await(Rejected.class).reasonCode()).isEqualTo(RejectReason.FIRM_BLOCKED.code());
        send(with(new MassCancel(), "action=UNBLOCK scope=FIRM"), order());
        await(RequestAccepted.class);
        await(Accepted.class);
        assertThat(router.openOrders())
                .map(order -> order.clientOrderId().toString())
                .containsExactly(UtpFrames.id(2), UtpFrames.id(6));
    }

    @Test
    void cancelOnDisconnectIsReportedAtTheNextLogon() {
        logOn(UTP.cancelOnDisconnect(true));
        send(order(), order("timeInForce=AT_THE_CLOSE"));
        await(Accepted.class);
        await(Accepted.class);
        mock.dropLine();
        await(Disconnected.class);
        redial(2);
        assertThat(await(Cancelled.class).reason()).hasToString("cancel on disconnect");
        assertThat(router.openOrders())
                .map(order -> order.clientOrderId().toString())
                .containsExactly(UtpFrames.id(2));
    }

    @ParameterizedTest
    @CsvSource({"1, 2000, Accepted", "5000, 20000, NotDelivered"})
    void aDropCostsNoFillAndALostOrderIsResentOnlyIfFresh(long ageMillis, long waitMillis, String outcome) {
        logOn(UTP);
        send(order(), Accepted.class);
        mock.utpDirect().loseRequests();
        int received = mock.received().size();
        send(order());
        pollUntil("the lost order", () -> mock.received().size() > received);
        mock.dropLine();
        await(Disconnected.class);
        String execId = mock.fill(UtpFrames.id(1), 400);
        redial(ageMillis);
        assertThat(await(Fill.class).execId()).hasToString(execId);
        clock.advance(Duration.ofMillis(waitMillis));
        assertThat(await(OrderEvent.class).name()).isEqualTo(outcome);
        send(order());
        assertThat(await(Accepted.class).requestId()).hasToString(UtpFrames.id(3));
    }

    @Test
    void aLostMessageAndAnImpossibleLengthAreBothMendedByReplay() {
        logOn(UTP);
        send(order(), Accepted.class);
        mock.loseNextMessage();
        mock.fill(UtpFrames.id(1), 1);
        mock.fill(UtpFrames.id(1), 2);
        assertThat(await(Disconnected.class).cause()).isEqualTo(DisconnectCause.SEQUENCE_MISMATCH);
        redial(2);
        assertThat(List.of(await(Fill.class), await(Fill.class)))
                .map(Fill::lastQuantity)
                .containsExactly(1L, 2L);
        mock.sendRaw(bytes("0081 0003 00000004"));
        mock.fill(UtpFrames.id(1), 4);
        assertThat(await(Disconnected.class).cause()).isEqualTo(DisconnectCause.PROTOCOL_VIOLATION);
        redial(2);
        assertThat(await(Fill.class).order().cumQuantity()).isEqualTo(7);
    }

    @Test
    void aRestartFromDiskCarriesOnWithTheOrdersIdsAndNumbers() {
        logOn(UTP);
        send(order(), Accepted.class);
        mock.fill(UtpFrames.id(1), 100);
        await(Fill.class);
        router.close();
        assertThat(await(Disconnected.class).cause()).isEqualTo(DisconnectCause.LOGGED_OUT);
        mock.fill(UtpFrames.id(1), 200);
        logOn(UTP);
        assertThat(await(Fill.class).order().cumQuantity()).isEqualTo(300);
        send(cancel(1));
        assertThat(router.lastSentId()).hasToString(UtpFrames.id(2));
        await(Cancelled.class);
        router.close();
        try (JournalReader reader = JournalReader.open(journal)) {
            assertThat(reader.orders())
                    .map(Order::status, Order::cumQuantity)
                    .containsExactly(tuple(OrderStatus.CANCELLED, 300L));
        }
    }

    @Test
    void aLostJournalStopsTheSessionUntilTheReplayIsSkipped() {
        logOn(UTP);
        send(order(), order());
        await(Accepted.class);
        await(Accepted.class);
        router.close();
        events.clear();
        start(builder(UTP).journal(new InMemoryJournal()));
        pollUntil("the session to stop", () -> {
            clock.advance(Duration.ofNanos(10_000));
            return events.stream().anyMatch(event -> event instanceof Disconnected down && !down.willRetry());
        });
        assertThat(events.toString()).contains("skipReplayAt to 0/0");
        router.close();
        events.clear();
        start(builder(UTP.skipReplayAt(0, 0).firstBranchCode("NEW")).journal(new InMemoryJournal()));
        redial(0);
        send(order());
        assertThat(await(Accepted.class).requestId()).hasToString("NEW 0001/01042027");
    }

    @Test
    void twoSessionsOfOneFirmNeverShareAnId() {
        start(builder(UTP).session("other", UTP.senderCompId("FIRM2"), mock.endpoint()));
        await(LoggedOn.class);
        await(LoggedOn.class);
        for (String session : List.of("nyse", "other", "other", "nyse")) {
            send(order().session(session), Accepted.class);
        }
        assertThat(mock.orders())
                .map(MockOrder::clientOrderId)
                .containsExactly(UtpFrames.id(1), UtpFrames.id(2), UtpFrames.id(3), UtpFrames.id(4));
    }

    private Router.Builder builder(UtpDirect dialect) {
        return builder()
                .journal(journal)
                .session(SessionConfig.of("nyse", dialect)
                        .endpoints(mock.endpoint())
                        .maxResendAge(Duration.ofSeconds(4))
                        .reconnectDelay(Duration.ofNanos(1000)))
                .listener(Events.listener(event -> {
                    if (!(event instanceof OrderUpdated)) {
                        events.add(event.copy());
                    }
                }));
    }

    private void logOn(UtpDirect dialect) {
        start(builder(dialect));
        redial(0);
    }

    /** The venue refuses a logon until it has seen the last connection end. */
    private void redial(long afterMillis) {
        Await.until("the venue has no login", () -> mock.logins().isEmpty());
        clock.advance(Duration.ofMillis(afterMillis));
        await(LoggedOn.class);
    }

    private void send(Request... requests) {
        for (Request request : requests) {
            assertThat(router.send(request)).isEqualTo(SendResult.SENT);
        }
    }
}
