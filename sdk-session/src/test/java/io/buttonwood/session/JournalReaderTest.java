package io.buttonwood.session;

import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static io.buttonwood.support.Requests.replace;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.buttonwood.api.Order;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Position;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.support.Summaries;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalReaderTest {
    private final TinyHarness tiny = new TinyHarness();

    @TempDir
    Path directory;

    private Path journal;

    @BeforeEach
    void start() {
        journal = directory.resolve("journal");
        tiny.options = builder -> builder.journal(journal);
        tiny.loggedOn();
    }

    @AfterEach
    void stop() {
        tiny.router.close();
    }

    @Test
    void anyIdOfAChainGivesItsHistoryAcrossAResendARestartAndADay() {
        tiny.send(order("A1").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        tiny.send(order("OTHER"));
        tiny.receive("RESEND 2", "RESEND 1", "ACCEPTED id=A1 venue=V1", "REJECTED id=OTHER");
        tiny.receive("FILL id=A1 exec=1 last=40 at=10", "FILL venue=V1 exec=1 last=40 at=10");
        tiny.send(replace("A2", "A1").quantity(200));
        tiny.receive("REPLACED id=A2 orig=A1");
        restartAt("2027-01-05T15:00:00Z");
        tiny.send(cancel("A3", "A1"));
        tiny.receive("CANCELLED id=A3 orig=A2");
        tiny.dropConnection();

        for (String id : List.of("A1", "A2", "A3")) {
            assertThat(read(reader -> reader.histories(id))).singleElement().satisfies(history -> {
                assertThat(history.steps())
                        .map(JournalReaderTest::line)
                        .containsExactly(
                                "SENT NewOrder A1 PENDING_NEW 0+100",
                                "RESENT NewOrder A1 PENDING_NEW 0+100",
                                "RECEIVED Accepted A1 NEW 0+100",
                                "RECEIVED Fill A1 PARTIALLY_FILLED 40+60",
                                "RECEIVED - - PARTIALLY_FILLED 40+60",
                                "SENT CancelReplace A2 PENDING_REPLACE 40+60",
                                "RECEIVED Replaced A2 PARTIALLY_FILLED 40+160",
                                "- Disconnected - PARTIALLY_FILLED 40+160",
                                "- LoggedOn - PARTIALLY_FILLED 40+160",
                                "SENT Cancel A3 PENDING_CANCEL 40+160",
                                "RECEIVED Cancelled A3 CANCELLED 40+0");
                assertThat(history.steps().get(5).properties())
                        .containsEntry("quantity", 200L)
                        .containsEntry("price", "10.00");
                assertThat(history.order().status()).isEqualTo(OrderStatus.CANCELLED);
            });
        }
    }

    @Test
    void anIdUsedAgainGivesEachOrderThatHadItAndNoOther() {
        tiny.send(order("A"));
        tiny.receive("FILL id=A exec=1 last=100 at=10");
        tiny.send(order("B").quantity(1));
        tiny.receive("REJECTED id=B");
        restartAt("2027-01-05T15:00:00Z");
        tiny.send(order("B").quantity(2));
        tiny.send(cancel("A", "B"));

        List<OrderHistory> histories = read(reader -> reader.histories("A"));

        assertThat(histories)
                .map(history ->
                        history.steps().stream().map(JournalReaderTest::line).toList())
                .containsExactly(
                        List.of("SENT NewOrder A PENDING_NEW 0+100", "RECEIVED Fill A FILLED 100+0"),
                        List.of("SENT NewOrder B PENDING_NEW 0+2", "SENT Cancel A PENDING_CANCEL 0+2"));
        for (String unknown : List.of("C", "", "\u0141")) {
            List<OrderHistory> none = read(reader -> reader.histories(unknown));
            assertThat(none).isEmpty();
        }
    }

    @Test
    void messagesComeBothWaysAndShareTheirEventsPositions() {
        tiny.send(order("A1"));
        tiny.receive("RESEND 1", "ACCEPTED id=A1");

        List<JournalMessage> messages = messages();

        assertThat(messages)
                .map(message -> message.session() + " " + message.dialect() + " " + message.direction() + " "
                        + new String(message.bytes(), ISO_8859_1).substring(0, 13))
                .containsExactly(
                        "one tiny SENT 1 NewOrder A1",
                        "one tiny RESENT 1 NewOrder A1",
                        "one tiny RECEIVED ACCEPTED id=A");
        assertThat(messages.get(2).position()).isEqualTo(tiny.events.get(0).position());
        assertThat(messages.get(2).time()).isEqualTo(tiny.epochNanos());
    }

    @Test
    void itCanStopJustBeforeATime() {
        tiny.send(order("A1").account("X"));
        tiny.receive("FILL id=A1 exec=1 last=40 at=10");
        tiny.setTime("2027-01-04T16:00:00Z");
        tiny.receive("FILL id=A1 exec=2 last=5 at=10");
        Instant second = Instant.parse("2027-01-04T16:00:00Z");

        try (JournalReader reader = JournalReader.open(journal)) {
            assertThat(reader.positions()).isEqualTo(tiny.router.positions());
            assertThat(reader.stopAt(second).positions())
                    .extracting(Position::account, Position::quantity, Position::openBuyQuantity)
                    .containsExactly(tuple("X", 40L, 60L));
            assertThat(reader.stopAt(second.plusNanos(1)).positions("one"))
                    .extracting(Position::quantity)
                    .containsExactly(45L);
            assertThat(reader.positions("two")).isEmpty();
            assertThat(reader.stopAt(Instant.MIN).orders()).isEmpty();
            assertThat(reader.sessions()).containsExactly("one");
        }
    }

    @Test
    void whatComesBeforeTheFirstCheckpointHasNamesButNoState() {
        tiny.send(order("A1").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        // The next file, but the same day in New York.
        tiny.setTime("2027-01-05T01:00:00Z");
        tiny.receive("FILL id=A1 exec=1 last=40 at=10");
        restartAt("2027-01-05T15:00:00Z");
        tiny.router.operations().dropBefore(LocalDate.of(2027, 1, 5));

        assertThat(messages())
                .extracting(JournalMessage::session, JournalMessage::direction)
                .containsExactly(tuple("one", JournalMessage.Direction.RECEIVED));
        try (JournalReader reader = JournalReader.open(journal)) {
            assertThat(reader.positions()).extracting(Position::quantity).containsExactly(40L);
            assertThat(reader.histories("A1").get(0).order().cumQuantity()).isEqualTo(40);
            reader.stopAt(Instant.parse("2027-01-05T02:00:00Z"));
            assertThatThrownBy(reader::positions).hasMessageContaining("earlier files are archived or missing");
            assertThatThrownBy(reader::orders).isInstanceOf(JournalException.class);
        }
    }

    @Test
    void progressRisesToOne() {
        for (int i = 0; i < 3000; i++) {
            tiny.send(order("A" + i));
        }
        List<Double> parts = new ArrayList<>();

        List<Order> orders = read(reader -> reader.onProgress(parts::add).orders());

        assertThat(orders).hasSize(3000);
        assertThat(parts).map(part -> Math.round(part * 100)).containsExactly(34L, 68L, 100L);
    }

    private void restartAt(String time) {
        tiny.router.close();
        tiny.setTime(time);
        tiny.loggedOn();
    }

    private List<JournalMessage> messages() {
        List<JournalMessage> messages = new ArrayList<>();
        try (JournalReader reader = JournalReader.open(journal)) {
            reader.forEachMessage(messages::add);
        }
        return messages;
    }

    private <T> List<T> read(Function<JournalReader, List<T>> query) {
        try (JournalReader reader = JournalReader.open(journal)) {
            return query.apply(reader);
        }
    }

    private static String line(OrderHistory.Step step) {
        return step.message().map(message -> message.direction().name()).orElse("-") + " "
                + (step.name().isEmpty() ? "-" : step.name()) + " "
                + step.properties().getOrDefault("requestId", "-") + " "
                + Summaries.state(step.order());
    }
}
