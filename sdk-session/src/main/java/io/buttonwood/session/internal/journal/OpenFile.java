package io.buttonwood.session.internal.journal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import net.openhft.chronicle.core.OS;
import net.openhft.chronicle.core.io.BackgroundResourceReleaser;
import net.openhft.chronicle.core.io.Closeable;

/**
 * A file that is being written, and the disk's blocks that it owns ahead of its records. Chronicle writes through a
 * mapping of a sparse file, and a page that the disk cannot back kills the JVM. So zeros are written first, by a call that
 * can fail by name. One thread appends while another writes the zeros.
 */
final class OpenFile implements AutoCloseable {
    static final int STEP = 256 << 10;

    /** Chronicle may add index pages after any record. */
    static final long INDEX_ROOM = 128 << 10;

    /**
     * What a finished file keeps after its records. The first release's readers look up to 1.25 MiB beyond the seal, and
     * fail if those bytes go as they read.
     */
    static final long MARGIN = (1280 + 64) << 10;

    private static final int PAGE = 4096;
    private static final byte[] ZEROS = new byte[STEP];

    private final RandomAccessFile file;

    /** A failure to write is told once to each descriptor, so the records' sync must not share that of the zeros. */
    private final RandomAccessFile records;

    private final QueueStore store;
    private final boolean sync;
    private final AtomicLong written = new AtomicLong();
    private boolean closed;
    private volatile long owned;

    private OpenFile(Path path, long end, long count, boolean sync) throws IOException {
        this.sync = sync;
        file = new RandomAccessFile(path.toFile(), "rw");
        RandomAccessFile second = null;
        try {
            second = new RandomAccessFile(path.toFile(), "rw");
            if (end == 0) {
                // For Chronicle's header and first index pages.
                file.write(ZEROS);
            }
            store = new QueueStore(path, end, count);
        } catch (IOException | RuntimeException | Error e) {
            Closeable.closeQuietly(file, second);
            throw e;
        }
        records = second;
        owned = end == 0 ? STEP : end;
        written.set(end == 0 ? INDEX_ROOM : end);
    }

    /** Starts a file that is missing or empty. */
    static OpenFile create(Path path, boolean sync) throws IOException {
        return new OpenFile(path, 0, 0, sync);
    }

    /** Goes on with a file whose blocks end here, after so many records. */
    static OpenFile resume(Path path, long end, long count, boolean sync) throws IOException {
        return new OpenFile(path, end, count, sync);
    }

    /** Returns where the record's block starts. There must be room for it and {@link #INDEX_ROOM}. */
    long append(byte[] bytes, int offset, int length) throws IOException {
        long position = store.append(bytes, offset, length);
        written.setRelease(store.end());
        return position;
    }

    /** Only before the first record. */
    void link(byte[] link) throws IOException {
        store.appendMetadata(link);
    }

    /** Renames a file that has no records, and returns it. The name must be free. */
    OpenFile rename(Path from, Path to) throws IOException {
        if (!OS.isWindows()) {
            Files.move(from, to);
            return this;
        }
        // Windows renames no file that is open.
        close();
        BackgroundResourceReleaser.releasePendingResources();
        Files.move(from, to);
        try (FileScan scan = new FileScan(to, null)) {
            scan.finish();
            OpenFile reopened = resume(to, scan.end(), 0, sync);
            reopened.owned = owned;
            return reopened;
        }
    }

    /** How many bytes it owns beyond its records. */
    long room() {
        return owned - written.get();
    }

    /** Owns this much room, or throws and keeps what it got. No append passes what is owned, so the zeros meet no record. */
    synchronized void own(long room) throws IOException {
        for (long end = written.get() + room; owned < end; ) {
            store.keepMapped(written.get(), owned + STEP);
            try {
                zero(STEP - (int) (owned % PAGE));
            } catch (IOException e) {
                // The disk may have room for a part of the step, as it has for what an earlier run owned.
                for (long stepEnd = owned + STEP; owned < stepEnd; ) {
                    zero(PAGE - (int) (owned % PAGE));
                }
            }
        }
    }

    /** Forces the records to the disk. It covers what was written through the mapping. */
    void force() throws IOException {
        records.getFD().sync();
    }

    /** Ends the records. */
    void seal() {
        store.seal();
    }

    /** Closes a sealed file, and gives back its zeros. No reader goes past a seal, so one that maps the file is safe. */
    void finish() throws IOException {
        closeAt(written.get() + MARGIN);
    }

    /** Closes a file that has no records. Its disk is free at once, though Chronicle unmaps it later. */
    void abandon() throws IOException {
        closeAt(0);
    }

    @Override
    public void close() throws IOException {
        closeAt(Long.MAX_VALUE);
    }

    private synchronized void closeAt(long length) throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        try (file;
                records) {
            store.close();
            if (length < file.length()) {
                file.setLength(length);
            }
        }
    }

    private void zero(int length) throws IOException {
        long from = owned;
        file.seek(from);
        file.write(ZEROS, 0, length);
        if (sync) {
            // Or the engine's next sync would pay for them.
            file.getFD().sync();
        }
        owned = from + length;
    }
}
