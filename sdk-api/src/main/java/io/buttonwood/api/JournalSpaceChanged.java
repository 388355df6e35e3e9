package io.buttonwood.api;

/** The journal's disk has filled, or has room again. The event's session is empty. */
public interface JournalSpaceChanged extends Event {
    /** Returns how much room the journal now has. */
    JournalSpace space();

    @Override
    JournalSpaceChanged copy();
}
