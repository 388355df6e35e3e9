package io.buttonwood.bench;

import io.buttonwood.bench.engine.TestedEngine;
import io.buttonwood.bench.load.ClosedLoop;
import io.buttonwood.bench.stub.Stub;
import io.buttonwood.bench.trial.Plan;
import io.buttonwood.bench.trial.TrialResult;
import io.buttonwood.bench.trial.TrialResult.Figure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.HdrHistogram.Histogram;

/** The parts in which every engine trades with the stub. */
record PeerParts(Options options, JvmLauncher launcher, Results results) {
    void roundTrip() throws Exception {
        Map<String, Rounds<TrialResult>> byEngine = measure(
                Plan.Kind.ROUND_TRIP,
                5,
                2000,
                options.testedEngines(TestedEngine.PHILADELPHIA_BATCHED, TestedEngine.ARTIO_THREADED));
        MarkdownTable table = new MarkdownTable(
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
        byEngine.forEach((engine, rounds) -> {
            Histogram all = new Histogram(3);
            rounds.all().forEach(result -> all.add(result.nanos()));
            table.row(
                    engine,
                    rounds.spread(result -> result.micros(50)),
                    rounds.spread(result -> result.micros(99)),
                    rounds.median(result -> result.micros(99.9)),
                    all.getValueAtPercentile(99.99) / 1e3,
                    all.getTotalCount(),
                    rounds.median(result -> result.perOrder(Figure.ALLOCATED_BYTES)));
            p50.put(engine, rounds.median(result -> result.micros(50)));
            p99.put(engine, rounds.median(result -> result.micros(99)));
            results.plot(engine, all);
        });
        results.add(table);
        results.compare(Results.Key.ROUND_TRIP_P50, p50);
        results.compare(Results.Key.ROUND_TRIP_P99, p99);
    }

    void throughput() throws Exception {
        MarkdownTable table = new MarkdownTable(
                "Burst, with " + ClosedLoop.WINDOW + " orders in flight",
                "Engine",
                "Orders a second",
                "Bytes an order");
        Map<String, Double> rates = new HashMap<>();
        measure(Plan.Kind.BURST, 3, 1000, options.testedEngines(TestedEngine.ARTIO_THREADED))
                .forEach((engine, rounds) -> {
                    table.row(
                            engine,
                            rounds.spread(TrialResult::ordersPerSecond),
                            rounds.median(result -> result.perOrder(Figure.ALLOCATED_BYTES)));
                    rates.put(engine, rounds.median(TrialResult::ordersPerSecond));
                });
        results.add(table);
        results.compare(Results.Key.THROUGHPUT, rates);
    }

    private Map<String, Rounds<TrialResult>> measure(
            Plan.Kind kind, int rounds, long millis, List<TestedEngine> testedEngines) throws Exception {
        try (JvmLauncher.RunningStub stub = launcher.stub(Stub.Waiting.SPIN)) {
            return Rounds.interleave(
                    testedEngines.stream().map(TestedEngine::name).toList(),
                    options.roundsOr(rounds),
                    engine -> launcher.run(options.timed(kind, engine, 1, millis), stub));
        }
    }
}
