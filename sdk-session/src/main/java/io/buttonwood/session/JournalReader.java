package io.buttonwood.session;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Listener;
import io.buttonwood.api.Order;
import io.buttonwood.api.Position;
import io.buttonwood.session.internal.DialectLookup;
import io.buttonwood.session.internal.event.EventView;
import io.buttonwood.session.internal.host.HostChecks;
import io.buttonwood.session.internal.journal.files.ChronicleJournal;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.positions.PositionQuery;
import io.buttonwood.session.internal.ledger.positions.TotalPositions;
import io.buttonwood.session.internal.reading.JournalScan;
import io.buttonwood.session.internal.reading.LedgerReading;
import io.buttonwood.session.internal.reading.OrderHistoryFinder;
import io.buttonwood.session.internal.reading.SessionNames;
import io.buttonwood.session.internal.reading.StoredMessage;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Journal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * Reads a journal or an archive, live or not, without changing it. Each call reads it from the start, on the caller's
 * thread, and throws {@link JournalException} if it is damaged. An exception from a callback ends the call. A reader is
 * for one thread at a time. Orders, positions, messages and histories stay valid after it is closed.
 */
public final class JournalReader implements AutoCloseable {
    private final Journal journal;
    private final DialectLookup dialects;
    private JournalScan scan;

    private JournalReader(ChronicleJournal journal, DialectLookup dialects) {
        this.scan = new JournalScan(journal, journal.inspectedUpTo());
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
        HostChecks.prepareForReading();
        ChronicleJournal journal = ChronicleJournal.forReading(directory);
        journal.open();
        return new JournalReader(journal, new DialectLookup(List.of(dialects)));
    }

    /** Returns whether a router has ever opened a journal in this directory. */
    public static boolean exists(Path directory) {
        return ChronicleJournal.exists(directory);
    }

    /**
     * Makes later calls read the journal as it stood just before a time. If a wrong clock has left times out of order,
     * they stop at the point that misplaces the fewest requests and reports. {@link #sessions()} and {@link #copy()}
     * still read it all.
     */
    public JournalReader stopAt(Instant time) {
        scan = scan.endingAt(requireNonNull(time, "time"));
        return this;
    }

    /** Sets a listener for the progress, from 0 to 1, of each pass of later calls other than {@link #copy()}. */
    public JournalReader onProgress(DoubleConsumer listener) {
        scan = scan.reportingTo(requireNonNull(listener, "listener"));
        return this;
    }

    /** Returns every name that the journal's sessions have had, oldest first. */
    public List<String> sessions() {
        return new SessionNames(scan).names();
    }

    /** Copies all the records so far to the heap, for a router that must not touch the real journal. */
    public InMemoryJournal copy() {
        InMemoryJournal copy = new InMemoryJournal();
        try (Journal.Cursor cursor = journal.cursor()) {
            for (Frame record = cursor.next(); record != null; record = cursor.next()) {
                copy.append(record.bytes(), record.offset(), record.length());
            }
        }
        return copy;
    }

    /** Returns every order as it last stood: those that ended on earlier trading days, then the rest by session. */
    public List<Order> orders() {
        List<Order> orders = new ArrayList<>();
        forEachOrder(orders::add);
        return orders;
    }

    /** Passes the orders of {@link #orders()} to the action one at a time, so that they need not all be on the heap. */
    public void forEachOrder(Consumer<? super Order> action) {
        try (LedgerReading reading = reading()) {
            Ledger ledger = reading.ledger();
            ledger.days().onDropped(action::accept);
            reading.run().warnOfMissingState();
            ledger.sessions().forEach(ledger.days()::dropPrevious);
            for (SessionState session : ledger.sessions()) {
                OrderBook book = session.book();
                for (long order = book.firstOrder(); order != 0; order = book.nextOrder(order)) {
                    action.accept(book.copyOf(order));
                }
            }
        }
    }

    /** Passes on every message sent or received, in the journal's order. It takes constant memory and no dialect. */
    public void forEachMessage(Consumer<? super JournalMessage> action) {
        StoredMessage.forEach(scan, action);
    }

    /**
     * Returns the history of each order that has had this id, oldest first. There may be several, because an id is free
     * again the day after its order ends, and a cross's own id stands for both sides. For any id but an order's first,
     * the journal is read twice.
     *
     * @param clientOrderId the id of an order, or of one of its replaces, cancels or floor trades
     */
    public List<OrderHistory> histories(CharSequence clientOrderId) {
        return OrderHistoryFinder.trace(this::reading, clientOrderId);
    }

    /**
     * Returns the positions that are not flat, over all sessions and days, by symbol and then account.
     *
     * @throws JournalException if some of them are only in earlier files, which are not here
     */
    public List<Position> positions() {
        try (LedgerReading reading = reading()) {
            reading.run().requireState(session -> true);
            return new PositionQuery(reading.ledger().positions()).run();
        }
    }

    /**
     * Returns the positions that are not flat, from one session's fills and orders alone. If no session has this name
     * now, it means the session that once had it. The list is empty if there is no such session.
     */
    public List<Position> positions(String session) {
        try (LedgerReading reading = reading()) {
            Ledger ledger = reading.run().ledger();
            SessionState state = Optional.ofNullable(ledger.session(session))
                    .or(() -> ledger.sessions().stream()
                            .filter(renamed -> renamed.wasCalled(session))
                            .findFirst())
                    .orElse(null);
            reading.requireState(needed -> needed == state);
            return state == null
                    ? List.of()
                    : state.book().positions.list().stream()
                            .sorted(TotalPositions.BY_SYMBOL_AND_ACCOUNT)
                            .toList();
        }
    }

    /** Gives the listener every event, with the position that it had live. */
    public void replay(Listener listener) {
        try (LedgerReading reading = reading()) {
            reading.run((record, events) -> {
                for (EventView<?> event : events) {
                    event.markReplayed();
                    event.dispatch(listener);
                }
            });
        }
    }

    @Override
    public void close() {
        journal.close();
    }

    private LedgerReading reading() {
        return new LedgerReading(scan, dialects::newDecoder);
    }
}
