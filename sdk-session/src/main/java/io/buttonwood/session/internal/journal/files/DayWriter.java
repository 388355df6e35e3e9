package io.buttonwood.session.internal.journal.files;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.JournalSpace;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.internal.journal.JournalRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Appends records, and starts a new file when their times enter a later UTC day. A new name is always later than the
 * last, because names order the files. After a clock that was ahead, each day's file therefore takes the next free
 * name.
 */
final class DayWriter implements FileCursor.Source, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DayWriter.class);
    private static final long NANOS_PER_DAY = TimeUnit.DAYS.toNanos(1);

    private final Path directory;
    private final boolean sync;
    private final DiskPreallocator preallocator;

    /** The days of the files that this router found or wrote. A foreign file that appears later is never read. */
    private final NavigableSet<Integer> days = new ConcurrentSkipListSet<>();

    private @Nullable WritableFile file;
    private int fileDay = -1;
    private long lastDay = Long.MIN_VALUE;
    private long lastNumber;
    private int lastChecksum;
    private boolean rollDue = true;
    private boolean rollFailed;
    private boolean unsynced;

    DayWriter(Path directory, long reserveBytes, boolean sync) {
        this.directory = directory;
        this.sync = sync;
        this.preallocator = new DiskPreallocator(directory, reserveBytes, sync);
    }

    /** Repairs the existing files, and continues after their last record. The caller must hold the directory's lock. */
    void open() throws IOException {
        List<JournalChecker.CheckedFile> found = JournalChecker.repair(directory);
        found.forEach(day -> days.add(DayFiles.day(day.file())));
        if (!found.isEmpty()) {
            JournalChecker.CheckedFile tail = found.get(found.size() - 1);
            fileDay = days.last();
            lastDay = Math.floorDiv(tail.last().time(), NANOS_PER_DAY);
            lastNumber = tail.last().number();
            lastChecksum = tail.last().checksum();
            if (tail.ending() != FileScan.End.SEALED) {
                file = WritableFile.resume(tail.file(), tail.end(), tail.count(), sync);
                preallocator.switchTo(file);
                rollDue = lastDay > fileDay;
                if (rollDue) {
                    preallocator.next().markOverdue();
                }
            }
        }
        preallocator.start();
    }

    long append(byte[] bytes, int offset, int length) throws IOException {
        long day = Math.floorDiv(JournalRecord.time(bytes, offset), NANOS_PER_DAY);
        if (day != lastDay) {
            // A clock that only returns to the current file's day needs no new file.
            rollDue |= day > lastDay && day != fileDay;
            rollFailed = false;
            lastDay = day;
        }
        if (rollDue && (!rollFailed || preallocator.next().isReady())) {
            roll();
        }
        preallocator.require(length);
        long position = requireNonNull(file).append(bytes, offset, length);
        preallocator.appendedAt(position);
        lastNumber = JournalRecord.number(bytes, offset);
        lastChecksum = JournalRecord.storedChecksum(bytes, offset);
        unsynced = true;
        return DayFiles.index(fileDay, position);
    }

    void sync() throws IOException {
        if (sync && unsynced) {
            requireNonNull(file).force();
            unsynced = false;
        }
    }

    JournalSpace space() {
        return preallocator.space();
    }

    /** Forgets the files before a day, except the current one, and returns the first day kept. Any thread may call. */
    int forgetBefore(int day) {
        int firstKept = days.isEmpty() ? 0 : Math.min(day, days.last());
        days.headSet(firstKept).clear();
        return firstKept;
    }

    /** Leaves out any oldest files that somebody has removed by hand. */
    @Override
    public List<Path> files() {
        return days.stream()
                .map(day -> DayFiles.of(directory, day))
                .dropWhile(Files::notExists)
                .toList();
    }

    @Override
    public long lastNumber() {
        return lastNumber;
    }

    @Override
    public void close() throws IOException {
        try (preallocator) {
            sync();
        }
    }

    /** Starts the next file. On a full disk, the records stay in the current file until the next is ready. */
    private void roll() throws IOException {
        preallocator.require(0);
        // A loss of power must not keep the new file's records and lose the old one's.
        sync();
        int day = (int) Math.max(fileDay + 1L, lastDay);
        WritableFile next;
        try {
            while (Files.exists(name(day), LinkOption.NOFOLLOW_LINKS)) {
                LOG.warn(
                        "{} is not the journal's own, which takes a later name. Move it out of the directory",
                        name(day));
                day++;
            }
            next = preallocator.next().take(name(day), lastNumber == 0 ? null : LastRecord.link(lastChecksum));
        } catch (IOException e) {
            if (file == null) {
                throw new JournalException("cannot start a file in " + directory + ": " + e.getMessage(), e);
            }
            LOG.debug("The next day's file must wait", e);
            rollFailed = true;
            preallocator.next().markOverdue();
            return;
        }
        file = next;
        fileDay = day;
        rollDue = false;
        days.add(day);
        preallocator.switchTo(next);
        if (sync) {
            SparseFiles.force(directory);
        }
    }

    private Path name(int day) throws IOException {
        if (day > DayFiles.LAST_DAY) {
            throw new IOException("no name is left after the year 9999");
        }
        return DayFiles.of(directory, day);
    }
}
