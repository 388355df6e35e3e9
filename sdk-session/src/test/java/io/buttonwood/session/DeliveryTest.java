package io.buttonwood.session;

import static io.buttonwood.session.Rig.cancel;
import static io.buttonwood.session.Rig.order;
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
    private final Rig rig = new Rig();

    @Test
    void aRestartDoesNotRepeatWhatWasDelivered() {
        rig.up().send(order("A1"));
        rig.venue("FILL id=A1 exec=1 last=40 at=10");
        long last = rig.events.get(0).position();
        rig.crash();
        assertThat(rig.events).extracting(Event::name).containsExactly("Disconnected", "LoggedOn");
        assertThat(rig.all(Disconnected.class).get(0).cause()).isEqualTo(DisconnectCause.PROCESS_DIED);
        assertThat(rig.events).allMatch(event -> event.position() > last && !event.replayed());
    }

    @Test
    void aCrashInACallbackRepeatsThatPollsEventsAsTheyWere() {
        rig.up().send(order("A1"));
        AtomicReference<InMemoryJournal> atCrash = new AtomicReference<>();
        rig.onEvent = event -> atCrash.set(rig.journal.copy());
        rig.venue("ACCEPTED id=A1", "FILL id=A1 exec=1 last=40 at=10");
        List<Long> positions = rig.events.stream().map(Event::position).toList();

        rig.restartFrom(atCrash.get());
        assertThat(rig.all(OrderEvent.class))
                .allMatch(Event::replayed)
                .extracting(Event::position)
                .isEqualTo(positions);
        assertThat(rig.all(Fill.class).get(0).message().toString()).startsWith("FILL id=A1");
        assertThat(rig.heard()).containsExactly("Accepted A1 NEW 0+100", "Fill A1 PARTIALLY_FILLED 40+60");
    }

    @Test
    void resumeAfterStartsAtTheNextEventEvenInsideOneRecord() {
        rig.up().send(order("A1"));
        rig.send(Rig.replace("A2", "A1").quantity(50));
        rig.venue("FILL id=A2 exec=1 last=40 at=10");
        long replaced = rig.all(Replaced.class).get(0).position();
        rig.options = builder -> builder.resumeAfter(replaced);
        rig.crash();
        assertThat(rig.heard()).containsExactly("Fill A2 PARTIALLY_FILLED 40+10");
    }

    @Test
    void aPositionPastTheEndIsRefusedAndTheJournalIsFreed() {
        rig.up().send(order("A1"));
        rig.venue("ACCEPTED id=A1");
        long last = rig.events.get(0).position();
        rig.options = builder -> builder.resumeAfter(last + 1);
        assertThatThrownBy(rig::crash)
                .isInstanceOf(JournalException.class)
                .hasMessageContaining("the journal ends at " + last);
        rig.options = builder -> builder.resumeAfter(last);
        rig.restartFrom(rig.journal);
        assertThat(rig.heard()).isEmpty();
    }

    @Test
    void aListenerThatThrowsPausesDeliveryAndNewOrdersButNotCancels() {
        rig.up().send(order("A1"));
        rig.onEvent = event -> {
            throw new AssertionError("the OMS is down");
        };
        rig.venue("FILL id=A1 exec=1 last=40 at=10");
        assertThat(rig.router.isPaused()).isTrue();
        assertThat(rig.router.send(order("B1"))).isEqualTo(SendResult.PAUSED);
        rig.send(cancel("A2", "A1"));
        rig.onEvent = event -> {};
        rig.venue("CANCELLED id=A2");
        assertThat(rig.events).isEmpty();
        assertThat(rig.ledger("A1").status()).isEqualTo(OrderStatus.CANCELLED);

        rig.router.resume();
        rig.settle();
        assertThat(rig.events).extracting(Event::replayed).containsExactly(true, false);
        assertThat(rig.heard()).containsExactly("Fill A1 PARTIALLY_FILLED 40+60", "Cancelled A2 CANCELLED 40+0");
        rig.send(order("B1"));
    }

    @Test
    void anEventThatWasPausedOnSurvivesAnOrderlyClose() {
        rig.up().send(order("A1"));
        rig.onEvent = event -> {
            throw new IllegalStateException();
        };
        rig.venue("FILL id=A1 exec=1 last=40 at=10");
        rig.router.close();
        rig.onEvent = event -> {};
        rig.restartFrom(rig.journal);
        assertThat(rig.heard()).containsExactly("Fill A1 PARTIALLY_FILLED 40+60");
    }

    @Test
    void anErrorHandlerMaySkip() {
        rig.options = builder -> builder.errorHandler((event, thrown) -> ErrorHandler.Action.SKIP);
        rig.up().send(order("A1"));
        rig.onEvent = event -> assertThat(event).isNotInstanceOf(Accepted.class);
        rig.venue("ACCEPTED id=A1", "FILL id=A1 exec=1 last=40 at=10");
        assertThat(rig.heard()).containsExactly("Fill A1 PARTIALLY_FILLED 40+60");
        assertThat(rig.router.isPaused()).isFalse();
    }

    @Test
    void moreEventsThanMemoryHoldsComeFromTheJournalInOrder() {
        int count = 70_000;
        rig.up().send(order("A1").quantity(count + 1));
        rig.onEvent = event -> {
            throw new IllegalStateException();
        };
        rig.venue(IntStream.range(0, count)
                .mapToObj(i -> "FILL id=A1 exec=" + i + " last=1 at=10")
                .toArray(String[]::new));
        List<Long> everyStep = LongStream.rangeClosed(1, count + 1).boxed().toList();

        rig.onEvent = event -> {};
        rig.router.resume();
        rig.router.poll();
        assertThat(rig.router.send(order("B1"))).as("while catching up").isEqualTo(SendResult.PAUSED);
        rig.venue("FILL id=A1 exec=live last=1 at=10");
        assertThat(rig.all(Fill.class).stream()
                        .map(fill -> fill.order().cumQuantity())
                        .toList())
                .isEqualTo(everyStep);
        rig.send(order("B1"));

        rig.crash();
        assertThat(rig.all(Fill.class)).isEmpty();
        rig.options = builder -> builder.resumeAfter(0);
        rig.crash();
        assertThat(rig.all(Fill.class).stream()
                        .map(fill -> fill.order().cumQuantity())
                        .toList())
                .isEqualTo(everyStep);
        assertThat(rig.events.get(rig.events.size() - 1)).isInstanceOf(LoggedOn.class);
    }

    @Test
    void aSlowListenerGivesWayToQueuedCancelsAndStillGetsEverythingBeforeAClose() {
        rig.up().send(order("A1"));
        rig.wire().take();
        rig.onEvent = event -> rig.pass(Duration.ofMillis(25));
        rig.wire()
                .say(IntStream.range(0, 50)
                        .mapToObj(i -> "FILL id=A1 exec=" + i + " last=1 at=10")
                        .collect(Collectors.joining("\n")));
        rig.router.poll();
        assertThat(rig.all(Fill.class)).hasSize(4);

        Rig.elsewhere(() -> rig.router.send(cancel("A2", "A1")));
        rig.router.poll();
        assertThat(rig.wire().take()).singleElement().asString().contains("Cancel A2");
        assertThat(rig.all(Fill.class)).hasSize(8);

        rig.router.close();
        assertThat(rig.all(Fill.class)).hasSize(50);
    }

    @Test
    void awaitingTheLogonWaitsForASlowListenerToHaveTheOldEvents() {
        rig.up().send(order("A1"));
        rig.venue(IntStream.range(0, 50)
                .mapToObj(i -> "FILL id=A1 exec=" + i + " last=1 at=10")
                .toArray(String[]::new));
        rig.events.clear();
        rig.journal = rig.journal.copy();
        rig.options = builder -> builder.resumeAfter(0);
        rig.onEvent = event -> rig.pass(Duration.ofMillis(25));

        assertThat(rig.build().awaitLogon(Duration.ofMinutes(1))).isTrue();
        assertThat(rig.all(Fill.class)).hasSize(50);
    }

    @Test
    void anEventPrintsItsValuesAndKeepsAVenuesTextHarmless() {
        rig.up().send(order("A1"));
        rig.venue("FILL id=A1 exec=901 last=40 at=412.07 why=\u001B[2J");
        assertThat(rig.events.get(0).toString())
                .matches(
                        "Fill\\{position=\\d+, session=one, clientOrderId=A1, instrument=IBM, side=BUY, quantity=100, price=10.00, "
                                + "status=PARTIALLY_FILLED, cumQuantity=40, leavesQuantity=60, averagePrice=412.07, requestId=A1, reason=\\\\x1b\\[2J, execId=901, "
                                + "lastQuantity=40, lastPrice=412.07, time=2027-01-04T15:00:00Z}");
    }
}
