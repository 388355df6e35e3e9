package io.buttonwood.api;

/** Any other report about an order: a request is pending, the order was restated or suspended, and so on. */
public interface OrderUpdated extends OrderEvent {

    /** Where the venue now shows a repricing order, or {@link Price#NONE} if the report is not about that. */
    long displayPrice();

    /** How much it shows there, or {@link Fields#ABSENT}. */
    long displayQuantity();

    @Override
    OrderUpdated copy();
}
