package io.buttonwood.api;

/** The request is unanswered, and will not be resent. */
public interface RequestNotDelivered extends RequestEvent {
    /** False if the venue may have it all the same. */
    boolean certain();

    @Override
    RequestNotDelivered copy();
}
