package io.buttonwood.cli.journal;

import io.buttonwood.api.Printable;
import io.buttonwood.cli.terminal.Failure;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The times that {@code --from} and {@code --to} select. The start is included, and the end is not. */
record TimeWindow(Instant start, Instant end) {
    /** Reads the options. A date means its whole day, so one date for both gives that day. A bare time is today's. */
    static TimeWindow of(@Nullable String from, @Nullable String to, ZoneId zone) {
        Instant start = from == null ? Instant.MIN : parse("--from", from, zone, 0);
        Instant end = to == null ? Instant.MAX : parse("--to", to, zone, 1);
        if (!start.isBefore(end)) {
            throw Failure.badInput("--from " + from + " must be before --to " + to);
        }
        return new TimeWindow(start, end);
    }

    boolean contains(long epochNanos) {
        Instant time = Instant.ofEpochSecond(0, epochNanos);
        return !time.isBefore(start) && time.isBefore(end);
    }

    boolean hasStart() {
        return !start.equals(Instant.MIN);
    }

    private static Instant parse(String option, String given, ZoneId zone, int daysToAdd) {
        // A space, as in the tables, does for the T, and an hour needs no leading zero.
        String text = given.strip().replace(' ', 'T').replaceFirst("(^|T)([0-9]:)", "$10$2");
        try {
            if (text.matches("[0-9-]+")) {
                return LocalDate.parse(text)
                        .plusDays(daysToAdd)
                        .atStartOfDay(zone)
                        .toInstant();
            } else if (text.matches("[0-9:.]+")) {
                return local(option, LocalTime.parse(text).atDate(LocalDate.now(zone)), zone);
            } else if (text.matches("[0-9-]+[Tt][0-9:.]+")) {
                return local(option, LocalDateTime.parse(text), zone);
            }
            return OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeException e) {
            throw Failure.badInput(
                    option + " " + Printable.quote(given) + " must be a time such as 2027-01-04T14:30:00Z or, in "
                            + zone + ", 2027-01-04, 2027-01-04T09:30 or 09:30");
        }
    }

    private static Instant local(String option, LocalDateTime time, ZoneId zone) {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(time);
        if (offsets.size() != 1) {
            throw Failure.badInput(
                    option + " " + time + (offsets.isEmpty() ? " is skipped" : " comes twice") + " in " + zone
                            + ", as the clocks change: give its offset, as in " + time
                            + zone.getRules().getTransition(time).getOffsetBefore());
        }
        return time.toInstant(offsets.get(0));
    }
}
