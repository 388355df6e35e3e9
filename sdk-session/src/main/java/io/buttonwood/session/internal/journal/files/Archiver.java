package io.buttonwood.session.internal.journal.files;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/** Moves a journal's old files to an archive, or deletes them. */
final class Archiver {
    private Archiver() {}

    /** Makes the archive's directory if it is missing, and forces it to disk so that it outlasts a loss of power. */
    static void prepare(Path archive, Path journal) throws IOException {
        Path known = archive.toAbsolutePath();
        while (known != null && !Files.exists(known)) {
            known = known.getParent();
        }
        if (Files.isSameFile(Files.createDirectories(archive), journal)) {
            throw new IllegalArgumentException("the archive must not be the journal's own directory");
        }
        for (Path made = archive.toAbsolutePath(); !made.equals(known) && made.getParent() != null; ) {
            made = made.getParent();
            SparseFiles.force(made);
        }
    }

    /** Moves or, with no archive, deletes the files before a day. The oldest goes first, so a crash leaves no hole. */
    static void discard(Path journal, int firstKept, @Nullable Path archive) throws IOException {
        for (Path file : DayFiles.list(journal)) {
            if (DayFiles.day(file) >= firstKept) {
                return;
            } else if (archive != null) {
                move(file, archive.resolve(file.getFileName()));
                SparseFiles.force(archive);
            }
            Files.deleteIfExists(file);
            SparseFiles.force(journal);
        }
    }

    private static void move(Path file, Path copy) throws IOException {
        if (Files.exists(copy)) {
            // It was copied back, or an earlier attempt ended between the copy and the deletion.
            if (!SparseFiles.isSame(file, copy)) {
                throw new IOException(copy + " exists, and is another journal's");
            }
            SparseFiles.force(copy);
            return;
        }
        try {
            Files.move(file, copy, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException e) {
            Path partial = copy.resolveSibling(copy.getFileName() + ".partial");
            SparseFiles.copy(file, partial);
            Files.move(partial, copy, StandardCopyOption.ATOMIC_MOVE);
        }
    }
}
