package io.buttonwood.support;

import io.buttonwood.api.Event;
import io.buttonwood.api.Listener;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** Collects a router's events, and picks among them. */
public final class Events {
    private Events() {}

    /** Returns a listener that passes every event to the action. */
    public static Listener listener(Consumer<Event> action) {
        return new Listener() {
            @Override
            public void onEvent(Event event) {
                action.accept(event);
            }
        };
    }

    /** Returns a listener that adds a copy of every event to the collection. */
    public static Listener copyingTo(Collection<Event> events) {
        return listener(event -> events.add(event.copy()));
    }

    public static <E> List<E> ofType(Collection<Event> events, Class<E> type) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
