package io.buttonwood.fix.codec;

import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Text;

/**
 * Generates client order ids for {@link Encoder#generateId}. The counter follows the clock. Ids therefore do not
 * repeat, even if the day's journal is lost.
 */
public final class ClockIds {
    // Each range is more microseconds than a week has.
    private static final long EIGHT_BASE_36_DIGITS = 2_821_109_907_456L;
    private static final long TWELVE_DIGITS = 1_000_000_000_000L;

    private ClockIds() {}

    /** Appends an id of 17 characters, such as {@code 20270104-0K3ZQ8A1}, and returns its counter. */
    public static long compact(Text id, long previous, long time, int tradingDate) {
        long counter = next(previous, time);
        id.appendNumber(tradingDate, 10, 8).append('-').appendNumber(counter % EIGHT_BASE_36_DIGITS, 36, 8);
        return counter;
    }

    /** Appends an id of 20 digits, of which the first eight are the trading date, and returns its counter. */
    public static long digits(Text id, long previous, long time, int tradingDate) {
        long counter = next(previous, time);
        id.appendNumber(tradingDate, 10, 8).appendNumber(counter % TWELVE_DIGITS, 10, 12);
        return counter;
    }

    private static long next(long previous, long time) {
        return Math.max(previous + 1, time / 1000);
    }
}
