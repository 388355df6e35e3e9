package io.buttonwood.session.internal.ledger.positions;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Position;
import io.buttonwood.session.internal.ledger.positions.PositionTable.Column;
import io.buttonwood.session.internal.offheap.Arena;
import io.buttonwood.session.spi.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One session's positions on one trading day, by instrument and account. While that day is the present one, each change
 * is also made to the {@link TotalPositions}. A new day takes over only those that are not flat, so that instruments
 * which once traded do not pile up.
 */
public final class SessionPositions {
    private static final List<Column> QUANTITIES = List.of(Column.NET, Column.OPEN_BUY, Column.OPEN_SELL);

    private final PositionTable rows;
    private final TotalPositions totals;
    private final Text name = new Text();
    private boolean joined;

    public SessionPositions(Arena arena, TotalPositions totals) {
        this.rows = new PositionTable(arena);
        this.totals = totals;
    }

    /** Returns copies of the positions that are not flat. */
    public List<Position> list() {
        List<Position> held = new ArrayList<>();
        for (long row = first(); row != 0; row = next(row)) {
            Position position = unlessFlat(row);
            if (position != null) {
                held.add(position);
            }
        }
        return held;
    }

    public long first() {
        return rows.latest();
    }

    public long next(long row) {
        return rows.previous(row);
    }

    public @Nullable Position unlessFlat(long row) {
        return rows.get(row, Column.NET) == 0 ? null : rows.copyOf(row).toPosition();
    }

    long size() {
        return rows.size();
    }

    /** Returns the row for an instrument and account, which is added if it is new. */
    public long of(Instrument instrument, CharSequence account) {
        long row = rows.find(PositionTable.name(name, instrument, account));
        return row != 0 ? row : rows.add(name, joined ? totals.account(name) : 0);
    }

    /** Adds what was bought or, below zero, sold. The null row takes nothing. */
    public void trade(long row, long quantity) {
        change(row, Column.NET, quantity);
    }

    public void changeOpen(long row, boolean buy, long change) {
        change(row, buy ? Column.OPEN_BUY : Column.OPEN_SELL, change);
    }

    /** Takes these positions out of the totals, as their day has ended. */
    public void leaveTotals() {
        joined = false;
        for (long row = rows.latest(); row != 0; row = rows.previous(row)) {
            count(row, -1);
        }
    }

    /** Adds these positions to the totals, which must not have them yet. */
    public void joinTotals() {
        joined = true;
        for (long row = rows.latest(); row != 0; row = rows.previous(row)) {
            rows.set(row, Column.PARENT, totals.account(rows.name(row)));
            count(row, 1);
        }
    }

    private void count(long row, int sign) {
        for (Column column : QUANTITIES) {
            totals.change(rows.get(row, Column.PARENT), column, sign * rows.get(row, column));
        }
    }

    private void change(long row, Column column, long change) {
        if (row != 0) {
            long account = rows.change(row, column, change);
            if (joined) {
                totals.change(account, column, change);
            }
        }
    }
}
