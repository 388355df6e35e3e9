package io.buttonwood.session;

import io.buttonwood.api.Event;

/** Decides what happens when the listener throws. It runs on the engine's thread. If it throws, delivery pauses. */
@FunctionalInterface
public interface ErrorHandler {
    /** What to do with the event. */
    enum Action {
        /** Hold it and all later ones, and refuse new orders, until {@link Router#resume()}. */
        PAUSE,
        /** Count it as delivered. */
        SKIP
    }

    /** Decides what to do with an event on which the listener threw. The event is valid only during the call. */
    Action onError(Event event, Throwable thrown);
}
