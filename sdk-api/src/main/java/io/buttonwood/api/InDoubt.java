package io.buttonwood.api;

/** The fate of the order, or of the request named by {@link #requestId()}, is unknown. The order may still trade. */
public interface InDoubt extends OrderEvent {

    @Override
    InDoubt copy();
}
