package io.buttonwood.bench;

import io.buttonwood.bench.engine.TestedEngine;
import io.buttonwood.bench.load.PacedLoop;
import io.buttonwood.bench.stub.Stub;
import io.buttonwood.bench.trial.Plan;
import io.buttonwood.bench.trial.TrialResult;
import io.buttonwood.bench.trial.TrialResult.Figure;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The parts that measure Buttonwood alone, once on each transport. */
record ButtonwoodParts(Options options, JvmLauncher launcher, Results results) {
    private static final long LONGEST_MILLIS = TimeUnit.MINUTES.toMillis(10);

    /** Measures allocation over enough orders for the ledger's tables to grow several times. */
    void allocation() throws Exception {
        long orders = options.quick() ? 100_000 : 1_000_000;
        MarkdownTable table = new MarkdownTable(
                "Heap allocated by all threads, one order at a time",
                "Engine",
                "Round trips",
                "Bytes",
                "Bytes an order");
        for (TestedEngine ours : options.ours()) {
            TrialResult result = once(
                    new Plan(Plan.Kind.ROUND_TRIP, ours.name(), 1, Plan.WARM_UP_MILLIS, LONGEST_MILLIS, orders),
                    Stub.Waiting.SPIN);
            double bytes = result.perOrder(Figure.ALLOCATED_BYTES);
            table.row(ours.name(), orders, (long) result.get(Figure.ALLOCATED_BYTES), bytes);
            if (ours.name().equals(TestedEngine.BUTTONWOOD)) {
                results.set(Results.Key.BYTES_PER_ORDER, bytes);
            }
        }
        results.add(table);
    }

    void send() throws Exception {
        MarkdownTable table = new MarkdownTable(
                "Filling in an order and sending it from a callback, short of the write, in nanoseconds",
                "Engine",
                "p50",
                "p99",
                "p99.9");
        for (TestedEngine ours : options.ours()) {
            TrialResult result = once(options.timed(Plan.Kind.SEND, ours.name(), 1, 2000), Stub.Waiting.SPIN);
            table.row(ours.name(), 1e3 * result.micros(50), 1e3 * result.micros(99), 1e3 * result.micros(99.9));
        }
        results.add(table);
    }

    void rate() throws Exception {
        MarkdownTable table = new MarkdownTable(
                "Latency at " + MarkdownTable.number(PacedLoop.ORDERS_PER_SECOND)
                        + " orders a second, from when each was due, in microseconds",
                "Engine",
                "Thread",
                "Busy threads",
                "p50",
                "p90",
                "p99",
                "p99.9",
                "p99.99",
                "Most");
        for (TestedEngine ours : options.ours()) {
            paced(table, ours, Plan.Kind.PACED_POLLED, "the caller's");
            paced(table, ours, Plan.Kind.PACED_BACKING_OFF, "the router's, default idling");
            paced(table, ours, Plan.Kind.PACED_YIELDING, "the router's, yielding");
        }
        // These two show how much of the tail is the machine's.
        for (String floor : List.of(TestedEngine.PHILADELPHIA, TestedEngine.SOCKET)) {
            paced(table, TestedEngine.named(floor), Plan.Kind.PACED_POLLED, "the caller's");
        }
        results.add(table);
    }

    void sessions() throws Exception {
        MarkdownTable table = new MarkdownTable(
                "Sessions, taking orders in turn, against a stub on a selector",
                "Engine",
                "Sessions",
                "Round trip p50, us",
                "p99, us",
                "Orders a second in a burst");
        for (TestedEngine ours : options.ours()) {
            for (int sessions : new int[] {1, 50}) {
                TrialResult trips =
                        once(options.timed(Plan.Kind.ROUND_TRIP, ours.name(), sessions, 2000), Stub.Waiting.SELECT);
                TrialResult burst =
                        once(options.timed(Plan.Kind.BURST, ours.name(), sessions, 1000), Stub.Waiting.SELECT);
                table.row(ours.name(), sessions, trips.micros(50), trips.micros(99), burst.ordersPerSecond());
            }
        }
        results.add(table);
    }

    void restart(long orders) throws Exception {
        String engine = TestedEngine.BUTTONWOOD;
        MarkdownTable table = new MarkdownTable(
                "Restart in a new JVM, with the journal in the page cache",
                "Open orders",
                "Recovered, s",
                "Next order acknowledged, s",
                "Bytes an order",
                "Of which heap",
                "Direct");
        try (JvmLauncher.RunningStub stub = launcher.stub(Stub.Waiting.SPIN)) {
            launcher.runAndKeep(new Plan(Plan.Kind.BURST, engine, 1, 0, LONGEST_MILLIS, orders), stub);
            TrialResult result = launcher.run(new Plan(Plan.Kind.RESTART, engine, 1, 0, LONGEST_MILLIS, orders), stub);
            double heap = result.perOrder(Figure.HEAP_BYTES);
            double direct = result.perOrder(Figure.DIRECT_BYTES);
            table.row(
                    orders,
                    result.get(Figure.RECOVERY_SECONDS),
                    result.get(Figure.SECONDS),
                    heap + direct,
                    heap,
                    direct);
        }
        results.add(table);
    }

    /** Measures one paced run. With the router on its own thread, the sender, router and stub each want a core. */
    private void paced(MarkdownTable table, TestedEngine engine, Plan.Kind kind, String thread) throws Exception {
        int busy = kind == Plan.Kind.PACED_POLLED ? 2 : 3;
        int cores = Runtime.getRuntime().availableProcessors();
        TrialResult result = once(
                options.timed(kind, engine.name(), 1, 5000), busy > cores ? Stub.Waiting.YIELD : Stub.Waiting.SPIN);
        table.row(
                engine.name(),
                thread,
                busy + " on " + cores + " cores",
                result.micros(50),
                result.micros(90),
                result.micros(99),
                result.micros(99.9),
                result.micros(99.99),
                result.micros(100));
    }

    private TrialResult once(Plan plan, Stub.Waiting waiting) throws Exception {
        try (JvmLauncher.RunningStub stub = launcher.stub(waiting)) {
            return launcher.run(plan, stub);
        }
    }
}
