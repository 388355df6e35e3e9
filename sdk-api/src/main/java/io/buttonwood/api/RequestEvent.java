package io.buttonwood.api;

/** An event about a request that has an id and belongs to no one order, such as a {@link MassCancel}. */
public interface RequestEvent extends Event {
    /** The request's client order id, given or generated. */
    CharSequence requestId();

    /** The name of the request's class. */
    String requestType();

    /** The venue's text, or ours. It may be empty, but never on a reject. */
    CharSequence reason();

    /** The venue's number for the reason, or -1. */
    int reasonCode();

    @Override
    RequestEvent copy();
}
