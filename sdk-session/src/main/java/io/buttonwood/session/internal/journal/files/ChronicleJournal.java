package io.buttonwood.session.internal.journal.files;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.JournalSpace;
import io.buttonwood.session.Durability;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.spi.Journal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueue;
import org.jspecify.annotations.Nullable;

/** The journal on disk: a Chronicle Queue with one file for each UTC day, by the times of its records. */
public final class ChronicleJournal implements Journal {
    public static final long DEFAULT_RESERVE = 8 << 20;

    /** A reader's source of files, which lists the directory again for each reading. */
    private record DirectoryListing(Path directory, long lastNumber) implements FileCursor.Source {
        @Override
        public List<Path> files() throws IOException {
            return DayFiles.list(directory);
        }
    }

    private final Path directory;
    private final Durability durability;
    private final long reserveBytes;
    private final boolean readOnly;
    private @Nullable DirectoryLock lock;
    private @Nullable DayWriter writer;
    private long inspectedUpTo;
    private volatile FileCursor.@Nullable Source source;

    private ChronicleJournal(Path directory, Durability durability, long reserveBytes, boolean readOnly) {
        this.directory = directory;
        this.durability = durability;
        this.reserveBytes = reserveBytes;
        this.readOnly = readOnly;
    }

    public static Journal forWriting(Path directory, Durability durability, long reserveBytes) {
        return new ChronicleJournal(directory, durability, reserveBytes, false);
    }

    /** Takes no lock and changes nothing, so it can read a live journal. */
    public static ChronicleJournal forReading(Path directory) {
        return new ChronicleJournal(directory, Durability.PROCESS, 0, true);
    }

    public static long checkReserve(long bytes) {
        if (bytes < 2 << 20 || bytes > 512 << 20) {
            throw new IllegalArgumentException("the journal's reserve must be from 2 to 512 MiB");
        }
        return bytes;
    }

    /** Returns whether a directory is a journal. An archive has only day files, and an unused journal only its lock. */
    public static boolean exists(Path directory) {
        try {
            return Files.isRegularFile(directory.resolve(DirectoryLock.NAME))
                    || Files.isRegularFile(directory.resolve(SingleChronicleQueue.QUEUE_METADATA_FILE))
                    || (Files.isDirectory(directory)
                            && !DayFiles.list(directory).isEmpty());
        } catch (IOException e) {
            throw new JournalException("cannot read the journal " + directory + ": " + e, e);
        }
    }

    @Override
    public void open() {
        if (readOnly && !exists(directory)) {
            throw new JournalException("there is no journal in " + directory);
        }
        try {
            if (readOnly) {
                inspectedUpTo = JournalChecker.check(directory);
                source = new DirectoryListing(directory, inspectedUpTo);
            } else {
                lock = DirectoryLock.acquire(Files.createDirectories(directory));
                writer = new DayWriter(directory, reserveBytes, durability == Durability.SYNC);
                writer.open();
                // Chronicle's readers trust this file's listing, which we do not update. Without it they list.
                Files.deleteIfExists(directory.resolve(SingleChronicleQueue.QUEUE_METADATA_FILE));
                source = writer;
            }
        } catch (Exception | AssertionError e) {
            close();
            throw e instanceof JournalException named
                    ? named
                    : new JournalException("cannot open the journal " + directory + ": " + e, e);
        }
    }

    /** Returns the number of the last record that the files held when a reader opened them. */
    public long inspectedUpTo() {
        return inspectedUpTo;
    }

    @Override
    public long append(byte[] bytes, int offset, int length) {
        try {
            return requireNonNull(writer, "the journal is not open for writing").append(bytes, offset, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void sync() {
        try {
            if (writer != null) {
                writer.sync();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public JournalSpace space() {
        return writer == null ? JournalSpace.ENOUGH : writer.space();
    }

    @Override
    public long freeBytes() {
        return directory.toFile().getUsableSpace();
    }

    @Override
    public synchronized void discardBefore(long index, @Nullable Path archive) {
        if (!(source instanceof DayWriter open)) {
            throw new IllegalStateException("the journal is not open for writing");
        }
        try {
            if (archive != null) {
                Archiver.prepare(archive, directory);
            }
            Archiver.discard(directory, open.forgetBefore(DayFiles.dayOf(index)), archive);
        } catch (IOException e) {
            throw new JournalException(
                    "cannot " + (archive == null ? "drop" : "archive") + " the old files of " + directory + ": " + e,
                    e);
        }
    }

    @Override
    public Cursor cursor() {
        return new FileCursor(directory, requireNonNull(source, "the journal is not open"));
    }

    @Override
    public void close() {
        try (DirectoryLock unusedLock = lock;
                DayWriter unusedWriter = writer) {
            source = null;
            writer = null;
            lock = null;
        } catch (IOException e) {
            throw new JournalException("cannot close the journal " + directory + ": " + e, e);
        }
    }
}
