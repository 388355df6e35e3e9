package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** The venue listed or changed a series after the day's directory was first complete. */
public interface SeriesAdded extends Event {
    /** The venue's index for the series on this trading day. */
    long seriesIndex();

    /** Null if its description cannot be read. */
    @Nullable
    Option instrument();

    /** The venue's symbol for the underlying. */
    String underlying();

    /** See {@link Series#group()}. */
    long group();

    @Override
    SeriesAdded copy();
}
