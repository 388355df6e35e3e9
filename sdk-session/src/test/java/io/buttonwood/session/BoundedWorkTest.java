package io.buttonwood.session;

import static io.buttonwood.session.TinyHarness.inBackground;
import static io.buttonwood.session.TinyHarness.onAnotherThread;
import static io.buttonwood.support.ProcessResources.allocatedBytes;
import static io.buttonwood.support.Requests.IBM;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.InDoubt;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.OrderUpdated;
import io.buttonwood.api.Position;
import io.buttonwood.api.Price;
import io.buttonwood.api.Refused;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Journal;
import io.buttonwood.support.ForwardingJournal;
import java.time.Duration;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.agrona.concurrent.IdleStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No source of work can hold the engine. The test makes each poll itself, and counts what one does. */
class BoundedWorkTest {
    private static final Instrument MSFT = Instrument.parse("MSFT");
    private static final int MANY = 5000;
    /** Far below what any of these tests gives the engine to do, and above one poll's share. */
    private static final int SHARE = 600;

    private final TinyHarness tiny = new TinyHarness();

    @Test
    void threadsThatNeverStopAskingDelayTheKillSwitchByNoPoll() {
        open(MANY);
        AtomicBoolean asking = new AtomicBoolean(true);
        AtomicInteger answers = new AtomicInteger();
        List<CompletableFuture<Boolean>> askers = IntStream.range(0, 4)
                .mapToObj(i -> inBackground(() -> {
                    while (asking.get()) {
                        assertThat(tiny.router.openOrders()).hasSize(MANY);
                        answers.incrementAndGet();
                    }
                    return true;
                }))
                .toList();
        while (answers.get() < 8 && askers.stream().noneMatch(CompletableFuture::isDone)) {
            tiny.router.poll();
        }

        onAnotherThread(() -> tiny.router.send(new KillSwitch()));
        tiny.router.poll();

        assertThat(tiny.connection().take()).first().asString().contains("Cancel G1<A0");
        asking.set(false);
        askers.forEach(this::pollsUntil);
    }

    @Test
    void aLongQueryTakesManyPollsAndLeavesOutOrdersThatComeLater() {
        open(MANY);
        CompletableFuture<List<Order>> answer = beginQuery(tiny.router::orders);
        tiny.send(order("LATER"));

        assertThat(pollsUntil(answer)).isGreaterThan(MANY / SHARE);
        assertThat(answer.join())
                .extracting(order -> order.clientOrderId().toString())
                .isEqualTo(IntStream.range(0, MANY).mapToObj(i -> "A" + i).toList());
    }

    @Test
    void aQueryThatADaysTurnInterruptsAnswersForTheNewDay() {
        open(MANY);
        IntStream.range(1, MANY).forEach(i -> tiny.connection().queue("CANCELLED id=A" + i));
        tiny.pollUntilIdle();
        CompletableFuture<List<Order>> answer = beginQuery(tiny.router::orders);
        tiny.setTime("2027-01-05T15:00:00Z");

        pollsUntil(answer);
        assertThat(answer.join()).singleElement().matches(order -> order.status() == OrderStatus.IN_DOUBT);
    }

    @Test
    void aQueryThatTheCloseInterruptsIsStillAnswered() {
        open(MANY);
        CompletableFuture<List<Order>> answer = beginQuery(tiny.router::openOrders);
        tiny.router.close();
        assertThat(answer.join()).hasSize(MANY);
    }

    @Test
    void ordersInOtherInstrumentsAreNotCopied() {
        open(MANY);
        tiny.send(order("M1").instrument(MSFT).account("X"));
        tiny.send(order("M2").instrument(MSFT));
        assertThat(tiny.router.openOrders(MSFT)).hasSize(2);
        assertThat(tiny.router.openOrders(MSFT, "")).hasSize(1);

        long before = allocatedBytes();
        List<Order> found = tiny.router.openOrders(MSFT, "X");

        assertThat(allocatedBytes() - before).isLessThan(MANY);
        assertThat(found).singleElement().matches(order -> "M1".contentEquals(order.clientOrderId()));
    }

    @Test
    void aCopyOfAnOrderIsSmall() {
        open(MANY);
        assertThat(tiny.router.openOrders()).hasSize(MANY);
        long before = allocatedBytes();
        int copies = tiny.router.openOrders().size();
        assertThat((allocatedBytes() - before) / copies).isLessThan(400);
    }

    @Test
    void anOrderThatReopensIsFoundAgain() {
        tiny.loggedOn().send(order("A"));
        tiny.receive("REJECTED id=A");
        assertThat(tiny.router.openOrders()).isEmpty();
        tiny.receive("FILL id=A exec=1 last=1 at=10");
        assertThat(tiny.router.openOrders(IBM)).hasSize(1);
    }

    @Test
    void positionsAndBasketsAreAnsweredInStepsToo() {
        tiny.loggedOn();
        for (int i = 0; i < MANY; i++) {
            tiny.send(order("A" + i).account("X" + i));
            tiny.connection().queue("FILL id=A" + i + " exec=1 last=100 at=10");
        }
        tiny.pollUntilIdle();
        List<NewOrder> basket = IntStream.range(0, MANY)
                .mapToObj(i -> order("B" + i % (MANY - 1)))
                .toList();

        CompletableFuture<List<Position>> positions = beginQuery(tiny.router::positions);
        assertThat(pollsUntil(positions)).isGreaterThan(MANY / SHARE);
        CompletableFuture<Map<Integer, InvalidRequestException>> faults =
                beginQuery(() -> tiny.router.checkAll(basket));
        assertThat(pollsUntil(faults)).isGreaterThan(MANY / SHARE);

        assertThat(positions.join()).hasSize(MANY).isSortedAccordingTo(Comparator.comparing(Position::account));
        assertThat(faults.join()).containsOnlyKeys(MANY - 1);
    }

    @Test
    void theKillSwitchGoesAheadOfAFullQueue() {
        open(1);
        fillTheQueue();
        onAnotherThread(() -> tiny.router.send(new KillSwitch()));

        assertThat(recordsOf(tiny.router::poll)).isLessThan(SHARE);
        assertThat(tiny.connection().take()).singleElement().asString().contains("Cancel G1<A0");
    }

    @Test
    void anInlineKillSwitchOrCancelDoesNotWaitForTheQueue() {
        open(2);
        fillTheQueue();
        tiny.send(cancel("C", "A0"));
        tiny.send(new KillSwitch());
        assertThat(tiny.connection().take()).hasSize(2).allMatch(line -> line.contains(" Cancel "));
    }

    @Test
    void aQueueThatIsFullOfOrdersStillTakesCancels() {
        open(1);
        fillTheQueue();
        assertThat(onAnotherThread(() -> tiny.router.send(cancel("C", "A0").text("x".repeat(1000)))))
                .isEqualTo(SendResult.QUEUED);
    }

    @ParameterizedTest(name = "inline: {0}")
    @ValueSource(booleans = {false, true})
    void aResumeThatWasQueuedBeforeAKillSwitchDoesNotUndoIt(boolean inline) {
        tiny.loggedOn();
        onAnotherThread(() -> tiny.router.send(new KillSwitch().resume(true)));
        if (inline) {
            tiny.send(new KillSwitch());
        } else {
            onAnotherThread(() -> tiny.router.send(new KillSwitch()));
        }
        tiny.pollUntilIdle();
        assertThat(tiny.router.risk().isKilled()).isTrue();
        assertThat(tiny.all(Refused.class)).singleElement().matches(refused -> refused.result() == SendResult.KILLED);
    }

    @Test
    void theKillSwitchsCancelsAreSpreadOverPollsAndEndThoughItIsSentAgainInEach() {
        open(MANY);
        for (int poll = 0; poll < MANY / 100; poll++) {
            onAnotherThread(() -> tiny.router.send(new KillSwitch()));
            assertThat(recordsOf(tiny.router::poll)).isLessThan(SHARE);
        }
        assertThat(tiny.connection().take()).hasSize(MANY);
    }

    @Test
    void callbacksThatAreDueWaitForAKillSwitch() {
        open(3);
        tiny.onEvent = event -> onAnotherThread(() -> tiny.router.send(new KillSwitch()));
        tiny.connection().queue("STATUS id=A0\nSTATUS id=A1\nSTATUS id=A2");
        tiny.router.poll();
        assertThat(tiny.events).hasSize(1);

        tiny.onEvent = event -> assertThat(tiny.connection().written).contains("Cancel G3<A2");
        tiny.pollUntilIdle();
        assertThat(tiny.all(OrderUpdated.class)).hasSize(3);
    }

    @ParameterizedTest(name = "with a crash: {0}")
    @ValueSource(booleans = {false, true})
    void anOperatorsDoubtsAreSpreadOverPollsAndAllComeBeforeTheNextLogon(boolean crash) {
        open(MANY);
        tiny.dropConnection();
        tiny.router.operations().setNextInbound("one", 999_999);
        assertThat(inDoubt()).isBetween(1L, (long) SHARE);
        tiny.advanceWithoutPolling(Duration.ofSeconds(1));
        if (crash) {
            tiny.crash();
        } else {
            pollUntilIdleInShares();
        }

        assertThat(inDoubt()).isEqualTo(MANY);
        assertThat(tiny.all(InDoubt.class)).hasSize(MANY);
        assertThat(tiny.events).last().isInstanceOf(LoggedOn.class);
    }

    @Test
    void aReportAtAnotherGatewayIsReadOnlyOnceEveryOrderIsInDoubt() {
        tiny.sessions.replaceAll(session -> session.backupEndpoints("127.0.0.1:2"));
        open(MANY);
        tiny.acceptsLogons = false;
        tiny.dropConnection();
        tiny.advance(Duration.ofSeconds(1));
        tiny.dropConnection();
        tiny.advance(Duration.ofSeconds(1));
        tiny.connection().handler.onConnected();
        tiny.connection().queue("HELLO\nACCEPTED id=A" + (MANY - 1));
        pollUntilIdleInShares();

        assertThat(inDoubt()).isEqualTo(MANY - 1);
        assertThat(tiny.orderOf("A" + (MANY - 1)).status()).isEqualTo(OrderStatus.NEW);
    }

    @Test
    void theDoubtsOfADaysEndAreSpreadOverPolls() {
        open(MANY);
        tiny.setTime("2027-01-05T15:00:00Z");
        pollUntilIdleInShares();
        assertThat(tiny.all(InDoubt.class)).hasSize(MANY);
    }

    @Test
    void whatADayCarriesOverIsSpreadOverPollsWhileAnotherSessionTradesAndAnOperatorActs() {
        tiny.sessions.add(0, TinyHarness.session("later", "127.0.0.1:2").dayStart(LocalTime.of(6, 0)));
        tiny.loggedOn();
        for (int i = 0; i < MANY; i++) {
            tiny.send(order("A" + i).session("one"));
            tiny.connection().queue("FILL id=A" + i + " exec=" + i + " last=1 at=10");
        }
        tiny.pollUntilIdle();
        tiny.setTime("2027-01-05T05:00:00Z");
        while (inDoubt() < MANY) {
            tiny.router.poll();
        }
        for (int poll = 0; poll < 5; poll++) {
            tiny.router.poll();
        }
        assertThat(tiny.router.metrics("one").getNextOutbound())
                .as("the day has yet to turn")
                .isGreaterThan(MANY);

        tiny.router.operations().addFill("A0", "X", 9, Price.of("10"));
        tiny.send(order("B").session("later"));
        int polls = 0;
        for (; tiny.router.metrics("one").getNextOutbound() > 1; polls++) {
            assertThat(tiny.router.position(IBM))
                    .extracting(Position::quantity, Position::openBuyQuantity)
                    .containsExactly(MANY + 9L, 99L * MANY - 9 + 100);
            assertThat(polls).as("refusals do not start the turn again").isLessThan(MANY);
            onAnotherThread(() -> tiny.router.send(order("").session("one")));
            tiny.router.poll();
        }

        assertThat(polls).isGreaterThan(MANY / SHARE);
        tiny.crash();
        tiny.receive("BUST id=A" + (MANY - 1) + " ref=" + (MANY - 1));
        assertThat(tiny.orderOf("A0").cumQuantity()).isEqualTo(10);
        assertThat(tiny.router.position(IBM).quantity()).isEqualTo(MANY + 8);
    }

    @Test
    void eventsAreMadeAgainFromTheJournalALittleInEachPoll() {
        open(1);
        tiny.connection().queue("STATUS id=A0\n".repeat(70_000).strip());
        tiny.router.poll();
        AtomicInteger read = new AtomicInteger();
        tiny.options = builder -> builder.resumeAfter(0).journal(new ForwardingJournal(tiny.journal.copy()) {
            @Override
            public Cursor cursor() {
                return counting(super.cursor(), read);
            }
        });
        tiny.events.clear();
        tiny.build();

        for (read.set(0); tiny.router.poll() > 0; read.set(0)) {
            assertThat(read).hasValueLessThan(4096);
        }
        assertThat(tiny.all(OrderUpdated.class)).hasSize(70_000);
    }

    @Test
    void theEnginesThreadCanIdleAfterAListenerHasInterruptedIt() {
        CompletableFuture<Boolean> interruptedAtIdle = new CompletableFuture<>();
        tiny.onEvent = event -> Thread.currentThread().interrupt();
        tiny.options = builder -> builder.idleStrategy(new IdleStrategy() {
            @Override
            public void idle(int work) {
                if (work == 0 && !tiny.events.isEmpty()) {
                    interruptedAtIdle.complete(Thread.currentThread().isInterrupted());
                }
            }

            @Override
            public void idle() {}

            @Override
            public void reset() {}
        });
        try (Router router = tiny.build().start()) {
            assertThat(interruptedAtIdle.join()).isFalse();

            Thread.currentThread().interrupt();
            assertThat(router.orders()).isEmpty();
            assertThat(Thread.interrupted()).as("an asker keeps its own flag").isTrue();
        }
    }

    private void open(int count) {
        tiny.loggedOn();
        for (int i = 0; i < count; i++) {
            tiny.send(order("A" + i));
            tiny.connection().queue("ACCEPTED id=A" + i);
        }
        tiny.pollUntilIdle();
        tiny.connection().take();
        tiny.events.clear();
    }

    private void fillTheQueue() {
        NewOrder order = order("").text("x".repeat(1000));
        onAnotherThread(() -> Stream.generate(() -> tiny.router.send(order))
                .takeWhile(SendResult.QUEUED::equals)
                .count());
    }

    /** Asks from another thread, and polls until the engine has taken the first step. */
    private <T> CompletableFuture<T> beginQuery(Supplier<T> query) {
        CompletableFuture<T> answer = inBackground(query);
        while (tiny.router.poll() == 0) {
            Thread.onSpinWait();
        }
        return answer;
    }

    /** Polls until the answer comes, and returns how many of the polls had work. */
    private int pollsUntil(CompletableFuture<?> answer) {
        int polls = 0;
        while (!answer.isDone()) {
            polls += Math.min(1, tiny.router.poll());
        }
        answer.join();
        return polls;
    }

    private void pollUntilIdleInShares() {
        AtomicInteger work = new AtomicInteger(1);
        while (work.get() > 0) {
            assertThat(recordsOf(() -> work.set(tiny.router.poll()))).isLessThan(SHARE);
        }
    }

    private long recordsOf(Runnable poll) {
        long before = tiny.router.metrics().getJournalRecords();
        poll.run();
        return tiny.router.metrics().getJournalRecords() - before;
    }

    private long inDoubt() {
        return tiny.router.openOrders().stream()
                .filter(order -> order.status() == OrderStatus.IN_DOUBT)
                .count();
    }

    private static Journal.Cursor counting(Journal.Cursor cursor, AtomicInteger read) {
        return new Journal.Cursor() {
            @Override
            public Frame next() {
                read.incrementAndGet();
                return cursor.next();
            }

            @Override
            public long index() {
                return cursor.index();
            }

            @Override
            public boolean seek(long index) {
                return cursor.seek(index);
            }

            @Override
            public void close() {
                cursor.close();
            }
        };
    }
}
