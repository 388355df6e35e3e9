package io.buttonwood.session.internal.journal;

import static java.util.Objects.requireNonNull;

import io.buttonwood.session.Durability;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Journal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.TimeUnit;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.bytes.SyncMode;
import net.openhft.chronicle.queue.ExcerptAppender;
import net.openhft.chronicle.queue.RollCycles;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueue;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueueBuilder;
import net.openhft.chronicle.queue.impl.single.TableStoreWriteLock;
import net.openhft.chronicle.threads.Pauser;
import org.jspecify.annotations.Nullable;

/** The journal on disk: a Chronicle Queue with one sparse file for each UTC day. */
public final class ChronicleJournal implements Journal {
    private static final RollCycles CYCLE = RollCycles.FAST_DAILY;

    /** Mapping a block stalls and allocates, so blocks are large. */
    private static final long BLOCK_BYTES = 256L << 20;

    private final Path directory;
    private final Durability durability;
    private final Clock clock;
    private final boolean readOnly;
    private final Bytes<?> scratch = Bytes.allocateElasticOnHeap(1024);
    private @Nullable DirectoryLock lock;
    private volatile @Nullable SingleChronicleQueue queue;
    private @Nullable ExcerptAppender appender;
    private @Nullable FileSync fileSync;
    private volatile long latestMillis;

    private ChronicleJournal(Path directory, Durability durability, Clock clock, boolean readOnly) {
        this.clock = clock;
        this.directory = directory;
        this.durability = durability;
        this.readOnly = readOnly;
        // The engine recovers on one thread, runs on a second, and may be closed by a third.
        scratch.singleThreadedCheckDisabled(true);
    }

    public static Journal forWriting(Path directory, Durability durability, Clock clock) {
        return new ChronicleJournal(directory, durability, clock, false);
    }

    /** Takes no lock and changes nothing, so it can read a live journal. */
    public static Journal forReading(Path directory) {
        return new ChronicleJournal(
                directory, Durability.PROCESS, () -> TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis()), true);
    }

    /** An archive has the days' files alone. */
    public static boolean exists(Path directory) {
        try {
            return Files.isRegularFile(directory.resolve(SingleChronicleQueue.QUEUE_METADATA_FILE))
                    || (Files.isDirectory(directory)
                            && !OldFiles.list(directory).isEmpty());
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
            if (!readOnly) {
                Files.createDirectories(directory);
                lock = DirectoryLock.acquire(directory);
            }
            SingleChronicleQueue opened = SingleChronicleQueueBuilder.binary(directory)
                    .rollCycle(CYCLE)
                    .blockSize(BLOCK_BYTES)
                    .readOnly(readOnly)
                    .checkInterrupts(false)
                    .timeProvider(this::risingMillis)
                    .syncMode(durability == Durability.SYNC ? SyncMode.SYNC : SyncMode.NONE)
                    .build();
            queue = opened;
            if (!readOnly) {
                openAppender(opened);
            }
        } catch (IOException | RuntimeException e) {
            close();
            throw e instanceof JournalException named
                    ? named
                    : new JournalException("cannot open the journal " + directory + ": " + e, e);
        }
    }

    private void openAppender(SingleChronicleQueue opened) {
        // A killed process leaves Chronicle's own lock held, and a restart with the same process id would wait on
        // it. Behind our lock, nobody else can be writing.
        try (TableStoreWriteLock stale = new TableStoreWriteLock(opened.metaStore(), Pauser::balanced, 0L)) {
            if (stale.locked()) {
                stale.forceUnlock();
            }
        }
        latestMillis = Math.max(latestMillis, (long) opened.lastCycle() * CYCLE.lengthInMillis());
        ExcerptAppender created = opened.createAppender();
        created.singleThreadedCheckDisabled(true);
        appender = created;
        if (durability == Durability.SYNC) {
            fileSync = new FileSync(directory, created);
        }
    }

    /** Picks the file. It never goes back, as Chronicle cannot append to a day that it has finished. */
    private long risingMillis() {
        long now = TimeUnit.NANOSECONDS.toMillis(clock.epochNanos());
        long latest = latestMillis;
        if (now > latest) {
            latestMillis = now;
        }
        return Math.max(now, latest);
    }

    @Override
    public long append(byte[] bytes, int offset, int length) {
        ExcerptAppender open = requireNonNull(appender, "the journal is not open for writing");
        scratch.clear().write(bytes, offset, length);
        open.writeBytes(scratch);
        if (fileSync != null) {
            fileSync.appended();
        }
        return open.lastIndexAppended();
    }

    @Override
    public void sync() {
        if (fileSync != null) {
            fileSync.force();
        }
    }

    @Override
    public long freeBytes() {
        return directory.toFile().getUsableSpace();
    }

    @Override
    public synchronized void discardBefore(long index, @Nullable Path archive) {
        try {
            OldFiles.discard(directory, LocalDate.ofEpochDay(CYCLE.toCycle(index)), archive);
        } catch (IOException e) {
            throw new JournalException(
                    "cannot " + (archive == null ? "drop" : "archive") + " the old files of " + directory + ": " + e,
                    e);
        } finally {
            requireNonNull(queue, "the journal is not open").refreshDirectoryListing();
        }
    }

    @Override
    public Cursor cursor() {
        return new ChronicleCursor(
                requireNonNull(queue, "the journal is not open").createTailer());
    }

    @Override
    public void close() {
        try (DirectoryLock unusedLock = lock;
                SingleChronicleQueue unusedQueue = queue;
                FileSync unusedSync = fileSync) {
            appender = null;
            fileSync = null;
            queue = null;
            lock = null;
        } catch (IOException e) {
            throw new JournalException("cannot close the journal " + directory + ": " + e, e);
        }
    }
}
