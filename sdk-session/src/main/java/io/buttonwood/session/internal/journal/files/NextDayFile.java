package io.buttonwood.session.internal.journal.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The next day's file. The journal's thread makes and maps it in advance, so that at midnight it needs only a name. */
final class NextDayFile {
    private static final Logger LOG = LoggerFactory.getLogger(NextDayFile.class);

    /** Space that must stay free. Without it, a file just deleted for lack of room would be made again at once. */
    private static final long SLACK = 4L * WritableFile.STEP;

    private final File directory;
    private final Path temporary;
    private final long leastRoom;
    private final long fullRoom;
    private final boolean sync;
    private @Nullable WritableFile file;
    private @Nullable Object identity;
    private volatile boolean ready;
    private volatile boolean overdue;

    /** The file can be used once it has {@code leastRoom} bytes, and is ready once it has {@code fullRoom}. */
    NextDayFile(Path directory, long leastRoom, long fullRoom, boolean sync) {
        this.directory = directory.toFile();
        this.temporary = directory.resolve("next.tmp");
        this.leastRoom = leastRoom;
        this.fullRoom = fullRoom;
        this.sync = sync;
    }

    boolean isReady() {
        return ready;
    }

    /** Notes that the file's day has already begun. It then counts as ready with the least room. */
    void markOverdue() {
        overdue = true;
    }

    boolean isOverdue() {
        return overdue;
    }

    /** Does a little of the work, and says whether there was any. Once the file is ready, this takes no lock. */
    boolean step() {
        return !ready && grow();
    }

    /**
     * Gives the file its name, and hands it over. If it is not ready, the caller waits for the disk. If this throws, there
     * is no such file.
     */
    synchronized WritableFile take(Path name, byte @Nullable [] link) throws IOException {
        try {
            if (file != null && !isInPlace()) {
                drop();
            }
            if (file == null && !fits(leastRoom)) {
                throw new IOException("the disk is full");
            }
            WritableFile taken = file == null ? create() : file;
            taken.preallocate(leastRoom);
            if (link != null) {
                taken.link(link);
            }
            taken = taken.rename(temporary, name);
            file = null;
            ready = false;
            overdue = false;
            return taken;
        } catch (IOException | RuntimeException e) {
            drop();
            throw e;
        }
    }

    /** Gives the file's disk back, and says whether there was one. */
    synchronized boolean drop() {
        WritableFile dropped = file;
        file = null;
        ready = false;
        try {
            if (dropped != null) {
                dropped.abandon();
            }
            // A process that died leaves one too.
            return Files.deleteIfExists(temporary) || dropped != null;
        } catch (IOException e) {
            LOG.debug("{} cannot be deleted", temporary, e);
            return dropped != null;
        }
    }

    private synchronized boolean grow() {
        long wanted = overdue ? leastRoom : fullRoom;
        try {
            if (file == null && !fits(wanted)) {
                return false;
            }
            WritableFile growing = file == null ? create() : file;
            growing.preallocate(growing.room() + 1);
            ready = growing.room() >= wanted;
            return true;
        } catch (IOException | RuntimeException e) {
            LOG.debug("The next day's file cannot be made", e);
            drop();
            return false;
        }
    }

    private WritableFile create() throws IOException {
        Files.deleteIfExists(temporary);
        Files.createFile(temporary);
        // Taken before the file is opened, so that no other file can pass for the open one.
        identity = identity();
        file = WritableFile.create(temporary, sync);
        return file;
    }

    /** Returns whether the path still leads to our file. Somebody may have deleted it, or restored a backup over it. */
    private boolean isInPlace() {
        try {
            return Objects.equals(identity, identity());
        } catch (IOException e) {
            return false;
        }
    }

    private @Nullable Object identity() throws IOException {
        return Files.readAttributes(temporary, BasicFileAttributes.class).fileKey();
    }

    /** Returns whether the disk has this much room. A file system that reports no size is assumed to have it. */
    private boolean fits(long room) {
        return directory.getUsableSpace() >= room + SLACK || directory.getTotalSpace() == 0;
    }
}
