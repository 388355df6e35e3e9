package io.buttonwood.fix.live;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Listener;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.support.Await;
import io.buttonwood.support.Events;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** Keeps a copy of each event, for a test on any thread to wait for. */
class EventRecorder implements Listener {
    private final Queue<Event> events = new ConcurrentLinkedQueue<>();
    private volatile Throwable halt;

    @Override
    public void onEvent(Event event) {
        events.add(event.copy());
    }

    @Override
    public void onHalt(Throwable cause) {
        halt = cause;
    }

    <T extends Event> List<T> all(Class<T> type) {
        if (halt != null) {
            throw new AssertionError("the router halted", halt);
        }
        return Events.ofType(events, type);
    }

    <T extends Event> List<T> await(int count, Class<T> type) {
        Await.until(
                () -> all(type).size() >= count,
                () -> "expected " + count + " of " + type.getSimpleName() + ", but got " + last(20));
        return all(type);
    }

    /** Waits for the first event of this type about a request, and returns it. */
    <T extends OrderEvent> T await(Class<T> type, String requestId) {
        Supplier<Optional<T>> found = () -> all(type).stream()
                .filter(event -> requestId.contentEquals(event.requestId()))
                .findFirst();
        Await.until(
                () -> found.get().isPresent(),
                () -> "expected " + type.getSimpleName() + " for " + requestId + ", but got " + last(20));
        return found.get().orElseThrow();
    }

    List<DisconnectCause> disconnects() {
        return all(Disconnected.class).stream().map(Disconnected::cause).toList();
    }

    private List<Event> last(int count) {
        List<Event> all = all(Event.class);
        return all.subList(Math.max(0, all.size() - count), all.size());
    }
}
