package io.buttonwood.session.internal.ledger.valuation;

/** The 128-bit arithmetic that Java 17 lacks. BigInteger would allocate. */
public final class Int128 {
    private Int128() {}

    /** Divides by a positive number, rounding halves away from zero. The quotient must fit a long. */
    public static long divideRounded(long high, long low, long divisor) {
        if (high < 0) {
            return -divideRounded(low == 0 ? -high : ~high, -low, divisor);
        }
        long quotient = 0;
        long remainder = high;
        if (high == 0 && low >= 0) {
            quotient = low / divisor;
            remainder = low % divisor;
        } else {
            for (int bit = Long.SIZE - 1; bit >= 0; bit--) {
                remainder = remainder << 1 | (low >>> bit & 1);
                if (Long.compareUnsigned(remainder, divisor) >= 0) {
                    remainder -= divisor;
                    quotient |= 1L << bit;
                }
            }
        }
        return remainder >= divisor - remainder ? quotient + 1 : quotient;
    }

    /** Multiplies two numbers that are not below zero. An overflow gives the largest long. */
    public static long cappedProduct(long a, long b) {
        return Math.multiplyHigh(a, b) != 0 || a * b < 0 ? Long.MAX_VALUE : a * b;
    }

    /** Adds two numbers that are not below zero. An overflow gives the largest long. */
    public static long cappedSum(long a, long b) {
        return a + b < 0 ? Long.MAX_VALUE : a + b;
    }

    /** Whether a times b is more than c times d, exactly. */
    public static boolean productExceeds(long a, long b, long c, long d) {
        long high = Math.multiplyHigh(a, b);
        long otherHigh = Math.multiplyHigh(c, d);
        return high != otherHigh ? high > otherHigh : Long.compareUnsigned(a * b, c * d) > 0;
    }
}
