package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** The venue withdrew quotes, asked or not, or refused a {@link QuoteTakedown}. */
public interface TakedownAcknowledged extends Acknowledgement {
    /** Returns the venue's index for the series, or 0 unless the takedown is about one series. */
    long seriesIndex();

    /** Returns the series, or null unless the takedown is about one series that is in the directory. */
    @Nullable
    Option instrument();

    /** Returns the side that was withdrawn, or null unless the takedown is about one side only. */
    @Nullable
    Side side();

    @Override
    TakedownAcknowledged copy();
}
