package io.buttonwood.api;

/** An event that changes an order's filled quantity or average price. Each is delivered once. */
public interface Execution extends OrderEvent {
    /** The venue's id for this report. Empty if it gave none. */
    CharSequence execId();

    /** The quantity traded; for a bust, the quantity taken back; for a correction, the right quantity. */
    long lastQuantity();

    /** The price that goes with {@link #lastQuantity()}, or {@link Price#NONE} if the venue gave none. */
    long lastPrice();

    /** False if the venue's price was missing, or was rounded to eight decimals. The raw message has the original. */
    boolean priceExact();

    @Override
    Execution copy();
}
