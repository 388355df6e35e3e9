package io.buttonwood.session.internal.journal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a journal's oldest files away, oldest first, so that a crash leaves a journal with no hole. */
final class OldFiles {
    static final String SUFFIX = ".cq4";

    private OldFiles() {}

    /** A file's name starts with its UTC date. With no target, they are deleted. */
    static void discard(Path directory, LocalDate firstKept, @Nullable Path target) throws IOException {
        if (target != null && Files.isSameFile(Files.createDirectories(target), directory)) {
            throw new IllegalArgumentException("the archive must not be the journal's own directory");
        }
        String first = firstKept.format(DateTimeFormatter.BASIC_ISO_DATE);
        for (Path file : list(directory)) {
            if (file.getFileName().toString().compareTo(first) >= 0) {
                return;
            } else if (target != null) {
                move(file, target.resolve(file.getFileName()));
            }
            Files.deleteIfExists(file);
        }
    }

    static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(file -> file.toString().endsWith(SUFFIX))
                    .sorted()
                    .toList();
        }
    }

    private static void move(Path file, Path copy) throws IOException {
        if (Files.exists(copy)) {
            // An earlier attempt may have ended between the copy and the deletion.
            if (Files.mismatch(file, copy) >= 0) {
                throw new IOException(copy + " exists, and is another journal's");
            }
            return;
        }
        try {
            Files.move(file, copy, StandardCopyOption.ATOMIC_MOVE);
        } catch (java.nio.file.AtomicMoveNotSupportedException e) {
            Path partial = copy.resolveSibling(copy.getFileName() + ".partial");
            Files.copy(file, partial, StandardCopyOption.REPLACE_EXISTING);
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(partial, copy, StandardCopyOption.ATOMIC_MOVE);
        }
    }
}
