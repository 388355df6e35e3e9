package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies the accounts' totals that are not flat, by symbol and then account. */
public final class PositionQuery extends ListQuery<PositionTable.Row, Position> {
    private final Positions positions;
    private @Nullable PositionTable table;
    private long row;

    public PositionQuery(Ledger ledger) {
        this.positions = ledger.positions();
    }

    @Override
    boolean next() {
        PositionTable current = positions.accounts();
        if (table != current) {
            startAgain();
            table = current;
            row = current.latest();
        }
        if (row == 0) {
            return false;
        }
        if (current.get(row, PositionTable.Column.NET) != 0) {
            keep(current.copyOf(row));
        }
        row = current.previous(row);
        return true;
    }

    @Override
    public List<Position> answer() {
        return toList(kept().map(PositionTable.Row::toPosition).sorted(Positions.BY_SYMBOL_AND_ACCOUNT));
    }
}
