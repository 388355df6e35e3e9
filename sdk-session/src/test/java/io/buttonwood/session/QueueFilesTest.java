package io.buttonwood.session;

import static io.buttonwood.session.DiskHarness.days;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.journal.RecordReader;
import io.buttonwood.session.internal.journal.RecordType;
import io.buttonwood.session.internal.journal.files.ChronicleJournal;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Journal;
import io.buttonwood.support.Await;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.queue.ExcerptAppender;
import net.openhft.chronicle.queue.ExcerptTailer;
import net.openhft.chronicle.queue.RollCycles;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueue;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueueBuilder;
import net.openhft.chronicle.wire.DocumentContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files apart from any trading day: how they are named whatever the clock says, and that Chronicle reads them. */
class QueueFilesTest {
    private final List<Long> indexes = new ArrayList<>();
    private final JournalRecord record = new JournalRecord();

    @TempDir
    Path directory;

    private Journal journal;
    private long count;

    /** Chronicle's queue would start a thread that needs a library which we leave out. */
    @BeforeAll
    static void doWithoutTheDiskMonitor() {
        System.setProperty("chronicle.disk.monitor.disable", "true");
    }

    @AfterEach
    void close() {
        if (journal != null) {
            journal.close();
        }
    }

    /** Each row is run with and without a restart before each record. */
    @ParameterizedTest
    @CsvSource({
        "2027-01-04 2028-01-04 2027-01-04 2027-01-05 2027-01-06, 20270104 20280104 20280105 20280106",
        "2027-01-04 2262-04-11 2027-01-05 2027-01-06 2027-01-07, 20270104 22620411 22620412 22620413",
        "2027-01-04 2027-01-05 2027-01-04 2027-01-05 2027-01-06, 20270104 20270105 20270106",
        "2027-01-04 2027-01-06 2027-01-04 2027-01-05 2027-01-09, 20270104 20270106 20270107 20270109",
        "2027-01-04 1970-01-01 2027-01-04 2027-01-05, 20270104 20270105",
        "2027-01-04 1970-01-01 1970-01-02 1970-01-03 2027-01-07, 20270104 20270105 20270106 20270107",
        "1970-01-01 2027-01-04 2027-01-05, 19700101 20270104 20270105",
        "1901-12-13 1901-12-14 2027-01-04, 19700101 19700102 20270104"
    })
    void filesRollDailyAndCanBeDroppedWhateverTheClockHasSaid(String clock, String names) throws IOException {
        Path root = directory;
        for (boolean restarts : List.of(false, true)) {
            directory = root.resolve("" + restarts);
            indexes.clear();
            count = 0;
            open();
            for (String date : clock.split(" ", -1)) {
                if (restarts) {
                    open();
                }
                append(date, 10);
            }

            assertThat(String.join(" ", days(directory))).isEqualTo(names);
            assertThat(indexes).isSorted().doesNotHaveDuplicates();
            assertReadsAll();
            journal.discardBefore(indexes.get(indexes.size() - 1), null);
            assertThat(days(directory)).containsExactly(names.substring(names.length() - 8));
        }
    }

    /** The first release wrote through Chronicle's appender, and stayed in a file that was named ahead. */
    @Test
    void daysThatPiledIntoNextYearsFileAreFollowedByDailyFiles() throws IOException {
        try (SingleChronicleQueue queue = chronicle()
                        .timeProvider(
                                () -> Instant.parse("2028-01-04T00:00:00Z").toEpochMilli())
                        .build();
                ExcerptAppender appender = queue.createAppender()) {
            for (String date : List.of("2028-01-04", "2027-01-04", "2027-01-05", "2027-01-06")) {
                seal(date, 10);
                appender.writeBytes(Bytes.wrapForRead(Arrays.copyOf(record.bytes(), record.length())));
            }
        }

        open();
        append("2027-01-06", 10);
        append("2027-01-07", 10);
        append("2027-01-08", 10);

        assertThat(days(directory)).containsExactly("20280104", "20280105", "20280106");
        assertChronicleReadsAll();
        journal.discardBefore(indexes.get(1), directory.resolve("archive"));
        assertThat(days(directory.resolve("archive"))).containsExactly("20280104");
    }

    @Test
    void filesThatAreNamedAheadCanBeRenamedWhileTheRouterIsStopped() throws IOException {
        open();
        append("2028-01-04", 10);
        append("2027-01-04", 10);
        append("2027-01-05", 10);
        journal.close();
        Files.move(directory.resolve("20280104F.cq4"), directory.resolve("20270104F.cq4"));
        Files.move(directory.resolve("20280105F.cq4"), directory.resolve("20270105F.cq4"));

        open();
        append("2027-01-06", 10);

        assertThat(days(directory)).containsExactly("20270104", "20270105", "20270106");
        assertChronicleReadsAll();
    }

    @Test
    void chronicleReadsEveryRecordInOrderAndByItsOwnIndex() {
        for (String date : List.of("2027-01-04", "2027-01-04", "2027-01-05", "2027-01-08", "2027-01-08")) {
            open();
            for (int i = 0; i < 700; i++) {
                append(date, i % 50);
            }
        }

        assertReadsAll();
        assertChronicleReadsAll();
    }

    /** The first release's readers are such tailers. */
    @Test
    void aTailerThatHasAFileMappedFollowsTheJournalAsTheFileIsCut() throws Exception {
        open();
        append("2027-01-04", 10);
        try (SingleChronicleQueue queue = chronicle().readOnly(true).build();
                ExcerptTailer tailer = queue.createTailer()) {
            assertThat(numbers(tailer)).containsExactly(1L);
            append("2027-01-04", 10);
            append("2027-01-05", 10);

            Await.until("the file is cut", () -> Files.size(directory.resolve("20270104F.cq4")) < 2 << 20);
            assertThat(numbers(tailer)).containsExactly(2L, 3L);
        }
    }

    @Test
    void aFileThatACrashLeftUnsealedIsSealedForChronicle() throws IOException {
        open();
        append("2027-01-04", 10);
        Path first = directory.resolve("20270104F.cq4");
        byte[] unsealed = Files.readAllBytes(DiskHarness.copy(first, directory.resolve("unsealed")));
        append("2027-01-05", 10);
        journal.close();
        byte[] sealed = Files.readAllBytes(first);
        try (RandomAccessFile file = new RandomAccessFile(first.toFile(), "rw")) {
            file.write(unsealed);
        }

        open();

        int seal = Arrays.mismatch(unsealed, sealed);
        assertThat(Files.readAllBytes(first)[seal]).isEqualTo((byte) 0xC0);
        assertChronicleReadsAll();
    }

    @Test
    void aDayLongerThanOneMappingIsWholeThoughTheThreadIsInterrupted() {
        open();
        try {
            Thread.currentThread().interrupt();
            for (int i = 0; i < 330; i++) {
                append("2027-01-04", 1 << 20);
            }
            open();
            append("2027-01-04", 10);
            append("2027-01-05", 10);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }

        assertChronicleReadsAll();
    }

    private void open() {
        close();
        journal = ChronicleJournal.forWriting(directory, Durability.PROCESS, 2 << 20);
        journal.open();
    }

    private void append(String date, int length) {
        seal(date, length);
        indexes.add(journal.append(record.bytes(), 0, record.length()));
    }

    private void seal(String date, int length) {
        record.beginMessage(
                        RecordType.RECEIVED, 0, JournalRecord.PLAIN, 1, new Frame().wrap(new byte[length], 0, length))
                .seal(++count, Instant.parse(date + "T15:00:00Z").getEpochSecond() * 1_000_000_000L);
    }

    private void assertReadsAll() {
        try (RecordReader reader = new RecordReader(journal);
                RecordReader lookup = new RecordReader(journal)) {
            for (int i = 0; i < indexes.size(); i++) {
                assertThat(reader.next().number()).isEqualTo(i + 1);
                assertThat(reader.index()).isEqualTo(indexes.get(i));
                assertThat(lookup.at(indexes.get(i)).number()).isEqualTo(i + 1);
            }
            assertThat(reader.next()).isNull();
            assertThat(lookup.at(indexes.get(0) + 4)).isNull();
            assertThat(lookup.at(Long.MAX_VALUE)).isNull();
        }
    }

    private void assertChronicleReadsAll() {
        try (SingleChronicleQueue queue = chronicle().readOnly(true).build();
                ExcerptTailer tailer = queue.createTailer();
                ExcerptTailer lookup = queue.createTailer()) {
            List<Long> numbers = new ArrayList<>();
            for (long number; (number = next(tailer)) > 0; ) {
                numbers.add(number);
                if (number % 97 == 0 || number == count) {
                    assertThat(lookup.toStart().moveToIndex(tailer.lastReadIndex()))
                            .isTrue();
                    assertThat(next(lookup)).isEqualTo(number);
                }
            }
            assertThat(numbers)
                    .isEqualTo(LongStream.rangeClosed(1, count).boxed().toList());
            assertThat(queue.lastIndex()).isEqualTo(tailer.lastReadIndex());
            assertThat(queue.dumpLastHeader()).contains("SCQStore");
        }
    }

    private SingleChronicleQueueBuilder chronicle() {
        return SingleChronicleQueueBuilder.binary(directory).rollCycle(RollCycles.FAST_DAILY);
    }

    private static List<Long> numbers(ExcerptTailer tailer) {
        return LongStream.generate(() -> next(tailer))
                .takeWhile(number -> number > 0)
                .boxed()
                .toList();
    }

    /** Returns the next record's number, or 0 at the end. */
    private static long next(ExcerptTailer tailer) {
        try (DocumentContext document = tailer.readingDocument()) {
            return document.isPresent() ? document.wire().bytes().readSkip(8).readLong() : 0;
        }
    }
}
