package io.buttonwood.fix.internal;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.concurrent.TimeUnit;
import org.agrona.collections.Long2LongHashMap;

/** Turns the venue's wall clock into epoch nanoseconds, on one thread. It allocates only for a time that is new to it. */
public final class NewYorkTime {
    public static final ZoneId ZONE = ZoneId.of("America/New_York");

    private static final int MINUTES_PER_HOUR = 60;
    private static final long KEYS_PER_DATE = 10_000;

    private final Long2LongHashMap known = new Long2LongHashMap(Long.MIN_VALUE);

    /** Returns the epoch nanoseconds of a time in New York. The date is {@code yyyymmdd}, and hour 24 is its end. */
    public long at(long date, int hour, int minute) {
        int minutes = hour * MINUTES_PER_HOUR + minute;
        long key = date * KEYS_PER_DATE + minutes;
        long time = known.get(key);
        if (time == known.missingValue()) {
            LocalDate day = LocalDate.of((int) (date / 10_000), (int) (date / 100 % 100), (int) (date % 100));
            time = TimeUnit.SECONDS.toNanos(
                    day.atStartOfDay().plusMinutes(minutes).atZone(ZONE).toEpochSecond());
            known.put(key, time);
        }
        return time;
    }
}
