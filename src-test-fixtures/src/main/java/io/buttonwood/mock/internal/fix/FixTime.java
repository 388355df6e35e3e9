package io.buttonwood.mock.internal.fix;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Formats and parses FIX timestamps, in UTC. Only seconds and milliseconds are parsed. */
public final class FixTime {
    private static final DateTimeFormatter TIMESTAMP =
            inUtc("uuuuMMdd-HH:mm:ss[.SSS]").withResolverStyle(ResolverStyle.STRICT);
    private static final DateTimeFormatter MICROSECONDS = inUtc("uuuuMMdd-HH:mm:ss.SSSSSS");
    private static final DateTimeFormatter NANOSECONDS = inUtc("uuuuMMdd-HH:mm:ss.SSSSSSSSS");

    private FixTime() {}

    public static String format(Instant time) {
        return TIMESTAMP.format(time);
    }

    public static String inSeconds(Instant time) {
        return format(time).substring(0, "yyyymmdd-hh:mm:ss".length());
    }

    public static String inMicroseconds(Instant time) {
        return MICROSECONDS.format(time);
    }

    public static String inNanoseconds(Instant time) {
        return NANOSECONDS.format(time);
    }

    /** Parses a timestamp. Returns null if the text is absent or is not one. */
    public static @Nullable Instant timestamp(@Nullable String text) {
        try {
            return text == null ? null : TIMESTAMP.parse(text, Instant::from);
        } catch (DateTimeParseException e) {
            return null;
        }
    }

    /** Parses a date. Returns null if the text is absent or is not one. */
    public static @Nullable LocalDate date(@Nullable String text) {
        try {
            return text == null || text.length() != 8 ? null : LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            return null;
        }
    }

    private static DateTimeFormatter inUtc(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).withZone(ZoneOffset.UTC);
    }
}
