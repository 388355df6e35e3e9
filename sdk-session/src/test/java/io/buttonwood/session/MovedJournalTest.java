package io.buttonwood.session;

import static io.buttonwood.session.DiskHarness.copy;
import static io.buttonwood.session.DiskHarness.days;
import static io.buttonwood.session.DiskHarness.january;
import static io.buttonwood.session.DiskHarness.name;
import static io.buttonwood.session.DiskHarness.read;
import static io.buttonwood.support.Requests.IBM;
import static io.buttonwood.support.Requests.order;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.buttonwood.api.Fill;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.io.TempDirFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that go to an archive and come back, and journals that are copied elsewhere. */
class MovedJournalTest {
    /** Another file system than that of the other temporary files, where the machine has one. */
    static final class SharedMemory implements TempDirFactory {
        @Override
        public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext extension)
                throws IOException {
            Path memory = Path.of("/dev/shm");
            return Files.isWritable(memory)
                    ? Files.createTempDirectory(memory, "archive")
                    : Files.createTempDirectory("archive");
        }
    }

    @TempDir
    Path root;

    private Path archive;

    @AutoClose
    private DiskHarness disk;

    @BeforeEach
    void trade() {
        archive = root.resolve("archive");
        disk = new DiskHarness(root.resolve("journal")).start().trade(4, 5, 6, 7, 8);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void archivedDaysThatComeBackAreAllReadAndCanGoAgain(boolean copied) throws IOException {
        long first = disk.tiny.all(Fill.class).get(0).position();
        archiveBefore(7);
        try (JournalReader early = JournalReader.open(disk.directory)) {
            assertThat(read(early)).containsExactly("A3", "A4");
            for (int day : List.of(4, 5, 6)) {
                if (copied) {
                    copy(archive.resolve(name(day)), disk.file(day));
                } else {
                    Files.move(archive.resolve(name(day)), disk.file(day));
                }
            }
            assertThat(read(early)).isEqualTo(read(disk.directory)).isEqualTo(disk.traded);
            disk.trade(9);
            assertThat(read(early)).isEqualTo(read(disk.directory)).isEqualTo(disk.traded);
        }

        disk.resumeAfter = first;
        assertThat(disk.start().filledIds()).containsExactly("A1", "A2", "A3", "A4", "A5");
        assertThat(disk.tiny.router.position(IBM).quantity()).isEqualTo(600);
        archiveBefore(7);
        assertThat(days(disk.directory)).containsExactly("20270107", "20270108", "20270109");
        assertThat(read(archive)).containsExactly("A0", "A1", "A2");
    }

    @Test
    void aHoleIsRefusedWithItsDays() throws IOException {
        archiveBefore(7);
        Files.move(archive.resolve(name(4)), disk.file(4));

        String[] words = {name(4), name(7), "Put back the files of 2027-01-05 to 2027-01-06"};
        assertThatThrownBy(() -> JournalReader.open(disk.directory)).hasMessageContainingAll(words);
        assertThatThrownBy(disk::start).isInstanceOf(JournalException.class).hasMessageContainingAll(words);
        Files.move(archive.resolve(name(6)), disk.file(6));
        assertThatThrownBy(disk::start).hasMessageContaining("Put back the file of 2027-01-05,");
    }

    /** More events wait than memory holds, so the router reads its journal again. */
    @Test
    void aHoleDoesNoHarmToALiveRouterThatMustCatchUp() throws IOException {
        int fills = 70_000;
        archiveBefore(7);
        Files.move(archive.resolve(name(4)), disk.file(4));
        disk.trade(9);
        TinyHarness tiny = disk.tiny;
        tiny.send(order("BIG").quantity(fills));
        tiny.events.clear();
        tiny.failListener();
        for (int from = 0; from < fills; from += 1000) {
            tiny.receive(IntStream.range(from, from + 1000)
                    .mapToObj(i -> "FILL id=BIG exec=" + i + " last=1 at=10")
                    .collect(Collectors.joining("\n")));
        }

        tiny.resumeListener();

        assertThat(tiny.haltCause).isNull();
        assertThat(tiny.all(Fill.class).size()).isEqualTo(fills);
        archiveBefore(7);
        assertThat(read(archive)).containsExactly("A0", "A1", "A2");
    }

    @Test
    void theDaysFilesOfALiveJournalAreAWholeJournalElsewhere() throws IOException {
        try (DiskHarness moved = copyOfDays()) {
            // What else a copy may bring, in any state.
            Files.writeString(moved.directory.resolve("metadata.cq4t"), "stale");
            Files.writeString(moved.directory.resolve("writer.lock"), "");
            copy(disk.file(8), moved.directory.resolve("next.tmp"));

            assertThat(read(moved.directory)).isEqualTo(disk.traded);
            assertThat(moved.start().filledIds()).isEqualTo(disk.traded);
            moved.trade(8, 9);
            assertThat(read(moved.directory)).hasSize(7).isEqualTo(moved.traded);
        }
    }

    /** The copier read the header, then a piece that the router had yet to reach, then one that it had. */
    @Test
    void aCopyThatTheRouterOvertookOpensAsItStoodWhenItWasBegun() throws IOException {
        try (DiskHarness moved = copyOfDays()) {
            byte[] early = Files.readAllBytes(moved.file(8));
            disk.trade(8, 8, 8);
            byte[] late = Files.readAllBytes(copy(disk.file(8), root.resolve("late")));
            int overtaken = new String(late, ISO_8859_1).indexOf("FILL id=A5");
            System.arraycopy(early, 0, late, 0, overtaken);
            Files.write(moved.file(8), late);

            assertThat(read(moved.directory)).isEqualTo(moved.traded);
            assertThat(moved.start().filledIds()).isEqualTo(moved.traded);
            moved.trade(8, 9);
            assertThat(read(moved.directory)).hasSize(7).isEqualTo(moved.traded);
            assertThat(moved.directory.resolve(name(8) + ".torn")).exists();
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aReaderNeedsNoRightToWrite() throws IOException {
        Path copy = copyOfDays().directory;
        for (int day = 4; day <= 8; day++) {
            assertThat(copy.resolve(name(day)).toFile().setReadOnly()).isTrue();
        }
        assertThat(copy.toFile().setReadOnly()).isTrue();

        assertThat(read(copy)).isEqualTo(disk.traded);
        assertThat(copy.toFile().list()).hasSize(5);
        assertThat(copy.toFile().setWritable(true)).isTrue();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anArchiveOnAnotherFileSystemStaysSparseAndPrivate(@TempDir(factory = SharedMemory.class) Path onAnotherThread)
            throws Exception {
        assumeTrue(
                !Files.getFileStore(onAnotherThread).equals(Files.getFileStore(root)), "there is only one file system");
        disk.start();
        try (RandomAccessFile file = new RandomAccessFile(disk.file(4).toFile(), "rw")) {
            file.setLength(16 << 20);
        }
        Files.setPosixFilePermissions(disk.file(4), PosixFilePermissions.fromString("rw-------"));
        archive = onAnotherThread.resolve("2027/01");

        archiveBefore(7);

        Path moved = archive.resolve(name(4));
        assertThat(read(archive)).containsExactly("A0", "A1", "A2");
        assertThat(archive.toFile().list()).containsExactlyInAnyOrder(name(4), name(5), name(6));
        assertThat(days(disk.directory)).containsExactly("20270107", "20270108");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(moved)))
                .isEqualTo("rw-------");
        Process du = new ProcessBuilder("du", "-k", moved.toString()).start();
        String kilobytes = new String(du.getInputStream().readAllBytes(), ISO_8859_1).split("\t", 2)[0];
        assertThat(Integer.parseInt(kilobytes)).isBetween(1, 4096);
    }

    @Test
    void anotherJournalsDayInTheArchiveIsNotWrittenOver() throws IOException {
        byte[] theirs = Files.readAllBytes(copy(disk.file(5), archive.resolve(name(4))));

        assertThatThrownBy(() -> archiveBefore(7)).hasMessageContainingAll(name(4), "is another journal's");

        assertThat(archive.resolve(name(4))).hasBinaryContent(theirs);
        assertThat(read(disk.directory)).isEqualTo(disk.traded);
    }

    /** The file has all the links that its file system allows, so one more fails as it does where there are none. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aTornEndIsMendedWhereNoHardLinkCanBeMade() throws IOException {
        assumeTrue(Files.getFileStore(root).type().equals("ext4"), "only ext4 has so low a limit");
        try (DiskHarness moved = copyOfDays()) {
            byte[] bytes = Files.readAllBytes(moved.file(8));
            Arrays.fill(bytes, new String(bytes, ISO_8859_1).indexOf("FILL id=A4"), bytes.length, (byte) 0);
            Files.write(moved.file(8), bytes);
            Path links = Files.createDirectory(root.resolve("links"));
            assertThatThrownBy(() -> {
                        for (int i = 0; i < 65_000; i++) {
                            Files.createLink(links.resolve("" + i), moved.file(8));
                        }
                    })
                    .isInstanceOf(IOException.class);

            assertThat(moved.start().filledIds()).containsExactly("A0", "A1", "A2", "A3");
            assertThat(Files.mismatch(moved.directory.resolve(name(8) + ".torn"), links.resolve("0")))
                    .isEqualTo(-1);
            Arrays.stream(links.toFile().listFiles()).forEach(link -> link.delete());
        }
    }

    private DiskHarness copyOfDays() throws IOException {
        DiskHarness moved = new DiskHarness(root.resolve("moved"));
        for (int day = 4; day <= 8; day++) {
            copy(disk.file(day), moved.file(day));
        }
        moved.traded.addAll(disk.traded);
        moved.resumeAfter = 0;
        moved.tiny.setTime("2027-01-08T16:00:00Z");
        return moved;
    }

    private void archiveBefore(int day) {
        disk.tiny.router.operations().archiveBefore(january(day), archive);
    }
}
