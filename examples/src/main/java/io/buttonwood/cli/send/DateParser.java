package io.buttonwood.cli.send;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a date as spreadsheets format it, if it can be only one day. */
final class DateParser {
    /** A spreadsheet holds a date as its midnight, and some exports show that. */
    private static final Pattern MIDNIGHT = Pattern.compile("(?i)[ T](0?0:00(:00(\\.0+)?)?|12:00(:00)? AM)$");

    private static final Pattern SEPARATORS = Pattern.compile("[-/., ]+");
    private static final List<DateTimeFormatter> FORMS = Stream.of(
                    "uuuuMMdd",
                    "uuuu M d",
                    "d M uuuu",
                    "M d uuuu",
                    "d MMM uuuu",
                    "d MMMM uuuu",
                    "MMM d uuuu",
                    "MMMM d uuuu")
            .map(form -> new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(form)
                    .toFormatter(Locale.US)
                    .withResolverStyle(ResolverStyle.STRICT))
            .toList();

    private DateParser() {}

    static LocalDate read(String cell) {
        String words =
                SEPARATORS.matcher(MIDNIGHT.matcher(cell).replaceFirst("")).replaceAll(" ");
        TreeSet<LocalDate> days = new TreeSet<>();
        FORMS.forEach(form -> parse(words, form).ifPresent(days::add));
        if (days.size() > 1) {
            throw new IllegalArgumentException(
                    "could be " + days.first() + " or " + days.last() + ": write the one that is meant in that form");
        } else if (days.isEmpty()) {
            String cause = cell.matches("[0-9]{5}(\\.0*)?")
                    ? "is a spreadsheet's count of days, whose start differs between programs"
                    : "must be a day that exists, with a year of four digits";
            throw new IllegalArgumentException(cause + ": write it like 2027-01-15");
        }
        return days.first();
    }

    private static Optional<LocalDate> parse(String words, DateTimeFormatter form) {
        try {
            return Optional.of(LocalDate.parse(words, form));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
