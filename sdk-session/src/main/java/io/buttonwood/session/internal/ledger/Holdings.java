package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Position;
import io.buttonwood.session.internal.ledger.PositionTable.Column;
import io.buttonwood.session.spi.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One session's share of the positions on one trading day, by instrument and account. While they are the
 * present day's, every change goes on to the totals. A new day takes over only what is not flat, so instruments that once traded do not pile up.
 */
public final class Holdings {
    private static final List<Column> QUANTITIES = List.of(Column.NET, Column.OPEN_BUY, Column.OPEN_SELL);

    private final PositionTable rows;
    private final Positions totals;
    private final Text name = new Text();
    private boolean joined;

    Holdings(Arena arena, Positions totals) {
        this.rows = new PositionTable(arena);
        this.totals = totals;
    }

    /** Those that are not flat. */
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

    long first() {
        return rows.latest();
    }

    long next(long holding) {
        return rows.previous(holding);
    }

    @Nullable
    Position unlessFlat(long holding) {
        return rows.get(holding, Column.NET) == 0 ? null : rows.copyOf(holding).toPosition();
    }

    long size() {
        return rows.size();
    }

    /** Adds the holding if it is new. */
    long of(Instrument instrument, CharSequence account) {
        long row = rows.find(PositionTable.name(name, instrument, account));
        return row != 0 ? row : rows.add(name, joined ? totals.account(name) : 0);
    }

    /** Adds what was bought or, below zero, sold. The null holding takes nothing. */
    void trade(long holding, long quantity) {
        change(holding, Column.NET, quantity);
    }

    void changeOpen(long holding, boolean buy, long change) {
        change(holding, buy ? Column.OPEN_BUY : Column.OPEN_SELL, change);
    }

    /** Takes all of them out of the totals. */
    void leaveTotals() {
        joined = false;
        for (long row = rows.latest(); row != 0; row = rows.previous(row)) {
            count(row, -1);
        }
    }

    /** Puts all of them into totals that do not have them. */
    void joinTotals() {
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

    private void change(long holding, Column column, long change) {
        if (holding != 0) {
            long account = rows.change(holding, column, change);
            if (joined) {
                totals.change(account, column, change);
            }
        }
    }
}
