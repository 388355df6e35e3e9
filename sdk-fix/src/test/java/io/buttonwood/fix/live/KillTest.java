package io.buttonwood.fix.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.buttonwood.api.OrderStatus;
import io.buttonwood.fix.live.CrashingOms.Plan;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.mock.MockOrder;
import io.buttonwood.session.JournalReader;
import io.buttonwood.support.Await;
import io.buttonwood.support.ChildJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills an OMS at random moments, where {@link CrashTest} kills it at chosen ones. The seed fixes the plan, but the
 * scheduler also affects where a kill lands.
 */
class KillTest {
    private static final int KILLS = Integer.getInteger("kills", 3);
    private static final int KILLS_PER_JOURNAL = 10;
    private static final List<String> OWN_PROCESS_IDS = List.of("unshare", "-rpf");

    private enum Phase {
        OPENING,
        RECOVERING,
        TRADING
    }

    @TempDir
    Path root;

    private final Random random = new Random(Long.getLong("kills.seed", 1));

    /** Both sides' clocks start at noon in New York, so the day does not turn. */
    private final long shift = SlowTimers.toNoon();

    private final Map<Phase, Integer> landed = new EnumMap<>(Phase.class);

    /** How long each phase took when it last ran to its end, so that a kill can aim anywhere in it. */
    private long openingNanos = 400_000_000;

    private long recoveringNanos = 200_000_000;
    private List<String> launcher = List.of();
    private Path directory;
    private MockExchange mock;
    private int runs;
    private int comparisons;
    private long fills;

    @AfterEach
    void closeExchange() {
        if (mock != null) {
            mock.close();
        }
    }

    @Test
    @Timeout(value = 2, unit = TimeUnit.HOURS)
    void afterEachKillNoFillIsLostOrDoubled() throws IOException {
        for (int done = 0; done < KILLS; done += KILLS_PER_JOURNAL) {
            beginJournal();
            // Every other journal's first kill is aimed at the making of its files.
            Phase aim = done / KILLS_PER_JOURNAL % 2 == 0 ? Phase.TRADING : Phase.OPENING;
            for (int kill = done; kill < Math.min(KILLS, done + KILLS_PER_JOURNAL); kill++) {
                killIn(aim);
                // The first three, which are all that a short run has, are one of each. Then half are under load.
                aim = kill < 2 ? Phase.values()[1 - kill] : Phase.values()[Math.min(2, random.nextInt(4))];
            }
            finishJournal();
        }
        System.out.printf("%d kills %s, %d full comparisons, %d fills%n", KILLS, landed, comparisons, fills);
    }

    /** A router of the first release leaves such a lock when it is killed, and Chronicle's queue would wait for it. */
    @Test
    void aRestartWithTheSameProcessIdResumes() throws IOException, InterruptedException {
        assumeTrue(ChildJvm.canStartUnder(OWN_PROCESS_IDS), "this machine allows no PID namespace");
        launcher = OWN_PROCESS_IDS;
        beginJournal();
        try (ChildJvm oms = start()) {
            assertThat(oms.awaitLine("opening as process ")).isEqualTo("1");
            trade(oms);
            oms.writeLine("lock");
            oms.awaitLine("locked");
            CrashingOms.kill(oms, mock);
        }
        assertThat(finishJournal()).contains("opening as process 1\n").doesNotContain("Couldn't acquire");
    }

    private void beginJournal() throws IOException {
        closeExchange();
        directory = Files.createDirectory(root.resolve("from-run-" + runs));
        mock = MockExchange.builder("fix44").clock(new SlowTimers(shift)).start();
        mock.fillAutomatically(true);
    }

    private void killIn(Phase aim) throws IOException {
        double fraction = random.nextDouble();
        try (ChildJvm oms = start()) {
            switch (aim) {
                case OPENING -> {
                    oms.awaitLine("opening");
                    LockSupport.parkNanos((long) (fraction * openingNanos));
                }
                case RECOVERING -> {
                    awaitOpen(oms);
                    LockSupport.parkNanos((long) (fraction * recoveringNanos));
                }
                case TRADING -> {
                    trade(oms);
                    String id = "R" + runs + "-" + (1 + (int) (fraction * 2000));
                    Await.until(() -> mock.order(id).isPresent(), oms::output);
                }
            }
            CrashingOms.kill(oms, mock);
            landed.merge(
                    aim == Phase.TRADING ? aim : oms.hasPrinted("recovering") ? Phase.RECOVERING : Phase.OPENING,
                    1,
                    Integer::sum);
        }
        // What the OMS has yet to see is the venue's latest, and the next full recovery must bring it.
        List<String> committed = CrashingOms.committedFills(directory);
        List<String> executed = CrashingOms.executedFills(mock);
        assertThat(committed).isEqualTo(executed.subList(0, Math.min(committed.size(), executed.size())));
    }

    private String finishJournal() throws IOException {
        String output;
        try (ChildJvm oms = start()) {
            settle(oms);
            output = oms.output();
        }
        assertThat(mock.violations()).isEmpty();
        assertThat(mock.orders()).extracting(MockOrder::clientOrderId).doesNotHaveDuplicates();
        try (JournalReader reader = JournalReader.open(directory.resolve("journal"))) {
            assertThat(reader.orders().stream()
                            .filter(order -> order.status() != OrderStatus.NOT_DELIVERED)
                            .map(order -> order.clientOrderId() + " " + order.status() + " " + order.cumQuantity())
                            .toList())
                    .isEqualTo(mock.orders().stream()
                            .map(order -> order.clientOrderId() + " " + order.status() + " " + order.cumQuantity())
                            .toList());
        }
        fills += mock.executions().size();
        return output;
    }

    private void awaitOpen(ChildJvm oms) {
        oms.awaitLine("opening");
        long start = System.nanoTime();
        oms.awaitLine("recovering");
        openingNanos = System.nanoTime() - start;
    }

    private void settle(ChildJvm oms) {
        awaitOpen(oms);
        long start = System.nanoTime();
        oms.awaitLine("settled");
        recoveringNanos = System.nanoTime() - start;
        // The ledger may be a few events ahead of the listener.
        List<String> executed = CrashingOms.executedFills(mock);
        Await.until(
                () -> CrashingOms.committedFills(directory).size() >= executed.size(),
                () -> "fills are lost:\n" + oms.output());
        assertThat(CrashingOms.committedFills(directory)).isEqualTo(executed);
        comparisons++;
    }

    private void trade(ChildJvm oms) throws IOException {
        settle(oms);
        oms.writeLine("trade");
        Await.until(() -> mock.order("R" + runs + "-1").isPresent(), oms::output);
    }

    /** Half of the runs resend what the venue never got, and half give it up. */
    private ChildJvm start() throws IOException {
        return ChildJvm.startUnder(
                launcher,
                ChildJvm.flags(),
                CrashingOms.class,
                directory.toString(),
                mock.endpoint(),
                Long.toString(shift),
                "R" + ++runs,
                Plan.SETTLE.name(),
                random.nextBoolean() ? "PT1H" : "PT0S");
    }
}
