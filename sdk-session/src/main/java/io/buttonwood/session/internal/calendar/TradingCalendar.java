package io.buttonwood.session.internal.calendar;

import io.buttonwood.session.SessionConfig;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.concurrent.TimeUnit;

/** Says which trading day it is. A day that starts at noon or later bears the next calendar date, on which it ends. */
public final class TradingCalendar {
    private final LocalTime start;
    private final ZoneId zone;
    private long from;
    private long until;
    private int date;

    public TradingCalendar(SessionConfig config) {
        this(config.dayStart(), config.timeZone());
    }

    private TradingCalendar(LocalTime start, ZoneId zone) {
        this.start = start;
        this.zone = zone;
    }

    /** Reads what {@link #toString} gave. */
    static TradingCalendar parse(String text) {
        int split = text.indexOf(' ');
        return new TradingCalendar(LocalTime.parse(text.substring(0, split)), ZoneId.of(text.substring(split + 1)));
    }

    /** Returns the trading day at this time, as the digits {@code yyyymmdd}. It allocates once a day. */
    public int dateAt(long epochNanos) {
        if (epochNanos < from || epochNanos >= until) {
            LocalDate day = LocalDate.ofInstant(Instant.ofEpochSecond(0, epochNanos), zone);
            if (epochNanos < startOf(day)) {
                day = day.minusDays(1);
            }
            from = startOf(day);
            until = startOf(day.plusDays(1));
            LocalDate named = start.isBefore(LocalTime.NOON) ? day : day.plusDays(1);
            date = digits(named);
        }
        return date;
    }

    public static int digits(LocalDate day) {
        return day.getYear() * 10_000 + day.getMonthValue() * 100 + day.getDayOfMonth();
    }

    public static LocalDate day(int date) {
        return LocalDate.of(date / 10_000, date / 100 % 100, date % 100);
    }

    static int plusDays(int date, int days) {
        return digits(day(date).plusDays(days));
    }

    /** Returns the time and zone, in the form that the journal keeps. */
    @Override
    public String toString() {
        return start + " " + zone;
    }

    private long startOf(LocalDate day) {
        return TimeUnit.SECONDS.toNanos(day.atTime(start).atZone(zone).toEpochSecond());
    }
}
