package io.buttonwood.session.internal.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import net.openhft.chronicle.queue.ExcerptAppender;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Forces appended records to the disk. Chronicle's own sync covers only the block that it is writing, and neither the
 * file's length nor its name, so the file and its directory are forced as well.
 */
final class FileSync implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(FileSync.class);

    private final Path directory;
    private final ExcerptAppender appender;
    private @Nullable RandomAccessFile file;
    private int cycle;

    FileSync(Path directory, ExcerptAppender appender) {
        this.directory = directory;
        this.appender = appender;
    }

    /** Follows the appender into a new day's file. */
    void appended() {
        if (file != null && appender.cycle() == cycle) {
            return;
        }
        try {
            close();
            file = new RandomAccessFile(requireNonNull(appender.currentFile()), "rw");
            cycle = appender.cycle();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        try (FileChannel entries = FileChannel.open(directory)) {
            entries.force(true);
        } catch (IOException e) {
            LOG.debug("This system cannot force a directory", e);
        }
    }

    void force() {
        appender.sync();
        try {
            if (file != null) {
                file.getFD().sync();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        try (RandomAccessFile last = file) {
            file = null;
            if (last != null) {
                last.getFD().sync();
            }
        }
    }
}
