package io.buttonwood.session.internal.ledger;

import org.agrona.collections.LongArrayQueue;

/** What the journal says of one session on one trading day. */
public final class SessionDay {
    final Book book;
    final QuoteBook quotes;
    final Gateways gateways = new Gateways();
    /** The orders that were put in doubt just before the day ended, and for no other reason. */
    final LongArrayQueue doubtedAtEnd = new LongArrayQueue(0L);

    int date;
    int lastUsedDate;
    long nextOutbound = 1;
    long nextInbound = 1;
    long idCounter;
    long activeAt;
    boolean loggedOn;
    boolean numbersDisputed;
    boolean heardOut;
    boolean traded;
    /** How many checkpoints the session had when the day ended. */
    int checkpoints;
    /** Whether the day ended, and that was taken back. */
    boolean reopened;

    SessionDay(Book book, QuoteBook quotes) {
        this.book = book;
        this.quotes = quotes;
    }

    /** The digits {@code yyyymmdd}, or 0 before the session's first day. */
    public int date() {
        return date;
    }

    /** The date of the last earlier day that had a logon or a trade, or 0. */
    public int lastUsedDate() {
        return lastUsedDate;
    }

    /** When it began or, if later, when it last had a record while logged on. */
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
    public boolean hasTraded() {
        return traded;
    }

    public boolean hasFills() {
        return book.hasExecutions() || quotes.executions.first() != 0;
    }

    /** An order that is in doubt only through an end of the day that has been taken back, or 0. */
    public long nextDoubtToTakeBack() {
        return reopened ? doubtedAtEnd.peekLong() : 0;
    }

    /** What the next day's {@link #lastUsedDate()} is to be. */
    int usedUpTo() {
        return loggedOn || traded ? date : lastUsedDate;
    }

    void release() {
        book.release();
        quotes.release();
    }
}
