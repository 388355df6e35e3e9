package io.buttonwood.session.internal.journal.files;

import io.buttonwood.api.JournalSpace;
import io.buttonwood.session.JournalException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Allocates disk blocks ahead of the appender, on a thread of its own. If anything else fills the disk, those blocks
 * are the reserve that is left for cancels and fills. The same thread makes the next day's file, and closes the
 * previous day's.
 */
final class DiskPreallocator implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DiskPreallocator.class);

    /** Allocated beyond the reserve, so that the engine's thread need not wait for the disk. */
    private static final long HEADROOM = 8 << 20;

    /** The last part of the reserve, which is kept for the records that end the connections. */
    private static final long DISCONNECT_BYTES = 1 << 20;

    private static final long WARN_BELOW = 1L << 30;
    private static final long RETRY = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long IDLE = TimeUnit.SECONDS.toNanos(10);

    private final File directory;
    private final long reserveBytes;
    private final NextDayFile next;
    private final Queue<WritableFile> sealed = new ConcurrentLinkedQueue<>();
    private final Thread thread = new Thread(this::run, "buttonwood-journal");
    private long wakeAt;
    private boolean warned;
    private volatile @Nullable WritableFile file;
    private volatile boolean failing;
    private volatile boolean closed;

    DiskPreallocator(Path directory, long reserveBytes, boolean sync) {
        this.directory = directory.toFile();
        this.reserveBytes = reserveBytes;
        next = new NextDayFile(directory, reserveBytes + WritableFile.STEP, reserveBytes + HEADROOM, sync);
        next.drop();
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    NextDayFile next() {
        return next;
    }

    /** Seals the current file, and allocates a whole reserve in the following one if the disk allows. */
    void switchTo(WritableFile following) {
        WritableFile last = file;
        file = following;
        failing = false;
        wakeAt = 0;
        if (last != null) {
            last.seal();
            sealed.add(last);
        }
        if (following.room() < reserveBytes + WritableFile.STEP) {
            preallocate(following, reserveBytes + WritableFile.STEP);
        }
    }

    JournalSpace space() {
        WritableFile open = file;
        if (open == null || open.room() >= reserveBytes) {
            return JournalSpace.ENOUGH;
        } else if (!failing) {
            preallocate(open, reserveBytes + WritableFile.STEP);
        }
        long room = open.room();
        return room >= reserveBytes
                ? JournalSpace.ENOUGH
                : room >= DISCONNECT_BYTES ? JournalSpace.RESERVE : JournalSpace.EXHAUSTED;
    }

    /** Makes room for a record of this length, or throws. Call it before each append, and before a seal. */
    void require(int length) {
        WritableFile open = file;
        long needed = length + WritableFile.INDEX_ROOM;
        if (open != null && open.room() < needed && !preallocate(open, needed) && open.room() < needed) {
            throw new JournalException("the disk of " + directory + " is full, and the journal's reserve is used up");
        }
    }

    void appendedAt(long position) {
        if (position >= wakeAt) {
            wakeAt = position + HEADROOM / 4;
            LockSupport.unpark(thread);
        }
    }

    /** Stops the thread. The last file keeps its allocated blocks, as the disk may be full at the next start. */
    @Override
    public void close() throws IOException {
        closed = true;
        LockSupport.unpark(thread);
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        try (WritableFile unused = file) {
            while (finishSealed()) {}
            next.drop();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void run() {
        while (!closed) {
            while (!closed && step()) {}
            long free = directory.getUsableSpace();
            if (free < WARN_BELOW && !warned && !closed) {
                LOG.warn(
                        "The disk of the journal {} has only {} MiB free. When it is full, new orders are refused",
                        directory,
                        free >> 20);
            }
            warned = free < WARN_BELOW;
            // An interrupt would end every pause at once.
            boolean unused = Thread.interrupted();
            LockSupport.parkNanos(failing ? RETRY : IDLE);
        }
    }

    /** Does one small piece of work, so that today's file comes first and the engine never waits long for a lock. */
    private boolean step() {
        WritableFile open = file;
        long room = open == null ? Long.MAX_VALUE : open.room();
        if (next.isOverdue() && room > reserveBytes && (next.step() || next.isReady())) {
            // An overdue file comes before the headroom: a day can be archived only after its file has ended.
            failing = false;
            return !next.isReady();
        } else if (open != null && room < reserveBytes + HEADROOM) {
            return preallocate(open, room + 1) || finishSealed();
        }
        failing = false;
        return finishSealed() || next.step();
    }

    /** Returns whether the file got the room. On a full disk, the next day's file is deleted to free some. */
    private boolean preallocate(WritableFile open, long room) {
        boolean allocated = tryToPreallocate(open, room) || (next.drop() && tryToPreallocate(open, room));
        failing = !allocated;
        return allocated;
    }

    private static boolean tryToPreallocate(WritableFile open, long room) {
        try {
            open.preallocate(room);
            return true;
        } catch (IOException e) {
            LOG.debug("The journal cannot grow", e);
            return false;
        }
    }

    private boolean finishSealed() {
        WritableFile last = sealed.poll();
        try {
            if (last != null) {
                last.finish();
            }
        } catch (IOException e) {
            LOG.debug("A finished file keeps its zeros until the next start", e);
        }
        return last != null;
    }
}
