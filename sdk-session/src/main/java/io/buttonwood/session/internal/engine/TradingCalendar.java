package io.buttonwood.session.internal.engine;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.concurrent.TimeUnit;

/** Says which trading day it is. A day that starts at noon or later bears the next calendar date, on which it ends. */
final class TradingCalendar {
    private final LocalTime start;
    private final ZoneId zone;
    private long from;
    private long until;
    private int date;

    TradingCalendar(LocalTime start, ZoneId zone) {
        this.start = start;
        this.zone = zone;
    }

    /** The digits {@code yyyymmdd}. It allocates once a day. */
    int dateAt(long epochNanos) {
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

    static int digits(LocalDate day) {
        return day.getYear() * 10_000 + day.getMonthValue() * 100 + day.getDayOfMonth();
    }

    static int dayBefore(int date) {
        return digits(LocalDate.of(date / 10_000, date / 100 % 100, date % 100).minusDays(1));
    }

    private long startOf(LocalDate day) {
        return TimeUnit.SECONDS.toNanos(day.atTime(start).atZone(zone).toEpochSecond());
    }
}
