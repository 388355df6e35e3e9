package io.buttonwood.testing;

import io.buttonwood.api.Event;
import io.buttonwood.session.internal.DialectLookup;
import io.buttonwood.session.internal.delivery.JournalReplay;
import io.buttonwood.session.internal.event.EventQueue;
import io.buttonwood.session.internal.event.EventView;
import io.buttonwood.session.internal.offheap.SlabAllocator;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Journal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Reads a router's events from its journal, which also records how far the listener has got. The code under test can
 * therefore keep the router's only listener.
 */
final class JournaledEvents implements AutoCloseable {
    private static final int EVENTS_IN_FAILURE = 20;

    private final List<Dialect> dialects = new ArrayList<>();
    private final EventQueue queue = new EventQueue();
    private final JournalReplay replay;
    private final List<Event> events = new ArrayList<>();
    private final Set<Long> hiddenPositions = new HashSet<>();

    /** How many of the events the listener has returned from. */
    private int delivered;

    /** How many of those the test has awaited, or passed over. */
    private int passed;

    JournaledEvents(Journal journal) {
        replay = new JournalReplay(
                journal, (name, id) -> new DialectLookup(dialects).newDecoder(name, id), queue, new SlabAllocator());
    }

    /** Skips the events that earlier routers delivered, and returns the last position that they journaled. */
    long restart(Dialect dialect) {
        dialects.add(dialect);
        read();
        passed = delivered;
        return events.isEmpty() ? 0 : events.get(events.size() - 1).position();
    }

    /** Finds the next match. Later searches start after it. */
    Optional<Event> next(Predicate<Event> wanted) {
        int index = find(wanted);
        if (index < 0) {
            return Optional.empty();
        }
        passed = index + 1;
        return Optional.of(events.get(index));
    }

    /** Finds the next match, and hides only that event from later searches. */
    Optional<Event> hide(Predicate<Event> wanted) {
        int index = find(wanted);
        if (index < 0) {
            return Optional.empty();
        }
        hiddenPositions.add(events.get(index).position());
        return Optional.of(events.get(index));
    }

    List<Event> delivered() {
        read();
        return List.copyOf(events.subList(0, delivered));
    }

    String describe() {
        return section("earlier events", 0, passed)
                + (passed == delivered ? "\nno event came" : section("events that came", passed, delivered))
                + section("events that the listener has not returned from", delivered, events.size());
    }

    @Override
    public void close() {
        replay.close();
    }

    private int find(Predicate<Event> wanted) {
        read();
        for (int i = passed; i < delivered; i++) {
            if (!hiddenPositions.contains(events.get(i).position()) && wanted.test(events.get(i))) {
                return i;
            }
        }
        return -1;
    }

    private void read() {
        while (replay.step()) {
            for (EventView<?> view = queue.peek(); view != null; view = queue.peek()) {
                events.add(view.event().copy());
                queue.deliveredUpTo(view.position());
            }
        }
        while (delivered < events.size()
                && events.get(delivered).position() <= replay.ledger().delivered()) {
            delivered++;
        }
    }

    private String section(String title, int from, int to) {
        if (from == to) {
            return "";
        }
        int first = Math.max(from, to - EVENTS_IN_FAILURE);
        StringBuilder text = new StringBuilder("\n" + title);
        text.append(first == from ? ":" : ", the last " + EVENTS_IN_FAILURE + " of " + (to - from) + ":");
        events.subList(first, to).forEach(event -> text.append("\n  ").append(event));
        return text.toString();
    }
}
