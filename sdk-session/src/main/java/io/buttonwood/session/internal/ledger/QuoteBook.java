package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Quote;
import io.buttonwood.api.Series;
import io.buttonwood.api.Side;
import io.buttonwood.api.UnderlyingState;
import io.buttonwood.session.internal.event.QuoteEventView;
import io.buttonwood.session.spi.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import org.agrona.collections.Long2LongHashMap;
import org.jspecify.annotations.Nullable;

/** One session's series, quotes and quote fills on one trading day. */
public final class QuoteBook {
    /** Each unanswered bulk quote is held in memory. */
    private static final int MOST_UNANSWERED = 4096;

    final int session;
    final Underlyings underlyings;
    final Sides sides = new Sides();
    final SentQuotes unanswered = new SentQuotes();
    final Executions executions = new Executions(new Arena());
    /** What was traded in series that the directory does not have yet, by index. */
    final Long2LongHashMap unplaced = new Long2LongHashMap(0);
    /** The events of those trades, and of any after them. */
    final ArrayDeque<QuoteEventView<?>> held = new ArrayDeque<>();

    Directory directory = new Directory();
    /** Whether the last takedown was for all quotes. */
    boolean tookAllDown;

    QuoteBook(int session, Underlyings underlyings) {
        this.session = session;
        this.underlyings = underlyings;
    }

    /** It may be replaced, so do not keep it. */
    public Directory directory() {
        return directory;
    }

    /** On any session of the market maker. */
    public long highestQuoteId() {
        return underlyings.highestQuoteId;
    }

    /** How many sides are open or pending. */
    public long openSides() {
        return sides.openCount();
    }

    /** The most that one side of a row of the directory could trade. */
    public long openQuantity(long series, @Nullable Side side) {
        return directory.sides(series) == 0 ? 0 : sides.openQuantity(Sides.of(directory.sides(series), side));
    }

    /** Likewise in dollars, as a price. */
    public long openValue(long series, @Nullable Side side) {
        return directory.sides(series) == 0 ? 0 : sides.openValue(Sides.of(directory.sides(series), side));
    }

    public boolean hasRoom() {
        return unanswered.size() < MOST_UNANSWERED;
    }

    public UnderlyingState state(CharSequence symbol) {
        Underlying underlying = underlyings.find(symbol);
        return underlying == null ? UnderlyingState.UNKNOWN : underlying.state();
    }

    /** In order of index. */
    public List<Series> seriesOf(CharSequence symbol) {
        List<Series> series = new ArrayList<>();
        for (Group group : directory.groups) {
            if (group.underlying.symbol.contentEquals(symbol)) {
                directory.list(group, series);
            }
        }
        series.sort(Comparator.comparingLong(Series::index));
        return series;
    }

    /** Null if the series has not been quoted. */
    public @Nullable Quote quote(long seriesIndex, Side side) {
        long row = side(seriesIndex, side);
        return row == 0 ? null : sides.snapshot(row, directory.entry(directory.find(seriesIndex)));
    }

    /** In order of index, bids first. */
    public List<Quote> openQuotes() {
        List<Quote> quotes = new ArrayList<>();
        forEachOpen(row -> quotes.add(sides.snapshot(row, directory.entry(directory.find(sides.seriesIndex(row))))));
        quotes.sort(Comparator.comparingLong((Quote quote) -> quote.series().index())
                .thenComparing(Quote::side));
        return quotes;
    }

    void forEachOpen(LongConsumer action) {
        for (Group group : directory.groups) {
            for (long row = group.lastSide; row != 0; row = sides.previous(row)) {
                if (sides.isOpen(row)) {
                    action.accept(row);
                }
            }
        }
    }

    /** The row in {@link Sides}, or 0. */
    long side(long seriesIndex, @Nullable Side side) {
        long series = directory.find(seriesIndex);
        long pair = series == 0 || side == null ? 0 : directory.sides(series);
        return pair == 0 ? 0 : Sides.of(pair, side);
    }

    /** Adds it if it is new. */
    Group group(Text symbol, long id) {
        Underlying underlying = underlyings.get(symbol);
        Group group = underlying.group(this, id);
        if (group == null) {
            group = new Group(this, underlying, id, directory.groups.size());
            underlying.groups.add(group);
            directory.groups.add(group);
        }
        return group;
    }

    void dropDirectory() {
        directory.groups.forEach(group -> group.underlying.groups.remove(group));
        directory = new Directory();
    }

    /** The venue took this side of a message. */
    void adopt(SentQuotes.Message message, int index) {
        Underlying underlying = message.group.underlying;
        // A quote can breach a limit as it arrives, and be acknowledged after the alert.
        boolean pulledSince = message.predatesPull() && underlying.isDisabled();
        sides.adopt(
                message.sides[index],
                message.quoteId,
                message.prices[index],
                pulledSince ? 0 : message.quantities[index]);
        settle(message, index);
        message.group.use = Group.Use.QUOTED;
        if (!pulledSince) {
            underlying.enable();
        }
    }

    /** The venue has taken this side ahead of its answers, so what was sent for it before is replaced. */
    void adoptEarly(SentQuotes.Message message, long side) {
        for (SentQuotes.Message older = unanswered.oldest(); older != null && older != message; older = older.next()) {
            int index = older.group == message.group ? older.indexOf(side) : -1;
            if (index >= 0) {
                settle(older, index);
            }
        }
        adopt(message, message.indexOf(side));
    }

    void settle(SentQuotes.Message message, int index) {
        sides.answered(message.sides[index]);
        message.sides[index] = 0;
    }

    /** Ends a message, whose unsettled sides the venue has taken or not. */
    void finish(SentQuotes.Message message, boolean taken) {
        for (int i = 0; i < message.size; i++) {
            if (message.sides[i] != 0 && taken) {
                adopt(message, i);
            } else if (message.sides[i] != 0) {
                settle(message, i);
            }
        }
        if (!message.predatesPull()) {
            message.group.expectsEcho = false;
        }
        unanswered.remove(message);
    }
}
