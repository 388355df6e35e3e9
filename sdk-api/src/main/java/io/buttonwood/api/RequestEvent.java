package io.buttonwood.api;

/** An event about a request that has an id and belongs to no one order, such as a {@link MassCancel}. */
public interface RequestEvent extends Event {
    /** Returns the request's client order id, given or generated. */
    CharSequence requestId();

    /** Returns the name of the request's class. */
    String requestType();

    /** Returns the reason in words, from the venue or from the router. It may be empty, but never on a reject. */
    CharSequence reason();

    /** Returns the venue's number for the reason, or -1 if it gave none. */
    int reasonCode();

    @Override
    RequestEvent copy();
}
