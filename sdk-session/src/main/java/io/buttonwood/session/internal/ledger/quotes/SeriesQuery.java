package io.buttonwood.session.internal.ledger.quotes;

import io.buttonwood.api.Quote;
import io.buttonwood.api.Series;
import io.buttonwood.session.internal.query.ListQuery;
import io.buttonwood.session.internal.query.Query;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Copies a session's series or quotes, whose rows are chained by group. */
public abstract class SeriesQuery<T> extends ListQuery<T, T> {
    private final Supplier<QuoteBook> today;
    private final Comparator<T> order;
    private @Nullable SeriesDirectory directory;
    private int nextGroup;
    private long row;

    private SeriesQuery(Supplier<QuoteBook> today, Comparator<T> order) {
        this.today = today;
        this.order = order;
    }

    /** Lists the series of an underlying, in order of index. */
    public static Query<List<Series>> seriesOf(Supplier<QuoteBook> today, String symbol) {
        return new SeriesQuery<Series>(today, Comparator.comparingLong(Series::index)) {
            @Override
            long first(SeriesGroup group) {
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

    /** Lists the sides that are open or pending, in order of index and with bids first. */
    public static Query<List<Quote>> openQuotes(Supplier<QuoteBook> today) {
        return new SeriesQuery<Quote>(
                today,
                Comparator.comparingLong((Quote quote) -> quote.series().index())
                        .thenComparing(Quote::side)) {
            @Override
            long first(SeriesGroup group) {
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

    /** Returns the group's first row, or 0 to pass over the group. */
    abstract long first(SeriesGroup group);

    /** Keeps the row if it is wanted, and returns the next of its group. */
    abstract long visit(QuoteBook book, long current);

    @Override
    protected final boolean next() {
        QuoteBook book = today.get();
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
