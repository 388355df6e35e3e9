package io.buttonwood.binary.internal;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/**
 * Reads a time given in milliseconds since midnight. The specifications name no zone, and the ruling is the wall clock
 * in New York. It allocates only when the trading date changes.
 */
public final class VenueTime {
    private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");
    private static final long MILLIS_PER_HOUR = 3_600_000;

    private final long[] hourStarts = new long[24];
    private int date;

    /** Returns epoch nanoseconds, or 0 if it is no time of day. The hour that autumn repeats is read as its first. */
    public long epochNanos(int tradingDate, long millis) {
        if (millis < 0 || millis >= hourStarts.length * MILLIS_PER_HOUR) {
            return 0;
        }
        if (tradingDate != date) {
            LocalDate day = LocalDate.of(tradingDate / 10_000, tradingDate / 100 % 100, tradingDate % 100);
            Arrays.setAll(
                    hourStarts,
                    hour -> day.atTime(hour, 0).atZone(NEW_YORK).toInstant().toEpochMilli());
            date = tradingDate;
        }
        return TimeUnit.MILLISECONDS.toNanos(hourStarts[(int) (millis / MILLIS_PER_HOUR)] + millis % MILLIS_PER_HOUR);
    }
}
