package io.buttonwood.session.internal.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A query that looks at rows one at a time, and keeps copies of some. */
abstract class ListQuery<R, T> implements Query<List<T>> {
    /** A row that is only looked at costs about this many times less than one that is copied. */
    private static final int LOOKS_PER_COPY = 32;

    /** In pieces, as one long list would be copied whole each time that it grew. */
    private final List<List<R>> pieces = new ArrayList<>();

    private int budget;

    /** Looks at the next row, and returns false if there is none. */
    abstract boolean next();

    @Override
    public final boolean step() {
        pieces.add(new ArrayList<>());
        for (budget = ROWS_PER_STEP * LOOKS_PER_COPY; budget > 0; budget--) {
            if (!next()) {
                return true;
            }
        }
        return false;
    }

    final void keep(R row) {
        pieces.get(pieces.size() - 1).add(row);
        chargeForDecoding();
    }

    final void chargeForDecoding() {
        budget -= LOOKS_PER_COPY;
    }

    /** Forgets what was kept, as its table has been replaced. */
    final void startAgain() {
        pieces.clear();
        pieces.add(new ArrayList<>());
    }

    final Stream<R> kept() {
        return pieces.stream().flatMap(List::stream);
    }

    /** A list that the asker may change. */
    static <T> List<T> toList(Stream<T> rows) {
        return rows.collect(Collectors.toCollection(ArrayList::new));
    }
}
