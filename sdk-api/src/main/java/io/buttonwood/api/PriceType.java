package io.buttonwood.api;

/** What a price means, where it is not in dollars. */
public enum PriceType {
    PERCENT_OF_PAR,
    /** Percentage points below par. */
    DISCOUNT,
    /** The premium of a FLEX option, until a {@link FlexPrice} gives it in dollars. */
    PERCENT_OF_UNDERLYING
}
