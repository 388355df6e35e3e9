package io.buttonwood.session.internal.query;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A question to the ledger that is answered in bounded steps, so that the engine can poll between them. The ledger may
 * therefore change from one step to the next.
 */
public interface Query<T> {
    /** The most rows that one step copies or decodes. */
    int ROWS_PER_STEP = 128;

    /** Does one step where the ledger is at rest, and returns whether the answer is complete. */
    boolean step();

    /** Returns the answer. It does not touch the ledger, so any sorting is done on the asker's thread. */
    T answer();

    /** Makes a query of one step, for a question that takes no longer in a large ledger. */
    static <T> Query<T> of(Supplier<T> question) {
        return new Query<>() {
            private @Nullable T answer;

            @Override
            public boolean step() {
                answer = question.get();
                return true;
            }

            @Override
            public T answer() {
                return requireNonNull(answer);
            }
        };
    }

    /** Takes all the steps at once. */
    default T run() {
        while (!step()) {}
        return answer();
    }
}
