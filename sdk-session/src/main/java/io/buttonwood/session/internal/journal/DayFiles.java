package io.buttonwood.session.internal.journal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A journal's files, one for each UTC day and named for it. */
final class DayFiles {
    private static final String SUFFIX = "F.cq4";

    private DayFiles() {}

    /** Oldest first. */
    static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(file -> file.getFileName().toString().matches("[0-9]{8}" + Pattern.quote(SUFFIX)))
                    .sorted()
                    .toList();
        }
    }

    /** The day counts from 1970. */
    static Path of(Path directory, int day) {
        return directory.resolve(LocalDate.ofEpochDay(day).format(DateTimeFormatter.BASIC_ISO_DATE) + SUFFIX);
    }

    static int day(Path file) {
        return (int)
                LocalDate.parse(file.getFileName().toString().replace(SUFFIX, ""), DateTimeFormatter.BASIC_ISO_DATE)
                        .toEpochDay();
    }

    /** Oldest first, so that a crash leaves a journal with no hole. With no target, they are deleted. */
    static void discard(Path directory, int firstKept, @Nullable Path target) throws IOException {
        if (target != null && Files.isSameFile(Files.createDirectories(target), directory)) {
            throw new IllegalArgumentException("the archive must not be the journal's own directory");
        }
        for (Path file : list(directory)) {
            if (day(file) >= firstKept) {
                return;
            } else if (target != null) {
                move(file, target.resolve(file.getFileName()));
            }
            Files.deleteIfExists(file);
        }
    }

    static void force(Path file) throws IOException {
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.getFD().sync();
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
        } catch (AtomicMoveNotSupportedException e) {
            Path partial = copy.resolveSibling(copy.getFileName() + ".partial");
            Files.copy(file, partial, StandardCopyOption.REPLACE_EXISTING);
            force(partial);
            Files.move(partial, copy, StandardCopyOption.ATOMIC_MOVE);
        }
    }
}
