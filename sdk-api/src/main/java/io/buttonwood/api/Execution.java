package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** An event that changes an order's filled quantity or average price. Each is delivered once. */
public interface Execution extends OrderEvent {
    /** Returns the venue's id for this report, or empty if it gave none. */
    CharSequence execId();

    /** Returns the instrument of the order or leg that traded, or null if an external order's reports did not say. */
    @Nullable
    Instrument instrument();

    /** Returns the side of the order or leg that traded, or null if an external order's reports did not say. */
    @Nullable
    Side side();

    /**
     * Returns the id of the leg that traded, or empty unless the event is about a leg of a complex order. For a leg,
     * this event has the leg's quantity and price, while the order's quantities count whole spreads.
     */
    CharSequence legId();

    /** Returns the quantity traded: for a bust the quantity taken back, and for a correction the corrected one. */
    long lastQuantity();

    /** Returns the price that goes with {@link #lastQuantity()}, or {@link Price#NONE} if the venue gave none. */
    long lastPrice();

    /** Returns false if the venue's price was missing, or was rounded to eight decimals. The raw message has it. */
    boolean priceExact();

    @Override
    Execution copy();
}
