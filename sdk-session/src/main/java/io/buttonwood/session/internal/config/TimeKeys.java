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
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;

/** The keys of a session that say when its day turns, and when it is logged on. */
final class TimeKeys {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.ROOT);

    private TimeKeys() {}

    static SessionConfig read(YamlSection keys, SessionConfig given) {
        SessionConfig session = keys.text("dayStart", given, (config, time) -> config.dayStart(time(time)));
        session = keys.text("timeZone", session, (config, zone) -> config.timeZone(zone(zone)));
        return keys.section(
                "schedule", session, (config, inner) -> config.schedule(schedule(inner, config.timeZone())));
    }

    private static Schedule schedule(YamlSection keys, ZoneId sessionZone) {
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
        return parse(text, LocalDate::parse, "a date such as 2027-01-18");
    }

    private static LocalTime time(String text) {
        return parse(text, time -> LocalTime.parse(time, TIME), "a time such as 17:00");
    }

    private static ZoneId zone(String name) {
        return parse(name, ZoneId::of, "a zone such as America/New_York");
    }

    private static <T> T parse(String text, Function<String, T> parser, String expected) {
        try {
            return parser.apply(text);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(Printable.quote(text) + " must be " + expected, e);
        }
    }
}
