package io.buttonwood.session;

import io.buttonwood.api.Event;

/** A message that a session sent or received, as the journal has it. It is immutable, and outlives its reader. */
public interface JournalMessage {
    /** Which way a message went. */
    enum Direction {
        /** To the venue. It was journaled first, so a crash or a lost line may have kept it from arriving. */
        SENT,
        /** To the venue, as a repeat of a request that it did not have. It too may never have arrived. */
        RESENT,
        RECEIVED
    }

    /** Returns its place in the journal, which only rises. It is the {@link Event#position()} of its first event. */
    long position();

    /** Returns when the message was journaled, in epoch nanoseconds. */
    long time();

    /** Returns the session's name, or {@code #} and its number if only missing files have the name. */
    String session();

    /** Returns the id of the session's dialect, or empty if only missing files have it. */
    String dialect();

    /** Returns which way the message went. */
    Direction direction();

    /** Returns a new copy of the message as it was on the wire, but with any password masked. */
    byte[] bytes();
}
