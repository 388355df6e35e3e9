package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** The venue took a {@link BulkQuote}, except for the sides listed as rejects. The reason is the first reject's. */
public interface QuoteAcknowledged extends Acknowledgement {
    /** A side that the venue refused. */
    interface Reject {
        /** Returns the venue's index for the series on this trading day. */
        long seriesIndex();

        /** Returns the series, or null if it is not in the directory. */
        @Nullable
        Option instrument();

        /** Returns the side that was refused, or null if it is not known. */
        @Nullable
        Side side();

        /** Returns the name of the venue's reason code. */
        CharSequence reason();

        /** Returns the venue's number for the reason. */
        int reasonCode();
    }

    /** Returns the quote id of the {@link BulkQuote} that is answered. */
    long quoteId();

    /** Returns how many sides the venue refused. */
    int rejectCount();

    /** Returns a refused side by its index, from 0. It is valid as long as the event is. */
    Reject reject(int index);

    @Override
    QuoteAcknowledged copy();
}
