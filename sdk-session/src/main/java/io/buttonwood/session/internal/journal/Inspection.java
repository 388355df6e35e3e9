package io.buttonwood.session.internal.journal;

import static java.util.Objects.requireNonNull;

import io.buttonwood.session.spi.Frame;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import net.openhft.chronicle.core.io.BackgroundResourceReleaser;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks a journal's files before they are trusted, and mends what a crash has left undone. */
final class Inspection {
    /**
     * A file that has records.
     *
     * @param end where its next block would go
     * @param count of its records
     */
    record Day(LastRecord last, long end, long count, FileScan.End ending) {
        Path file() {
            return last.file();
        }
    }

    private static final Logger LOG = LoggerFactory.getLogger(Inspection.class);

    private Inspection() {}

    /** Changes nothing, and returns the last record's number. */
    static long check(Path directory) throws IOException {
        LastRecord last = last(check(DayFiles.list(directory)));
        return last == null ? 0 : last.number();
    }

    /** Returns the days, oldest first. The last is either sealed or fit to go on with. Only behind the writer's lock. */
    static List<Day> mend(Path directory) throws IOException {
        List<Path> files = DayFiles.list(directory);
        if (files.isEmpty()) {
            return List.of();
        }
        Path file = files.get(files.size() - 1);
        List<Day> days = check(files.subList(0, files.size() - 1));
        Day tail = mendLast(file, last(days));
        if (tail == null) {
            return mend(directory);
        }
        days.forEach(Inspection::finish);
        if (tail.ending() == FileScan.End.SEALED) {
            finish(tail);
        }
        days.add(tail);
        return days;
    }

    private static List<Day> check(List<Path> files) throws IOException {
        List<Day> days = new ArrayList<>();
        for (Path file : files) {
            try (FileScan scan = new FileScan(file, last(days))) {
                FileScan.End ending = scan.finish();
                if (scan.count() > 0) {
                    days.add(day(scan, ending));
                }
            }
        }
        return days;
    }

    /** Null if it had no record, and is now out of the way. */
    private static @Nullable Day mendLast(Path file, @Nullable LastRecord before) throws IOException {
        FileScan scan = new FileScan(file, before);
        try (scan) {
            FileScan.End ending = scan.finish();
            // After a loss of power, the file's header may point past the records that reached the disk.
            long claimed = scan.end() == 0 ? 0 : QueueStore.claimedLastRecord(file);
            if (claimed >= scan.end()) {
                scan.requireNoneAt(claimed);
            } else if (scan.count() > 0 && ending != FileScan.End.TORN) {
                return day(scan, ending);
            }
        }
        LOG.warn("The end of {} is torn, and is dropped. The last whole record is {}", file, scan.lastNumber());
        // Some systems move no file that is still mapped.
        BackgroundResourceReleaser.releasePendingResources();
        if (scan.count() == 0) {
            Files.move(file, aside(file), StandardCopyOption.REPLACE_EXISTING);
            return null;
        }
        rewrite(file, scan.link());
        try (FileScan again = new FileScan(file, before)) {
            return day(again, again.finish());
        }
    }

    /** Chronicle's index cannot be cut back, so the whole records go to a new file, which then takes the old one's name. */
    private static void rewrite(Path file, byte @Nullable [] link) throws IOException {
        Path draft = file.resolveSibling("mending.tmp");
        Files.deleteIfExists(draft);
        try {
            try (OpenFile copy = OpenFile.create(draft, false);
                    FileScan scan = new FileScan(file, null)) {
                if (link != null) {
                    copy.link(link);
                }
                while (scan.next()) {
                    Frame record = scan.record();
                    copy.own(record.length() + OpenFile.INDEX_ROOM);
                    copy.append(record.bytes(), record.offset(), record.length());
                }
                copy.force();
            }
            BackgroundResourceReleaser.releasePendingResources();
            keepAside(file);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            Disk.force(requireNonNull(file.toAbsolutePath().getParent()));
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Not by a move, so that the day has a file at every moment. */
    private static void keepAside(Path file) throws IOException {
        Files.deleteIfExists(aside(file));
        try {
            Files.createLink(aside(file), file);
        } catch (FileSystemException | UnsupportedOperationException e) {
            LOG.debug("The file system of {} makes no hard link", file, e);
            Disk.copy(file, aside(file));
        }
    }

    /** Seals a finished file and gives back its zeros, unless the router that wrote it has done so. */
    private static void finish(Day day) {
        long length = day.end() + OpenFile.MARGIN;
        boolean sealed = day.ending() == FileScan.End.SEALED;
        if (sealed && day.file().toFile().length() <= length) {
            return;
        }
        try (RandomAccessFile file = new RandomAccessFile(day.file().toFile(), "rw")) {
            if (!sealed) {
                file.seek(day.end());
                file.writeInt(Integer.reverseBytes(FileScan.SEAL));
            }
            file.setLength(Math.min(length, file.length()));
        } catch (IOException e) {
            // It may have come back from an archive read-only.
            LOG.debug("{} is left as it is", day.file(), e);
        }
    }

    /** Where a torn file is kept, for whoever wants to look into it. */
    private static Path aside(Path file) {
        return file.resolveSibling(file.getFileName() + ".torn");
    }

    private static Day day(FileScan scan, FileScan.End ending) {
        return new Day(requireNonNull(scan.last()), scan.end(), scan.count(), ending);
    }

    private static @Nullable LastRecord last(List<Day> days) {
        return days.isEmpty() ? null : days.get(days.size() - 1).last();
    }
}
