package io.buttonwood.api;

/** What became of the request named by {@link #requestId()}, or of the order, cannot be known. It may trade. */
public interface InDoubt extends OrderEvent {

    @Override
    InDoubt copy();
}
