package io.buttonwood.session.internal.journal;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.JournalSpace;
import io.buttonwood.session.Durability;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.spi.Journal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.bytes.SyncMode;
import net.openhft.chronicle.queue.ExcerptAppender;
import net.openhft.chronicle.queue.impl.single.*;
import net.openhft.chronicle.threads.Pauser;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The journal on disk: a Chronicle Queue with one sparse file for each UTC day, by the times of its records. */
public final class ChronicleJournal implements Journal {
    public static final long DEFAULT_RESERVE = 8 << 20;

    private static final Logger LOG = LoggerFactory.getLogger(ChronicleJournal.class);
    private static final long NANOS_PER_DAY = TimeUnit.DAYS.toNanos(1);
    private static final long ROLL_RETRY = TimeUnit.SECONDS.toNanos(10);

    /** How long a reader waits for a file that a router has made, and may have died before starting. */
    private static final long HEADER_WAIT_MILLIS = 500;

    /** Chronicle's table of metadata is mapped too. */
    private static final long METADATA_ROOM = 256 << 10;

    private final Path directory;
    private final Durability durability;
    private final long reserveBytes;
    private final boolean readOnly;

    /** Off the heap, from where Chronicle copies a record in one move. */
    private final Bytes<?> scratch = Bytes.elasticByteBuffer(4096);

    private @Nullable DirectoryLock lock;
    private @Nullable Reserve reserve;
    private @Nullable ExcerptAppender appender;
    private @Nullable FileSync fileSync;
    private long rollAt = Long.MIN_VALUE;
    private boolean writable;
    private long inspectedUpTo;
    private volatile @Nullable SingleChronicleQueue queue;
    private volatile int day;

    private ChronicleJournal(Path directory, Durability durability, long reserveBytes, boolean readOnly) {
        this.directory = directory;
        this.durability = durability;
        this.reserveBytes = reserveBytes;
        this.readOnly = readOnly;
        // The engine recovers on one thread, runs on a second, and may be closed by a third.
        scratch.singleThreadedCheckDisabled(true);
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

    /** An archive has the days' files alone. */
    public static boolean exists(Path directory) {
        try {
            return hasMetadata(directory)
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
                inspectedUpTo = Inspection.check(directory);
                queue = Queues.builder(
                                directory, () -> (int) (System.currentTimeMillis() / Queues.CYCLE.lengthInMillis()))
                        .readOnly(true)
                        .timeoutMS(HEADER_WAIT_MILLIS)
                        .build();
            } else {
                openForWriting();
            }
        } catch (Exception | AssertionError e) {
            close();
            throw e instanceof JournalException named
                    ? named
                    : new JournalException("cannot open the journal " + directory + ": " + e, e);
        }
    }

    /** The number of the last record that the files held when they were opened. */
    public long inspectedUpTo() {
        return inspectedUpTo;
    }

    private void openForWriting() throws IOException {
        lock = DirectoryLock.acquire(Files.createDirectories(directory));
        if (!hasMetadata(directory) && freeBytes() < METADATA_ROOM) {
            throw new JournalException("the disk of " + directory + " is full");
        }
        Inspection.Tail tail = Inspection.mend(directory);
        Reserve room = new Reserve(directory, reserveBytes, durability == Durability.SYNC);
        reserve = room;
        if (tail != null) {
            day = DayFiles.day(tail.file());
            writable = !tail.sealed();
            inspectedUpTo = tail.lastNumber();
        }
        if (tail != null && writable) {
            rollAt = (day + 1L) * NANOS_PER_DAY;
            room.follow(tail.file(), tail.end());
        }
        SingleChronicleQueue opened = Queues.builder(directory, () -> day)
                .syncMode(durability == Durability.SYNC ? SyncMode.SYNC : SyncMode.NONE)
                .build();
        queue = opened;
        // A killed process leaves Chronicle's own lock held, and a restart with the same process id would wait on
        // it. Behind our lock, nobody else can be writing.
        try (TableStoreWriteLock stale = new TableStoreWriteLock(opened.metaStore(), Pauser::balanced, 0L)) {
            if (stale.locked()) {
                stale.forceUnlock();
            }
        }
        ExcerptAppender created = opened.createAppender();
        created.singleThreadedCheckDisabled(true);
        appender = created;
        if (durability == Durability.SYNC) {
            fileSync = new FileSync(directory, created);
        }
        room.start();
    }

    @Override
    public long append(byte[] bytes, int offset, int length) {
        ExcerptAppender open = requireNonNull(appender, "the journal is not open for writing");
        Reserve room = requireNonNull(reserve);
        long time = JournalRecord.time(bytes, offset);
        if (time >= rollAt) {
            roll(room, time);
        }
        room.require(length);
        scratch.clear().write(bytes, offset, length);
        open.writeBytes(scratch);
        room.appendedUpTo(Queues.writePosition(open));
        if (fileSync != null) {
            fileSync.appended();
        }
        return open.lastIndexAppended();
    }

    /** The day never goes back, as Chronicle cannot append to one that it has finished. On a full disk it stays. */
    private void roll(Reserve room, long time) {
        int next = (int) Math.max(day + 1L, time / NANOS_PER_DAY);
        try {
            room.create(DayFiles.of(directory, next));
            day = next;
            rollAt = (next + 1L) * NANOS_PER_DAY;
            writable = true;
        } catch (IOException e) {
            if (!writable) {
                throw new JournalException("cannot start a file in " + directory + ": " + e.getMessage(), e);
            }
            LOG.debug("The next day's file must wait", e);
            rollAt = time + ROLL_RETRY;
        }
    }

    @Override
    public void sync() {
        if (fileSync != null) {
            fileSync.force();
        }
    }

    @Override
    public JournalSpace space() {
        return reserve == null ? JournalSpace.ENOUGH : reserve.space();
    }

    @Override
    public long freeBytes() {
        return directory.toFile().getUsableSpace();
    }

    @Override
    public synchronized void discardBefore(long index, @Nullable Path archive) {
        SingleChronicleQueue open = requireNonNull(queue, "the journal is not open");
        try {
            DayFiles.discard(directory, Queues.CYCLE.toCycle(index), archive);
        } catch (IOException e) {
            throw new JournalException(
                    "cannot " + (archive == null ? "drop" : "archive") + " the old files of " + directory + ": " + e,
                    e);
        } finally {
            open.refreshDirectoryListing();
        }
    }

    @Override
    public Cursor cursor() {
        return new ChronicleCursor(
                requireNonNull(queue, "the journal is not open").createTailer(), inspectedUpTo);
    }

    @Override
    public void close() {
        try (DirectoryLock unusedLock = lock;
                SingleChronicleQueue unusedQueue = queue;
                Reserve unusedReserve = reserve;
                FileSync unusedSync = fileSync) {
            appender = null;
            fileSync = null;
            reserve = null;
            queue = null;
            lock = null;
        } catch (IOException e) {
            throw new JournalException("cannot close the journal " + directory + ": " + e, e);
        }
    }

    private static boolean hasMetadata(Path directory) {
        return Files.isRegularFile(directory.resolve(SingleChronicleQueue.QUEUE_METADATA_FILE));
    }
}
