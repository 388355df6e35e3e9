package io.buttonwood.api;

/** The request is unanswered, and will not be resent. */
public interface RequestNotDelivered extends RequestEvent {
    /** Returns true if the venue certainly never got the request, and false if it may have. */
    boolean certain();

    @Override
    RequestNotDelivered copy();
}
