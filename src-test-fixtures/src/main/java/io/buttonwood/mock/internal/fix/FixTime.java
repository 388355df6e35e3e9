package io.buttonwood.mock.internal.fix;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** FIX 4.2 and 4.4 timestamps: UTC, in seconds or milliseconds. */
final class FixTime {
    private static final DateTimeFormatter TIMESTAMP = DateTimeFormatter.ofPattern(
                    "uuuuMMdd-HH:mm:ss[.SSS]", Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT)
            .withZone(ZoneOffset.UTC);

    private FixTime() {}

    static String format(Instant time) {
        return TIMESTAMP.format(time);
    }

    /** Null if the text is absent or is no timestamp. */
    static @Nullable Instant timestamp(@Nullable String text) {
        try {
            return text == null ? null : TIMESTAMP.parse(text, Instant::from);
        } catch (DateTimeParseException e) {
            return null;
        }
    }

    /** Null if the text is absent or is no date. */
    static @Nullable LocalDate date(@Nullable String text) {
        try {
            return text == null || text.length() != 8 ? null : LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            return null;
        }
    }
}
