package io.buttonwood.api;

import java.util.Map;

/**
 * Something that happened, as the journal records it. An event is a reused view: it, its order and its text are valid
 * only during the callback.
 */
public interface Event {
    /** Returns the name of the event's type, such as {@code Fill}. */
    String name();

    /** Returns the event's place in the journal. Positions rise, with gaps, and are the same after a restart. */
    long position();

    /** Returns the session's name, or empty if the event is about the whole router. */
    String session();

    /** Returns when the event was journaled, in epoch nanoseconds. */
    long time();

    /** Returns whether the listener may have seen the event: it is from before a restart, or its callback threw. */
    boolean replayed();

    /** Returns the venue's message, which is empty if the event did not come from one. */
    RawMessage message();

    /**
     * Returns the values by property name, for printing. Prices, ids and enums are strings, and absent values are left
     * out.
     */
    Map<String, Object> properties();

    /** Returns a copy that stays valid after the callback, and may be handed to another thread. */
    Event copy();
}
