package io.buttonwood.session.internal.journal.files;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import net.openhft.chronicle.core.OS;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Copies, compares and forces sparse files. Nothing here uses a {@code FileChannel}, which an interrupt would close. */
final class SparseFiles {
    private static final Logger LOG = LoggerFactory.getLogger(SparseFiles.class);
    private static final int PIECE = 64 << 10;

    private SparseFiles() {}

    /** Forces a file's bytes to the disk, or a directory's names where the system can. */
    static void force(Path path) throws IOException {
        try (AsynchronousFileChannel channel = AsynchronousFileChannel.open(path)) {
            channel.force(true);
        } catch (IOException e) {
            if (OS.isWindows()) {
                LOG.debug("This system forces nothing that is open only for reading", e);
            } else if (Files.isDirectory(path)) {
                // Some network file systems refuse it.
                LOG.warn("{} cannot be forced to its disk, so a loss of power could undo its last change", path, e);
            } else {
                throw e;
            }
        }
    }

    /** Copies a file, with a hole for each run of zeros, and forces it to disk. If this throws, there is no copy. */
    static void copy(Path file, Path copy) throws IOException {
        Files.deleteIfExists(copy);
        byte[] piece = new byte[PIECE];
        byte[] zeros = new byte[PIECE];
        try (InputStream in = new FileInputStream(file.toFile());
                RandomAccessFile out = new RandomAccessFile(copy.toFile(), "rw")) {
            copyPermissions(file, copy);
            long at = 0;
            for (int count; (count = in.readNBytes(piece, 0, PIECE)) > 0; at += count) {
                if (!Arrays.equals(piece, 0, count, zeros, 0, count)) {
                    out.seek(at);
                    out.write(piece, 0, count);
                }
            }
            out.setLength(at);
            out.getFD().sync();
        } catch (IOException e) {
            Files.deleteIfExists(copy);
            throw e;
        }
    }

    /** Returns whether two files are equal, apart from the number of zeros that they end with. */
    static boolean isSame(Path one, Path other) throws IOException {
        byte[] ours = new byte[PIECE];
        byte[] theirs = new byte[PIECE];
        try (InputStream first = new FileInputStream(one.toFile());
                InputStream second = new FileInputStream(other.toFile())) {
            while (fill(first, ours) + fill(second, theirs) > 0) {
                if (!Arrays.equals(ours, theirs)) {
                    return false;
                }
            }
            return true;
        }
    }

    private static int fill(InputStream in, byte[] piece) throws IOException {
        int count = in.readNBytes(piece, 0, piece.length);
        Arrays.fill(piece, count, piece.length, (byte) 0);
        return count;
    }

    private static void copyPermissions(Path file, Path copy) {
        PosixFileAttributeView view = Files.getFileAttributeView(copy, PosixFileAttributeView.class);
        try {
            if (view != null) {
                view.setPermissions(Files.getPosixFilePermissions(file));
            }
        } catch (IOException e) {
            LOG.debug("The file system of {} keeps no permissions", copy, e);
        }
    }
}
