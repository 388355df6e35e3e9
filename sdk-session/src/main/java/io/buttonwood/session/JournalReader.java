package io.buttonwood.session;

import io.buttonwood.api.Listener;
import io.buttonwood.api.Order;
import io.buttonwood.session.internal.engine.Dialects;
import io.buttonwood.session.internal.engine.JvmFlags;
import io.buttonwood.session.internal.engine.Replay;
import io.buttonwood.session.internal.event.EventQueue;
import io.buttonwood.session.internal.event.EventView;
import io.buttonwood.session.internal.journal.ChronicleJournal;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Journal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a journal, live or not, without changing it. Each call reads it from the start, on the caller's thread. */
public final class JournalReader implements AutoCloseable {
    private final Journal journal;
    private final Dialects dialects;

    private JournalReader(Journal journal, Dialects dialects) {
        this.journal = journal;
        this.dialects = dialects;
    }

    /**
     * Opens the journal in a directory.
     *
     * @param dialects any that the journal uses and that have no {@link DialectProvider} on the class path
     * @throws JournalException if there is none
     */
    public static JournalReader open(Path directory, Dialect... dialects) {
        JvmFlags.check();
        Journal journal = ChronicleJournal.forReading(directory);
        journal.open();
        return new JournalReader(journal, new Dialects(List.of(dialects)));
    }

    /** Whether a router has ever opened a journal in this directory. */
    public static boolean exists(Path directory) {
        return ChronicleJournal.exists(directory);
    }

    /** All the records so far, on the heap, for a router that must not touch the real journal. */
    public InMemoryJournal copy() {
        InMemoryJournal copy = new InMemoryJournal();
        try (Journal.Cursor cursor = journal.cursor()) {
            for (Frame record = cursor.next(); record != null; record = cursor.next()) {
                copy.append(record.bytes(), record.offset(), record.length());
            }
        }
        return copy;
    }

    /** Every order as it last stood: those that ended on earlier trading days, and then the rest by session. */
    public List<Order> orders() {
        List<Order> orders = new ArrayList<>();
        EventQueue none = new EventQueue();
        none.deliveredUpTo(Long.MAX_VALUE);
        try (Replay replay = new Replay(journal, dialects, none)) {
            replay.ledger().onDropped(orders::add);
            while (replay.step()) {}
            orders.addAll(replay.ledger().orders(session -> true, status -> true));
        }
        return orders;
    }

    /** Gives the listener every event, with the position that it had live. */
    public void replay(Listener listener) {
        EventQueue queue = new EventQueue();
        try (Replay replay = new Replay(journal, dialects, queue)) {
            while (replay.step()) {
                for (EventView<?> event = queue.peek(); event != null; event = queue.peek()) {
                    event.markReplayed();
                    event.dispatch(listener);
                    queue.deliveredUpTo(event.position());
                }
            }
        }
    }

    @Override
    public void close() {
        journal.close();
    }
}
