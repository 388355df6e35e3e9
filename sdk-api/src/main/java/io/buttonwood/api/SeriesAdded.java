package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** The venue listed or changed a series after the day's directory was first complete. */
public interface SeriesAdded extends Event {
    /** Returns the venue's index for the series on this trading day. */
    long seriesIndex();

    /** Returns the option, or null if the venue's description of it cannot be read. */
    @Nullable
    Option instrument();

    /** Returns the venue's symbol for the underlying. */
    String underlying();

    /** Returns the series' group. Only series of one group may share a {@link BulkQuote}. */
    long group();

    @Override
    SeriesAdded copy();
}
