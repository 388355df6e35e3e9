package io.buttonwood.session;

import static io.buttonwood.session.TinyHarness.onAnotherThread;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static io.buttonwood.support.Requests.replace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Fill;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Replaced;
import io.buttonwood.api.SendResult;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DeliveryTest {
    private final TinyHarness tiny = new TinyHarness();

    @Test
    void aRestartDoesNotRepeatWhatWasDelivered() {
        tiny.loggedOn().send(order("A1"));
        tiny.receive("FILL id=A1 exec=1 last=40 at=10");
        long last = tiny.events.get(0).position();
        tiny.crash();
        assertThat(tiny.events).extracting(Event::name).containsExactly("Disconnected", "LoggedOn");
        assertThat(tiny.all(Disconnected.class).get(0).cause()).isEqualTo(DisconnectCause.PROCESS_DIED);
        assertThat(tiny.events).allMatch(event -> event.position() > last && !event.replayed());
    }

    @Test
    void aCrashInACallbackRepeatsThatPollsEventsAsTheyWere() {
        tiny.loggedOn().send(order("A1"));
        AtomicReference<InMemoryJournal> atCrash = new AtomicReference<>();
        tiny.onEvent = event -> atCrash.set(tiny.journal.copy());
        tiny.receive("ACCEPTED id=A1", "FILL id=A1 exec=1 last=40 at=10");
        List<Long> positions = tiny.events.stream().map(Event::position).toList();

        tiny.restartFrom(atCrash.get());
        assertThat(tiny.all(OrderEvent.class))
                .allMatch(Event::replayed)
                .extracting(Event::position)
                .isEqualTo(positions);
        assertThat(tiny.all(Fill.class).get(0).message().toString()).startsWith("FILL id=A1");
        assertThat(tiny.takeEvents()).containsExactly("Accepted A1 NEW 0+100", "Fill A1 PARTIALLY_FILLED 40+60");
    }

    @Test
    void resumeAfterStartsAtTheNextEventEvenInsideOneRecord() {
        tiny.loggedOn().send(order("A1"));
        tiny.send(replace("A2", "A1").quantity(50));
        tiny.receive("FILL id=A2 exec=1 last=40 at=10");
        long replaced = tiny.all(Replaced.class).get(0).position();
        tiny.options = builder -> builder.resumeAfter(replaced);
        tiny.crash();
        assertThat(tiny.takeEvents()).containsExactly("Fill A2 PARTIALLY_FILLED 40+10");
    }

    @Test
    void aPositionPastTheEndIsRefusedAndTheJournalIsFreed() {
        tiny.loggedOn().send(order("A1"));
        tiny.receive("ACCEPTED id=A1");
        long last = tiny.events.get(0).position();
        tiny.options = builder -> builder.resumeAfter(last + 1);
        assertThatThrownBy(tiny::crash)
                .isInstanceOf(JournalException.class)
                .hasMessageContaining("the journal ends at " + last);
        tiny.options = builder -> builder.resumeAfter(last);
        tiny.restartFrom(tiny.journal);
        assertThat(tiny.takeEvents()).isEmpty();
    }

    @Test
    void aListenerThatThrowsPausesDeliveryAndNewOrdersButNotCancels() {
        tiny.loggedOn().send(order("A1"));
        tiny.onEvent = event -> {
            throw new AssertionError("the OMS is down");
        };
        tiny.receive("FILL id=A1 exec=1 last=40 at=10");
        assertThat(tiny.router.isPaused()).isTrue();
        assertThat(tiny.router.send(order("B1"))).isEqualTo(SendResult.PAUSED);
        tiny.send(cancel("A2", "A1"));
        tiny.onEvent = event -> {};
        tiny.receive("CANCELLED id=A2");
        assertThat(tiny.events).isEmpty();
        assertThat(tiny.orderOf("A1").status()).isEqualTo(OrderStatus.CANCELLED);

        tiny.router.resume();
        tiny.pollUntilIdle();
        assertThat(tiny.events).extracting(Event::replayed).containsExactly(true, false);
        assertThat(tiny.takeEvents()).containsExactly("Fill A1 PARTIALLY_FILLED 40+60", "Cancelled A2 CANCELLED 40+0");
        tiny.send(order("B1"));
    }

    @Test
    void anEventThatWasPausedOnSurvivesAnOrderlyClose() {
        tiny.loggedOn().send(order("A1"));
        tiny.failListener();
        tiny.receive("FILL id=A1 exec=1 last=40 at=10");
        tiny.router.close();
        tiny.onEvent = event -> {};
        tiny.restartFrom(tiny.journal);
        assertThat(tiny.takeEvents()).containsExactly("Fill A1 PARTIALLY_FILLED 40+60");
    }

    @Test
    void anErrorHandlerMaySkip() {
        tiny.options = builder -> builder.errorHandler((event, thrown) -> ErrorHandler.Action.SKIP);
        tiny.loggedOn().send(order("A1"));
        tiny.onEvent = event -> assertThat(event).isNotInstanceOf(Accepted.class);
        tiny.receive("ACCEPTED id=A1", "FILL id=A1 exec=1 last=40 at=10");
        assertThat(tiny.takeEvents()).containsExactly("Fill A1 PARTIALLY_FILLED 40+60");
        assertThat(tiny.router.isPaused()).isFalse();
    }

    @Test
    void moreEventsThanMemoryHoldsComeFromTheJournalInOrder() {
        int count = 70_000;
        tiny.loggedOn().send(order("A1").quantity(count + 1));
        tiny.failListener();
        tiny.receive(IntStream.range(0, count)
                .mapToObj(i -> "FILL id=A1 exec=" + i + " last=1 at=10")
                .toArray(String[]::new));
        List<Long> everyStep = LongStream.rangeClosed(1, count + 1).boxed().toList();

        tiny.onEvent = event -> {};
        tiny.router.resume();
        tiny.router.poll();
        assertThat(tiny.router.send(order("B1"))).as("while catching up").isEqualTo(SendResult.PAUSED);
        tiny.receive("FILL id=A1 exec=live last=1 at=10");
        assertThat(tiny.all(Fill.class).stream()
                        .map(fill -> fill.order().cumQuantity())
                        .toList())
                .isEqualTo(everyStep);
        tiny.send(order("B1"));

        tiny.crash();
        assertThat(tiny.all(Fill.class)).isEmpty();
        tiny.options = builder -> builder.resumeAfter(0);
        tiny.crash();
        assertThat(tiny.all(Fill.class).stream()
                        .map(fill -> fill.order().cumQuantity())
                        .toList())
                .isEqualTo(everyStep);
        assertThat(tiny.events.get(tiny.events.size() - 1)).isInstanceOf(LoggedOn.class);
    }

    @Test
    void aSlowListenerGivesWayToQueuedCancelsAndStillGetsEverythingBeforeAClose() {
        tiny.loggedOn().send(order("A1"));
        tiny.connection().take();
        tiny.onEvent = event -> tiny.advanceWithoutPolling(Duration.ofMillis(25));
        tiny.connection()
                .queue(IntStream.range(0, 50)
                        .mapToObj(i -> "FILL id=A1 exec=" + i + " last=1 at=10")
                        .collect(Collectors.joining("\n")));
        tiny.router.poll();
        assertThat(tiny.all(Fill.class)).hasSize(4);

        onAnotherThread(() -> tiny.router.send(cancel("A2", "A1")));
        tiny.router.poll();
        assertThat(tiny.connection().take()).singleElement().asString().contains("Cancel A2");
        assertThat(tiny.all(Fill.class)).hasSize(8);

        tiny.router.close();
        assertThat(tiny.all(Fill.class)).hasSize(50);
    }

    @Test
    void awaitingTheLogonWaitsForASlowListenerToHaveTheOldEvents() {
        tiny.loggedOn().send(order("A1"));
        tiny.receive(IntStream.range(0, 50)
                .mapToObj(i -> "FILL id=A1 exec=" + i + " last=1 at=10")
                .toArray(String[]::new));
        tiny.events.clear();
        tiny.journal = tiny.journal.copy();
        tiny.options = builder -> builder.resumeAfter(0);
        tiny.onEvent = event -> tiny.advanceWithoutPolling(Duration.ofMillis(25));

        assertThat(tiny.build().awaitLogon(Duration.ofMinutes(1))).isTrue();
        assertThat(tiny.all(Fill.class)).hasSize(50);
    }

    @Test
    void anEventPrintsItsValuesAndKeepsAVenuesTextHarmless() {
        tiny.loggedOn().send(order("A1"));
        tiny.receive("FILL id=A1 exec=901 last=40 at=412.07 why=\u001B[2J");
        assertThat(tiny.events.get(0).toString())
                .matches(
                        "Fill\\{position=\\d+, session=one, clientOrderId=A1, instrument=IBM, side=BUY, quantity=100, price=10.00, "
                                + "status=PARTIALLY_FILLED, cumQuantity=40, leavesQuantity=60, averagePrice=412.07, requestId=A1, reason=\\\\x1b\\[2J, execId=901, "
                                + "lastQuantity=40, lastPrice=412.07, time=2027-01-04T15:00:00Z}");
    }
}
