package io.buttonwood.api;

/** The venue rejected a new order. */
public interface Rejected extends OrderEvent {

    @Override
    Rejected copy();
}
