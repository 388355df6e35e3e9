package io.buttonwood.api;

/** What a bond's price means. */
public enum PriceType {
    PERCENT_OF_PAR,
    /** Percentage points below par. */
    DISCOUNT
}
