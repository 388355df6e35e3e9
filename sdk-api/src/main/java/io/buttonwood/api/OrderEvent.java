package io.buttonwood.api;

/** An event about one order. */
public interface OrderEvent extends Event {
    /** Returns the order as it stood just after this event. */
    Order order();

    /** Returns the id of the order, cancel or replace that the event is about. */
    CharSequence requestId();

    /** Returns the venue's time for the event, in epoch nanoseconds, or 0 if it gave none. */
    long transactTime();

    /** Returns the reason in words, from the venue or from the router. It may be empty, but never on a reject. */
    CharSequence reason();

    /** Returns the venue's number for the reason, or -1 if it gave none. */
    int reasonCode();

    @Override
    OrderEvent copy();
}
