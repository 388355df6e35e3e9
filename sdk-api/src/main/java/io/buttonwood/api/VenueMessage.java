package io.buttonwood.api;

/** A message that could not be applied to an order: of an unknown type, unreadable, or about nothing we know. */
public interface VenueMessage extends Event {
    /** Returns what the message is, and why it is passed on raw. */
    CharSequence reason();

    @Override
    VenueMessage copy();
}
