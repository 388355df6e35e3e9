package io.buttonwood.api;

/** The venue applied a replace. The order shows its new terms. */
public interface Replaced extends OrderEvent {

    @Override
    Replaced copy();
}
