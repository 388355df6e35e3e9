package io.buttonwood.fix.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.buttonwood.api.AssetClass;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.fix.cgw.bonds.CgwBonds;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.session.RiskLimits;
import io.buttonwood.session.Route;
import io.buttonwood.session.Router;
import io.buttonwood.session.Schedule;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.support.Await;
import io.buttonwood.support.ProcessResources;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/**
 * A child JVM's program. For each line of input, {@code style orders endpoint journal}, it runs a {@link OrderLoad} and
 * prints the bytes allocated for each order by every thread of the JVM but the one that measures.
 */
final class OrderLoadProgram {
    private static final int WARM_UP_ORDERS = 20_000;
    private static final Clock CLOCK = new SlowTimers(SlowTimers.toNoon());

    private OrderLoadProgram() {}

    public static void main(String[] arguments) throws IOException {
        try (BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8))) {
            for (String line; (line = input.readLine()) != null; ) {
                List<String> words = List.of(line.split(" ", 4));
                OrderLoad.Style style = OrderLoad.Style.valueOf(words.get(0));
                double bytes = run(style, Integer.parseInt(words.get(1)), words.get(2), Path.of(words.get(3)));
                System.out.println(style + " " + bytes);
            }
        }
    }

    private static double run(OrderLoad.Style style, int orders, String endpoint, Path journal) {
        AtomicReference<OrderLoad> load = new AtomicReference<>();
        try (Router unused = (style == OrderLoad.Style.GUARDED ? guarded(endpoint) : Router.builder())
                .journal(journal)
                .clock(style == OrderLoad.Style.GUARDED ? pacedBy(load) : CLOCK)
                .session(session(endpoint))
                .listener(router -> load.updateAndGet(none -> new OrderLoad(style, router)))
                .build()) {
            new Thread(load.get()::run, "oms").start();
            Await.count("the warm-up", load.get()::completed, WARM_UP_ORDERS);
            return ProcessResources.bytesPerOperation(load.get()::completed, orders);
        }
    }

    /**
     * A clock whose timers advance a microsecond for each order that ends. The window of {@code maxIdenticalOrders} then
     * holds as many orders on any machine. By real time, its table would grow whenever the machine became faster.
     */
    private static Clock pacedBy(AtomicReference<OrderLoad> load) {
        return new Clock() {
            @Override
            public long epochNanos() {
                return CLOCK.epochNanos();
            }

            @Override
            public long monotonicNanos() {
                return load.get() == null ? 0 : 1000 * load.get().ticks();
            }
        };
    }

    private static SessionConfig session(String endpoint) {
        return SessionConfig.of("venue", LiveFixtures.FIX44).endpoints(endpoint);
    }

    /** Every limit is on. The first session of the route is off its schedule, and the second cannot carry a stock. */
    private static Router.Builder guarded(String endpoint) {
        LocalDate today = LocalDate.ofInstant(Instant.ofEpochSecond(0, CLOCK.epochNanos()), ZoneOffset.UTC);
        Schedule never = Schedule.daily(LocalTime.NOON, LocalTime.NOON, ZoneOffset.UTC)
                .holidays(today.minusDays(2).datesUntil(today.plusDays(2)).toList());
        return Router.builder()
                .session(SessionConfig.of(
                                "down", PlainFix.fix42().senderCompId("A").targetCompId("B"))
                        .endpoints(endpoint)
                        .schedule(never))
                .session(SessionConfig.of(
                                "bonds", CgwBonds.nyse().senderCompId("A").targetCompId("B"))
                        .endpoints(endpoint)
                        .schedule(never))
                .route(Route.of(List.of(Instrument.parse("GE"))).sessions("down"))
                .route(Route.of(AssetClass.EQUITIES)
                        .sessions("down", "bonds", session(endpoint).name())
                        .policy((request, ready) -> ready.get(0)))
                .riskLimits(RiskLimits.none()
                        .maxQuantity(1000)
                        .maxNotional(BigDecimal.valueOf(100_000))
                        .maxOpenExposure(BigDecimal.valueOf(10_000_000))
                        .maxPosition(1_000_000_000)
                        .priceBandPercent(BigDecimal.TEN)
                        .restricted(List.of(Instrument.parse("GE")))
                        .maxIdenticalOrders(10_000, Duration.ofMillis(1)))
                .riskCheck((request, context) -> context.position(StubVenue.RESTING) < 0
                                || context.notional() > context.openExposure() + 100_000 * Price.ONE
                        ? "no"
                        : null)
                .jmxName("guarded");
    }
}
