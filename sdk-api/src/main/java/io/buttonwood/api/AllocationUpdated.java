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

    /** Returns where this side now stands. */
    Status allocationStatus();

    /** Returns the {@link Allocation}'s id, which both sides share, or the venue's id for one that we never sent. */
    CharSequence requestId();

    /** Returns the first id of the order that traded, or empty if the router does not know the order. */
    CharSequence clientOrderId();

    /** Returns the {@link Fill#tradeId()} of the trade. */
    CharSequence tradeId();

    /** Returns the venue's id for the allocated pair, or empty if it gave none. */
    CharSequence allocationId();

    /** Returns the instrument that traded, or null if it cannot be read from the message. */
    @Nullable
    Instrument instrument();

    /** Returns whether this side of the pair bought or sold, or null if the venue did not say. */
    @Nullable
    Side side();

    /** Returns the contracts allocated, or {@link Fields#ABSENT} if the venue gave no quantity. */
    long quantity();

    /** Returns the trade's {@link Price}, or {@link Price#NONE} if the venue gave none. */
    long price();

    /** Returns the venue's text, which may be empty. */
    CharSequence reason();

    @Override
    AllocationUpdated copy();
}
