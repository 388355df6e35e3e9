package io.buttonwood.api;

/** A request that was {@link SendResult#QUEUED} went no further. It never reaches the venue. */
public interface Refused extends Event {
    /** Returns why the request was refused, as a constant. */
    SendResult result();

    /** Returns why the request was refused, in words. */
    String reason();

    /** Returns the request's own id, or a bulk quote's quote id, or empty if it had none. */
    String clientOrderId();

    /** Returns the id of the order that a cancel or replace named, or empty for a new order. */
    String originalClientOrderId();

    /** Returns the {@code userRef} of a new order, or of the order that a cancel or replace named; otherwise 0. */
    long userRef();

    @Override
    Refused copy();
}
