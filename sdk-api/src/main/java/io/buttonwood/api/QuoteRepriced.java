package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** The venue now displays a repricing quote at another price. */
public interface QuoteRepriced extends Event {
    /** Returns the venue's index for the series on this trading day. */
    long seriesIndex();

    /** Returns the series, or null if it is not in the directory or its description cannot be read. */
    @Nullable
    Option instrument();

    /** Returns the side that was repriced, or null if it is not known. */
    @Nullable
    Side side();

    /** Returns the {@link Price} at which the venue now shows the quote. */
    long displayPrice();

    /** Returns the number of contracts that the venue now shows. */
    long displayQuantity();

    @Override
    QuoteRepriced copy();
}
