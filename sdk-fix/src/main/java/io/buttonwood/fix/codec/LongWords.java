package io.buttonwood.fix.codec;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads, writes and searches bytes eight at a time, as one {@code long}. */
final class LongWords {
    static final byte SOH = 1;
    static final int EIGHT_DIGITS = 100_000_000;

    /** OR this with the result of {@link #digits} to get ASCII characters. */
    static final long ZEROS = 0x3030303030303030L;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;

    private LongWords() {}

    static void putLong(byte[] bytes, int at, long value) {
        LONGS.set(bytes, at, value);
    }

    static long getLong(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    /**
     * Returns the eight decimal digits of a number, a byte each and the first in the lowest. Each step halves every
     * lane by multiplying.
     */
    static long digits(int number) {
        long fours = number / 10_000 | (long) (number % 10_000) << 32;
        long hundreds = (fours * 10_486) >>> 20 & 0x0000007F0000007FL;
        long twos = hundreds | (fours - hundreds * 100) << 16;
        long tens = (twos * 103) >>> 10 & 0x000F000F000F000FL;
        return tens | (twos - tens * 10) << 8;
    }

    /** Returns the sum of the unsigned bytes, modulo 256. */
    static int checksum(byte[] bytes, int from, int to) {
        int sum = 0;
        int at = from;
        while (to - at >= Long.BYTES) {
            // Over so few words, no lane of 16 bits can overflow, nor their sum.
            int words = Math.min((to - at) / Long.BYTES, 32);
            long lanes = 0;
            for (int i = 0; i < words; i++) {
                long word = getLong(bytes, at + i * Long.BYTES);
                lanes += (word & EVEN_BYTES) + (word >>> 8 & EVEN_BYTES);
            }
            sum += (int) ((lanes * 0x0001000100010001L) >>> 48);
            at += words * Long.BYTES;
        }
        for (; at < to; at++) {
            sum += bytes[at];
        }
        return sum & 0xFF;
    }

    /** Returns the index of the next separator, or {@code to} if there is none. */
    static int findSeparator(byte[] bytes, int from, int to) {
        int at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            long zeroed = (long) LONGS.get(bytes, at) ^ ONES;
            long found = (zeroed - ONES) & ~zeroed & ONES << 7;
            if (found != 0) {
                return at + (Long.numberOfTrailingZeros(found) >>> 3);
            }
        }
        while (at < to && bytes[at] != SOH) {
            at++;
        }
        return at;
    }
}
