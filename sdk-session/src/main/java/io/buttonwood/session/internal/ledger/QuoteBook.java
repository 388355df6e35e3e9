package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Quote;
import io.buttonwood.api.Side;
import io.buttonwood.api.UnderlyingState;
import io.buttonwood.session.internal.event.QuoteEventView;
import io.buttonwood.session.spi.Text;
import java.util.ArrayDeque;
import java.util.function.LongConsumer;
import org.agrona.collections.Long2LongHashMap;
import org.jspecify.annotations.Nullable;

/** One session's series, quotes and quote fills on one trading day. */
public final class QuoteBook {
    /** Each unanswered bulk quote is held in memory. */
    private static final int MOST_UNANSWERED = 4096;

    final Holdings holdings;
    final Underlyings underlyings;
    final Sides sides;
    final SentQuotes unanswered = new SentQuotes();
    final Executions executions;
    /** What was traded in series that the directory does not have yet, by index. */
    final Long2LongHashMap unplaced = new Long2LongHashMap(0);
    /** The events of those trades, and of any after them. */
    final ArrayDeque<QuoteEventView<?>> held = new ArrayDeque<>();

    Directory directory;
    /** Whether the last takedown was for all quotes. */
    boolean tookAllDown;

    private final Slabs slabs;
    private final Arena arena;

    QuoteBook(Slabs slabs, Holdings holdings, Underlyings underlyings) {
        this.slabs = slabs;
        this.holdings = holdings;
        this.underlyings = underlyings;
        arena = new Arena(slabs);
        sides = new Sides(arena);
        executions = new Executions(arena);
        directory = new Directory(slabs);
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

    /** Null if the series has not been quoted. */
    public @Nullable Quote quote(long seriesIndex, Side side) {
        long row = side(seriesIndex, side);
        return row == 0 ? null : snapshot(row);
    }

    Quote snapshot(long side) {
        return sides.snapshot(side, directory.entry(directory.find(sides.seriesIndex(side))));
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
        directory.release();
        directory = new Directory(slabs);
    }

    /** Gives its memory back, after which it cannot be used. */
    void release() {
        dropDirectory();
        arena.release();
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
