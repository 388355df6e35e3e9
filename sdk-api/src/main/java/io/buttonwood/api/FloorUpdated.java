package io.buttonwood.api;

/**
 * The trading official acted on an open outcry order, whose {@link Order#floorStatus()} says how. A spread has one for
 * each leg, as each has its own market. What the venue did not give is {@link Price#NONE} or {@link Fields#ABSENT}.
 */
public interface FloorUpdated extends OrderEvent {
    /** Empty unless the market below is that of a leg. */
    CharSequence legId();

    /** The best bid in the venue's own book. */
    long bidPrice();

    /** What must be cleared from the book to trade at that bid. */
    long bidQuantity();

    /** The best offer in the venue's own book. */
    long offerPrice();

    /** What must be cleared from the book to trade at that offer. */
    long offerQuantity();

    /** The national best bid at the approval. */
    long protectedBid();

    /** The national best offer at the approval. */
    long protectedOffer();

    @Override
    FloorUpdated copy();
}
