package io.buttonwood.api;

/** An event about one order. */
public interface OrderEvent extends Event {
    /** The order as it stood just after this event. */
    Order order();

    /** The id of the order, cancel or replace that the event is about. */
    CharSequence requestId();

    /** The venue's time in epoch nanoseconds, or 0 if it gave none. */
    long transactTime();

    /** The venue's text, or ours. It may be empty, but never on a reject. */
    CharSequence reason();

    /** The venue's number for the reason, or -1. */
    int reasonCode();

    @Override
    OrderEvent copy();
}
