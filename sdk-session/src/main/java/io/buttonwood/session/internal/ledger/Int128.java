package io.buttonwood.session.internal.ledger;

/** The one piece of 128-bit arithmetic that Java 17 lacks. BigInteger would allocate. */
final class Int128 {
    private Int128() {}

    /** Divides by a positive number, rounding halves away from zero. The quotient must fit a long. */
    static long divideRounded(long high, long low, long divisor) {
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
}
