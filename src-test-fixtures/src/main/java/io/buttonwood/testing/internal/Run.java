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

/** One seed: a storm of requests and faults, then a calm in which both sides must agree, and then a clearing of the venue. */
public final class Run {
    private static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);
    private static final long PATIENCE = 300 * World.SECOND;
    private static final int MOST_ROUNDS_AT_ONE_TIME = 1000;

    private final World world;
    private final Disk disk;
    private final Exchange exchange;
    private final Books books;
    private final Tap tap;
    private final Network network;
    private final Oms oms;
    private final Losses losses;
    private final Faults faults;
    private final Workload workload;
    private LocalDate day;

    private Run(World world, Executor otherThread) {
        this.world = world;
        world.clock.set(
                world.oneIn(5)
                        ? TradingDay.endOf(MONDAY).minusMillis(world.between(300, 8_000))
                        : TradingDay.at(MONDAY, LocalTime.of(10, 0)));
        day = world.today();
        boolean hasBackup = Fault.BACKUP_GATEWAY.appliesTo(world.product) && world.oneIn(5);
        disk = new Disk(world);
        exchange = new Exchange(world, hasBackup);
        books = new Books(world, disk);
        tap = new Tap(world, disk, books.intents.values());
        network = new Network(world, exchange, tap);
        oms = new Oms(world, disk, network, books, hasBackup, otherThread);
        losses = new Losses(exchange, books);
        faults = new Faults(world, disk, network, exchange, oms, losses, hasBackup);
        workload = new Workload(world, oms, books);
    }

    /** A seed that fails is run again for its transcript, which would slow the others down. */
    public static void check(
            List<? extends Dialect> dialects, long seed, Map<String, Long> counts, Executor otherThread) {
        World world = new World(dialects, seed, counts, null);
        try {
            new Run(world, otherThread).play();
        } catch (AssertionError | RuntimeException failure) {
            List<String> transcript = new ArrayList<>();
            try {
                new Run(new World(dialects, seed, new HashMap<>(), transcript), otherThread).play();
                transcript.add("It passed the second time, so something is not deterministic.");
            } catch (AssertionError | RuntimeException again) {
                transcript.add(again.toString());
            }
            throw new AssertionError(
                    world.dialect.id() + " seed " + seed + ": " + failure.getMessage() + "\n"
                            + String.join("\n", transcript),
                    failure);
        }
    }

    /** Plays a seed for its journal, archived records included. The witness hears each event once, as the OMS does. */
    public static List<byte[]> journalOf(Dialect dialect, long seed, Consumer<Event> witness, Executor otherThread) {
        Run run = new Run(new World(List.of(dialect), seed, new HashMap<>(), null), otherThread);
        run.books.witness = witness;
        run.play();
        return run.disk.allRecords();
    }

    private void play() {
        storm();
        faults.stop();
        if (exchange.venues().size() > 1) {
            // Each gateway keeps its own reports, so each is visited.
            visit(Network.BACKUP, Network.PRIMARY, Network.SECONDARY);
            visit(Network.PRIMARY, Network.BACKUP);
        }
        converge().exemptions.forEach(exemption -> world.count(exemption.label()));
        if (world.oneIn(8)) {
            restartAtRest();
        }
        clearVenue();
        tap.checkRequests();
        Violations.check(world, exchange, books);
        world.throwIfFailed();
        world.count("seeds");
    }

    private void storm() {
        int calmSteps = world.between(5, 20);
        oms.reaction = () -> {
            if (world.oneIn(10)) {
                workload.sendAny(false);
            }
        };
        for (int step = world.between(20, 120); step > 0; step--) {
            faults.mend(false);
            if (oms.isRunning()
                    && !oms.fuse.isBlown()
                    && world.oneIn(oms.router().isLoggedOn(Oms.SESSION) ? 3 : 12)) {
                workload.sendAny(world.oneIn(12));
            }
            if (world.oneIn(calmSteps)) {
                faults.strike();
            }
            pass(World.MILLI * (world.oneIn(25) ? world.between(100, 1500) : world.between(0, 40)));
            if (!world.oneIn(4)) {
                network.serveVenue();
            }
            if (world.oneIn(4)) {
                exchange.act();
            }
            if (!world.oneIn(4)) {
                oms.poll();
            }
            world.throwIfFailed();
        }
        oms.reaction = () -> {};
    }

    private void pass(long nanos) {
        world.clock.advance(Duration.ofNanos(nanos));
        exchange.tick();
        if (!world.today().equals(day)) {
            day = world.today();
            world.happened(Fault.DAY_ROLL);
            losses.onLoss(Exemption.DAY_ENDED_UNHEARD);
        }
    }

    /** Lets time pass, and everything that is then due happen. */
    private void rest(long nanos) {
        pass(nanos);
        faults.mend(true);
        for (int round = 0; oms.poll() + network.serveVenue() > 0; round++) {
            world.check(round < MOST_ROUNDS_AT_ONE_TIME, () -> "liveness: the two sides never fall silent");
            world.throwIfFailed();
        }
        world.throwIfFailed();
    }

    private void visit(int port, int... others) {
        network.bringUp(port);
        for (int other : others) {
            network.takeDown(other, Long.MAX_VALUE);
        }
        network.pipes().forEach(Pipe::cut);
        network.pipes().forEach(Pipe::heal);
        rest(0);
        awaitLogon();
    }

    /** Until the session has been up for longer than any replay takes. */
    private void awaitLogon() {
        long deadline = world.now() + PATIENCE;
        for (int seconds = 0; seconds < 4; seconds = oms.router().isLoggedOn(Oms.SESSION) ? seconds + 1 : 0) {
            world.check(
                    world.now() < deadline,
                    () -> "liveness: the session is "
                            + oms.router().metrics(Oms.SESSION).getStatus());
            rest(World.SECOND);
        }
    }

    private Agreement converge() {
        long deadline = world.now() + PATIENCE;
        while (true) {
            awaitLogon();
            Agreement agreement = new Agreement(oms.router(), books, exchange, losses);
            if (agreement.differences.isEmpty()) {
                return agreement;
            }
            world.check(world.now() < deadline, () -> String.join("\n", agreement.differences));
        }
    }

    /** The journal alone, archived or not, must give the same ledger. */
    private void restartAtRest() {
        String before = describeLedger();
        faults.archive();
        oms.fuse.blowAfter(0);
        oms.bury(false);
        oms.start(new Fuse());
        String after = describeLedger();
        world.check(before.equals(after), () -> "restart: the ledger was " + before + " and is " + after);
        awaitLogon();
    }

    private String describeLedger() {
        Router router = oms.router();
        return router.orders() + " " + router.positions() + router.risk().isKilled();
    }

    /** Agreement is of little use unless the client can still take its orders out of the market. */
    private void clearVenue() {
        workload.send(Kind.KILL_SWITCH, new KillSwitch(), false);
        long deadline = world.now() + PATIENCE;
        // An order in doubt counts as agreed while its cancel is still on its way.
        for (converge(); !leftOpen().isEmpty(); converge()) {
            world.check(world.now() < deadline, () -> "kill switch: the venue still has " + leftOpen());
        }
        world.check(exchange.quotes().isEmpty(), () -> "kill switch: the venue still has " + exchange.quotes());
    }

    /** An open outcry order that has traded cannot be cancelled. */
    private List<List<String>> leftOpen() {
        return exchange.at(Network.PRIMARY).market().orders().stream()
                .filter(order -> order.isOpen() && !order.isOnFloor())
                .map(VenueOrder::clientOrderIds)
                .toList();
    }
}
