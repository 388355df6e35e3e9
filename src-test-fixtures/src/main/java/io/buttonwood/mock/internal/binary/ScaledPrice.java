package io.buttonwood.mock.internal.binary;

import io.buttonwood.api.Price;
import org.jspecify.annotations.Nullable;

/** A price as the binary protocols carry it: a whole number, and how many of its digits are decimals. */
public record ScaledPrice(long units, int scale) {
    /** Converts a price at the first scale that holds it exactly in {@code mostUnits}. Returns null if none does. */
    public static @Nullable ScaledPrice of(long price, long mostUnits, int... scales) {
        for (int scale : scales) {
            long unit = Price.of(1, scale);
            if (price % unit == 0 && price / unit <= mostUnits) {
                return new ScaledPrice(price / unit, scale);
            }
        }
        return null;
    }

    public String scaleCode() {
        return Integer.toString(scale);
    }
}
