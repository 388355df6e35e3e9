package io.buttonwood.session.internal.ledger;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Order;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.checkpoint.CheckpointReader;
import io.buttonwood.session.internal.ledger.checkpoint.CheckpointWriter;
import io.buttonwood.session.internal.ledger.positions.TotalPositions;
import io.buttonwood.session.internal.ledger.quotes.QuoteBook;
import io.buttonwood.session.internal.ledger.quotes.Underlyings;
import io.buttonwood.session.internal.offheap.Arena;
import io.buttonwood.session.internal.offheap.SlabAllocator;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.MarketMaker;
import java.util.List;
import java.util.function.Consumer;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.wire.BinaryWire;
import net.openhft.chronicle.wire.Wire;
import org.jspecify.annotations.Nullable;

/**
 * Turns sessions' trading days, and takes a turn back. A wrong clock may have caused one, so the day before is kept
 * whole until something trades on the new day.
 */
public final class TradingDays {
    private final List<SessionState> sessions;
    private final TotalPositions positions;
    private final FieldCodec codec;
    private final SlabAllocator slabs;
    private final Events events;
    private @Nullable Consumer<Order> dropped;

    TradingDays(
            List<SessionState> sessions,
            TotalPositions positions,
            FieldCodec codec,
            SlabAllocator slabs,
            Events events) {
        this.sessions = sessions;
        this.positions = positions;
        this.codec = codec;
        this.slabs = slabs;
        this.events = events;
    }

    /** Registers a consumer for the orders that an earlier day did not pass on. It gets them as that day is dropped. */
    public void onDropped(Consumer<Order> consumer) {
        dropped = consumer;
    }

    /** Drops the day before, so that the last turn can no longer be taken back. */
    public void dropPrevious(SessionState session) {
        SessionDay previous = session.previous;
        if (previous == null) {
            return;
        }
        session.previous = null;
        OrderBook book = previous.book;
        for (long order = book.firstOrder(); dropped != null && order != 0; order = book.nextOrder(order)) {
            if (session.isDropCopy() || book.orders.end(order) != null) {
                dropped.accept(book.copyOf(order));
            }
        }
        previous.release();
    }

    /** Returns the empty state that a session has before its first trading day. */
    SessionDay firstDay(String name, String dialect, Decoder decoder) {
        return dayOf(emptyBook(name, decoder), dialect, decoder, 0);
    }

    /** Starts the next day's book, which counts for nothing until {@link #turn}. */
    CheckpointReader startNext(SessionState session) {
        abandonNext(session);
        codec.forgetInstruments();
        CheckpointReader next = new CheckpointReader(emptyBook(session.name(), session.decoder));
        session.next = next;
        return next;
    }

    void abandonNext(SessionState session) {
        if (session.next != null) {
            session.next.book.release();
            session.next = null;
        }
    }

    /** Turns the day with no records of what is carried over, as on a full disk or in journal format 1. */
    void turnInMemory(SessionState session, int date, long time) {
        CheckpointReader next = startNext(session);
        Wire piece = new BinaryWire(Bytes.allocateElasticOnHeap());
        for (CheckpointWriter writer = new CheckpointWriter(session.day.book, session.isDropCopy());
                !writer.isDone();
                piece.clear()) {
            writer.writePiece(piece);
            next.readPiece(piece);
        }
        turn(session, date, time);
    }

    /** Makes the book that {@link #startNext} began the present day's. */
    void turn(SessionState session, int date, long time) {
        dropPrevious(session);
        SessionDay last = session.day;
        last.checkpoints = session.checkpoints.size();
        last.quotes.dropDirectory();
        last.book.positions.leaveTotals();
        session.day = dayOf(requireNonNull(session.next).book, session.dialect(), session.decoder, date);
        session.day.lastUsedDate = last.usedUpTo();
        session.day.activeAt = time;
        session.day.book.session = session.name();
        session.next = null;
        session.previous = last;
        positions.dropUnused(
                sessions.stream().map(each -> each.day.book.positions).toList());
    }

    void noteActivity(SessionState session) {
        session.day.active = true;
        dropPrevious(session);
    }

    /**
     * Gives the session's day another date. With {@code takeBack}, the day before first becomes the present one again.
     */
    void correct(SessionState session, boolean takeBack, int date) {
        if (takeBack) {
            takeBack(session);
        }
        setDate(session, date);
        session.day.openedAs = date;
    }

    private void takeBack(SessionState session) {
        SessionDay previous = session.previous;
        if (previous == null) {
            // This reading began at the checkpoint of the day that is taken back, and must wait for another.
            session.archived = true;
            return;
        }
        if (session.day.loggedOn && session.gateway().equals(previous.gateways.name())) {
            // The venue has counted what we sent since, under whichever day.
            previous.nextOutbound = Math.max(previous.nextOutbound, session.day.nextOutbound);
        }
        session.day.book.positions.leaveTotals();
        session.day.release();
        session.day = previous;
        session.previous = null;
        previous.book.positions.joinTotals();
        previous.reopened = true;
        session.checkpoints
                .subList(previous.checkpoints, session.checkpoints.size())
                .clear();
    }

    static void setDate(SessionState session, int date) {
        SessionDay day = session.day;

        session.checkpoints.replaceAll(mark -> mark.date() > date && date < day.date
                ? new CheckpointRecords.Mark(date, mark.journalIndex(), mark.position())
                : mark);
        day.lastUsedDate = Math.min(day.lastUsedDate, date);
        day.date = date;
    }

    private OrderBook emptyBook(String name, Decoder decoder) {
        return new OrderBook(name, codec, new Arena(slabs), positions, decoder.isCopy());
    }

    private SessionDay dayOf(OrderBook book, String dialect, Decoder decoder, int date) {
        book.positions.joinTotals();
        SessionDay day = new SessionDay(
                book, new QuoteBook(slabs, book.positions, underlyings(dialect, decoder, date)), decoder, events);
        day.date = date;
        day.openedAs = date;
        return day;
    }

    /** Returns the underlyings that another session of this market maker already has for the day, or else new ones. */
    private Underlyings underlyings(String dialect, Decoder decoder, int date) {
        MarketMaker maker = decoder.marketMaker();
        for (SessionState other : sessions) {
            if (maker != null
                    && other.decoder != decoder
                    && other.day.date == date
                    && other.dialect().equals(dialect)
                    && maker.equals(other.decoder.marketMaker())) {
                return other.day.quotes.underlyings;
            }
        }
        return new Underlyings(maker == null ? "" : maker.id());
    }
}
