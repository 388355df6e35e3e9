package io.buttonwood.fix.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Event;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Listener;
import io.buttonwood.api.SendResult;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.support.Await;
import io.buttonwood.support.ChildJvm;
import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import net.openhft.chronicle.core.values.LongValue;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueue;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueueBuilder;

/**
 * A child JVM's program: an OMS that trades flat out until it is killed. Its database is a file with a line for each
 * fill, {@code position execId orderId quantity}, so a fill and its position are committed together.
 */
final class CrashingOms implements Listener {
    /** How a run ends. */
    enum Plan {
        TRADE,
        /** Stops in a callback, with fills journaled and undelivered, and orders journaled and unwritten. */
        FREEZE,
        /** Sends one batch, waits for every order's end, and closes. */
        FINISH,
        /** Recovers and prints "settled". One line of input starts it trading, and another takes Chronicle's lock. */
        SETTLE
    }

    private static final int FILLS_BEFORE_FREEZING = 300;

    private static final int IN_FLIGHT = 100;

    private final Router router;
    private final OutputStream database;
    private final String run;
    private final Plan plan;
    private int sent;
    private int filled;

    private CrashingOms(Router router, OutputStream database, String run, Plan plan) {
        this.router = router;
        this.database = database;
        this.run = run;
        this.plan = plan;
    }

    /** The arguments are the directory, endpoint, clock shift, name of the run, plan and longest resend age. */
    public static void main(String[] arguments) throws IOException {
        Path directory = Path.of(arguments[0]);
        Plan plan = Plan.valueOf(arguments[4]);
        List<String> committed = committed(directory);
        long position = committed.isEmpty()
                ? 0
                : Long.parseLong(committed.get(committed.size() - 1).split(" ", 2)[0]);
        SessionConfig session = SessionConfig.of("mock", LiveFixtures.FIX44.targetCompId("MOCK"))
                .endpoints(arguments[1])
                .reconnectDelay(SlowTimers.RECONNECT_DELAY)
                .maxResendAge(Duration.parse(arguments[5]));
        System.out.println("opening as process " + ProcessHandle.current().pid());
        try (FileOutputStream database =
                        new FileOutputStream(directory.resolve("fills").toFile(), true);
                Router router = Router.builder()
                        .journal(directory.resolve("journal"))
                        .session(session)
                        .clock(new SlowTimers(Long.parseLong(arguments[2])))
                        .resumeAfter(position)
                        .listener(self -> new CrashingOms(self, database, arguments[3], plan))
                        .build()) {
            // A kill can cut the last line short, and then that fill was not committed.
            database.getChannel()
                    .truncate(committed.stream()
                            .mapToLong(line -> line.length() + 1)
                            .sum());
            System.out.println("recovering");
            router.start();
            if (plan == Plan.FINISH) {
                Await.until(
                        () -> router.order(arguments[3] + "-1").isPresent()
                                && router.openOrders().isEmpty(),
                        () -> "still open: " + router.openOrders());
            } else if (plan == Plan.SETTLE) {
                settleAndObey(router, directory, arguments[3]);
            } else {
                ChildJvm.haltAtEndOfInput();
            }
        }
    }

    private static void settleAndObey(Router router, Path directory, String run) throws IOException {
        Await.logon(router);
        Await.until(() -> router.metrics("mock").getOpenOrders() == 0, () -> "still open: " + router.openOrders());
        System.out.println("settled");
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        if (input.readLine() != null) {
            // Its fill sets the listener trading.
            router.send(LiveFixtures.order(run + "-0"));
        }
        if (input.readLine() != null) {
            holdChroniclesLock(directory.resolve("journal"));
        }
        Runtime.getRuntime().halt(0);
    }

    /** Leaves the lock held, as a kill in the middle of an append would. A random kill seldom lands there. */
    private static void holdChroniclesLock(Path journal) throws IOException {
        // Its thread needs a library that we leave out.
        System.setProperty("chronicle.disk.monitor.disable", "true");
        try (SingleChronicleQueue queue =
                        SingleChronicleQueueBuilder.binary(journal).build();
                LongValue lock = queue.metaStore().acquireValueFor("chronicle.write.lock")) {
            Await.until(
                    "the lock is free",
                    () -> lock.compareAndSwapValue(
                            Long.MIN_VALUE, ProcessHandle.current().pid()));
            System.out.println("locked");
            ChildJvm.haltAtEndOfInput();
        }
    }

    /** Kills this program, and waits until the exchange has seen its connection close. */
    static void kill(ChildJvm oms, MockExchange mock) {
        assertThat(oms.isAlive()).as(oms.output()).isTrue();
        oms.close();
        Await.until("the exchange has seen the line close", () -> mock.logins().isEmpty());
    }

    /** Returns each fill in the database as {@code execId orderId quantity}. */
    static List<String> committedFills(Path directory) {
        return committed(directory).stream().map(line -> line.split(" ", 2)[1]).toList();
    }

    /** Returns each of the exchange's fills in the form of {@link #committedFills}. */
    static List<String> executedFills(MockExchange mock) {
        return mock.executions().stream()
                .map(trade -> trade.execId() + " " + trade.clientOrderId() + " " + trade.quantity())
                .toList();
    }

    /** Returns the database's whole lines. */
    private static List<String> committed(Path directory) {
        try {
            Path file = directory.resolve("fills");
            String text = Files.exists(file) ? Files.readString(file) : "";
            return text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void onFill(Fill fill) {
        String id = fill.order().clientOrderId().toString();
        String line = fill.position() + " " + fill.execId() + " " + id + " " + fill.lastQuantity() + "\n";
        try {
            database.write(line.getBytes(UTF_8));
            filled += id.startsWith(run + "-") ? 1 : 0;
            onEvent(fill);
            if (plan == Plan.FREEZE && filled == FILLS_BEFORE_FREEZING) {
                System.out.println("frozen");
                ChildJvm.haltAtEndOfInput();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void onEvent(Event event) {
        while ((plan != Plan.SETTLE || filled > 0)
                && sent < IN_FLIGHT + (plan == Plan.FINISH ? 0 : filled)
                && router.send(LiveFixtures.order(run + "-" + (sent + 1)).quantity(1 + sent % 500))
                        == SendResult.SENT) {
            sent++;
        }
    }
}
