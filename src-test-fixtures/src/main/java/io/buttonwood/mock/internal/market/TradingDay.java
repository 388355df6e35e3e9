package io.buttonwood.mock.internal.market;

import io.buttonwood.session.spi.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;

/** The venue's day, which turns at midnight in New York. */
public final class TradingDay {
    private static final ZoneId ZONE = ZoneId.of("America/New_York");

    private TradingDay() {}

    public static Instant endOf(LocalDate date) {
        return date.plusDays(1).atStartOfDay(ZONE).toInstant();
    }

    public static Instant at(LocalDate date, LocalTime time) {
        return date.atTime(time).atZone(ZONE).toInstant();
    }

    public static LocalTime timeOf(Instant time) {
        return LocalTime.ofInstant(time, ZONE);
    }

    public static Instant endAfter(Instant time) {
        return endOf(dateOf(time));
    }

    public static LocalDate dateOf(Instant time) {
        return LocalDate.ofInstant(time, ZONE);
    }

    /** Returns the time of day that a wall clock shows, even on a day when the clocks change. */
    public static long millisSinceMidnight(Instant time) {
        return timeOf(time).toNanoOfDay() / 1_000_000;
    }

    public static Instant now(Clock clock) {
        return Instant.ofEpochSecond(0, clock.epochNanos());
    }
}
