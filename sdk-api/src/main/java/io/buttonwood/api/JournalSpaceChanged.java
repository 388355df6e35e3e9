package io.buttonwood.api;

/** The journal's disk has filled, or has room again. Its session is empty. */
public interface JournalSpaceChanged extends Event {
    /** The room that there now is. */
    JournalSpace space();

    @Override
    JournalSpaceChanged copy();
}
