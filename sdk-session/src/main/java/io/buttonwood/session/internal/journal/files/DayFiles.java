package io.buttonwood.session.internal.journal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names of a journal's files, which are Chronicle's for a daily queue. Days count from 1970. */
final class DayFiles {
    /** The last day that a name of eight digits can hold. */
    static final int LAST_DAY = (int) LocalDate.of(9999, 12, 31).toEpochDay();

    private static final String SUFFIX = "F.cq4";
    private static final Pattern NAME = Pattern.compile("[0-9]{8}" + Pattern.quote(SUFFIX));

    /** An index is a file's day followed by a record's byte position in it, and leads straight to the record. */
    private static final int POSITION_BITS = 40;

    private DayFiles() {}

    /** Lists the journal's files, oldest first. Anything else in the directory is ignored. */
    static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(DayFiles::isDayFile).sorted().toList();
        }
    }

    static Path of(Path directory, int day) {
        return directory.resolve(LocalDate.ofEpochDay(day)
                .format(DateTimeFormatter.BASIC_ISO_DATE)
                .concat(SUFFIX));
    }

    static int day(Path file) {
        return (int) LocalDate.parse(file.getFileName().toString().substring(0, 8), DateTimeFormatter.BASIC_ISO_DATE)
                .toEpochDay();
    }

    static long index(int day, long position) {
        return (long) day << POSITION_BITS | position;
    }

    static int dayOf(long index) {
        return (int) (index >> POSITION_BITS);
    }

    static long positionOf(long index) {
        return index & ((1L << POSITION_BITS) - 1);
    }

    /** A broken link counts as a day's file, so that reading it fails instead of skipping the day silently. */
    private static boolean isDayFile(Path file) {
        try {
            return NAME.matcher(file.getFileName().toString()).matches()
                    && day(file) >= 0
                    && (Files.isRegularFile(file) || (Files.isSymbolicLink(file) && Files.notExists(file)));
        } catch (DateTimeParseException e) {
            return false;
        }
    }
}
