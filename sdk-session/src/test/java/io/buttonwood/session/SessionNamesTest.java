package io.buttonwood.session;

import static io.buttonwood.support.Requests.IBM;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Position;
import io.buttonwood.api.Price;
import io.buttonwood.api.TimeInForce;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sessions that are renamed, swapped or removed between two runs. */
class SessionNamesTest {
    private static final String FILL = "FILL id=A exec=1 last=40 at=10";

    private final TinyHarness tiny = new TinyHarness();

    @Test
    void aRenamedSessionKeepsItsNumbersOrdersAndFills() {
        tiny.loggedOn().send(order("A"));
        tiny.receive(FILL);

        restartAs(session("nyse", "one", 9));
        tiny.receive(FILL);
        tiny.send(cancel("C", "A"));

        assertThat(tiny.connection().take()).singleElement().asString().startsWith("2 Cancel C<A");
        assertThat(tiny.router.position(IBM).quantity()).isEqualTo(40);
        assertThat(tiny.orderOf("A").session()).isEqualTo("nyse");
        assertThat(tiny.events)
                .extracting(event -> event.name() + " " + event.session())
                .containsExactly("Disconnected nyse", "LoggedOn nyse");
    }

    @Test
    void twoSessionsMaySwapNames() {
        tiny.sessions.add(TinyHarness.session("two", "127.0.0.1:2"));
        tiny.loggedOn().send(order("A").session("one"));

        restartAs(session("two", "one", 1), session("one", "two", 2));

        assertThat(tiny.orderOf("A").session()).isEqualTo("two");
        assertThat(numbers("one", "two")).containsExactly(1L, 2L);
    }

    @Test
    void aNameThatARenameSetsFreeCanGoToANewLogin() {
        tiny.loggedOn().send(order("A"));
        restartAs(session("one", "fresh", 2), session("old", "one", 1));
        assertThat(numbers("one", "old")).containsExactly(1L, 2L);
    }

    @Test
    void aSessionCannotTakeTheNameOfOneThatWasRemoved() {
        tiny.sessions.add(TinyHarness.session("two", "127.0.0.1:2"));
        tiny.loggedOn();
        assertThatThrownBy(() -> restartAs(session("one", "two", 2)))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("the journal has session \"one\" as tiny one");
    }

    @Test
    void oneLoginAtTwoVenuesIsToldApartByItsEndpointOrElseItsName() {
        tiny.sessions.add(session("two", "one", 2));
        tiny.loggedOn().send(order("A").session("one"));

        restartAs(session("one", "one", 2), session("two", "one", 1));
        assertThat(numbers("one", "two")).containsExactly(1L, 2L);

        restartAs(session("one", "one", 3), session("two", "one", 4));
        assertThat(numbers("one", "two")).containsExactly(1L, 2L);

        assertThatThrownBy(() -> restartAs(session("a", "one", 5), session("b", "one", 6)))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("keep either the name or the endpoint");
    }

    @Test
    void aNewNameAndTheLastEndpointOutliveTheArchive() {
        tiny.sessions.add(session("two", "one", 2));
        tiny.loggedOn().send(order("A").session("one").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        restartAs(session("a", "one", 1), session("b", "one", 2));
        tiny.acceptsLogons = false;
        tiny.crashAndRestartAt("2027-01-05T15:00:00Z");
        tiny.router.operations().dropBefore(LocalDate.of(2027, 1, 5));

        restartAs(session("y", "one", 2), session("x", "one", 1));

        assertThat(tiny.orderOf("A").session()).isEqualTo("x");
    }

    @Test
    void aReaderKnowsBothNames(@TempDir Path directory) {
        tiny.options = builder -> builder.journal(directory);
        tiny.loggedOn().send(order("A"));
        tiny.router.close();
        restartAs(session("nyse", "one", 1));
        tiny.receive(FILL);
        tiny.router.close();

        try (JournalReader reader = JournalReader.open(directory)) {
            List<String> messages = new ArrayList<>();
            reader.forEachMessage(message -> messages.add(message.session()));
            assertThat(messages).containsExactly("one", "nyse");
            assertThat(reader.sessions()).containsExactly("one", "nyse");
            assertThat(reader.positions("nyse"))
                    .isEqualTo(reader.positions())
                    .isEqualTo(reader.positions("one"))
                    .hasSize(1);
        }
    }

    @Test
    void theOrdersOfARemovedSessionExpireByTodaysDateAndCanBeResolved() {
        tiny.loggedOn().send(order("GTC").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        tiny.send(order("GTD").timeInForce(TimeInForce.GOOD_TILL_DATE).expireDate(LocalDate.of(2027, 1, 7)));
        tiny.receive("ACCEPTED id=GTC", "ACCEPTED id=GTD");
        tiny.setTime("2027-01-07T15:00:00Z");
        restartAs(TinyHarness.session("other", "127.0.0.1:2"));
        assertThat(tiny.takeEvents()).isEmpty();

        tiny.advance(Duration.ofDays(1));
        assertThat(tiny.takeEvents()).containsExactly("InDoubt GTD IN_DOUBT 0+100");
        assertThatThrownBy(() -> tiny.router.send(cancel("C", "GTC")))
                .hasMessageContaining("put it back, or resolve the order");

        tiny.router.operations().resolve("GTD", OrderStatus.EXPIRED);
        tiny.router.operations().addFill("GTC", "7", 30, Price.of("10"));
        tiny.router.operations().resolve("GTC", OrderStatus.CANCELLED);
        tiny.crash();
        assertThat(tiny.router.openOrders()).isEmpty();
        assertThat(tiny.router.position(IBM))
                .extracting(Position::quantity, Position::openBuyQuantity)
                .containsExactly(30L, 0L);
    }

    @Test
    void anUnansweredOrderOfASessionRemovedTodayCanBeResolved() {
        tiny.loggedOn().send(order("A"));
        restartAs(TinyHarness.session("other", "127.0.0.1:2"));
        tiny.router.operations().resolve("A", OrderStatus.NOT_DELIVERED);
        assertThat(tiny.router.openOrders()).isEmpty();
        assertThat(tiny.router.awaitsAnswer("A")).isFalse();
    }

    private void restartAs(SessionConfig... sessions) {
        tiny.sessions.clear();
        tiny.sessions.addAll(List.of(sessions));
        tiny.crash();
    }

    private List<Long> numbers(String... sessions) {
        return Stream.of(sessions)
                .map(name -> tiny.router.metrics(name).getNextOutbound())
                .toList();
    }

    private static SessionConfig session(String name, String login, int port) {
        return SessionConfig.of(name, new TinyDialect(login)).endpoints("127.0.0.1:" + port);
    }
}
