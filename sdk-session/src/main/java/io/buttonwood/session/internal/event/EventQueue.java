package io.buttonwood.session.internal.event;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The events that the listener has yet to see, in order, and the spare ones that are reused. */
public final class EventQueue {
    /** When this many events are waiting, further ones are dropped, and are later made again from the journal. */
    private static final int CAPACITY = 65_536;

    /** The same limit on the waiting events' messages in total, as each may be as long as a frame. */
    private static final int CAPACITY_BYTES = 32 << 20;

    private static final int SPARES_PER_TYPE = 8192;

    /** A spare whose buffer has grown beyond this counts as large, against {@code LARGE_SPARES_BYTES}. */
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

    /** Returns the position of the last event that the listener has finished with. */
    public long delivered() {
        return delivered;
    }

    /** Marks the events up to a position as delivered. They are dropped, as are any that are made again later. */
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
