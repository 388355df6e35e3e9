package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** The venue now displays a repricing quote at another price. */
public interface QuoteRepriced extends Event {
    /** The venue's index for the series on this trading day. */
    long seriesIndex();

    /** Null if the series is not in the directory, or its description cannot be read. */
    @Nullable
    Option instrument();

    @Nullable
    Side side();

    /** A {@link Price}. */
    long displayPrice();

    /** In contracts. */
    long displayQuantity();

    @Override
    QuoteRepriced copy();
}
