package io.buttonwood.fix.codec;

import io.buttonwood.api.Fields;
import java.time.Month;
import java.time.Year;

/** UTC timestamps, {@code yyyymmdd-hh:mm:ss.fff}. The calendar is worked out here, as java.time would allocate. */
final class Timestamps {
    static final int WHOLE_SECONDS_LENGTH = 17;
    static final long NANOS_PER_SECOND = 1_000_000_000L;

    private static final int SECONDS_PER_DAY = 86_400;

    // Years are counted from March, which puts the leap day last.
    private static final int DAYS_FROM_MARCH_OF_YEAR_0_TO_1970 = 719_468;

    private Timestamps() {}

    static void formatSecond(long epochSecond, byte[] into) {
        int day = (int) Math.floorDiv(epochSecond, SECONDS_PER_DAY) + DAYS_FROM_MARCH_OF_YEAR_0_TO_1970;
        int year = day / 365;
        while (daysBefore(year) > day) {
            year--;
        }
        int dayOfYear = day - daysBefore(year);
        int month = (5 * dayOfYear + 2) / 153;
        int second = Math.floorMod(epochSecond, SECONDS_PER_DAY);
        put(into, 0, 4, month < 10 ? year : year + 1);
        put(into, 4, 2, (month + 2) % 12 + 1);
        put(into, 6, 2, dayOfYear - daysBeforeMonth(month) + 1);
        into[8] = '-';
        put(into, 9, 2, second / 3600);
        into[11] = ':';
        put(into, 12, 2, second / 60 % 60);
        into[14] = ':';
        put(into, 15, 2, second % 60);
    }

    static long parse(byte[] bytes, int from, int to) {
        if (to - from < WHOLE_SECONDS_LENGTH
                || bytes[from + 8] != '-'
                || bytes[from + 11] != ':'
                || bytes[from + 14] != ':') {
            return Fields.ABSENT;
        }
        // The years are those that fit a long of nanoseconds; second 60 is a leap second.
        int year = digits(bytes, from, 4, 1678, 2261);
        int month = digits(bytes, from + 4, 2, 1, 12);
        int hour = digits(bytes, from + 9, 2, 0, 23);
        int minute = digits(bytes, from + 12, 2, 0, 59);
        int second = digits(bytes, from + 15, 2, 0, 60);
        long nanos = fraction(bytes, from + WHOLE_SECONDS_LENGTH, to);
        if ((year | month | hour | minute | second | nanos) < 0) {
            return Fields.ABSENT;
        }
        int day = digits(bytes, from + 6, 2, 1, Month.of(month).length(Year.isLeap(year)));
        long days = daysBefore(month < 3 ? year - 1 : year)
                + daysBeforeMonth((month + 9) % 12)
                + day
                - 1L
                - DAYS_FROM_MARCH_OF_YEAR_0_TO_1970;
        return day < 0
                ? Fields.ABSENT
                : (days * SECONDS_PER_DAY + hour * 3600L + minute * 60L + second) * NANOS_PER_SECOND + nanos;
    }

    /** Writes a number with leading zeros. */
    private static void put(byte[] into, int at, int width, long number) {
        long rest = number;
        for (int i = at + width - 1; i >= at; i--) {
            into[i] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
    }

    private static long fraction(byte[] bytes, int from, int to) {
        if (from < to && bytes[from] != '.') {
            return -1;
        }
        long nanos = 0;
        long unit = NANOS_PER_SECOND / 10;
        for (int at = from + 1; at < to; at++, unit /= 10) {
            if (!Decimals.isDigit(bytes[at])) {
                return -1;
            }
            nanos += (bytes[at] - '0') * unit;
        }
        return nanos;
    }

    private static int digits(byte[] bytes, int from, int count, int min, int max) {
        int value = 0;
        for (int at = from; at < from + count; at++) {
            if (!Decimals.isDigit(bytes[at])) {
                return -1;
            }
            value = value * 10 + bytes[at] - '0';
        }
        return value >= min && value <= max ? value : -1;
    }

    private static int daysBefore(int year) {
        return 365 * year + year / 4 - year / 100 + year / 400;
    }

    private static int daysBeforeMonth(int monthFromMarch) {
        return (153 * monthFromMarch + 2) / 5;
    }
}
