package io.buttonwood.session.internal.event;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** The events that the listener has yet to see, in order, and the spare ones that are reused. */
public final class EventQueue {
    /** Past this, events are dropped and later made again from the journal. */
    private static final int CAPACITY = 65_536;

    private static final int SPARES_PER_TYPE = 8192;

    private final ArrayDeque<EventView<?>> waiting = new ArrayDeque<>();
    private final IdentityHashMap<EventType<?>, ArrayDeque<EventView<?>>> spares = new IdentityHashMap<>();
    private long delivered;

    public int size() {
        return waiting.size();
    }

    public @Nullable EventView<?> peek() {
        return waiting.peek();
    }

    /** The position of the last event that the listener is done with. */
    public long delivered() {
        return delivered;
    }

    /** Drops the events up to a position, and any such that come later. */
    public void deliveredUpTo(long position) {
        delivered = Math.max(delivered, position);
        while (!waiting.isEmpty() && waiting.peek().position() <= position) {
            release(waiting.remove());
        }
    }

    boolean isFull() {
        return waiting.size() >= CAPACITY;
    }

    void add(EventView<?> event) {
        waiting.add(event);
    }

    @SuppressWarnings("unchecked") // a type's spares are of its own class
    <V extends EventView<?>> V blank(EventType<V> type) {
        EventView<?> spare = sparesOf(type).poll();
        return spare == null ? type.create() : (V) spare;
    }

    void release(EventView<?> event) {
        ArrayDeque<EventView<?>> pool = sparesOf(event.type());
        if (pool.size() < SPARES_PER_TYPE) {
            pool.push(event);
        }
    }

    private ArrayDeque<EventView<?>> sparesOf(EventType<?> type) {
        return spares.computeIfAbsent(type, unused -> new ArrayDeque<>());
    }
}
