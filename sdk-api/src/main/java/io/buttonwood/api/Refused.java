package io.buttonwood.api;

/** A request that was {@link SendResult#QUEUED} went no further. It never reaches the venue. */
public interface Refused extends Event {
    /** Why, by name. */
    SendResult result();

    /** Why, in words. */
    String reason();

    /** The request's own id, or a bulk quote's quote id. Empty if it had none. */
    String clientOrderId();

    /** The order that a cancel or replace named. Empty for a new order. */
    String originalClientOrderId();

    /** The {@code userRef} of a new order, or of the order that a cancel or replace named; otherwise 0. */
    long userRef();

    @Override
    Refused copy();
}
