package io.buttonwood.session.internal.reading;

import io.buttonwood.session.OrderHistory;
import io.buttonwood.session.internal.event.EventView;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.ledger.Mentions;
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
public final class Tracer {
    /** An order's first id is its own on its session, until a new day drops it. */
    private record Key(int session, String firstId) {}

    private final Text wanted = new Text();
    private final Text id = new Text();
    private final Set<String> firstIds = new LinkedHashSet<>();
    private final Map<Key, Life> following = new HashMap<>();
    /** Those that a new day has dropped, in case it is taken back. */
    private final Map<Key, Life> ofPreviousDay = new HashMap<>();

    private final List<Life> lives = new ArrayList<>();
    private final Set<String> missed = new LinkedHashSet<>();
    private final Reading reading;

    private Tracer(Reading reading, CharSequence anyId, Set<String> firstIds) {
        this.reading = reading;
        this.wanted.set(anyId);
        this.firstIds.addAll(firstIds);
    }

    /** A later id of a chain is only met once its order is under way, and then takes a second reading. */
    public static List<OrderHistory> trace(Supplier<Reading> readings, CharSequence anyId) {
        if (anyId.isEmpty() || anyId.chars().anyMatch(c -> c > 0xFF)) {
            return List.of();
        }
        Set<String> firstIds = new LinkedHashSet<>(List.of(anyId.toString()));
        Tracer tracer;
        do {
            tracer = new Tracer(readings.get(), anyId, firstIds);
            try (Reading reading = tracer.reading) {
                reading.run(tracer::applied);
                if (firstIds.containsAll(tracer.missed)) {
                    reading.warnOfMissingState();
                    tracer.following.values().forEach(Life::refresh);
                }
            }
        } while (firstIds.addAll(tracer.missed));
        return tracer.lives.stream().filter(Life::isWanted).map(Life::history).toList();
    }

    private void applied(JournalRecord record, List<EventView<?>> events) {
        List<SessionState> sessions = reading.ledger().sessions();
        if (record.session() == JournalRecord.NO_SESSION) {
            // A cancel may be refused before it has a session.
            following.values().forEach(life -> life.take(record, events));
        } else if (record.session() < sessions.size()) {
            SessionState session = sessions.get(record.session());
            firstIds.forEach(firstId -> follow(session, firstId, record, events));
            Mentions.ordersOf(session.book(), wanted, order -> found(session, order));
        }
    }

    private void follow(SessionState session, String firstId, JournalRecord record, List<EventView<?>> events) {
        Key key = new Key(session.index(), firstId);
        long order = session.book().orderOf(id.set(firstId));
        if (order == 0 || !firstIdOf(session, order).equals(firstId)) {
            Life dropped = following.remove(key);
            if (dropped != null) {
                ofPreviousDay.put(key, dropped);
            }
            return;
        }
        Life earlier = ofPreviousDay.remove(key);
        if (earlier != null && !StoredMessage.isIn(record)) {
            following.put(key, earlier);
        }
        Life life = following.get(key);
        if (life == null) {
            life = new Life(reading.ledger(), session, firstId);
            following.put(key, life);
            lives.add(life);
        }
        life.take(record, events);
    }

    private void found(SessionState session, long order) {
        String firstId = firstIdOf(session, order);
        Life life = following.get(new Key(session.index(), firstId));
        if (life == null) {
            missed.add(firstId);
        } else {
            life.markWanted();
        }
    }

    private String firstIdOf(SessionState session, long order) {
        return session.book()
                .requests()
                .id(session.book().firstRequest(order), id)
                .toString();
    }
}
