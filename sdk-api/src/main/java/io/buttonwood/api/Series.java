package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** An entry of a venue's directory. Its index and group hold for one trading day. */
public interface Series {
    /** The venue's number for it. */
    long index();

    /** Null if its description cannot be read. */
    @Nullable
    Option instrument();

    /** The venue's symbol for the underlying. */
    String underlying();

    /** Only series of one group may share a {@link BulkQuote}. */
    long group();
}
