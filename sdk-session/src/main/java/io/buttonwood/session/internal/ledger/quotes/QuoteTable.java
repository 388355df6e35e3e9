package io.buttonwood.session.internal.ledger.quotes;

import io.buttonwood.api.Price;
import io.buttonwood.api.Quote;
import io.buttonwood.api.Series;
import io.buttonwood.api.Side;
import io.buttonwood.session.internal.ledger.valuation.RunningTotal;
import io.buttonwood.session.internal.ledger.valuation.Valuation;
import io.buttonwood.session.internal.offheap.Arena;
import org.jspecify.annotations.Nullable;

/** The table of quotes: a row for the bid and one for the offer of each series that has been quoted. */
final class QuoteTable {
    private static final int PREVIOUS = 0;
    private static final int SERIES_INDEX = 8;
    private static final int QUOTE_ID = 16;
    private static final int PRICE = 24;
    private static final int DISPLAY_PRICE = 32;
    private static final int LEAVES = 40;
    private static final int PENDING_PRICE = 48;
    private static final int PENDING_QUANTITY = 56;
    private static final int PENDING_COUNT = 64;
    private static final int IS_OFFER = 68;
    private static final int COUNTED = 69;
    private static final int VALUE = 72;
    private static final int SIZE = 80;

    private final Arena arena;
    private final RunningTotal openValue = new RunningTotal();
    private long openCount;

    private record Snapshot(
            Series series,
            Side side,
            long quoteId,
            long price,
            long displayPrice,
            long leavesQuantity,
            boolean pending,
            long pendingPrice,
            long pendingQuantity)
            implements Quote {}

    QuoteTable(Arena arena) {
        this.arena = arena;
    }

    /** Adds both sides of a series to its group. */
    long addPair(long seriesIndex, SeriesGroup group) {
        long bid = arena.allocate(2 * SIZE);
        for (long row = bid; row <= bid + SIZE; row += SIZE) {
            arena.putLong(row + PREVIOUS, group.lastSide);
            arena.putLong(row + SERIES_INDEX, seriesIndex);
            group.lastSide = row;
        }
        arena.putByte(bid + SIZE + IS_OFFER, 1);
        return bid;
    }

    void movePair(long bid, SeriesGroup from, SeriesGroup to) {
        long offer = bid + SIZE;
        if (from.lastSide == offer) {
            from.lastSide = previous(bid);
        } else {
            long later = from.lastSide;
            while (previous(later) != offer) {
                later = previous(later);
            }
            arena.putLong(later + PREVIOUS, previous(bid));
        }
        arena.putLong(bid + PREVIOUS, to.lastSide);
        to.lastSide = offer;
    }

    static long of(long pair, @Nullable Side side) {
        return side == Side.BUY ? pair : pair + SIZE;
    }

    /** Returns the row before it in its group, or 0. */
    long previous(long row) {
        return arena.getLong(row + PREVIOUS);
    }

    long seriesIndex(long row) {
        return arena.getLong(row + SERIES_INDEX);
    }

    long quoteId(long row) {
        return arena.getLong(row + QUOTE_ID);
    }

    long leaves(long row) {
        return arena.getLong(row + LEAVES);
    }

    /** Whether it may trade, now or once the venue has read what we sent. */
    boolean isOpen(long row) {
        return leaves(row) > 0 || arena.getInt(row + PENDING_COUNT) > 0;
    }

    long openCount() {
        return openCount;
    }

    long openValue() {
        return openValue.value();
    }

    long openValue(long row) {
        return arena.getLong(row + VALUE);
    }

    /** Returns the quantity of the quote in force, or of the last one sent if that is larger. */
    long openQuantity(long row) {
        return Math.max(leaves(row), pendingQuantity(row));
    }

    void sent(long row, long price, long quantity) {
        arena.putLong(row + PENDING_PRICE, price);
        arena.putLong(row + PENDING_QUANTITY, quantity);
        arena.putInt(row + PENDING_COUNT, arena.getInt(row + PENDING_COUNT) + 1);
        recount(row);
    }

    void answered(long row) {
        arena.putInt(row + PENDING_COUNT, arena.getInt(row + PENDING_COUNT) - 1);
        recount(row);
    }

    void adopt(long row, long quoteId, long price, long quantity) {
        arena.putLong(row + QUOTE_ID, quoteId);
        arena.putLong(row + PRICE, price);
        arena.putLong(row + DISPLAY_PRICE, price);
        arena.putLong(row + LEAVES, quantity);
        recount(row);
    }

    void display(long row, long price) {
        arena.putLong(row + DISPLAY_PRICE, price);
    }

    void trade(long row, long quantity) {
        arena.putLong(row + LEAVES, Math.max(0, leaves(row) - quantity));
        recount(row);
    }

    void withdraw(long row) {
        arena.putLong(row + LEAVES, 0);
        recount(row);
    }

    Quote snapshot(long row, Series series) {
        boolean open = leaves(row) > 0;
        boolean pending = arena.getInt(row + PENDING_COUNT) > 0;
        return new Snapshot(
                series,
                arena.getByte(row + IS_OFFER) == 0 ? Side.BUY : Side.SELL,
                quoteId(row),
                open ? arena.getLong(row + PRICE) : Price.NONE,
                open ? arena.getLong(row + DISPLAY_PRICE) : Price.NONE,
                leaves(row),
                pending,
                pending ? arena.getLong(row + PENDING_PRICE) : Price.NONE,
                pendingQuantity(row));
    }

    private long pendingQuantity(long row) {
        return arena.getInt(row + PENDING_COUNT) > 0 ? arena.getLong(row + PENDING_QUANTITY) : 0;
    }

    private void recount(long row) {
        int open = isOpen(row) ? 1 : 0;
        openCount += open - arena.getByte(row + COUNTED);
        arena.putByte(row + COUNTED, open);
        long value = Math.max(
                Valuation.ofQuote(arena.getLong(row + PRICE), leaves(row)),
                Valuation.ofQuote(arena.getLong(row + PENDING_PRICE), pendingQuantity(row)));
        openValue.replace(openValue(row), value);
        arena.putLong(row + VALUE, value);
    }
}
