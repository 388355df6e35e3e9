package io.buttonwood.api;

/** Any other report about an order: a request is pending, the order was restated or suspended, and so on. */
public interface OrderUpdated extends OrderEvent {

    @Override
    OrderUpdated copy();
}
