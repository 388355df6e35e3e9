package io.buttonwood.bench;

import static io.buttonwood.bench.PeerParts.micros;

import io.buttonwood.bench.engine.Contender;
import io.buttonwood.bench.load.PacedLoop;
import io.buttonwood.bench.stub.Stub;
import io.buttonwood.bench.trial.Outcome;
import io.buttonwood.bench.trial.Outcome.Figure;
import io.buttonwood.bench.trial.Plan;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The parts that measure Buttonwood alone, once on each transport. */
record OwnParts(Options options, Jvms jvms, Results results) {
    private static final long NO_HURRY_MILLIS = TimeUnit.MINUTES.toMillis(10);

    /** Long enough for the ledger's tables to grow several times. */
    void allocation() throws Exception {
        long orders = options.quick() ? 100_000 : 1_000_000;
        Grid grid = new Grid(
                "Heap allocated by all threads, one order at a time",
                "Engine",
                "Round trips",
                "Bytes",
                "Bytes an order");
        for (Contender ours : options.ours()) {
            Outcome outcome = once(
                    new Plan(Plan.Kind.ROUND_TRIP, ours.name(), 1, Plan.WARM_UP_MILLIS, NO_HURRY_MILLIS, orders),
                    Stub.Waiting.SPIN);
            double bytes = outcome.perOrder(Figure.ALLOCATED_BYTES);
            grid.row(ours.name(), orders, (long) outcome.get(Figure.ALLOCATED_BYTES), bytes);
            if (ours.name().equals(Contender.BUTTONWOOD)) {
                results.set(Results.Key.BYTES_PER_ORDER, bytes);
            }
        }
        results.add(grid);
    }

    void send() throws Exception {
        Grid grid = new Grid(
                "Filling in an order and sending it from a callback, short of the write, in nanoseconds",
                "Engine",
                "p50",
                "p99",
                "p99.9");
        for (Contender ours : options.ours()) {
            Outcome outcome = once(timed(Plan.Kind.SEND, ours, 1, 2000), Stub.Waiting.SPIN);
            grid.row(ours.name(), 1e3 * micros(outcome, 50), 1e3 * micros(outcome, 99), 1e3 * micros(outcome, 99.9));
        }
        results.add(grid);
    }

    void rate() throws Exception {
        Grid grid = new Grid(
                "Latency at " + Grid.number(PacedLoop.ORDERS_PER_SECOND)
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
        for (Contender ours : options.ours()) {
            paced(grid, ours, Plan.Kind.PACED_POLLED, "the caller's");
            paced(grid, ours, Plan.Kind.PACED_BACKING_OFF, "the router's, default idling");
            paced(grid, ours, Plan.Kind.PACED_YIELDING, "the router's, yielding");
        }
        // These two show how much of the tail is the machine's.
        for (String floor : List.of(Contender.PHILADELPHIA, Contender.SOCKET)) {
            paced(grid, Contender.named(floor), Plan.Kind.PACED_POLLED, "the caller's");
        }
        results.add(grid);
    }

    void sessions() throws Exception {
        Grid grid = new Grid(
                "Sessions, taking orders in turn, against a stub on a selector",
                "Engine",
                "Sessions",
                "Round trip p50, us",
                "p99, us",
                "Orders a second in a burst");
        for (Contender ours : options.ours()) {
            for (int sessions : new int[] {1, 50}) {
                Outcome trips = once(timed(Plan.Kind.ROUND_TRIP, ours, sessions, 2000), Stub.Waiting.SELECT);
                Outcome burst = once(timed(Plan.Kind.BURST, ours, sessions, 1000), Stub.Waiting.SELECT);
                grid.row(ours.name(), sessions, micros(trips, 50), micros(trips, 99), burst.ordersPerSecond());
            }
        }
        results.add(grid);
    }

    void restart(long orders) throws Exception {
        String engine = Contender.BUTTONWOOD;
        Grid grid = new Grid(
                "Restart in a new JVM, with the journal in the page cache",
                "Open orders",
                "Recovered, s",
                "Next order acknowledged, s",
                "Bytes an order",
                "Of which heap",
                "Direct");
        try (Jvms.Venue venue = jvms.stub(Stub.Waiting.SPIN)) {
            jvms.runAndKeep(new Plan(Plan.Kind.BURST, engine, 1, 0, NO_HURRY_MILLIS, orders), venue);
            Outcome outcome = jvms.run(new Plan(Plan.Kind.RESTART, engine, 1, 0, NO_HURRY_MILLIS, orders), venue);
            double heap = outcome.perOrder(Figure.HEAP_BYTES);
            double direct = outcome.perOrder(Figure.DIRECT_BYTES);
            grid.row(
                    orders,
                    outcome.get(Figure.RECOVERY_SECONDS),
                    outcome.get(Figure.SECONDS),
                    heap + direct,
                    heap,
                    direct);
        }
        results.add(grid);
    }

    /** On the router's own thread, the sender, the router and the stub each want a core. */
    private void paced(Grid grid, Contender engine, Plan.Kind kind, String thread) throws Exception {
        int busy = kind == Plan.Kind.PACED_POLLED ? 2 : 3;
        int cores = Runtime.getRuntime().availableProcessors();
        Outcome outcome = once(timed(kind, engine, 1, 5000), busy > cores ? Stub.Waiting.YIELD : Stub.Waiting.SPIN);
        grid.row(
                engine.name(),
                thread,
                busy + " on " + cores + " cores",
                micros(outcome, 50),
                micros(outcome, 90),
                micros(outcome, 99),
                micros(outcome, 99.9),
                micros(outcome, 99.99),
                micros(outcome, 100));
    }

    private Plan timed(Plan.Kind kind, Contender ours, int sessions, long millis) {
        return new Plan(kind, ours.name(), sessions, Plan.WARM_UP_MILLIS, options.millisOr(millis), Long.MAX_VALUE);
    }

    private Outcome once(Plan plan, Stub.Waiting waiting) throws Exception {
        try (Jvms.Venue venue = jvms.stub(waiting)) {
            return jvms.run(plan, venue);
        }
    }
}
