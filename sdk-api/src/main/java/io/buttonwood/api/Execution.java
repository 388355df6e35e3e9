package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** An event that changes an order's filled quantity or average price. Each is delivered once. */
public interface Execution extends OrderEvent {
    /** The venue's id for this report. Empty if it gave none. */
    CharSequence execId();

    /** What traded: the order's instrument, or one leg's. Null only on an external order whose reports did not say. */
    @Nullable
    Instrument instrument();

    /** The side of the order, or of that leg. Null likewise. */
    @Nullable
    Side side();

    /** Empty unless it is a leg of a complex order. The quantity and price are then the leg's, and the order's count spreads. */
    CharSequence legId();

    /** The quantity traded; for a bust, the quantity taken back; for a correction, the right quantity. */
    long lastQuantity();

    /** The price that goes with {@link #lastQuantity()}, or {@link Price#NONE} if the venue gave none. */
    long lastPrice();

    /** False if the venue's price was missing, or was rounded to eight decimals. The raw message has the original. */
    boolean priceExact();

    @Override
    Execution copy();
}
