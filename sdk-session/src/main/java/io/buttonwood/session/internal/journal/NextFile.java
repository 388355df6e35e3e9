package io.buttonwood.session.internal.journal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The next day's file, which the journal's thread makes and maps beforehand, so that at midnight it needs only a name. */
final class NextFile {
    private static final Logger LOG = LoggerFactory.getLogger(NextFile.class);

    /** Left free, or a file that was just given up for lack of room would be made again. */
    private static final long SLACK = 4L * OpenFile.STEP;

    private final File directory;
    private final Path draft;
    private final long leastRoom;
    private final long fullRoom;
    private final boolean sync;
    private @Nullable OpenFile file;
    private @Nullable Object identity;
    private volatile boolean ready;
    private volatile boolean overdue;

    /** It can be used with the least room, and is ready with the full room. */
    NextFile(Path directory, long leastRoom, long fullRoom, boolean sync) {
        this.directory = directory.toFile();
        this.draft = directory.resolve("next.tmp");
        this.leastRoom = leastRoom;
        this.fullRoom = fullRoom;
        this.sync = sync;
    }

    boolean isReady() {
        return ready;
    }

    /** Says that its day has begun without it, so that the least room will do. */
    void hurry() {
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
    synchronized OpenFile take(Path name, byte @Nullable [] link) throws IOException {
        try {
            if (file != null && !isInPlace()) {
                drop();
            }
            if (file == null && !fits(leastRoom)) {
                throw new IOException("the disk is full");
            }
            OpenFile taken = file == null ? create() : file;
            taken.own(leastRoom);
            if (link != null) {
                taken.link(link);
            }
            taken = taken.rename(draft, name);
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
        OpenFile dropped = file;
        file = null;
        ready = false;
        try {
            if (dropped != null) {
                dropped.abandon();
            }
            // A process that died leaves one too.
            return Files.deleteIfExists(draft) || dropped != null;
        } catch (IOException e) {
            LOG.debug("{} cannot be deleted", draft, e);
            return dropped != null;
        }
    }

    private synchronized boolean grow() {
        long wanted = overdue ? leastRoom : fullRoom;
        try {
            if (file == null && !fits(wanted)) {
                return false;
            }
            OpenFile growing = file == null ? create() : file;
            growing.own(growing.room() + 1);
            ready = growing.room() >= wanted;
            return true;
        } catch (IOException | RuntimeException e) {
            LOG.debug("The next day's file cannot be made", e);
            drop();
            return false;
        }
    }

    private OpenFile create() throws IOException {
        Files.deleteIfExists(draft);
        Files.createFile(draft);
        // Before it is opened, so that no other file can pass for the one that is.
        identity = identity();
        file = OpenFile.create(draft, sync);
        return file;
    }

    /** Somebody may have tidied it away, or restored a backup's over it. */
    private boolean isInPlace() {
        try {
            return Objects.equals(identity, identity());
        } catch (IOException e) {
            return false;
        }
    }

    private @Nullable Object identity() throws IOException {
        return Files.readAttributes(draft, BasicFileAttributes.class).fileKey();
    }

    /** A file system that gives no size is tried. */
    private boolean fits(long room) {
        return directory.getUsableSpace() >= room + SLACK || directory.getTotalSpace() == 0;
    }
}
