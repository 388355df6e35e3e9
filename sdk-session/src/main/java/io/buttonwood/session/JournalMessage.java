package io.buttonwood.session;

import io.buttonwood.api.Event;

/** A message that a session sent or received, as the journal has it. It is immutable, and outlives its reader. */
public interface JournalMessage {
    /** Which way a message went. */
    enum Direction {
        /** To the venue. It was journaled first, so a crash or a lost line may have kept it from arriving. */
        SENT,
        /** Likewise, as a repeat of a request that the venue did not have. */
        RESENT,
        RECEIVED
    }

    /** Its place in the journal, which only rises. If it made events, this is the first's {@link Event#position()}. */
    long position();

    /** When it was journaled, in epoch nanoseconds. */
    long time();

    /** The session's name or, if that went with files that are missing, {@code #} and its number. */
    String session();

    /** The id of the session's dialect. Empty if that went with files that are missing. */
    String dialect();

    Direction direction();

    /** A new copy of the message as it was on the wire, but with any password masked. */
    byte[] bytes();
}
