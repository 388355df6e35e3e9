package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.CancelRejected;
import io.buttonwood.api.Event;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.KillSwitchUpdated;
import io.buttonwood.api.Rejected;
import io.buttonwood.api.RequestAccepted;
import io.buttonwood.api.SendResult;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.mock.MockOrder;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AllVenuesTest extends WithAllVenues {
    @Test
    void aLostVenueTheKillSwitchAndARestartLeaveBooksEqualToTheVenues() throws IOException {
        logOnEverywhere();
        trade();

        venues.get(LOST).refuseConnections();
        venues.get(LOST).dropLine();
        await("the loss", () -> !router.isLoggedOn(LOST));
        MockOrder stranded = venues.get(LOST).orders().get(0);
        venues.get(LOST).fill(stranded.orderId(), 30);
        assertThat(send(stock(KO))).isEqualTo("pillar-equities");

        send(new KillSwitch());
        assertThat(router.send(stock(KO))).isEqualTo(SendResult.KILLED);
        await(
                "the venues that are up",
                () -> router.openOrders().size() == 2
                        && router.quoting("mm-direct").openQuotes().isEmpty());
        await("the report", () -> lastReport() == KillSwitchUpdated.State.STILL_OPEN);
        assertThat(router.openOrders())
                .hasSize(2)
                .allMatch(order -> order.session().equals(LOST));
        assertThat(venues.get("mm-direct").mmDirect().quotes()).isEmpty();
        assertThat(venues.values())
                .filteredOn(venue -> !venue.dialect().equals(LOST))
                .flatMap(MockExchange::orders)
                .noneMatch(order -> order.status().isOpen());
        assertThat(events)
                .filteredOn(RequestAccepted.class::isInstance)
                .extracting(Event::session)
                .containsExactlyInAnyOrder("gccg-equities", "pillar-equities", "pillar-options");
        assertThat(venues.get("cgw-options").received()).anyMatch(message -> message.contains("|37=-888|"));

        router.close();
        venues.get(LOST).acceptConnections();
        start();
        await(
                "the rest of the job",
                () -> router.openOrders().isEmpty() && venues.keySet().stream().allMatch(router::isLoggedOn));
        // UTPDirect does not mark the end of its replay, so the report waits for the line to be quiet.
        clock.advance(Duration.ofSeconds(3));
        await("the last report", () -> lastReport() == KillSwitchUpdated.State.COMPLETE);
        assertThat(router.send(stock(KO))).isEqualTo(SendResult.KILLED);
        assertThat(router.order(stranded.clientOrderId()).orElseThrow().cumQuantity())
                .isEqualTo(40);
        assertThat(router.openOrders()).isEmpty();
        assertThat(router.risk().openExposure()).isZero();
        assertBooksAgree();
        assertThat(events).noneMatch(event -> event instanceof CancelRejected || event instanceof Rejected);

        send(new KillSwitch().resume(true));
        assertThat(send(stock(KO))).isEqualTo(LOST);
    }

    private void assertBooksAgree() {
        List<String> theirs = new ArrayList<>();
        venues.forEach((name, venue) -> {
            venue.orders()
                    .forEach(order -> theirs.add(
                            name + " " + order.clientOrderId() + " " + order.status() + " " + order.cumQuantity()));
            assertThat(venue.violations()).isEmpty();
        });
        assertThat(router.orders())
                .map(order -> order.session() + " " + order.clientOrderId() + " " + order.status() + " "
                        + order.cumQuantity())
                .hasSize(14)
                .containsExactlyInAnyOrderElementsOf(theirs);
        assertThat(positions()).hasSize(5).isEqualTo(venuesPositions());
    }
}
