package io.buttonwood.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Event;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.KillSwitchUpdated;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Option;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Position;
import io.buttonwood.api.Price;
import io.buttonwood.api.QuoteAcknowledged;
import io.buttonwood.api.Request;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.mock.MockExecution;
import io.buttonwood.session.Router;
import io.buttonwood.support.Await;
import io.buttonwood.support.Events;
import io.buttonwood.support.Requests;
import io.buttonwood.support.venue.RouterHarness;
import io.buttonwood.testing.FakeClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A mock exchange for every dialect, and one router on them all, over TCP and with its journal on disk. */
abstract class WithAllVenues {
    static final Instrument IBM = Instrument.parse("IBM");
    static final Instrument KO = Instrument.parse("KO");
    static final Option CALL = (Option) Instrument.parse("MSFT991218C00400000");
    static final Instrument HIGHER_CALL = Instrument.parse("MSFT991218C00410000");
    static final Instrument BOND = Instrument.parse("CORP:037833AL4");
    static final String LOST = "utp-direct";

    final FakeClock clock = new FakeClock(RouterHarness.NOW);
    final Map<String, MockExchange> venues = new LinkedHashMap<>();
    final List<Event> events = new ArrayList<>();
    Router router;

    @TempDir
    Path directory;

    @AfterEach
    void stop() {
        if (router != null) {
            router.close();
        }
        venues.values().forEach(MockExchange::close);
    }

    /** Starts the exchanges and a router, and waits until each session is ready. */
    void logOnEverywhere() throws IOException {
        configure();
        start();
        await(
                "the logons",
                () -> venues.keySet().stream().allMatch(router::isLoggedOn)
                        && router.quoting("mm-direct").isDirectoryComplete());
    }

    /** Trades on every venue. Some of the orders are of a kind that a venue's bulk cancel spares. */
    void trade() {
        assertThat(send(stock(KO))).isEqualTo(LOST);
        assertThat(send(stock(KO).timeInForce(TimeInForce.AT_THE_CLOSE))).isEqualTo(LOST);
        assertThat(Stream.generate(() -> send(stock(IBM))).limit(4))
                .containsExactly("fix42", "fix44", "gccg-equities", "pillar-equities");
        for (TimeInForce time : List.of(TimeInForce.DAY, TimeInForce.GOOD_TILL_CANCEL)) {
            assertThat(Stream.generate(() -> send(option().timeInForce(time))).limit(2))
                    .containsExactly("cgw-options", "pillar-options");
        }
        for (int i = 0; i < 2; i++) {
            send(new ComplexOrder()
                    .quantity(20)
                    .netPrice(Price.of("1.20"))
                    .capacity(Capacity.CUSTOMER)
                    .leg(CALL, Side.BUY, 1, OpenClose.OPEN)
                    .leg(HIGHER_CALL, Side.SELL, 1, OpenClose.OPEN));
        }
        assertThat(send(new NewOrder()
                        .instrument(BOND)
                        .buy(25)
                        .limit(Price.of("99.50"))
                        .capacity(Capacity.AGENCY)))
                .isEqualTo("cgw-bonds");
        send(new RiskConfigure()
                .session("mm-direct")
                .underlying("MSFT")
                .limitType(RiskConfigure.LimitType.VOLUME)
                .limit(500)
                .enable(true));
        assertThat(send(new BulkQuote()
                        .add(CALL, Side.BUY, Price.of("5.00"), 40)
                        .add(CALL, Side.SELL, Price.of("5.30"), 40)))
                .isEqualTo("mm-direct");
        assertThat(router.send(option().quantity(200))).isEqualTo(SendResult.RISK_REFUSED);
        await(
                "the answers",
                () -> router.orders().stream().allMatch(order -> order.status() == OrderStatus.NEW)
                        && events.stream().anyMatch(QuoteAcknowledged.class::isInstance));

        venues.values()
                .forEach(venue -> venue.orders().stream()
                        .filter(order -> order.timeInForce() != TimeInForce.AT_THE_CLOSE)
                        .forEach(order -> venue.fill(order.orderId(), 10)));
        venues.get("mm-direct").mmDirect().fill("MM01", CALL, Side.SELL, 7);
        await("the fills", () -> positions().equals(venuesPositions()));
    }

    Map<Instrument, Long> positions() {
        return router.positions().stream()
                .collect(Collectors.toMap(Position::instrument, Position::quantity, Long::sum));
    }

    Map<Instrument, Long> venuesPositions() {
        return venues.values().stream()
                .flatMap(venue -> venue.executions().stream())
                .collect(Collectors.toMap(
                        MockExecution::instrument,
                        fill -> fill.side() == Side.BUY ? fill.quantity() : -fill.quantity(),
                        Long::sum));
    }

    void configure() throws IOException {
        StringBuilder yaml = new StringBuilder("""
                journal: ./journal
                risk: {maxQuantity: 1000, maxNotional: 100000, maxOpenExposure: 1000000, maxPosition: 5000}
                routes:
                  - {instruments: [KO], sessions: [utp-direct, pillar-equities]}
                  - {instruments: equities, sessions: [fix42, fix44, gccg-equities, pillar-equities], spreadLoad: true}
                  - {instruments: options, sessions: [mm-direct, cgw-options, pillar-options], spreadLoad: true}
                  - {instruments: bonds, sessions: [fix42, cgw-bonds]}
                sessions:
                """);
        for (String dialect : MockExchange.dialects()) {
            MockExchange venue = MockExchange.builder(dialect).clock(clock).start();
            venues.put(dialect, venue);
            yaml.append(
                    "  - name: %s\n    dialect: %1$s\n    endpoints: [\"%s\"]\n".formatted(dialect, venue.endpoint()));
            venue.sessionKeys().forEach((key, value) -> yaml.append("    " + key + ": " + value + "\n"));
        }
        Files.writeString(directory.resolve("config.yaml"), yaml);
    }

    void start() {
        router = Router.builder()
                .configuration(directory.resolve("config.yaml"))
                .clock(clock)
                .listener(Events.copyingTo(events))
                .build();
    }

    KillSwitchUpdated.State lastReport() {
        return Events.ofType(events, KillSwitchUpdated.class).stream()
                .map(KillSwitchUpdated::state)
                .reduce((first, second) -> second)
                .orElse(null);
    }

    /** Polls until the condition holds. The clock stands still, so no timer depends on this machine's speed. */
    void await(String what, Callable<Boolean> done) {
        Await.polling(router::poll, Await.TIMEOUT, done, () -> "gave up waiting for " + what + ", with " + events);
    }

    String send(Request request) {
        assertThat(router.send(request)).as(router.lastReason()).isEqualTo(SendResult.SENT);
        return router.lastSession();
    }

    static NewOrder stock(Instrument stock) {
        return new NewOrder().instrument(stock).buy(100).limit(Price.of("60")).capacity(Capacity.AGENCY);
    }

    static NewOrder option() {
        return Requests.optionOrder("").instrument(CALL).quantity(20);
    }
}
