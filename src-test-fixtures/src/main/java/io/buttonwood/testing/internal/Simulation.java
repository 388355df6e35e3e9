package io.buttonwood.testing.internal;

import io.buttonwood.api.Event;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.mock.internal.market.TradingDay;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.session.Router;
import io.buttonwood.session.spi.Dialect;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** Runs one seed: random requests and faults, then no faults until both sides agree, and then the kill switch. */
public final class Simulation {
    private static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);
    private static final long TIMEOUT = 300 * RunContext.SECOND;
    private static final int MOST_ROUNDS_AT_ONE_TIME = 1000;

    private final RunContext run;
    private final SimulatedDisk disk;
    private final SimulatedExchange exchange;
    private final OmsStore store;
    private final OutboundCheck outboundCheck;
    private final SimulatedNetwork network;
    private final Oms oms;
    private final LostReports lostReports;
    private final FaultInjector faults;
    private final Workload workload;
    private LocalDate day;

    private Simulation(RunContext run, Executor otherThread) {
        this.run = run;
        run.clock.set(
                run.oneIn(5)
                        ? TradingDay.endOf(MONDAY).minusMillis(run.between(300, 8_000))
                        : TradingDay.at(MONDAY, LocalTime.of(10, 0)));
        day = run.today();
        boolean hasBackup = Fault.BACKUP_GATEWAY.appliesTo(run.venueType) && run.oneIn(5);
        disk = new SimulatedDisk(run);
        exchange = new SimulatedExchange(run, hasBackup);
        store = new OmsStore(run, disk);
        outboundCheck = new OutboundCheck(run, disk, store.requests.values());
        network = new SimulatedNetwork(run, exchange, outboundCheck);
        oms = new Oms(run, disk, network, store, hasBackup, otherThread);
        lostReports = new LostReports(exchange, store);
        faults = new FaultInjector(run, disk, network, exchange, oms, lostReports, hasBackup);
        workload = new Workload(run, oms, store);
    }

    /** Runs a seed and throws if a check fails. Only then is it run again with a transcript, which is slow. */
    public static void check(
            List<? extends Dialect> dialects, long seed, Map<String, Long> counts, Executor otherThread) {
        RunContext run = new RunContext(dialects, seed, counts, null);
        try {
            new Simulation(run, otherThread).play();
        } catch (AssertionError | RuntimeException failure) {
            List<String> transcript = new ArrayList<>();
            try {
                new Simulation(new RunContext(dialects, seed, new HashMap<>(), transcript), otherThread).play();
                transcript.add("It passed the second time, so something is not deterministic.");
            } catch (AssertionError | RuntimeException again) {
                transcript.add(again.toString());
            }
            throw new AssertionError(
                    run.dialect.id() + " seed " + seed + ": " + failure.getMessage() + "\n"
                            + String.join("\n", transcript),
                    failure);
        }
    }

    /** Runs a seed and returns its journal, archived records included. The observer gets each event once. */
    public static List<byte[]> journalOf(Dialect dialect, long seed, Consumer<Event> observer, Executor otherThread) {
        Simulation simulation =
                new Simulation(new RunContext(List.of(dialect), seed, new HashMap<>(), null), otherThread);
        simulation.store.observer = observer;
        simulation.play();
        return simulation.disk.allRecords();
    }

    private void play() {
        runWithFaults();
        faults.stop();
        if (exchange.venues().size() > 1) {
            // Each gateway keeps its own reports, so each is visited.
            visit(SimulatedNetwork.BACKUP, SimulatedNetwork.PRIMARY, SimulatedNetwork.SECONDARY);
            visit(SimulatedNetwork.PRIMARY, SimulatedNetwork.BACKUP);
        }
        converge().allowedDifferences.forEach(allowed -> run.count(allowed.label()));
        if (run.oneIn(8)) {
            restartAtRest();
        }
        clearVenue();
        outboundCheck.checkRequests();
        ViolationCheck.check(run, exchange, store);
        run.throwIfFailed();
        run.count("seeds");
    }

    private void runWithFaults() {
        int stepsPerFault = run.between(5, 20);
        oms.reaction = () -> {
            if (run.oneIn(10)) {
                workload.sendAny(false);
            }
        };
        for (int step = run.between(20, 120); step > 0; step--) {
            faults.recover(false);
            if (oms.isAlive() && run.oneIn(oms.router().isLoggedOn(Oms.SESSION) ? 3 : 12)) {
                workload.sendAny(run.oneIn(12));
            }
            if (run.oneIn(stepsPerFault)) {
                faults.inject();
            }
            advanceTime(RunContext.MILLI * (run.oneIn(25) ? run.between(100, 1500) : run.between(0, 40)));
            if (!run.oneIn(4)) {
                network.serveVenue();
            }
            if (run.oneIn(4)) {
                exchange.actAtRandom();
            }
            if (!run.oneIn(4)) {
                oms.poll();
            }
            run.throwIfFailed();
        }
        oms.reaction = () -> {};
    }

    private void advanceTime(long nanos) {
        run.clock.advance(Duration.ofNanos(nanos));
        exchange.tick();
        if (!run.today().equals(day)) {
            day = run.today();
            run.happened(Fault.DAY_ROLL);
            lostReports.onLoss(AllowedDifference.DAY_ENDED_UNHEARD);
        }
    }

    /** Lets time pass, and everything that is then due happen. */
    private void runUntilIdle(long nanos) {
        advanceTime(nanos);
        faults.recover(true);
        for (int round = 0; oms.poll() + network.serveVenue() > 0; round++) {
            run.check(round < MOST_ROUNDS_AT_ONE_TIME, () -> "liveness: the two sides never fall silent");
            run.throwIfFailed();
        }
        run.throwIfFailed();
    }

    private void visit(int port, int... others) {
        network.bringUp(port);
        for (int other : others) {
            network.takeDown(other, Long.MAX_VALUE);
        }
        network.cutAll();
        network.connections().forEach(SimulatedConnection::heal);
        runUntilIdle(0);
        awaitLogon();
    }

    /** Runs until the session has been up for longer than any replay takes. */
    private void awaitLogon() {
        long deadline = run.now() + TIMEOUT;
        for (int seconds = 0; seconds < 4; seconds = oms.router().isLoggedOn(Oms.SESSION) ? seconds + 1 : 0) {
            run.check(
                    run.now() < deadline,
                    () -> "liveness: the session is "
                            + oms.router().metrics(Oms.SESSION).getStatus());
            runUntilIdle(RunContext.SECOND);
        }
    }

    private Reconciliation converge() {
        long deadline = run.now() + TIMEOUT;
        while (true) {
            awaitLogon();
            Reconciliation reconciliation = new Reconciliation(oms.router(), store, exchange, lostReports);
            if (reconciliation.differences.isEmpty()) {
                return reconciliation;
            }
            run.check(run.now() < deadline, () -> String.join("\n", reconciliation.differences));
        }
    }

    /** Restarts an idle router, and checks that the journal alone, archived or not, gives the same ledger. */
    private void restartAtRest() {
        String before = describeLedger();
        faults.archive();
        oms.kill();
        oms.start(new SimulatedProcess());
        String after = describeLedger();
        run.check(before.equals(after), () -> "restart: the ledger was " + before + " and is " + after);
        awaitLogon();
    }

    private String describeLedger() {
        Router router = oms.router();
        return router.orders() + " " + router.positions() + router.risk().isKilled();
    }

    /** Checks that the kill switch can still take the client's orders and quotes out of the market. */
    private void clearVenue() {
        workload.send(RequestKind.KILL_SWITCH, new KillSwitch(), false);
        long deadline = run.now() + TIMEOUT;
        // An order in doubt counts as agreed while its cancel is still on its way.
        for (converge(); !leftOpen().isEmpty(); converge()) {
            run.check(run.now() < deadline, () -> "kill switch: the venue still has " + leftOpen());
        }
        run.check(exchange.quotes().isEmpty(), () -> "kill switch: the venue still has " + exchange.quotes());
    }

    /** Returns the venue's open orders, except open outcry ones, which cannot be cancelled once they have traded. */
    private List<List<String>> leftOpen() {
        return exchange.at(SimulatedNetwork.PRIMARY).market().orders().stream()
                .filter(order -> order.isOpen() && !order.isOnFloor())
                .map(VenueOrder::clientOrderIds)
                .toList();
    }
}
