package io.buttonwood.session.internal.journal.files;

import static java.util.Objects.requireNonNull;

import io.buttonwood.session.JournalException;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Journal;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Reads from file to file, and checks that each follows the last. It keeps a file open only during a reading from the
 * start. A cursor that is kept for look-ups therefore never holds on to a deleted file's disk space.
 */
final class FileCursor implements Journal.Cursor {
    /** Gives the journal's files as they are at each call. */
    interface Source {
        /** Returns the files, oldest first. */
        List<Path> files() throws IOException;

        /** Returns the number of the last record that the files are known to hold. */
        long lastNumber();
    }

    private final Path directory;
    private final Source source;
    private final Queue<Path> later = new ArrayDeque<>();
    private @Nullable FileScan scan;
    private int day = -1;
    private boolean sought;
    private long index;

    FileCursor(Path directory, Source source) {
        this.directory = directory;
        this.source = source;
    }

    @Override
    public @Nullable Frame next() {
        try {
            boolean found = (scan != null && scan.step()) || advance();
            if (sought || !found) {
                close();
            }
            if (!found) {
                return null;
            }
            FileScan at = requireNonNull(scan);
            index = DayFiles.index(day, at.recordAt());
            return at.record();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    @Override
    public long index() {
        return index;
    }

    @Override
    public boolean seek(long target) {
        int targetDay = DayFiles.dayOf(target);
        if (targetDay < 0 || targetDay > DayFiles.LAST_DAY) {
            return false;
        }
        close();
        try (FileScan there = scan != null && sought && day == targetDay
                ? scan
                : new FileScan(DayFiles.of(directory, targetDay), null)) {
            if (!there.moveTo(DayFiles.positionOf(target))) {
                return false;
            }
            scan = there;
            day = targetDay;
            sought = true;
            later.clear();
            return true;
        } catch (IOException e) {
            if (e instanceof FileNotFoundException && Files.notExists(DayFiles.of(directory, targetDay))) {
                return false;
            }
            throw unreadable(e);
        }
    }

    @Override
    public void close() {
        try {
            if (scan != null) {
                scan.close();
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Finds the next record. It lists later files before its last look at this one, which is complete by then. */
    private boolean advance() throws IOException {
        long expected = source.lastNumber();
        while (true) {
            if (later.isEmpty()) {
                source.files().stream().filter(file -> DayFiles.day(file) > day).forEach(later::add);
            }
            if (scan != null && (scan.step() || (scan.ending() != FileScan.End.SEALED && scan.next()))) {
                return true;
            }
            Path file = later.poll();
            if (file == null) {
                long last = scan == null ? 0 : scan.lastNumber();
                if (last < expected) {
                    throw new JournalException("the journal is damaged: " + directory + " had records up to " + expected
                            + ", and now ends at " + last);
                }
                return false;
            }
            close();
            scan = new FileScan(file, scan == null ? null : scan.last());
            day = DayFiles.day(file);
        }
    }

    private JournalException unreadable(IOException cause) {
        return new JournalException("cannot read the journal " + directory + ": " + cause, cause);
    }
}
