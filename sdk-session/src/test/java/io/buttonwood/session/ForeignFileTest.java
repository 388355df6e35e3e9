package io.buttonwood.session;

import static io.buttonwood.session.DiskRig.copy;
import static io.buttonwood.session.DiskRig.days;
import static io.buttonwood.session.DiskRig.january;
import static io.buttonwood.session.DiskRig.name;
import static io.buttonwood.session.DiskRig.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What people and their tools leave in a journal's directory. */
class ForeignFileTest {
    @TempDir
    Path root;

    private DiskRig desk;

    @BeforeEach
    void trade() {
        desk = new DiskRig(root.resolve("journal")).start().trade(4, 5);
    }

    @AfterEach
    void close() {
        desk.close();
    }

    @Test
    void filesThatAreNotNamedForADayAreLeftAloneByARouterAReaderAndAnArchive() throws IOException {
        Path archive = desk.directory.resolve("archive");
        List<Path> foreign = litter(desk.directory);
        foreign.addAll(litter(archive));

        desk.trade(6, 7);
        assertThat(read(desk.directory)).isEqualTo(desk.traded);
        desk.resumeAfter = 0;
        assertThat(desk.start().heard()).isEqualTo(desk.traded);
        desk.trade(8).rig.router.operations().archiveBefore(january(7), archive);

        assertThat(read(archive)).containsExactly("A0", "A1", "A2");
        assertThat(read(desk.directory)).containsExactly("A3", "A4");
        assertThat(foreign).allMatch(Files::exists);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 6, 20})
    void aCopyUnderAnotherDaysNameNeverStopsALiveRouterAndIsRefusedByName(int day) throws IOException {
        Path copy = copy(desk.file(5), desk.file(day));
        byte[] before = Files.readAllBytes(copy);

        desk.trade(6, 7, 8).close();

        assertThat(copy).hasBinaryContent(before);
        assertRefused(copy);
        Files.delete(copy);
        desk.resumeAfter = 0;
        assertThat(desk.start().heard()).isEqualTo(desk.traded);
        assertThat(days(desk.directory)).endsWith("20270108");
    }

    @Test
    void aDirectoryWithTomorrowsNameStopsNothing() throws IOException {
        Files.createDirectory(desk.file(6));

        desk.trade(6).start().trade(7);

        assertThat(read(desk.directory)).isEqualTo(desk.traded);
    }

    @Test
    void aFileWithADaysNameAndNoRecordsIsPassedOver() throws IOException {
        Files.writeString(desk.file(2), "not a journal");
        Files.createFile(desk.file(7));
        Files.writeString(desk.file(30), "nor this");

        desk.trade(8);
        assertThat(read(desk.directory)).isEqualTo(desk.traded);
        desk.start().trade(9);

        assertThat(read(desk.directory)).isEqualTo(desk.traded);
        assertThat(desk.file(2)).hasContent("not a journal");
        assertThat(days(desk.directory)).endsWith("20270109");
    }

    /** The other has done just the same a moment later, so its records have the very same numbers. */
    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6})
    void anotherJournalsDayIsRefusedByNameThoughItsNumbersFit(int day) throws IOException {
        desk.trade(6).close();
        try (DiskRig other = new DiskRig(root.resolve("other"))) {
            other.start().rig.pass(Duration.ofNanos(1));
            other.rig.onEvent = event -> other.rig.pass(Duration.ofNanos(1));
            other.trade(4, 5, 6).close();
            copy(other.file(day), desk.file(day));
        }

        assertRefused(desk.file(day));
        assertThatThrownBy(desk::start).hasMessageContaining("mixed with another");
    }

    @Test
    void aReaderThatIsAlreadyOpenReadsNoCopyTwice() throws IOException {
        try (JournalReader reader = JournalReader.open(desk.directory)) {
            copy(desk.file(5), desk.file(9));

            assertThatThrownBy(reader::copy).hasMessageContainingAll("overlap", name(5), name(9));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theNextDaysFileMayBeTidiedAwayOrReplaced(boolean replaced) throws Exception {
        Path next = desk.directory.resolve("next.tmp");
        DiskRig.await("the next file is mapped", () -> next.toFile().length() > 100 << 20);
        if (replaced) {
            Files.move(copy(next, root.resolve("backup")), next, StandardCopyOption.REPLACE_EXISTING);
        } else {
            Files.delete(next);
        }

        desk.trade(6);

        assertThat(days(desk.directory)).endsWith("20270106");
        assertThat(read(desk.directory)).isEqualTo(desk.traded);
    }

    private void assertRefused(Path file) {
        assertThatThrownBy(desk::start).isInstanceOf(JournalException.class).hasMessageContaining(file.toString());
        assertThatThrownBy(() -> JournalReader.open(desk.directory))
                .isInstanceOf(JournalException.class)
                .hasMessageContaining(file.toString());
    }

    private List<Path> litter(Path directory) throws IOException {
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
            made.add(copy(desk.file(5), directory.resolve(name)));
        }
        return made;
    }
}
