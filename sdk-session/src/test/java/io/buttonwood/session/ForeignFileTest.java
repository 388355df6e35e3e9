package io.buttonwood.session;

import static io.buttonwood.session.DiskHarness.copy;
import static io.buttonwood.session.DiskHarness.days;
import static io.buttonwood.session.DiskHarness.january;
import static io.buttonwood.session.DiskHarness.name;
import static io.buttonwood.session.DiskHarness.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.support.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What people and their tools leave in a journal's directory. */
class ForeignFileTest {
    @TempDir
    Path root;

    @AutoClose
    private DiskHarness disk;

    @BeforeEach
    void trade() {
        disk = new DiskHarness(root.resolve("journal")).start().trade(4, 5);
    }

    @Test
    void filesThatAreNotNamedForADayAreLeftAloneByARouterAReaderAndAnArchive() throws IOException {
        Path archive = disk.directory.resolve("archive");
        List<Path> foreign = addForeignFiles(disk.directory);
        foreign.addAll(addForeignFiles(archive));

        disk.trade(6, 7);
        assertThat(read(disk.directory)).isEqualTo(disk.traded);
        disk.resumeAfter = 0;
        assertThat(disk.start().filledIds()).isEqualTo(disk.traded);
        disk.trade(8).tiny.router.operations().archiveBefore(january(7), archive);

        assertThat(read(archive)).containsExactly("A0", "A1", "A2");
        assertThat(read(disk.directory)).containsExactly("A3", "A4");
        assertThat(foreign).allMatch(Files::exists);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 6, 20})
    void aCopyUnderAnotherDaysNameNeverStopsALiveRouterAndIsRefusedByName(int day) throws IOException {
        Path copy = copy(disk.file(5), disk.file(day));
        byte[] before = Files.readAllBytes(copy);

        disk.trade(6, 7, 8).close();

        assertThat(copy).hasBinaryContent(before);
        assertRefused(copy);
        Files.delete(copy);
        disk.resumeAfter = 0;
        assertThat(disk.start().filledIds()).isEqualTo(disk.traded);
        assertThat(days(disk.directory)).endsWith("20270108");
    }

    @Test
    void aDirectoryWithTomorrowsNameStopsNothing() throws IOException {
        Files.createDirectory(disk.file(6));

        disk.trade(6).start().trade(7);

        assertThat(read(disk.directory)).isEqualTo(disk.traded);
    }

    @Test
    void aFileWithADaysNameAndNoRecordsIsPassedOver() throws IOException {
        Files.writeString(disk.file(2), "not a journal");
        Files.createFile(disk.file(7));
        Files.writeString(disk.file(30), "nor this");

        disk.trade(8);
        assertThat(read(disk.directory)).isEqualTo(disk.traded);
        disk.start().trade(9);

        assertThat(read(disk.directory)).isEqualTo(disk.traded);
        assertThat(disk.file(2)).hasContent("not a journal");
        assertThat(days(disk.directory)).endsWith("20270109");
    }

    /** The other journal has done the same a moment later, so its records have the same numbers. */
    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6})
    void anotherJournalsDayIsRefusedByNameThoughItsNumbersFit(int day) throws IOException {
        disk.trade(6).close();
        try (DiskHarness other = new DiskHarness(root.resolve("other"))) {
            other.start().tiny.advanceWithoutPolling(Duration.ofNanos(1));
            other.tiny.onEvent = event -> other.tiny.advanceWithoutPolling(Duration.ofNanos(1));
            other.trade(4, 5, 6).close();
            copy(other.file(day), disk.file(day));
        }

        assertRefused(disk.file(day));
        assertThatThrownBy(disk::start).hasMessageContaining("mixed with another");
    }

    @Test
    void aReaderThatIsAlreadyOpenReadsNoCopyTwice() throws IOException {
        try (JournalReader reader = JournalReader.open(disk.directory)) {
            copy(disk.file(5), disk.file(9));

            assertThatThrownBy(reader::copy).hasMessageContainingAll("overlap", name(5), name(9));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theNextDaysFileMayBeTidiedAwayOrReplaced(boolean replaced) throws Exception {
        Path next = disk.directory.resolve("next.tmp");
        Await.until("the next file is mapped", () -> next.toFile().length() > 100 << 20);
        if (replaced) {
            Files.move(copy(next, root.resolve("backup")), next, StandardCopyOption.REPLACE_EXISTING);
        } else {
            Files.delete(next);
        }

        disk.trade(6);

        assertThat(days(disk.directory)).endsWith("20270106");
        assertThat(read(disk.directory)).isEqualTo(disk.traded);
    }

    private void assertRefused(Path file) {
        assertThatThrownBy(disk::start).isInstanceOf(JournalException.class).hasMessageContaining(file.toString());
        assertThatThrownBy(() -> JournalReader.open(disk.directory))
                .isInstanceOf(JournalException.class)
                .hasMessageContaining(file.toString());
    }

    private List<Path> addForeignFiles(Path directory) throws IOException {
        List<Path> made = new ArrayList<>();
        for (String name : List.of(
                "backup-20270105F.cq4",
                "20270105F.cq4.bak",
                "20270105F (copy).cq4",
                "._20270105F.cq4",
                "20270105.cq4",
                "99999999F.cq4",
                "20270230F.cq4",
                "00000000F.cq4",
                "19691231F.cq4",
                ".cq4",
                "metadata (copy).cq4t",
                "metadata.cq4t.bak",
                "old/20270105F.cq4",
                "old.cq4/20270105F.cq4",
                "20270101F.cq4/20270105F.cq4",
                "lost+found/#12")) {
            made.add(copy(disk.file(5), directory.resolve(name)));
        }
        return made;
    }
}
