package io.buttonwood.api;

/** The venue took the request. */
public interface RequestAccepted extends RequestEvent {
    @Override
    RequestAccepted copy();
}
