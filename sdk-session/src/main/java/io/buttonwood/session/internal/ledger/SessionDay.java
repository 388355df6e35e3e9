package io.buttonwood.session.internal.ledger;

import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.floor.FloorBook;
import io.buttonwood.session.internal.ledger.floor.FloorExecutions;
import io.buttonwood.session.internal.ledger.floor.FloorReports;
import io.buttonwood.session.internal.ledger.orders.SessionContext;
import io.buttonwood.session.internal.ledger.quotes.QuoteBook;
import io.buttonwood.session.internal.ledger.reports.ReportDispatcher;
import io.buttonwood.session.spi.Decoder;
import org.agrona.collections.LongArrayQueue;

/** What the journal says of one session on one trading day. */
public final class SessionDay implements SessionContext {
    final OrderBook book;
    final FloorBook floor;
    final QuoteBook quotes;
    final ReportDispatcher reports;
    final Gateways gateways = new Gateways();
    /** The orders put in doubt since the last record that was no verdict. As a day ends, that is why they are. */
    final LongArrayQueue doubtedAtEnd = new LongArrayQueue(0L);

    int date;
    int openedAs;
    int lastUsedDate;
    /** Both sides' sequence numbers start at 1 each day. */
    long nextOutbound = 1;

    long nextInbound = 1;
    long idCounter;
    long activeAt;
    boolean loggedOn;
    boolean numbersDisputed;
    boolean hadReport;
    boolean loggedOutCleanly;
    boolean active;
    /** How many checkpoints the session had when the day ended. */
    int checkpoints;
    /** Whether the day ended, and that was taken back. */
    boolean reopened;

    SessionDay(OrderBook book, QuoteBook quotes, Decoder decoder, Events events) {
        this.book = book;
        this.floor = new FloorBook(book);
        this.quotes = quotes;
        this.reports = new ReportDispatcher(
                book, this, decoder, events, new FloorReports(book, floor, events), new FloorExecutions(book, floor));
    }

    /** Returns the date as the digits {@code yyyymmdd}, or 0 before the session's first day. */
    @Override
    public int date() {
        return date;
    }

    @Override
    public int gateway() {
        return gateways.current();
    }

    @Override
    public int gatewayCount() {
        return gateways.count();
    }

    /** Returns the date that the day had before any change of calendar. */
    public int openedAs() {
        return openedAs;
    }

    /** Returns the date of the last earlier day that had a logon or a trade, or 0. */
    public int lastUsedDate() {
        return lastUsedDate;
    }

    /** Returns when the day began or, if later, when it last had a record while logged on. */
    public long activeAt() {
        return activeAt;
    }

    public boolean hadLogon() {
        return loggedOn;
    }

    /** Whether the venue took a logon, and has shown no sign of being on another day. */
    public boolean isConfirmed() {
        return loggedOn && !numbersDisputed;
    }

    /** Whether a request was sent, a report received, or an order changed by an operator. */
    public boolean hadActivity() {
        return active;
    }

    public boolean hasFills() {
        return book.hasExecutions() || quotes.hasExecutions();
    }

    /** Returns an order that is in doubt only because the day ended, if that end has been taken back. Otherwise 0. */
    public long nextDoubtToTakeBack() {
        return reopened ? doubtedAtEnd.peekLong() : 0;
    }

    /** Returns what the next day's {@link #lastUsedDate()} is to be. */
    int usedUpTo() {
        return loggedOn || active ? date : lastUsedDate;
    }

    void release() {
        book.release();
        quotes.release();
    }
}
