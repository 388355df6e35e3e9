package io.buttonwood.session.internal.journal.files;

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

/** Checks a journal's files before they are trusted, and repairs what a crash has left unfinished. */
final class JournalChecker {
    /**
     * A file that has records.
     *
     * @param end where its next block would go
     * @param count of its records
     */
    record CheckedFile(LastRecord last, long end, long count, FileScan.End ending) {
        Path file() {
            return last.file();
        }
    }

    private static final Logger LOG = LoggerFactory.getLogger(JournalChecker.class);

    private JournalChecker() {}

    /** Checks the files without changing them, and returns the last record's number. */
    static long check(Path directory) throws IOException {
        LastRecord last = last(check(DayFiles.list(directory)));
        return last == null ? 0 : last.number();
    }

    /**
     * Repairs the files and returns them, oldest first. The last is then sealed, or fit to append to. The caller must
     * hold the directory's lock.
     */
    static List<CheckedFile> repair(Path directory) throws IOException {
        List<Path> files = DayFiles.list(directory);
        if (files.isEmpty()) {
            return List.of();
        }
        Path file = files.get(files.size() - 1);
        List<CheckedFile> days = check(files.subList(0, files.size() - 1));
        CheckedFile tail = repairLast(file, last(days));
        if (tail == null) {
            return repair(directory);
        }
        days.forEach(JournalChecker::finish);
        if (tail.ending() == FileScan.End.SEALED) {
            finish(tail);
        }
        days.add(tail);
        return days;
    }

    private static List<CheckedFile> check(List<Path> files) throws IOException {
        List<CheckedFile> days = new ArrayList<>();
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

    /** Drops a torn end from the last file. If the file has no record, it is moved aside and null is returned. */
    private static @Nullable CheckedFile repairLast(Path file, @Nullable LastRecord before) throws IOException {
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
            Files.move(file, tornCopy(file), StandardCopyOption.REPLACE_EXISTING);
            return null;
        }
        rewrite(file, scan.link());
        try (FileScan again = new FileScan(file, before)) {
            return day(again, again.finish());
        }
    }

    /** Replaces a torn file with a new one that has its whole records, because Chronicle's index cannot be cut back. */
    private static void rewrite(Path file, byte @Nullable [] link) throws IOException {
        Path temporary = file.resolveSibling("mending.tmp");
        Files.deleteIfExists(temporary);
        try {
            try (WritableFile copy = WritableFile.create(temporary, false);
                    FileScan scan = new FileScan(file, null)) {
                if (link != null) {
                    copy.link(link);
                }
                while (scan.next()) {
                    Frame record = scan.record();
                    copy.preallocate(record.length() + WritableFile.INDEX_ROOM);
                    copy.append(record.bytes(), record.offset(), record.length());
                }
                copy.force();
            }
            BackgroundResourceReleaser.releasePendingResources();
            keepTornCopy(file);
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            SparseFiles.force(requireNonNull(file.toAbsolutePath().getParent()));
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Keeps the torn file by a link or a copy. A move would leave the day with no file for a moment. */
    private static void keepTornCopy(Path file) throws IOException {
        Files.deleteIfExists(tornCopy(file));
        try {
            Files.createLink(tornCopy(file), file);
        } catch (FileSystemException | UnsupportedOperationException e) {
            LOG.debug("The file system of {} makes no hard link", file, e);
            SparseFiles.copy(file, tornCopy(file));
        }
    }

    /** Seals a finished file and frees its unused blocks, unless the router that wrote it has done that. */
    private static void finish(CheckedFile day) {
        long length = day.end() + WritableFile.MARGIN;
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

    /** Returns where a torn file is kept, for whoever wants to examine it. */
    private static Path tornCopy(Path file) {
        return file.resolveSibling(file.getFileName() + ".torn");
    }

    private static CheckedFile day(FileScan scan, FileScan.End ending) {
        return new CheckedFile(requireNonNull(scan.last()), scan.end(), scan.count(), ending);
    }

    private static @Nullable LastRecord last(List<CheckedFile> days) {
        return days.isEmpty() ? null : days.get(days.size() - 1).last();
    }
}
