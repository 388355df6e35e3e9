package io.buttonwood.session;

import static io.buttonwood.session.DiskHarness.FIRST_DAY;
import static io.buttonwood.session.DiskHarness.days;
import static io.buttonwood.session.DiskHarness.january;
import static io.buttonwood.session.DiskHarness.read;
import static io.buttonwood.support.ProcessResources.openFiles;
import static io.buttonwood.support.Requests.IBM;
import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.buttonwood.support.Await;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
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

    @AutoClose
    private DiskHarness disk;

    @BeforeEach
    void make() {
        disk = new DiskHarness(directory);
    }

    @ParameterizedTest
    @EnumSource(Durability.class)
    void theEnginesThreadWritesNoZerosAndMapsNoFileAtMidnightOrAfterIt(Durability durability) throws Exception {
        assumeTrue(Files.exists(THREAD_COUNTS), "this kernel does not count a thread's writes");
        disk.durability = durability;
        disk.start().trade(4).close();
        Set<Thread> others = Thread.getAllStackTraces().keySet();
        disk.start();
        Thread journal = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("buttonwood-journal") && !others.contains(thread))
                .findAny()
                .orElseThrow();
        Await.until(
                "the next file is mapped, and the journal's thread has no more to do",
                () -> openFiles(directory).contains("next.tmp") && journal.getState() == Thread.State.TIMED_WAITING);
        Object next = Files.getAttribute(directory.resolve("next.tmp"), "unix:ino");
        long before = bytesWrittenByCalls();

        disk.trade(5);
        // More than the reserve, so the file must have come with more.
        for (int i = 0; i < 100; i++) {
            disk.tiny.receive("UNKNOWN " + "x".repeat(40_000));
        }

        // The log may have had a few lines.
        assertThat(bytesWrittenByCalls() - before).isLessThan(64 << 10);
        assertThat(Files.getAttribute(disk.file(5), "unix:ino")).isEqualTo(next);
        disk.trade(6).close();
        assertThat(Files.size(disk.file(5))).isBetween(4_000_000L, 4_100_000L + SMALL);
        assertThat(read(directory)).isEqualTo(disk.traded);
    }

    @Test
    void aFinishedFileGivesBackItsZerosUnderAReader() throws Exception {
        disk.start().trade(4);
        try (JournalReader reader = JournalReader.open(directory)) {
            disk.trade(5);

            Await.until("the file is cut", () -> Files.size(disk.file(4)) < SMALL);
            assertThat(read(reader)).isEqualTo(disk.traded);
        }
        disk.close();
        assertThat(directory.resolve("next.tmp")).doesNotExist();
    }

    @Test
    void aFileThatACrashOrTheFirstReleaseLeftLongIsCutAtTheNextStart() throws IOException {
        disk.start().trade(4, 5).close();
        try (RandomAccessFile file = new RandomAccessFile(disk.file(4).toFile(), "rw")) {
            file.setLength(320 << 20);
        }

        disk.start();

        assertThat(Files.size(disk.file(4))).isLessThan(SMALL);
        assertThat(read(directory)).isEqualTo(disk.traded);
    }

    @ParameterizedTest
    @EnumSource(Durability.class)
    void anInterruptThatAListenerLeavesFailsNothing(Durability durability, @TempDir Path archive) throws IOException {
        disk.durability = durability;
        disk.tiny.onEvent = event -> Thread.currentThread().interrupt();
        boolean kept;
        try {
            Thread.currentThread().interrupt();
            disk.start().trade(4, 5, 6).start().trade(7);
            disk.tiny.router.operations().archiveBefore(january(6), archive);
            disk.trade(8).close();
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
        disk.start().trade(4).close();
        disk.tiny.acceptsLogons = false;
        disk.tiny.setTime("2028-01-04T15:00:00Z");
        disk.start().close();
        disk.tiny.acceptsLogons = true;
        disk.tiny.setTime("2027-01-04T16:00:00Z");

        disk.start().trade(4, 5, 6, 7).tiny.router.operations().archiveBefore(january(6), archive);

        assertThat(days(archive)).containsExactly("20270104", "20280104", "20280105");
        assertThat(read(archive)).containsExactly("A0", "A1", "A2");
        assertThat(read(directory)).containsExactly("A3", "A4");
        assertThat(disk.start().tiny.router.position(IBM).quantity()).isEqualTo(500);
    }

    @Test
    void aDroppedFileIsNotHeldAfterARestartOrALookUp() throws Exception {
        disk.start().trade(4, 5).start();
        disk.tiny.send(order("AGAIN"));
        disk.tiny.pollUntilIdle();
        disk.tiny.connection().take();
        disk.tiny.receive("RESEND " + (disk.tiny.router.metrics("one").getNextOutbound() - 1));
        assertThat(disk.tiny.connection().take()).singleElement().asString().contains("AGAIN");

        disk.trade(6).tiny.router.operations().dropBefore(january(6));

        assertThat(days(directory)).containsExactly("20270106");
        Await.until(
                "no deleted file is held",
                () -> openFiles(directory).stream().noneMatch(file -> file.contains("deleted")));
    }

    @Test
    void fourMonthsHoldNoMoreFilesMappingsOrDiskThanAWeek() throws Exception {
        disk.start();
        for (int i = 0; i < 120; i++) {
            LocalDate day = FIRST_DAY.plusDays(i);
            disk.trade(day);
            if (i % 50 == 25) {
                disk.start();
            }
            disk.tiny.router.operations().dropBefore(day.minusDays(6));

            // Two locks, and three descriptors and a mapping for each of today's file and the next.
            Await.until("the old files are let go", () -> openFiles(directory).size() <= 10);
            assertThat(days(directory)).hasSize(Math.min(7, i + 1));
        }

        assertThat(disk.tiny.router.position(IBM).quantity()).isEqualTo(12_000);
        disk.close();
        Await.until("nothing is held", () -> openFiles(directory).isEmpty());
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
