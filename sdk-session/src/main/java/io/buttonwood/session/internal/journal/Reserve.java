package io.buttonwood.session.internal.journal;

import io.buttonwood.api.JournalSpace;
import io.buttonwood.session.JournalException;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Owns the disk's blocks ahead of the appender. Chronicle writes through a mapping of a sparse file, and a page that the
 * disk cannot back kills the JVM. So zeros are written first, by a call that can fail by name, on a thread of its own.
 * Whoever else fills the disk, the blocks already owned are left for cancels and fills.
 */
final class Reserve implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Reserve.class);
    private static final int STEP = 256 << 10;

    /** Kept beyond the reserve, so that the engine's thread need not wait for the disk. */
    private static final long LEAD = 8 << 20;

    /** The last of the reserve is for the records that end the connections. */
    private static final long FLOOR = 1 << 20;

    /** Chronicle may add index pages after any record. */
    private static final long INDEX_ROOM = 128 << 10;

    private static final long WARN_BELOW = 1L << 30;
    private static final long RETRY = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long IDLE = TimeUnit.SECONDS.toNanos(10);

    private final File directory;
    private final long size;
    private final boolean sync;
    private final byte[] zeros = new byte[STEP];
    private final Thread thread = new Thread(this::run, "buttonwood-journal");
    private final AtomicLong written = new AtomicLong();
    private @Nullable RandomAccessFile file;
    private long wakeAt;
    private boolean warned;
    private volatile long owned = Long.MAX_VALUE;
    private volatile boolean failing;
    private volatile boolean closed;

    Reserve(Path directory, long size, boolean sync) {
        this.directory = directory.toFile();
        this.size = size;
        this.sync = sync;
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    /** Turns to a file whose records end here, and owns as much after that as the disk allows. */
    synchronized void follow(Path path, long end) throws IOException {
        RandomAccessFile next = new RandomAccessFile(path.toFile(), "rw");
        adopt(next, end, end);
        extend(end + size + STEP);
    }

    /** Makes a new file with a whole reserve, and turns to it. If it throws, there is no such file, and nothing has changed. */
    synchronized void create(Path path) throws IOException {
        Path draft = path.resolveSibling("next.tmp");
        long length = 0;
        try {
            try (RandomAccessFile next = new RandomAccessFile(draft.toFile(), "rw")) {
                for (; length < size + 2 * STEP; length += STEP) {
                    next.write(zeros);
                }
            }
            Files.move(draft, path);
        } finally {
            Files.deleteIfExists(draft);
        }
        adopt(new RandomAccessFile(path.toFile(), "rw"), 0, length);
    }

    JournalSpace space() {
        if (room() < size && !failing) {
            extend(written.getPlain() + size + STEP);
        }
        long room = room();
        return room >= size ? JournalSpace.ENOUGH : room >= FLOOR ? JournalSpace.RESERVE : JournalSpace.EXHAUSTED;
    }

    /** Must come before each append. */
    void require(int length) {
        if (room() < length + INDEX_ROOM && !extend(written.getPlain() + length + INDEX_ROOM)) {
            throw new JournalException("the disk of " + directory + " is full, and the journal's reserve is used up");
        }
    }

    void appendedUpTo(long position) {
        written.setRelease(position);
        if (position >= wakeAt) {
            wakeAt = position + LEAD / 4;
            LockSupport.unpark(thread);
        }
    }

    @Override
    public void close() throws IOException {
        closed = true;
        LockSupport.unpark(thread);
        synchronized (this) {
            if (file != null) {
                file.close();
                file = null;
            }
        }
    }

    private long room() {
        return owned - written.getPlain();
    }

    private void adopt(RandomAccessFile next, long end, long length) throws IOException {
        try (RandomAccessFile unusedLast = file) {
            file = next;
            written.setRelease(end);
            owned = length;
            wakeAt = end;
            failing = false;
        }
    }

    private void run() {
        while (!closed) {
            while (step()) {}
            long free = directory.getUsableSpace();
            if (free < WARN_BELOW && !warned && !closed) {
                LOG.warn(
                        "The disk of the journal {} has only {} MiB free. When it is full, new orders are refused",
                        directory,
                        free >> 20);
            }
            warned = free < WARN_BELOW;
            LockSupport.parkNanos(failing ? RETRY : IDLE);
        }
    }

    /** One at a time, so that the engine's thread never waits long for the lock. */
    private synchronized boolean step() {
        return !closed && owned < written.get() + size + LEAD && extend(owned + 1);
    }

    /** The appender never writes past what is owned, so the zeros meet no record. */
    private synchronized boolean extend(long end) {
        try {
            while (file != null && owned < end) {
                file.seek(owned);
                file.write(zeros);
                if (sync) {
                    // Or the engine's next sync would pay for them.
                    file.getFD().sync();
                }
                owned += STEP;
            }
            failing = false;
        } catch (IOException e) {
            LOG.debug("The journal cannot grow", e);
            failing = true;
        }
        return !failing;
    }
}
