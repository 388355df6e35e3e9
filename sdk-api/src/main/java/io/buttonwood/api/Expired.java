package io.buttonwood.api;

/** The order's time in force ran out. */
public interface Expired extends OrderEvent {

    @Override
    Expired copy();
}
