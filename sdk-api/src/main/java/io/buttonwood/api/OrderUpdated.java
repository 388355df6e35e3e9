package io.buttonwood.api;

/** Any other report about an order: a request is pending, the order was restated or suspended, and so on. */
public interface OrderUpdated extends OrderEvent {

    /** Returns where the venue now shows a repricing order, or {@link Price#NONE} if the report does not say. */
    long displayPrice();

    /** Returns the quantity shown at {@link #displayPrice()}, or {@link Fields#ABSENT} if the report does not say. */
    long displayQuantity();

    @Override
    OrderUpdated copy();
}
