package io.buttonwood.api;

/**
 * The request named by {@link #requestId()} never reached the venue, and will not be resent. If it was a replace, the
 * order stays as it was.
 */
public interface NotDelivered extends OrderEvent {

    @Override
    NotDelivered copy();
}
