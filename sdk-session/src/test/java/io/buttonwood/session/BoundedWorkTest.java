package io.buttonwood.session;

import static io.buttonwood.session.Rig.cancel;
import static io.buttonwood.session.Rig.elsewhere;
import static io.buttonwood.session.Rig.order;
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
import java.lang.management.ManagementFactory;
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

    private final Rig rig = new Rig();

    @Test
    void threadsThatNeverStopAskingDelayTheKillSwitchByNoPoll() {
        open(MANY);
        AtomicBoolean asking = new AtomicBoolean(true);
        AtomicInteger answers = new AtomicInteger();
        List<CompletableFuture<Boolean>> askers = IntStream.range(0, 4)
                .mapToObj(i -> start(() -> {
                    while (asking.get()) {
                        assertThat(rig.router.openOrders()).hasSize(MANY);
                        answers.incrementAndGet();
                    }
                    return true;
                }))
                .toList();
        while (answers.get() < 8 && askers.stream().noneMatch(CompletableFuture::isDone)) {
            rig.router.poll();
        }

        elsewhere(() -> rig.router.send(new KillSwitch()));
        rig.router.poll();

        assertThat(rig.wire().take()).first().asString().contains("Cancel G1<A0");
        asking.set(false);
        askers.forEach(this::pollsUntil);
    }

    @Test
    void aLongQueryTakesManyPollsAndLeavesOutOrdersThatComeLater() {
        open(MANY);
        CompletableFuture<List<Order>> answer = begun(rig.router::orders);
        rig.send(order("LATER"));

        assertThat(pollsUntil(answer)).isGreaterThan(MANY / SHARE);
        assertThat(answer.join())
                .extracting(order -> order.clientOrderId().toString())
                .isEqualTo(IntStream.range(0, MANY).mapToObj(i -> "A" + i).toList());
    }

    @Test
    void aQueryThatADaysTurnInterruptsAnswersForTheNewDay() {
        open(MANY);
        IntStream.range(1, MANY).forEach(i -> rig.wire().say("CANCELLED id=A" + i));
        rig.settle();
        CompletableFuture<List<Order>> answer = begun(rig.router::orders);
        rig.setTime("2027-01-05T15:00:00Z");

        pollsUntil(answer);
        assertThat(answer.join()).singleElement().matches(order -> order.status() == OrderStatus.IN_DOUBT);
    }

    @Test
    void aQueryThatTheCloseInterruptsIsStillAnswered() {
        open(MANY);
        CompletableFuture<List<Order>> answer = begun(rig.router::openOrders);
        rig.router.close();
        assertThat(answer.join()).hasSize(MANY);
    }

    @Test
    void ordersInOtherInstrumentsAreNotCopied() {
        open(MANY);
        rig.send(order("M1").instrument(MSFT).account("X"));
        rig.send(order("M2").instrument(MSFT));
        assertThat(rig.router.openOrders(MSFT)).hasSize(2);
        assertThat(rig.router.openOrders(MSFT, "")).hasSize(1);

        long before = allocated();
        List<Order> found = rig.router.openOrders(MSFT, "X");

        assertThat(allocated() - before).isLessThan(MANY);
        assertThat(found).singleElement().matches(order -> "M1".contentEquals(order.clientOrderId()));
    }

    @Test
    void aCopyOfAnOrderIsSmall() {
        open(MANY);
        assertThat(rig.router.openOrders()).hasSize(MANY);
        long before = allocated();
        int copies = rig.router.openOrders().size();
        assertThat((allocated() - before) / copies).isLessThan(400);
    }

    @Test
    void anOrderThatReopensIsFoundAgain() {
        rig.up().send(order("A"));
        rig.venue("REJECTED id=A");
        assertThat(rig.router.openOrders()).isEmpty();
        rig.venue("FILL id=A exec=1 last=1 at=10");
        assertThat(rig.router.openOrders(Rig.IBM)).hasSize(1);
    }

    @Test
    void positionsAndBasketsAreAnsweredInStepsToo() {
        rig.up();
        for (int i = 0; i < MANY; i++) {
            rig.send(order("A" + i).account("X" + i));
            rig.wire().say("FILL id=A" + i + " exec=1 last=100 at=10");
        }
        rig.settle();
        List<NewOrder> basket = IntStream.range(0, MANY)
                .mapToObj(i -> order("B" + i % (MANY - 1)))
                .toList();

        CompletableFuture<List<Position>> positions = begun(rig.router::positions);
        assertThat(pollsUntil(positions)).isGreaterThan(MANY / SHARE);
        CompletableFuture<Map<Integer, InvalidRequestException>> faults = begun(() -> rig.router.checkAll(basket));
        assertThat(pollsUntil(faults)).isGreaterThan(MANY / SHARE);

        assertThat(positions.join()).hasSize(MANY).isSortedAccordingTo(Comparator.comparing(Position::account));
        assertThat(faults.join()).containsOnlyKeys(MANY - 1);
    }

    @Test
    void theKillSwitchGoesAheadOfAFullQueue() {
        open(1);
        fillTheQueue();
        elsewhere(() -> rig.router.send(new KillSwitch()));

        assertThat(recordsOf(rig.router::poll)).isLessThan(SHARE);
        assertThat(rig.wire().take()).singleElement().asString().contains("Cancel G1<A0");
    }

    @Test
    void anInlineKillSwitchOrCancelDoesNotWaitForTheQueue() {
        open(2);
        fillTheQueue();
        rig.send(cancel("C", "A0"));
        rig.send(new KillSwitch());
        assertThat(rig.wire().take()).hasSize(2).allMatch(line -> line.contains(" Cancel "));
    }

    @Test
    void aQueueThatIsFullOfOrdersStillTakesCancels() {
        open(1);
        fillTheQueue();
        assertThat(elsewhere(() -> rig.router.send(cancel("C", "A0").text("x".repeat(1000)))))
                .isEqualTo(SendResult.QUEUED);
    }

    @ParameterizedTest(name = "inline: {0}")
    @ValueSource(booleans = {false, true})
    void aResumeThatWasQueuedBeforeAKillSwitchDoesNotUndoIt(boolean inline) {
        rig.up();
        elsewhere(() -> rig.router.send(new KillSwitch().resume(true)));
        if (inline) {
            rig.send(new KillSwitch());
        } else {
            elsewhere(() -> rig.router.send(new KillSwitch()));
        }
        rig.settle();
        assertThat(rig.router.risk().isKilled()).isTrue();
        assertThat(rig.all(Refused.class)).singleElement().matches(refused -> refused.result() == SendResult.KILLED);
    }

    @Test
    void aSweepIsSpreadOverPollsAndEndsThoughTheSwitchIsPulledInEach() {
        open(MANY);
        for (int poll = 0; poll < MANY / 100; poll++) {
            elsewhere(() -> rig.router.send(new KillSwitch()));
            assertThat(recordsOf(rig.router::poll)).isLessThan(SHARE);
        }
        assertThat(rig.wire().take()).hasSize(MANY);
    }

    @Test
    void callbacksThatAreDueWaitForAKillSwitch() {
        open(3);
        rig.onEvent = event -> elsewhere(() -> rig.router.send(new KillSwitch()));
        rig.wire().say("STATUS id=A0\nSTATUS id=A1\nSTATUS id=A2");
        rig.router.poll();
        assertThat(rig.events).hasSize(1);

        rig.onEvent = event -> assertThat(rig.wire().written).contains("Cancel G3<A2");
        rig.settle();
        assertThat(rig.all(OrderUpdated.class)).hasSize(3);
    }

    @ParameterizedTest(name = "with a crash: {0}")
    @ValueSource(booleans = {false, true})
    void anOperatorsDoubtsAreSpreadOverPollsAndAllComeBeforeTheNextLogon(boolean crash) {
        open(MANY);
        rig.drop();
        rig.router.operations().setNextInbound("one", 999_999);
        assertThat(inDoubt()).isBetween(1L, (long) SHARE);
        rig.pass(Duration.ofSeconds(1));
        if (crash) {
            rig.crash();
        } else {
            settleInShares();
        }

        assertThat(inDoubt()).isEqualTo(MANY);
        assertThat(rig.all(InDoubt.class)).hasSize(MANY);
        assertThat(rig.events).last().isInstanceOf(LoggedOn.class);
    }

    @Test
    void aReportAtAnotherGatewayIsReadOnlyOnceEveryOrderIsInDoubt() {
        rig.sessions.replaceAll(session -> session.backupEndpoints("127.0.0.1:2"));
        open(MANY);
        rig.answering = false;
        rig.drop();
        rig.advance(Duration.ofSeconds(1));
        rig.drop();
        rig.advance(Duration.ofSeconds(1));
        rig.wire().handler.onConnected();
        rig.wire().say("HELLO\nACCEPTED id=A" + (MANY - 1));
        settleInShares();

        assertThat(inDoubt()).isEqualTo(MANY - 1);
        assertThat(rig.ledger("A" + (MANY - 1)).status()).isEqualTo(OrderStatus.NEW);
    }

    @Test
    void theDoubtsOfADaysEndAreSpreadOverPolls() {
        open(MANY);
        rig.setTime("2027-01-05T15:00:00Z");
        settleInShares();
        assertThat(rig.all(InDoubt.class)).hasSize(MANY);
    }

    @Test
    void whatADayCarriesOverIsSpreadOverPollsWhileAnotherSessionTradesAndAnOperatorActs() {
        rig.sessions.add(0, Rig.session("later", "127.0.0.1:2").dayStart(LocalTime.of(6, 0)));
        rig.up();
        for (int i = 0; i < MANY; i++) {
            rig.send(order("A" + i).session("one"));
            rig.wire().say("FILL id=A" + i + " exec=" + i + " last=1 at=10");
        }
        rig.settle();
        rig.setTime("2027-01-05T05:00:00Z");
        while (inDoubt() < MANY) {
            rig.router.poll();
        }
        for (int poll = 0; poll < 5; poll++) {
            rig.router.poll();
        }
        assertThat(rig.router.metrics("one").getNextOutbound())
                .as("the day has yet to turn")
                .isGreaterThan(MANY);

        rig.router.operations().addFill("A0", "X", 9, Price.of("10"));
        rig.send(order("B").session("later"));
        int polls = 0;
        for (; rig.router.metrics("one").getNextOutbound() > 1; polls++) {
            assertThat(rig.router.position(Rig.IBM))
                    .extracting(Position::quantity, Position::openBuyQuantity)
                    .containsExactly(MANY + 9L, 99L * MANY - 9 + 100);
            assertThat(polls).as("refusals do not start the turn again").isLessThan(MANY);
            elsewhere(() -> rig.router.send(order("").session("one")));
            rig.router.poll();
        }

        assertThat(polls).isGreaterThan(MANY / SHARE);
        rig.crash();
        rig.venue("BUST id=A" + (MANY - 1) + " ref=" + (MANY - 1));
        assertThat(rig.ledger("A0").cumQuantity()).isEqualTo(10);
        assertThat(rig.router.position(Rig.IBM).quantity()).isEqualTo(MANY + 8);
    }

    @Test
    void eventsAreMadeAgainFromTheJournalALittleInEachPoll() {
        open(1);
        rig.wire().say("STATUS id=A0\n".repeat(70_000).strip());
        rig.router.poll();
        AtomicInteger read = new AtomicInteger();
        rig.options = builder -> builder.resumeAfter(0).journal(new ForwardingJournal(rig.journal.copy()) {
            @Override
            public Cursor cursor() {
                return counting(super.cursor(), read);
            }
        });
        rig.events.clear();
        rig.build();

        for (read.set(0); rig.router.poll() > 0; read.set(0)) {
            assertThat(read).hasValueLessThan(4096);
        }
        assertThat(rig.all(OrderUpdated.class)).hasSize(70_000);
    }

    @Test
    void theEnginesThreadCanIdleAfterAListenerHasInterruptedIt() {
        CompletableFuture<Boolean> interruptedAtIdle = new CompletableFuture<>();
        rig.onEvent = event -> Thread.currentThread().interrupt();
        rig.options = builder -> builder.idleStrategy(new IdleStrategy() {
            @Override
            public void idle(int work) {
                if (work == 0 && !rig.events.isEmpty()) {
                    interruptedAtIdle.complete(Thread.currentThread().isInterrupted());
                }
            }

            @Override
            public void idle() {}

            @Override
            public void reset() {}
        });
        try (Router router = rig.build().start()) {
            assertThat(interruptedAtIdle.join()).isFalse();

            Thread.currentThread().interrupt();
            assertThat(router.orders()).isEmpty();
            assertThat(Thread.interrupted()).as("an asker keeps its own flag").isTrue();
        }
    }

    private void open(int count) {
        rig.up();
        for (int i = 0; i < count; i++) {
            rig.send(order("A" + i));
            rig.wire().say("ACCEPTED id=A" + i);
        }
        rig.settle();
        rig.wire().take();
        rig.events.clear();
    }

    private void fillTheQueue() {
        NewOrder order = order("").text("x".repeat(1000));
        elsewhere(() -> Stream.generate(() -> rig.router.send(order))
                .takeWhile(SendResult.QUEUED::equals)
                .count());
    }

    /** Asks from another thread, and polls until the engine has taken the first step. */
    private <T> CompletableFuture<T> begun(Supplier<T> query) {
        CompletableFuture<T> answer = start(query);
        while (rig.router.poll() == 0) {
            Thread.onSpinWait();
        }
        return answer;
    }

    private static <T> CompletableFuture<T> start(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, work -> new Thread(work).start());
    }

    /** Counts the polls that had work. */
    private int pollsUntil(CompletableFuture<?> answer) {
        int polls = 0;
        while (!answer.isDone()) {
            polls += Math.min(1, rig.router.poll());
        }
        answer.join();
        return polls;
    }

    private void settleInShares() {
        AtomicInteger work = new AtomicInteger(1);
        while (work.get() > 0) {
            assertThat(recordsOf(() -> work.set(rig.router.poll()))).isLessThan(SHARE);
        }
    }

    private long recordsOf(Runnable poll) {
        long before = rig.router.metrics().getJournalRecords();
        poll.run();
        return rig.router.metrics().getJournalRecords() - before;
    }

    private long inDoubt() {
        return rig.router.openOrders().stream()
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

    private static long allocated() {
        return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
    }
}
