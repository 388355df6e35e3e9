package io.buttonwood.session.internal.ledger.positions;

import io.buttonwood.api.Position;
import io.buttonwood.session.internal.query.ListQuery;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies the accounts' totals that are not flat, by symbol and then account. */
public final class PositionQuery extends ListQuery<PositionTable.Row, Position> {
    private final TotalPositions positions;
    private @Nullable PositionTable table;
    private long row;

    public PositionQuery(TotalPositions positions) {
        this.positions = positions;
    }

    @Override
    protected boolean next() {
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
        return toList(kept().map(PositionTable.Row::toPosition).sorted(TotalPositions.BY_SYMBOL_AND_ACCOUNT));
    }
}
