package io.buttonwood.api;

import java.util.Map;

/**
 * Something that happened, as the journal records it. An event is a reused view: it, its order and its text are valid
 * only during the callback.
 */
public interface Event {
    /** The name of the event's type, such as {@code Fill}. */
    String name();

    /** This event's place in the journal. It is the same after a restart, and only rises, though not by one. */
    long position();

    /** The session's name. Empty if the event is about the whole router. */
    String session();

    /** When it was journaled, in epoch nanoseconds. */
    long time();

    /** Whether it is from before a restart, or its callback threw: the listener may have seen it already. */
    boolean replayed();

    /** The venue's message. Empty if the event did not come from one. */
    RawMessage message();

    /** The values by property name, for printing: prices, ids and enums as strings. Absent ones are left out. */
    Map<String, Object> properties();

    /** A copy that stays valid, and may be handed to another thread. */
    Event copy();
}
