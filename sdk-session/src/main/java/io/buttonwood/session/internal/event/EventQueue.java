package io.buttonwood.session.internal.event;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The events that the listener has yet to see, in order, and the spare ones that are reused. */
public final class EventQueue {
    /** Past this, events are dropped and later made again from the journal. */
    private static final int CAPACITY = 65_536;

    /** Likewise, of their messages together, as each may be as long as a frame. */
    private static final int CAPACITY_BYTES = 32 << 20;

    private static final int SPARES_PER_TYPE = 8192;

    /** Spares that once held a longer message than this share a limit of their own. */
    private static final int LARGE_BYTES = 2048;

    private static final int LARGE_SPARES_BYTES = 8 << 20;

    private final ArrayDeque<EventView<?>> waiting = new ArrayDeque<>();
    private final IdentityHashMap<EventType<?>, ArrayDeque<EventView<?>>> spares = new IdentityHashMap<>();
    private long delivered;
    private long waitingBytes;
    private long largeSparesBytes;

    public int size() {
        return waiting.size();
    }

    public @Nullable EventView<?> peek() {
        return waiting.peek();
    }

    public void forEach(Consumer<EventView<?>> action) {
        waiting.forEach(action);
    }

    /** The position of the last event that the listener is done with. */
    public long delivered() {
        return delivered;
    }

    /** Drops the events up to a position, and any such that come later. */
    public void deliveredUpTo(long position) {
        delivered = Math.max(delivered, position);
        while (!waiting.isEmpty() && waiting.peek().position() <= position) {
            EventView<?> done = waiting.remove();
            waitingBytes -= done.message().length();
            release(done);
        }
    }

    public boolean isFull() {
        return waiting.size() >= CAPACITY || waitingBytes >= CAPACITY_BYTES;
    }

    void add(EventView<?> event) {
        waiting.add(event);
        waitingBytes += event.message().length();
    }

    @SuppressWarnings("unchecked") // a type's spares are of its own class
    <V extends EventView<?>> V blank(EventType<V> type) {
        EventView<?> spare = sparesOf(type).poll();
        if (spare == null) {
            return type.create();
        }
        largeSparesBytes -= largeBytes(spare);
        return (V) spare;
    }

    void release(EventView<?> event) {
        ArrayDeque<EventView<?>> pool = sparesOf(event.type());
        if (pool.size() < SPARES_PER_TYPE && largeSparesBytes + largeBytes(event) <= LARGE_SPARES_BYTES) {
            largeSparesBytes += largeBytes(event);
            pool.push(event);
        }
    }

    private static int largeBytes(EventView<?> event) {
        return event.capacity() > LARGE_BYTES ? event.capacity() : 0;
    }

    private ArrayDeque<EventView<?>> sparesOf(EventType<?> type) {
        return spares.computeIfAbsent(type, unused -> new ArrayDeque<>());
    }
}
