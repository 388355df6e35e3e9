package io.buttonwood.session;

import static io.buttonwood.session.Rig.order;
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

    private final Rig rig = new Rig();

    @Test
    void aRenamedSessionKeepsItsNumbersOrdersAndFills() {
        rig.up().send(order("A"));
        rig.venue(FILL);

        restartAs(session("nyse", "one", 9));
        rig.venue(FILL);
        rig.send(Rig.cancel("C", "A"));

        assertThat(rig.wire().take()).singleElement().asString().startsWith("2 Cancel C<A");
        assertThat(rig.router.position(Rig.IBM).quantity()).isEqualTo(40);
        assertThat(rig.ledger("A").session()).isEqualTo("nyse");
        assertThat(rig.events)
                .extracting(event -> event.name() + " " + event.session())
                .containsExactly("Disconnected nyse", "LoggedOn nyse");
    }

    @Test
    void twoSessionsMaySwapNames() {
        rig.sessions.add(Rig.session("two", "127.0.0.1:2"));
        rig.up().send(order("A").session("one"));

        restartAs(session("two", "one", 1), session("one", "two", 2));

        assertThat(rig.ledger("A").session()).isEqualTo("two");
        assertThat(numbers("one", "two")).containsExactly(1L, 2L);
    }

    @Test
    void aNameThatARenameSetsFreeCanGoToANewLogin() {
        rig.up().send(order("A"));
        restartAs(session("one", "fresh", 2), session("old", "one", 1));
        assertThat(numbers("one", "old")).containsExactly(1L, 2L);
    }

    @Test
    void aSessionCannotTakeTheNameOfOneThatWasRemoved() {
        rig.sessions.add(Rig.session("two", "127.0.0.1:2"));
        rig.up();
        assertThatThrownBy(() -> restartAs(session("one", "two", 2)))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("the journal has session \"one\" as tiny one");
    }

    @Test
    void oneLoginAtTwoVenuesIsToldApartByItsEndpointOrElseItsName() {
        rig.sessions.add(session("two", "one", 2));
        rig.up().send(order("A").session("one"));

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
        rig.sessions.add(session("two", "one", 2));
        rig.up().send(order("A").session("one").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        restartAs(session("a", "one", 1), session("b", "one", 2));
        rig.answering = false;
        rig.setTime("2027-01-05T15:00:00Z");
        rig.crash();
        rig.router.operations().dropBefore(LocalDate.of(2027, 1, 5));

        restartAs(session("y", "one", 2), session("x", "one", 1));

        assertThat(rig.ledger("A").session()).isEqualTo("x");
    }

    @Test
    void aReaderKnowsBothNames(@TempDir Path directory) {
        rig.options = builder -> builder.journal(directory);
        rig.up().send(order("A"));
        rig.router.close();
        restartAs(session("nyse", "one", 1));
        rig.venue(FILL);
        rig.router.close();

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
        rig.up().send(order("GTC").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        rig.send(order("GTD").timeInForce(TimeInForce.GOOD_TILL_DATE).expireDate(LocalDate.of(2027, 1, 7)));
        rig.venue("ACCEPTED id=GTC", "ACCEPTED id=GTD");
        rig.setTime("2027-01-07T15:00:00Z");
        restartAs(Rig.session("other", "127.0.0.1:2"));
        assertThat(rig.heard()).isEmpty();

        rig.advance(Duration.ofDays(1));
        assertThat(rig.heard()).containsExactly("InDoubt GTD IN_DOUBT 0+100");
        assertThatThrownBy(() -> rig.router.send(Rig.cancel("C", "GTC")))
                .hasMessageContaining("put it back, or resolve the order");

        rig.router.operations().resolve("GTD", OrderStatus.EXPIRED);
        rig.router.operations().addFill("GTC", "7", 30, Price.of("10"));
        rig.router.operations().resolve("GTC", OrderStatus.CANCELLED);
        rig.crash();
        assertThat(rig.router.openOrders()).isEmpty();
        assertThat(rig.router.position(Rig.IBM))
                .extracting(Position::quantity, Position::openBuyQuantity)
                .containsExactly(30L, 0L);
    }

    @Test
    void anUnansweredOrderOfASessionRemovedTodayCanBeResolved() {
        rig.up().send(order("A"));
        restartAs(Rig.session("other", "127.0.0.1:2"));
        rig.router.operations().resolve("A", OrderStatus.NOT_DELIVERED);
        assertThat(rig.router.openOrders()).isEmpty();
        assertThat(rig.router.awaitsAnswer("A")).isFalse();
    }

    private void restartAs(SessionConfig... sessions) {
        rig.sessions.clear();
        rig.sessions.addAll(List.of(sessions));
        rig.crash();
    }

    private List<Long> numbers(String... sessions) {
        return Stream.of(sessions)
                .map(name -> rig.router.metrics(name).getNextOutbound())
                .toList();
    }

    private static SessionConfig session(String name, String login, int port) {
        return SessionConfig.of(name, new TinyDialect(login)).endpoints("127.0.0.1:" + port);
    }
}
