package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Order;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.MarketMaker;
import java.util.List;
import java.util.function.Consumer;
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

    /** A day with no orders, holdings or quotes. */
    SessionDay emptyDay(String name, String dialect, Decoder decoder, int date) {
        Book book = new Book(name, codec, new Arena(slabs), positions, decoder.isCopy());
        SessionDay day = new SessionDay(book, new QuoteBook(slabs, book.holdings, underlyings(dialect, decoder, date)));
        day.date = date;
        return day;
    }

    void turn(SessionState session, int date) {
        dropPrevious(session);
        SessionDay last = session.day;
        last.checkpoints = session.checkpoints.size();
        last.quotes.dropDirectory();
        codec.forgetInstruments();
        begin(session, date);
        last.book.holdings.carryInto(session.day.book.holdings);
        if (!session.isCopy()) {
            Carry.copy(last.book, session.day.book);
        }
        session.day.lastUsedDate = last.loggedOn || last.traded ? last.date : last.lastUsedDate;
        session.previous = last;
        session.needsCheckpoint = true;
        positions.dropUnused(
                sessions.stream().map(each -> each.day.book.holdings).toList());
    }

    /** Puts an empty day in the place of all that is known, for a checkpoint to fill. */
    void reset(SessionState session, int date) {
        dropPrevious(session);
        SessionDay last = session.day;
        begin(session, date);
        last.release();
        session.checkpoints.clear();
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

    private void begin(SessionState session, int date) {
        session.day.book.holdings.leaveTotals();
        session.day = emptyDay(session.name(), session.dialect(), session.decoder, date);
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
