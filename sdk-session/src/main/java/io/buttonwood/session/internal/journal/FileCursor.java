package io.buttonwood.session.internal.journal;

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
 * Reads from file to file, and checks that each follows the last. It holds a file open only in the middle of a reading
 * from the start, so one that is kept for look-ups never keeps a dropped file's disk.
 */
final class FileCursor implements Journal.Cursor {
    /** The journal as it is at each call. */
    interface Source {
        /** Oldest first. */
        List<Path> files() throws IOException;

        /** The files are known to hold records up to this number. */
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

    /** A router has finished with a file before the next has a name, so the listing comes before the last look. */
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
