package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.ConfigurationException;
import io.buttonwood.session.Router;
import io.buttonwood.testing.FakeClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What people do between two runs, on every dialect, against venues that remember the day. */
class ChangedSetupTest extends WithAllVenues {
    private String orders;

    @BeforeEach
    void tradeAndStop() throws IOException {
        logOnEverywhere();
        trade();
        router.close();
        orders = describeOrders();
        events.clear();
    }

    @Test
    void renamedSessionsGoOnWhereTheyWere() throws IOException {
        edit(yaml -> yaml.replaceAll("name: ", "name: new-").replaceAll("(?s)routes:.*(sessions:\\n)", "$1"));
        start();
        assertThatTheDayGoesOn("new-");
    }

    @Test
    void oneStartWithTheClockAYearAheadLeavesNoMark() throws IOException {
        FakeClock wrong = new FakeClock(Instant.parse("2028-01-04T15:00:00Z"));
        Router.builder()
                .configuration(directory.resolve("config.yaml"))
                .clock(wrong)
                .build()
                .close();
        start();
        assertThatTheDayGoesOn("");
    }

    @Test
    void aDayStartThatTheVenuesDoNotShareDoublesNothingAndCanBeUndone() throws IOException {
        Map<String, Long> numbers = venues.keySet().stream()
                .collect(Collectors.toMap(
                        name -> name, name -> router.metrics(name).getNextOutbound()));
        clock.set(Instant.parse("2027-01-04T17:30:00Z"));
        edit(yaml -> yaml.replace("    dialect:", "    dayStart: \"12:15\"\n    dialect:"));
        start();
        // As an operator might, on being told that the numbers are too low.
        numbers.forEach((name, next) -> router.operations().setNextOutbound(name, next));
        await(
                "every session to stop",
                () -> events.stream()
                                .filter(Disconnected.class::isInstance)
                                .map(Event::session)
                                .distinct()
                                .count()
                        == venues.size());
        assertThat(events)
                .filteredOn(Disconnected.class::isInstance)
                .allMatch(event -> ((Disconnected) event).reason().endsWith("an earlier trading day"));
        assertThat(positions()).isEqualTo(venuesPositions());
        router.close();

        events.clear();
        edit(yaml -> yaml.replace("12:15", "00:00"));
        start();
        assertThatTheDayGoesOn("");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mm-direct\n    strikeDecimals: 3", "gccg-equities\n    oddLotDealer: true"})
    void aNewSessionThatWouldBeSentTodaysFillsAgainMustWaitForTomorrow(String changed) throws IOException {
        String dialect = changed.lines().findFirst().orElseThrow();
        edit(yaml -> yaml.replace("name: " + dialect, "name: changed")
                .replace("dialect: " + dialect, "dialect: " + changed)
                .replaceAll("(?s)routes:.*(sessions:\\n)", "$1"));
        assertThatThrownBy(this::start)
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("would book them again");

        clock.advance(Duration.ofDays(1));
        start();
        assertThat(positions()).isEqualTo(venuesPositions());
    }

    private void assertThatTheDayGoesOn(String prefix) {
        assertThat(describeOrders()).isEqualTo(orders);
        await("the logons", () -> venues.keySet().stream().allMatch(name -> router.isLoggedOn(prefix + name)));
        venues.values()
                .forEach(venue -> venue.orders().stream()
                        .filter(order -> order.status().isOpen() && order.timeInForce() != TimeInForce.AT_THE_CLOSE)
                        .forEach(order -> venue.fill(order.orderId(), 1)));
        await("the fills", () -> positions().equals(venuesPositions()));
        assertThat(events).noneMatch(Disconnected.class::isInstance);
        assertThat(venues.values()).flatMap(MockExchange::violations).isEmpty();
    }

    private String describeOrders() {
        return router.orders().stream()
                .map(order -> order.clientOrderId() + " " + order.status() + " " + order.cumQuantity())
                .toList()
                .toString();
    }

    private void edit(UnaryOperator<String> change) throws IOException {
        Path file = directory.resolve("config.yaml");
        Files.writeString(file, change.apply(Files.readString(file)));
    }
}
