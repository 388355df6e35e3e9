package io.buttonwood.session.internal.journal.files;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import net.openhft.chronicle.core.OS;
import net.openhft.chronicle.core.io.BackgroundResourceReleaser;
import net.openhft.chronicle.core.io.Closeable;

/**
 * A file that is being written, with the disk blocks that are allocated ahead of its records. Chronicle writes through
 * a mapping of a sparse file, and a page that the disk cannot back kills the JVM. Zeros are therefore written first, by
 * a call that fails with an ordinary exception. One thread appends while another writes the zeros.
 */
final class WritableFile implements AutoCloseable {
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

    /** A second descriptor, for syncing records. Each descriptor hears of a failed write only once. */
    private final RandomAccessFile records;

    private final QueueStore store;
    private final boolean sync;
    private final AtomicLong written = new AtomicLong();
    private boolean closed;
    private volatile long allocatedTo;

    private WritableFile(Path path, long end, long count, boolean sync) throws IOException {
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
        allocatedTo = end == 0 ? STEP : end;
        written.set(end == 0 ? INDEX_ROOM : end);
    }

    /** Starts a file that is missing or empty. */
    static WritableFile create(Path path, boolean sync) throws IOException {
        return new WritableFile(path, 0, 0, sync);
    }

    /** Continues a file whose blocks end at {@code end}, after {@code count} records. */
    static WritableFile resume(Path path, long end, long count, boolean sync) throws IOException {
        return new WritableFile(path, end, count, sync);
    }

    /** Returns where the record's block starts. There must be room for it and {@link #INDEX_ROOM}. */
    long append(byte[] bytes, int offset, int length) throws IOException {
        long position = store.append(bytes, offset, length);
        written.setRelease(store.end());
        return position;
    }

    /** Writes the link to the previous file. It must come before the first record. */
    void link(byte[] link) throws IOException {
        store.appendMetadata(link);
    }

    /** Renames a file that has no records, and returns it. The name must be free. */
    WritableFile rename(Path from, Path to) throws IOException {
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
            WritableFile reopened = resume(to, scan.end(), 0, sync);
            reopened.allocatedTo = allocatedTo;
            return reopened;
        }
    }

    /** Returns how many bytes are allocated beyond the records. */
    long room() {
        return allocatedTo - written.get();
    }

    /** Allocates this much room, or throws and keeps what it got. The zeros lie beyond what an append may touch. */
    synchronized void preallocate(long room) throws IOException {
        for (long end = written.get() + room; allocatedTo < end; ) {
            store.keepMapped(written.get(), allocatedTo + STEP);
            try {
                zero(STEP - (int) (allocatedTo % PAGE));
            } catch (IOException e) {
                // The disk may have room for a part of the step, such as blocks that an earlier run allocated.
                for (long stepEnd = allocatedTo + STEP; allocatedTo < stepEnd; ) {
                    zero(PAGE - (int) (allocatedTo % PAGE));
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

    /** Closes a sealed file, and frees its unused blocks. No reader goes past a seal, even one that maps the file. */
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
        long from = allocatedTo;
        file.seek(from);
        file.write(ZEROS, 0, length);
        if (sync) {
            // Otherwise the engine's next sync would have to wait for these zeros.
            file.getFD().sync();
        }
        allocatedTo = from + length;
    }
}
