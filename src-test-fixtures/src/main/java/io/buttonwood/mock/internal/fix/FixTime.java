package io.buttonwood.mock.internal.fix;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Timestamps, in UTC. They are read in seconds or milliseconds. */
public final class FixTime {
    private static final DateTimeFormatter TIMESTAMP = DateTimeFormatter.ofPattern(
                    "uuuuMMdd-HH:mm:ss[.SSS]", Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT)
            .withZone(ZoneOffset.UTC);

    private static final DateTimeFormatter MICROSECONDS =
            DateTimeFormatter.ofPattern("uuuuMMdd-HH:mm:ss.SSSSSS", Locale.ROOT).withZone(ZoneOffset.UTC);

    private static final DateTimeFormatter NANOSECONDS = DateTimeFormatter.ofPattern(
                    "uuuuMMdd-HH:mm:ss.SSSSSSSSS", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private FixTime() {}

    public static String format(Instant time) {
        return TIMESTAMP.format(time);
    }

    static String inSeconds(Instant time) {
        return format(time).substring(0, "yyyymmdd-hh:mm:ss".length());
    }

    static String inMicroseconds(Instant time) {
        return MICROSECONDS.format(time);
    }

    public static String inNanoseconds(Instant time) {
        return NANOSECONDS.format(time);
    }

    /** Null if the text is absent or is no timestamp. */
    public static @Nullable Instant timestamp(@Nullable String text) {
        try {
            return text == null ? null : TIMESTAMP.parse(text, Instant::from);
        } catch (DateTimeParseException e) {
            return null;
        }
    }

    /** Null if the text is absent or is no date. */
    public static @Nullable LocalDate date(@Nullable String text) {
        try {
            return text == null || text.length() != 8 ? null : LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            return null;
        }
    }
}
