package io.buttonwood.api;

/**
 * The trading official acted on an open outcry order, and {@link Order#floorStatus()} says how. A spread has one event
 * for each leg, because each leg has its own market. A value that the venue did not give is {@link Price#NONE} or
 * {@link Fields#ABSENT}.
 */
public interface FloorUpdated extends OrderEvent {
    /** Returns the id of the leg whose market this event gives, or empty if it is not about a leg. */
    CharSequence legId();

    /** Returns the best bid in the venue's own book. */
    long bidPrice();

    /** Returns the quantity that must be cleared from the book to trade at the best bid. */
    long bidQuantity();

    /** Returns the best offer in the venue's own book. */
    long offerPrice();

    /** Returns the quantity that must be cleared from the book to trade at the best offer. */
    long offerQuantity();

    /** Returns the national best bid at the approval. */
    long protectedBid();

    /** Returns the national best offer at the approval. */
    long protectedOffer();

    @Override
    FloorUpdated copy();
}
