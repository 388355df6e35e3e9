package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** An entry of a venue's directory. Its index and group hold for one trading day. */
public interface Series {
    /** Returns the venue's index for the series on this trading day. */
    long index();

    /** Returns the option, or null if the venue's description of it cannot be read. */
    @Nullable
    Option instrument();

    /** Returns the venue's symbol for the underlying. */
    String underlying();

    /** Returns the series' group. Only series of one group may share a {@link BulkQuote}. */
    long group();
}
