package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** The venue withdrew quotes, asked or not, or refused a {@link QuoteTakedown}. */
public interface TakedownAcknowledged extends Acknowledgement {
    /** 0 unless it is about one series. */
    long seriesIndex();

    /** Null unless it is about one series, which is in the directory. */
    @Nullable
    Option instrument();

    /** Null unless it is about one side only. */
    @Nullable
    Side side();

    @Override
    TakedownAcknowledged copy();
}
