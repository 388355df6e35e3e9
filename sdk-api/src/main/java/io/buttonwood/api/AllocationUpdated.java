package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** News of one side of a paired {@link Allocation}. It is no execution, and changes no order or position. */
public interface AllocationUpdated extends Event {
    /** Where the side stands. */
    enum Status {
        /** A third party has yet to agree. */
        PENDING,
        FILLED,
        REJECTED,
        /** The venue changed its price or quantity. */
        CORRECTED,
        /** The venue took it back. The trade stands, unless a {@link Bust} says otherwise. */
        CANCELLED
    }

    /** Where this side now stands. */
    Status allocationStatus();

    /** The id of the {@link Allocation}, for both its sides. For one that we never sent, the id that the venue gave. */
    CharSequence requestId();

    /** The first id of the order that traded. Empty if it is not in the ledger. */
    CharSequence clientOrderId();

    /** The {@link Fill#tradeId()} of the trade. */
    CharSequence tradeId();

    /** The venue's id for the allocated pair. Empty if it gave none. */
    CharSequence allocationId();

    /** Null if it cannot be read. */
    @Nullable
    Instrument instrument();

    /** Null if the venue did not say. */
    @Nullable
    Side side();

    /** {@link Fields#ABSENT} if the venue gave none. */
    long quantity();

    /** A {@link Price}, or {@link Price#NONE}. */
    long price();

    /** The venue's text. It may be empty. */
    CharSequence reason();

    @Override
    AllocationUpdated copy();
}
