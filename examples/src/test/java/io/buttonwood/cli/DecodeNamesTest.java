package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.buttonwood.api.Allocation;
import io.buttonwood.api.AllocationUpdated;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Fill;
import io.buttonwood.api.FloorStatus;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Order;
import io.buttonwood.api.Price;
import io.buttonwood.api.Replaced;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.support.Events;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Whatever the FIX dialects and the mock exchange say to each other has a name. */
class DecodeNamesTest extends WithAllVenues {
    @Test
    void everyTagOfADaysTradingIsNamed() throws Exception {
        logOnEverywhere();
        trade();
        for (Order order : router.openOrders()) {
            if (order.session().matches("fix.*|.*-equities|cgw-bonds")) {
                send(new CancelReplace()
                        .originalClientOrderId(order.clientOrderId())
                        .price(Price.of("61")));
            }
        }
        await("the replaces", () -> Events.ofType(events, Replaced.class).size() == 5);
        send(new KillSwitch());
        await("the cancels", () -> router.openOrders().isEmpty());

        for (MockExchange venue : venues.values()) {
            if (!venue.dialect().endsWith("-direct")) {
                assertAllNamed(venue, "NewOrderSingle", "OrderCancelRequest", "ExecutionReport");
            }
        }
    }

    @Test
    void everyTagOfTheTradingFloorIsNamed() throws Exception {
        MockExchange venue = MockExchange.builder("pillar-options").clock(clock).start();
        venues.put("floor", venue);
        venue.pillar().floor().approveAutomatically(true);
        Files.writeString(directory.resolve("config.yaml"), """
                journal: j
                sessions:
                  - {name: s, dialect: pillar-options, endpoints: "%s", senderCompId: CLIENT, market: ARCO, firm: ABCD, badge: 1}
                """.formatted(venue.endpoint()));
        start();
        await("the logon", () -> router.isLoggedOn("s"));

        send(option().clientOrderId("F1").instruction(Instruction.OPEN_OUTCRY));
        await("the approval", () -> router.order("F1").orElseThrow().floorStatus() == FloorStatus.APPROVED);
        send(new FloorTrade().originalClientOrderId("F1").quantity(20).price(Price.of("5.20")));
        await("the trade", () -> events.stream().anyMatch(Fill.class::isInstance));
        send(new Allocation()
                .of(Events.ofType(events, Fill.class).get(0))
                .add(20, Capacity.CUSTOMER, OpenClose.OPEN)
                .add(20, Capacity.FIRM, OpenClose.OPEN));
        await("the allocation", () -> events.stream().anyMatch(AllocationUpdated.class::isInstance));

        assertAllNamed(venue, "NewOrderSingle", "ExecutionReport");
    }

    private void assertAllNamed(MockExchange venue, String... types) throws Exception {
        List<String> log = new ArrayList<>(venue.received());
        log.addAll(venue.sent());
        Path file = Files.write(directory.resolve("log"), log);

        Run run = Run.of("decode", "--json", "--dialect", venue.dialect(), file);

        assertThat(WithDecode.names(run)).hasSameSizeAs(log).contains(types).doesNotContain("");
        for (JsonNode message : run.json()) {
            assertThat(message.path("fields"))
                    .as(venue.dialect())
                    .allMatch(field -> field.has("name"))
                    .filteredOn(field -> field.path("tag").asText().matches("18|20|39|40|54|59|150|204|336|9416"))
                    .allMatch(field -> field.has("meaning"));
        }
    }
}
