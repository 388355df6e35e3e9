package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Quote;
import io.buttonwood.api.Series;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies a session's series or quotes, whose rows are chained by group. */
public abstract class GroupQuery<T> extends ListQuery<T, T> {
    private final SessionState session;
    private final Comparator<T> order;
    private @Nullable Directory directory;
    private int nextGroup;
    private long row;

    private GroupQuery(SessionState session, Comparator<T> order) {
        this.session = session;
        this.order = order;
    }

    /** The series of an underlying, in order of index. */
    public static Query<List<Series>> seriesOf(SessionState session, String symbol) {
        return new GroupQuery<Series>(session, Comparator.comparingLong(Series::index)) {
            @Override
            long first(Group group) {
                return group.underlying.symbol.equals(symbol) ? group.lastSeries : 0;
            }

            @Override
            long visit(QuoteBook book, long series) {
                if (book.directory.index(series) != 0) {
                    keep(book.directory.entry(series));
                }
                return book.directory.nextInGroup(series);
            }
        };
    }

    /** The sides that are open or pending, in order of index and with bids first. */
    public static Query<List<Quote>> openQuotes(SessionState session) {
        return new GroupQuery<Quote>(
                session,
                Comparator.comparingLong((Quote quote) -> quote.series().index())
                        .thenComparing(Quote::side)) {
            @Override
            long first(Group group) {
                return group.lastSide;
            }

            @Override
            long visit(QuoteBook book, long side) {
                if (book.sides.isOpen(side)) {
                    keep(book.snapshot(side));
                }
                return book.sides.previous(side);
            }
        };
    }

    /** The first of the group's rows, or 0 to pass over it. */
    abstract long first(Group group);

    /** Keeps the row if it is wanted, and returns the next of its group. */
    abstract long visit(QuoteBook book, long current);

    @Override
    final boolean next() {
        QuoteBook book = session.day.quotes;
        if (directory != book.directory) {
            startAgain();
            directory = book.directory;
            nextGroup = 0;
            row = 0;
        }
        if (row != 0) {
            row = visit(book, row);
        } else if (nextGroup < book.directory.groups.size()) {
            row = first(book.directory.groups.get(nextGroup++));
        } else {
            return false;
        }
        return true;
    }

    @Override
    public final List<T> answer() {
        return toList(kept().sorted(order));
    }
}
