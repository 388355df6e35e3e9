package io.buttonwood.api;

/** The venue accepted a new order. */
public interface Accepted extends OrderEvent {

    @Override
    Accepted copy();
}
