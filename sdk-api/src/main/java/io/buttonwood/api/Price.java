package io.buttonwood.api;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Converts prices, which are {@code long}s with eight decimals: 5.25 is 525,000,000. Nothing here rounds. */
public final class Price {
    /** The number of decimals in a price. */
    public static final int DECIMALS = 8;

    /** The price 1.00. */
    public static final long ONE = 100_000_000L;

    /** No price. */
    public static final long NONE = Long.MIN_VALUE;

    private static final Pattern DECIMAL = Pattern.compile("[+-]?([0-9]{1,40}(\\.[0-9]{0,40})?|\\.[0-9]{1,40})");

    private Price() {}

    /**
     * Reads a plain decimal such as {@code 412.07}.
     *
     * @throws IllegalArgumentException if it is not one, or cannot be held exactly
     */
    public static long of(String decimal) {
        if (!DECIMAL.matcher(decimal).matches()) {
            throw new IllegalArgumentException(Printable.quote(decimal) + " must be a decimal number such as 412.07");
        }
        return of(new BigDecimal(decimal));
    }

    /**
     * Converts a decimal to a price.
     *
     * @throws IllegalArgumentException if it cannot be held exactly
     */
    public static long of(BigDecimal decimal) {
        BigDecimal stripped = decimal.stripTrailingZeros();
        if (stripped.scale() > DECIMALS) {
            throw new IllegalArgumentException("\"" + decimal + "\" has more than eight decimals");
        }
        if (stripped.abs().compareTo(toBigDecimal(Long.MAX_VALUE)) > 0) {
            throw new IllegalArgumentException("\"" + decimal + "\" is too large for a price");
        }
        return stripped.movePointRight(DECIMALS).longValueExact();
    }

    /**
     * Converts a scaled number to a price without allocating: {@code of(525, 2)} is 5.25.
     *
     * @throws IllegalArgumentException if it cannot be held exactly
     */
    public static long of(long unscaled, int decimals) {
        if (decimals < 0 || decimals > DECIMALS) {
            throw new IllegalArgumentException("a price has 0 to 8 decimals, not " + decimals);
        }
        long unit = 1;
        for (int i = decimals; i < DECIMALS; i++) {
            unit *= 10;
        }
        if (unscaled > Long.MAX_VALUE / unit || unscaled < -Long.MAX_VALUE / unit) {
            throw new IllegalArgumentException(BigDecimal.valueOf(unscaled, decimals) + " is too large for a price");
        }
        return unscaled * unit;
    }

    /**
     * Converts a price to its exact decimal.
     *
     * @throws IllegalArgumentException for {@link #NONE}
     */
    public static BigDecimal toBigDecimal(long price) {
        if (price == NONE) {
            throw new IllegalArgumentException("there is no price");
        }
        return BigDecimal.valueOf(price, DECIMALS);
    }

    /** Writes a price exactly, with at least two decimals, as in {@code 5.20}. {@link #NONE} gives empty text. */
    public static String format(long price) {
        if (price == NONE) {
            return "";
        }
        BigDecimal decimal = toBigDecimal(price).stripTrailingZeros();
        return decimal.setScale(Math.max(2, decimal.scale())).toPlainString();
    }
}
