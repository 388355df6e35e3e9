package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** The venue took a {@link BulkQuote}, but for the sides that it lists. The reason is that of the first. */
public interface QuoteAcknowledged extends Acknowledgement {
    /** A side that the venue refused. */
    interface Reject {
        long seriesIndex();

        @Nullable
        Option instrument();

        @Nullable
        Side side();

        CharSequence reason();

        int reasonCode();
    }

    long quoteId();

    int rejectCount();

    Reject reject(int index);

    @Override
    QuoteAcknowledged copy();
}
