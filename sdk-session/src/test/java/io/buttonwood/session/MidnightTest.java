package io.buttonwood.session;

import static io.buttonwood.session.DiskRig.FIRST_DAY;
import static io.buttonwood.session.DiskRig.await;
import static io.buttonwood.session.DiskRig.days;
import static io.buttonwood.session.DiskRig.held;
import static io.buttonwood.session.DiskRig.january;
import static io.buttonwood.session.DiskRig.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The change from one day's file to the next, once and for months. The test's thread is the engine's. */
@EnabledOnOs(OS.LINUX)
class MidnightTest {
    private static final Path THREAD_COUNTS = Path.of("/proc/thread-self/io");
    private static final long SMALL = 1536 << 10;

    @TempDir
    Path directory;

    private DiskRig desk;

    @BeforeEach
    void make() {
        desk = new DiskRig(directory);
    }

    @AfterEach
    void close() {
        desk.close();
    }

    @ParameterizedTest
    @EnumSource(Durability.class)
    void theEnginesThreadWritesNoZerosAndMapsNoFileAtMidnightOrAfterIt(Durability durability) throws Exception {
        assumeTrue(Files.exists(THREAD_COUNTS), "this kernel does not count a thread's writes");
        desk.durability = durability;
        desk.start().trade(4).close();
        Set<Thread> others = Thread.getAllStackTraces().keySet();
        desk.start();
        Thread journal = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("buttonwood-journal") && !others.contains(thread))
                .findAny()
                .orElseThrow();
        await(
                "the next file is mapped, and the journal's thread has no more to do",
                () -> held(directory).contains("next.tmp") && journal.getState() == Thread.State.TIMED_WAITING);
        Object next = Files.getAttribute(directory.resolve("next.tmp"), "unix:ino");
        long before = bytesWrittenByCalls();

        desk.trade(5);
        // More than the reserve, so the file must have come with more.
        for (int i = 0; i < 100; i++) {
            desk.rig.venue("UNKNOWN " + "x".repeat(40_000));
        }

        // The log may have had a few lines.
        assertThat(bytesWrittenByCalls() - before).isLessThan(64 << 10);
        assertThat(Files.getAttribute(desk.file(5), "unix:ino")).isEqualTo(next);
        desk.trade(6).close();
        assertThat(Files.size(desk.file(5))).isBetween(4_000_000L, 4_100_000L + SMALL);
        assertThat(read(directory)).isEqualTo(desk.traded);
    }

    @Test
    void aFinishedFileGivesBackItsZerosUnderAReader() throws Exception {
        desk.start().trade(4);
        try (JournalReader reader = JournalReader.open(directory)) {
            desk.trade(5);

            await("the file is cut", () -> Files.size(desk.file(4)) < SMALL);
            assertThat(read(reader)).isEqualTo(desk.traded);
        }
        desk.close();
        assertThat(directory.resolve("next.tmp")).doesNotExist();
    }

    @Test
    void aFileThatACrashOrTheFirstReleaseLeftLongIsCutAtTheNextStart() throws IOException {
        desk.start().trade(4, 5).close();
        try (RandomAccessFile file = new RandomAccessFile(desk.file(4).toFile(), "rw")) {
            file.setLength(320 << 20);
        }

        desk.start();

        assertThat(Files.size(desk.file(4))).isLessThan(SMALL);
        assertThat(read(directory)).isEqualTo(desk.traded);
    }

    @ParameterizedTest
    @EnumSource(Durability.class)
    void anInterruptThatAListenerLeavesFailsNothing(Durability durability, @TempDir Path archive) throws IOException {
        desk.durability = durability;
        desk.rig.onEvent = event -> Thread.currentThread().interrupt();
        boolean kept;
        try {
            Thread.currentThread().interrupt();
            desk.start().trade(4, 5, 6).start().trade(7);
            desk.rig.router.operations().archiveBefore(january(6), archive);
            desk.trade(8).close();
            assertThat(read(directory)).containsExactly("A2", "A3", "A4");
        } finally {
            kept = Thread.interrupted();
        }

        assertThat(kept).isTrue();
        assertThat(read(archive)).containsExactly("A0", "A1");
        assertThat(days(directory)).containsExactly("20270106", "20270107", "20270108");
    }

    @Test
    void daysAreArchivedOneByOneAfterAStartWithTheClockAYearAhead(@TempDir Path archive) throws IOException {
        desk.start().trade(4).close();
        desk.rig.answering = false;
        desk.rig.setTime("2028-01-04T15:00:00Z");
        desk.start().close();
        desk.rig.answering = true;
        desk.rig.setTime("2027-01-04T16:00:00Z");

        desk.start().trade(4, 5, 6, 7).rig.router.operations().archiveBefore(january(6), archive);

        assertThat(days(archive)).containsExactly("20270104", "20280104", "20280105");
        assertThat(read(archive)).containsExactly("A0", "A1", "A2");
        assertThat(read(directory)).containsExactly("A3", "A4");
        assertThat(desk.start().rig.router.position(Rig.IBM).quantity()).isEqualTo(500);
    }

    @Test
    void aDroppedFileIsNotHeldAfterARestartOrALookUp() throws Exception {
        desk.start().trade(4, 5).start();
        desk.rig.send(Rig.order("AGAIN"));
        desk.rig.settle();
        desk.rig.wire().take();
        desk.rig.venue("RESEND " + (desk.rig.router.metrics("one").getNextOutbound() - 1));
        assertThat(desk.rig.wire().take()).singleElement().asString().contains("AGAIN");

        desk.trade(6).rig.router.operations().dropBefore(january(6));

        assertThat(days(directory)).containsExactly("20270106");
        await("no deleted file is held", () -> held(directory).stream().noneMatch(file -> file.contains("deleted")));
    }

    @Test
    void fourMonthsHoldNoMoreFilesMappingsOrDiskThanAWeek() throws Exception {
        desk.start();
        for (int i = 0; i < 120; i++) {
            LocalDate day = FIRST_DAY.plusDays(i);
            desk.trade(day);
            if (i % 50 == 25) {
                desk.start();
            }
            desk.rig.router.operations().dropBefore(day.minusDays(6));

            // Two locks, and three descriptors and a mapping for each of today's file and the next.
            await("the old files are let go", () -> held(directory).size() <= 10);
            assertThat(days(directory)).hasSize(Math.min(7, i + 1));
        }

        assertThat(desk.rig.router.position(Rig.IBM).quantity()).isEqualTo(12_000);
        desk.close();
        await("nothing is held", () -> held(directory).isEmpty());
        for (String day : days(directory).subList(0, 6)) {
            assertThat(Files.size(directory.resolve(day + "F.cq4"))).isLessThan(SMALL);
        }
    }

    private static long bytesWrittenByCalls() throws IOException {
        return Files.readAllLines(THREAD_COUNTS).stream()
                .filter(line -> line.startsWith("wchar: "))
                .mapToLong(line -> Long.parseLong(line.substring(7)))
                .sum();
    }
}
