package io.buttonwood.session.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A query that looks at rows one at a time, and keeps copies of some. */
public abstract class ListQuery<R, T> implements Query<List<T>> {
    /** Copying a row costs about as much as looking at this many. */
    private static final int LOOKS_PER_COPY = 32;

    /** The rows kept, in a list for each step. One long list would be copied whole each time that it grew. */
    private final List<List<R>> pieces = new ArrayList<>();

    private int budget;

    /** Looks at the next row, and returns false if there is none. */
    protected abstract boolean next();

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

    protected final void keep(R row) {
        pieces.get(pieces.size() - 1).add(row);
        chargeForDecoding();
    }

    protected final void chargeForDecoding() {
        budget -= LOOKS_PER_COPY;
    }

    /** Forgets what was kept, as its table has been replaced. */
    protected final void startAgain() {
        pieces.clear();
        pieces.add(new ArrayList<>());
    }

    protected final Stream<R> kept() {
        return pieces.stream().flatMap(List::stream);
    }

    /** Collects the rows into a list that the asker may change. */
    protected static <T> List<T> toList(Stream<T> rows) {
        return rows.collect(Collectors.toCollection(ArrayList::new));
    }
}
