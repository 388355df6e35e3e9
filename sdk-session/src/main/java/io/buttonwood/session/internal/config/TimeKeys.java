package io.buttonwood.session.internal.config;

import io.buttonwood.api.Printable;
import io.buttonwood.session.Schedule;
import io.buttonwood.session.SessionConfig;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Locale;

/** The keys of a session that say when its day turns, and when it is logged on. */
final class TimeKeys {
    private TimeKeys() {}

    static SessionConfig read(Section keys, SessionConfig given) {
        SessionConfig session = keys.text("dayStart", given, (config, time) -> config.dayStart(time(time)));
        session = keys.text("timeZone", session, (config, zone) -> config.timeZone(zone(zone)));
        return keys.section(
                "schedule", session, (config, inner) -> config.schedule(schedule(inner, config.timeZone())));
    }

    private static Schedule schedule(Section keys, ZoneId sessionZone) {
        keys.require("start", "end");
        Schedule schedule = Schedule.daily(
                keys.text("start", LocalTime.MIDNIGHT, (unused, text) -> time(text)),
                keys.text("end", LocalTime.MIDNIGHT, (unused, text) -> time(text)),
                keys.text("timeZone", sessionZone, (unused, text) -> zone(text)));
        schedule = keys.list(
                "days",
                schedule,
                (same, names) -> same.days(names.stream().map(TimeKeys::day).toList()));
        schedule = keys.list(
                "holidays",
                schedule,
                (same, dates) ->
                        same.holidays(dates.stream().map(TimeKeys::date).toList()));
        keys.finish();
        return schedule;
    }

    private static DayOfWeek day(String name) {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> day.name().equalsIgnoreCase(name)
                        || day.name().substring(0, 3).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException(Printable.quote(name) + " must be a day such as Mon or Monday"));
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(Printable.quote(text) + " must be a date such as 2027-01-18", e);
        }
    }

    private static LocalTime time(String text) {
        try {
            return LocalTime.parse(text, DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.ROOT));
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(Printable.quote(text) + " must be a time such as 17:00", e);
        }
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(Printable.quote(name) + " must be a zone such as America/New_York", e);
        }
    }
}
