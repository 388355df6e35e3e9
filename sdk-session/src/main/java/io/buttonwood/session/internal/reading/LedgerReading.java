package io.buttonwood.session.internal.reading;

import io.buttonwood.session.JournalException;
import io.buttonwood.session.internal.event.EventQueue;
import io.buttonwood.session.internal.event.EventView;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.journal.JournalRecord;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.offheap.SlabAllocator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One pass through a journal into a ledger of its own. */
public final class LedgerReading implements AutoCloseable {
    /** Hears of each record once it is applied, with the events that it made. They are valid only during the call. */
    public interface Observer {
        void applied(JournalRecord record, List<EventView<?>> events);
    }

    private static final Logger LOG = LoggerFactory.getLogger(LedgerReading.class);

    private final EventQueue queue = new EventQueue();
    private final Events events = new Events(queue);
    private final SlabAllocator slabs = new SlabAllocator();
    private final Ledger ledger;
    private final JournalScan scan;
    private long records;

    public LedgerReading(JournalScan scan, Ledger.Decoders decoders) {
        this.scan = scan;
        this.ledger = new Ledger(decoders, events, slabs);
    }

    public Ledger ledger() {
        return ledger;
    }

    public LedgerReading run() {
        queue.deliveredUpTo(Long.MAX_VALUE);
        records = scan.run(ledger::apply);
        return this;
    }

    public LedgerReading run(Observer observer) {
        List<EventView<?>> made = new ArrayList<>();
        records = scan.run((record, index) -> {
            ledger.apply(record, index);
            made.clear();
            queue.forEach(made::add);
            observer.applied(record, made);
            queue.deliveredUpTo(events.lastPosition());
        });
        return this;
    }

    /** Throws if the state of a needed session is in missing files. A sum would be wrong without it. */
    public void requireState(Predicate<SessionState> needed) {
        List<String> lost = lost(needed);
        if (!lost.isEmpty() || (records > 0 && ledger.sessions().isEmpty())) {
            throw new JournalException(missing(lost.isEmpty() ? "every session" : String.join(", ", lost))
                    + ": read them together with these");
        }
    }

    /** Warns of sessions whose state is in missing files. A list is still of use without them. */
    public void warnOfMissingState() {
        requireState(session -> false);
        List<String> lost = lost(session -> true);
        if (!lost.isEmpty()) {
            LOG.warn("Orders are left out: {}", missing(String.join(", ", lost)));
        }
    }

    @Override
    public void close() {
        ledger.release();
        slabs.close();
    }

    private List<String> lost(Predicate<SessionState> needed) {
        return ledger.sessions().stream()
                .filter(needed.and(SessionState::isArchived))
                .map(SessionState::name)
                .toList();
    }

    private static String missing(String sessions) {
        return "the journal's earlier files are archived or missing, and they hold the state of " + sessions;
    }
}
