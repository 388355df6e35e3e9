package io.buttonwood.session.internal.ledger;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Order;
import io.buttonwood.session.internal.journal.FieldCodec;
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
public final class Days {
    private final List<SessionState> sessions;
    private final Positions positions;
    private final FieldCodec codec;
    private final Slabs slabs;
    private @Nullable Consumer<Order> dropped;

    Days(List<SessionState> sessions, Positions positions, FieldCodec codec, Slabs slabs) {
        this.sessions = sessions;
        this.positions = positions;
        this.codec = codec;
        this.slabs = slabs;
    }

    /** Asks for each order that an earlier day did not pass on, as that day is dropped. */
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
        Book book = previous.book;
        for (long order = book.firstOrder(); dropped != null && order != 0; order = book.nextOrder(order)) {
            if (session.isCopy() || book.orders.end(order) != null) {
                dropped.accept(book.copyOf(order));
            }
        }
        previous.release();
    }

    /** What a session has before its first trading day. */
    SessionDay firstDay(String name, String dialect, Decoder decoder) {
        return dayOf(emptyBook(name, decoder), dialect, decoder, 0);
    }

    /** Starts the next day's book, which counts for nothing until {@link #turn}. */
    CarryReader startNext(SessionState session) {
        abandonNext(session);
        codec.forgetInstruments();
        CarryReader next = new CarryReader(emptyBook(session.name(), session.decoder));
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
        CarryReader next = startNext(session);
        Wire piece = new BinaryWire(Bytes.allocateElasticOnHeap());
        for (CarryWriter writer = new CarryWriter(session); !writer.isDone(); piece.clear()) {
            writer.writePiece(piece);
            next.readPiece(piece);
        }
        turn(session, date, time);
    }

    /** Makes the book that was started the present one. */
    void turn(SessionState session, int date, long time) {
        dropPrevious(session);
        SessionDay last = session.day;
        last.checkpoints = session.checkpoints.size();
        last.quotes.dropDirectory();
        last.book.holdings.leaveTotals();
        session.day = dayOf(requireNonNull(session.next).book, session.dialect(), session.decoder, date);
        session.day.lastUsedDate = last.usedUpTo();
        session.day.activeAt = time;
        session.day.book.session = session.name();
        session.next = null;
        session.previous = last;
        positions.dropUnused(
                sessions.stream().map(each -> each.day.book.holdings).toList());
    }

    void traded(SessionState session) {
        session.day.traded = true;
        dropPrevious(session);
    }

    /** Gives the session's day another date or, if it is taken back, the day before. */
    void correct(SessionState session, boolean takeBack, int date) {
        if (takeBack) {
            takeBack(session);
        }
        setDate(session, date);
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
        session.day.book.holdings.leaveTotals();
        session.day.release();
        session.day = previous;
        session.previous = null;
        previous.book.holdings.joinTotals();
        previous.reopened = true;
        session.checkpoints
                .subList(previous.checkpoints, session.checkpoints.size())
                .clear();
    }

    private static void setDate(SessionState session, int date) {
        SessionDay day = session.day;
        session.firstReportDate = session.firstReportDate == day.date ? date : session.firstReportDate;
        session.checkpoints.replaceAll(mark -> mark.date() > date && date < day.date
                ? new Checkpoints.Mark(date, mark.journalIndex(), mark.position())
                : mark);
        day.lastUsedDate = Math.min(day.lastUsedDate, date);
        day.date = date;
    }

    private Book emptyBook(String name, Decoder decoder) {
        return new Book(name, codec, new Arena(slabs), positions, decoder.isCopy());
    }

    private SessionDay dayOf(Book book, String dialect, Decoder decoder, int date) {
        book.holdings.joinTotals();
        SessionDay day = new SessionDay(book, new QuoteBook(slabs, book.holdings, underlyings(dialect, decoder, date)));
        day.date = date;
        return day;
    }

    /** Those of the market maker's session that began this trading day first. */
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
