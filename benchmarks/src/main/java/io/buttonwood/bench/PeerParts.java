package io.buttonwood.bench;

import io.buttonwood.bench.engine.Contender;
import io.buttonwood.bench.load.ClosedLoop;
import io.buttonwood.bench.stub.Stub;
import io.buttonwood.bench.trial.Outcome;
import io.buttonwood.bench.trial.Outcome.Figure;
import io.buttonwood.bench.trial.Plan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.HdrHistogram.Histogram;

/** The parts in which every engine trades with the stub. */
record PeerParts(Options options, Jvms jvms, Results results) {
    void roundTrip() throws Exception {
        Map<String, Rounds<Outcome>> outcomes = measure(
                Plan.Kind.ROUND_TRIP,
                5,
                2000,
                options.contenders(Contender.PHILADELPHIA_BATCHED, Contender.ARTIO_THREADED));
        Grid grid = new Grid(
                "Round trip, one order at a time, in microseconds",
                "Engine",
                "p50",
                "p99",
                "p99.9",
                "p99.99 of all",
                "Orders",
                "Bytes an order");
        Map<String, Double> p50 = new HashMap<>();
        Map<String, Double> p99 = new HashMap<>();
        outcomes.forEach((engine, rounds) -> {
            Histogram all = new Histogram(3);
            rounds.all().forEach(outcome -> all.add(outcome.nanos()));
            grid.row(
                    engine,
                    rounds.spread(outcome -> micros(outcome, 50)),
                    rounds.spread(outcome -> micros(outcome, 99)),
                    rounds.median(outcome -> micros(outcome, 99.9)),
                    all.getValueAtPercentile(99.99) / 1e3,
                    all.getTotalCount(),
                    rounds.median(outcome -> outcome.perOrder(Figure.ALLOCATED_BYTES)));
            p50.put(engine, rounds.median(outcome -> micros(outcome, 50)));
            p99.put(engine, rounds.median(outcome -> micros(outcome, 99)));
            results.plot(engine, all);
        });
        results.add(grid);
        results.compare(Results.Key.ROUND_TRIP_P50, p50);
        results.compare(Results.Key.ROUND_TRIP_P99, p99);
    }

    void throughput() throws Exception {
        Grid grid = new Grid(
                "Burst, with " + ClosedLoop.WINDOW + " orders in flight",
                "Engine",
                "Orders a second",
                "Bytes an order");
        Map<String, Double> rates = new HashMap<>();
        measure(Plan.Kind.BURST, 3, 1000, options.contenders(Contender.ARTIO_THREADED))
                .forEach((engine, rounds) -> {
                    grid.row(
                            engine,
                            rounds.spread(Outcome::ordersPerSecond),
                            rounds.median(outcome -> outcome.perOrder(Figure.ALLOCATED_BYTES)));
                    rates.put(engine, rounds.median(Outcome::ordersPerSecond));
                });
        results.add(grid);
        results.compare(Results.Key.THROUGHPUT, rates);
    }

    static double micros(Outcome outcome, double percentile) {
        return outcome.nanos().getValueAtPercentile(percentile) / 1e3;
    }

    private Map<String, Rounds<Outcome>> measure(Plan.Kind kind, int rounds, long millis, List<Contender> contenders)
            throws Exception {
        try (Jvms.Venue venue = jvms.stub(Stub.Waiting.SPIN)) {
            return Rounds.interleave(
                    contenders.stream().map(Contender::name).toList(),
                    options.roundsOr(rounds),
                    engine -> jvms.run(
                            new Plan(kind, engine, 1, Plan.WARM_UP_MILLIS, options.millisOr(millis), Long.MAX_VALUE),
                            venue));
        }
    }
}
