package io.buttonwood.api;

/** The venue cancelled what was left of an order, on request or unasked. */
public interface Cancelled extends OrderEvent {

    @Override
    Cancelled copy();
}
