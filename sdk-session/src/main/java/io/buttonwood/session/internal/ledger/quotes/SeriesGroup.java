package io.buttonwood.session.internal.ledger.quotes;

/** The series of an underlying that may share a bulk quote, as one session sees them. */
public final class SeriesGroup {
    /** What the session has done in it today. */
    enum Use {
        NONE,
        /** It has been quoted only on earlier connections. */
        EARLIER,
        /** This connection has sent a quote. */
        SENT,
        /** The venue has taken one. */
        QUOTED
    }

    /** What a takedown asked for. Its acknowledgement does not say. */
    enum Asked {
        NOTHING,
        GROUP,
        UNDERLYING
    }

    final QuoteBook book;
    final Underlying underlying;
    final long id;
    /** Its place in the directory's list. */
    final int number;

    long lastSeries;
    long lastSide;
    Use use = Use.NONE;
    /** Whether the venue has yet to repeat for this group that the underlying is off. */
    boolean expectsRepeatedDisable;

    /** The unanswered takedowns, one bit each, the oldest lowest. A 1 is a takedown of the whole underlying. */
    private long takedowns;

    private int takedownCount;

    SeriesGroup(QuoteBook book, Underlying underlying, long id, int number) {
        this.book = book;
        this.underlying = underlying;
        this.id = id;
        this.number = number;
    }

    public Underlying underlying() {
        return underlying;
    }

    public long id() {
        return id;
    }

    /** Withdraws what the venue has acknowledged. Quotes on their way stay pending. */
    void clear() {
        for (long side = lastSide; side != 0; side = book.sides.previous(side)) {
            book.sides.withdraw(side);
        }
    }

    /** Notes a takedown. Only 64 are kept, and the answer to a further one leaves the underlying's state unknown. */
    void takedownSent(boolean wholeUnderlying) {
        if (takedownCount < Long.SIZE) {
            takedowns |= (wholeUnderlying ? 1L : 0L) << takedownCount++;
        }
    }

    /** Takes the oldest unanswered takedown. */
    Asked takedownAnswered() {
        if (takedownCount == 0) {
            return Asked.NOTHING;
        }
        Asked asked = (takedowns & 1) == 0 ? Asked.GROUP : Asked.UNDERLYING;
        takedowns >>>= 1;
        takedownCount--;
        return asked;
    }

    void disconnected() {
        clear();
        use = use == Use.NONE ? Use.NONE : Use.EARLIER;
        expectsRepeatedDisable = false;
        takedowns = 0;
        takedownCount = 0;
    }
}
