package io.buttonwood.session.internal.reading;

import io.buttonwood.session.OrderHistory;
import io.buttonwood.session.internal.event.EventView;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.spi.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Finds the orders that have had an id, and follows each from its first record. */
public final class OrderHistoryFinder {
    /** Names an order. Its first id is unique on its session, until a new day drops it. */
    private record Key(int session, String firstId) {}

    private final Text wanted = new Text();
    private final Text id = new Text();
    private final Set<String> firstIds = new LinkedHashSet<>();
    private final Map<Key, OrderHistoryBuilder> following = new HashMap<>();
    /** The orders that a new day has dropped, kept in case that day is taken back. */
    private final Map<Key, OrderHistoryBuilder> ofPreviousDay = new HashMap<>();

    private final List<OrderHistoryBuilder> builders = new ArrayList<>();
    private final Set<String> missed = new LinkedHashSet<>();
    private final LedgerReading reading;

    private OrderHistoryFinder(LedgerReading reading, CharSequence anyId, Set<String> firstIds) {
        this.reading = reading;
        this.wanted.set(anyId);
        this.firstIds.addAll(firstIds);
    }

    /**
     * Returns the history of each order that has had this id. A replace's id is only met once its order is under way,
     * so it takes a second reading of the journal.
     */
    public static List<OrderHistory> trace(Supplier<LedgerReading> readings, CharSequence anyId) {
        if (anyId.isEmpty() || anyId.chars().anyMatch(c -> c > 0xFF)) {
            return List.of();
        }
        Set<String> firstIds = new LinkedHashSet<>(List.of(anyId.toString()));
        OrderHistoryFinder tracer;
        do {
            tracer = new OrderHistoryFinder(readings.get(), anyId, firstIds);
            try (LedgerReading reading = tracer.reading) {
                reading.run(tracer::applied);
                if (firstIds.containsAll(tracer.missed)) {
                    reading.warnOfMissingState();
                    tracer.following.values().forEach(OrderHistoryBuilder::refresh);
                }
            }
        } while (firstIds.addAll(tracer.missed));
        return tracer.builders.stream()
                .filter(OrderHistoryBuilder::isWanted)
                .map(OrderHistoryBuilder::history)
                .toList();
    }

    private void applied(JournalRecord record, List<EventView<?>> events) {
        List<SessionState> sessions = reading.ledger().sessions();
        if (record.session() == JournalRecord.NO_SESSION) {
            // A cancel may be refused before it has a session.
            following.values().forEach(builder -> builder.take(record, events));
        } else if (record.session() < sessions.size()) {
            SessionState session = sessions.get(record.session());
            firstIds.forEach(firstId -> follow(session, firstId, record, events));
            OrderReferences.ordersOf(session, wanted, order -> found(session, order));
        }
    }

    private void follow(SessionState session, String firstId, JournalRecord record, List<EventView<?>> events) {
        Key key = new Key(session.index(), firstId);
        long order = session.book().orderOf(id.set(firstId));
        if (order == 0 || !firstIdOf(session, order).equals(firstId)) {
            OrderHistoryBuilder dropped = following.remove(key);
            if (dropped != null) {
                ofPreviousDay.put(key, dropped);
            }
            return;
        }
        OrderHistoryBuilder earlier = ofPreviousDay.remove(key);
        if (earlier != null && !StoredMessage.isIn(record)) {
            following.put(key, earlier);
        }
        OrderHistoryBuilder builder = following.get(key);
        if (builder == null) {
            builder = new OrderHistoryBuilder(reading.ledger(), session, firstId);
            following.put(key, builder);
            builders.add(builder);
        }
        builder.take(record, events);
    }

    private void found(SessionState session, long order) {
        String firstId = firstIdOf(session, order);
        OrderHistoryBuilder builder = following.get(new Key(session.index(), firstId));
        if (builder == null) {
            missed.add(firstId);
        } else {
            builder.markWanted();
        }
    }

    private String firstIdOf(SessionState session, long order) {
        return session.book()
                .requests
                .id(session.book().firstRequest(order), id)
                .toString();
    }
}
