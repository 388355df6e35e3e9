package io.buttonwood.session.internal.journal;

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
 * Owns the disk's blocks ahead of the appender, on a thread of its own, which also makes the next day's file and closes
 * the last one's. Whoever else fills the disk, the blocks already owned are left for cancels and fills.
 */
final class Reserve implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Reserve.class);

    /** Kept beyond the reserve, so that the engine's thread need not wait for the disk. */
    private static final long LEAD = 8 << 20;

    /** The last of the reserve is for the records that end the connections. */
    private static final long FLOOR = 1 << 20;

    private static final long WARN_BELOW = 1L << 30;
    private static final long RETRY = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long IDLE = TimeUnit.SECONDS.toNanos(10);

    private final File directory;
    private final long size;
    private final NextFile next;
    private final Queue<OpenFile> sealed = new ConcurrentLinkedQueue<>();
    private final Thread thread = new Thread(this::run, "buttonwood-journal");
    private long wakeAt;
    private boolean warned;
    private volatile @Nullable OpenFile file;
    private volatile boolean failing;
    private volatile boolean closed;

    Reserve(Path directory, long size, boolean sync) {
        this.directory = directory.toFile();
        this.size = size;
        next = new NextFile(directory, size + OpenFile.STEP, size + LEAD, sync);
        next.drop();
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    NextFile next() {
        return next;
    }

    /** Turns to a file, and owns a whole reserve in it if the disk allows. The one before is sealed. */
    void follow(OpenFile following) {
        OpenFile last = file;
        file = following;
        failing = false;
        wakeAt = 0;
        if (last != null) {
            last.seal();
            sealed.add(last);
        }
        if (following.room() < size + OpenFile.STEP) {
            own(following, size + OpenFile.STEP);
        }
    }

    JournalSpace space() {
        OpenFile open = file;
        if (open == null || open.room() >= size) {
            return JournalSpace.ENOUGH;
        } else if (!failing) {
            own(open, size + OpenFile.STEP);
        }
        long room = open.room();
        return room >= size ? JournalSpace.ENOUGH : room >= FLOOR ? JournalSpace.RESERVE : JournalSpace.EXHAUSTED;
    }

    /** Must come before each append, and before a seal. */
    void require(int length) {
        OpenFile open = file;
        long needed = length + OpenFile.INDEX_ROOM;
        if (open != null && open.room() < needed && !own(open, needed) && open.room() < needed) {
            throw new JournalException("the disk of " + directory + " is full, and the journal's reserve is used up");
        }
    }

    void appendedAt(long position) {
        if (position >= wakeAt) {
            wakeAt = position + LEAD / 4;
            LockSupport.unpark(thread);
        }
    }

    /** The last file keeps its zeros, as the disk may be full when the router starts again. */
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
        try (OpenFile unused = file) {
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

    /** A little at a time, so that today's file comes first, and an engine that outruns it never waits long for a lock. */
    private boolean step() {
        OpenFile open = file;
        long room = open == null ? Long.MAX_VALUE : open.room();
        if (next.isOverdue() && room > size && (next.step() || next.isReady())) {
            // It comes before the lead, as no day can be archived from a nearly full disk until it has ended.
            failing = false;
            return !next.isReady();
        } else if (open != null && room < size + LEAD) {
            return own(open, room + 1) || finishSealed();
        }
        failing = false;
        return finishSealed() || next.step();
    }

    /** On a full disk, the next day's file gives way to today's. */
    private boolean own(OpenFile open, long room) {
        boolean owned = tryToOwn(open, room) || (next.drop() && tryToOwn(open, room));
        failing = !owned;
        return owned;
    }

    private static boolean tryToOwn(OpenFile open, long room) {
        try {
            open.own(room);
            return true;
        } catch (IOException e) {
            LOG.debug("The journal cannot grow", e);
            return false;
        }
    }

    private boolean finishSealed() {
        OpenFile last = sealed.poll();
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
