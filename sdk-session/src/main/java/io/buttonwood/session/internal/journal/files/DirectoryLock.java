package io.buttonwood.session.internal.journal.files;

import io.buttonwood.session.JournalException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps a second router out of a journal. The operating system frees it when the process dies. */
final class DirectoryLock implements AutoCloseable {
    static final String NAME = "writer.lock";

    private final FileChannel guard;
    private final FileChannel lock;

    private DirectoryLock(FileChannel guard, FileChannel lock) {
        this.guard = guard;
        this.lock = lock;
    }

    /**
     * Locks a guard file first, and then the real one. Closing any descriptor of a file drops the whole process's lock
     * on it. A second attempt from this JVM must therefore fail on the guard, before it opens the real file.
     */
    static DirectoryLock acquire(Path directory) throws IOException {
        FileChannel guard = lock(directory, "guard.lock");
        try {
            return new DirectoryLock(guard, lock(directory, NAME));
        } catch (IOException | RuntimeException e) {
            guard.close();
            throw e;
        }
    }

    private static FileChannel lock(Path directory, String name) throws IOException {
        FileChannel channel =
                FileChannel.open(directory.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean locked = false;
        try {
            locked = channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            throw new JournalException("the journal " + directory + " is in use by another router in this process", e);
        } finally {
            if (!locked) {
                channel.close();
            }
        }
        if (!locked) {
            throw new JournalException("the journal " + directory + " is in use by another process");
        }
        return channel;
    }

    @Override
    public void close() throws IOException {
        try {
            lock.close();
        } finally {
            guard.close();
        }
    }
}
