package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** The venue took a {@link BulkQuote}, but for the sides that it lists. The reason is that of the first. */
public interface QuoteAcknowledged extends Acknowledgement {
    /** A side that the venue refused. */
    interface Reject {
        /** The venue's index for the series on this trading day. */
        long seriesIndex();

        /** Null if the series is not in the directory. */
        @Nullable
        Option instrument();

        @Nullable
        Side side();

        /** The name of the venue's code. */
        CharSequence reason();

        /** The venue's number for the reason. */
        int reasonCode();
    }

    /** That of the {@link BulkQuote}. */
    long quoteId();

    /** How many sides the venue refused. */
    int rejectCount();

    /** One of them, from 0. It is valid as long as the event. */
    Reject reject(int index);

    @Override
    QuoteAcknowledged copy();
}
