package io.buttonwood.session.internal.ledger.quotes;

import io.buttonwood.api.Quote;
import io.buttonwood.api.Side;
import io.buttonwood.api.UnderlyingState;
import io.buttonwood.session.internal.event.QuoteEventView;
import io.buttonwood.session.internal.ledger.book.ExecutionTable;
import io.buttonwood.session.internal.ledger.positions.SessionPositions;
import io.buttonwood.session.internal.offheap.Arena;
import io.buttonwood.session.internal.offheap.SlabAllocator;
import io.buttonwood.session.spi.Text;
import java.util.ArrayDeque;
import java.util.function.LongConsumer;
import org.agrona.collections.Long2LongHashMap;
import org.jspecify.annotations.Nullable;

/** One session's series, quotes and quote fills on one trading day. */
public final class QuoteBook {
    /** The limit on unanswered bulk quotes, as each is held in memory. */
    private static final int MOST_UNANSWERED = 4096;

    final SessionPositions positions;
    public final Underlyings underlyings;
    final QuoteTable sides;
    final UnansweredQuotes unanswered = new UnansweredQuotes();
    final ExecutionTable executions;
    /** What was traded in series that the directory does not have yet, by index. */
    final Long2LongHashMap unplaced = new Long2LongHashMap(0);
    /** The events of those trades, and of any after them. */
    final ArrayDeque<QuoteEventView<?>> held = new ArrayDeque<>();

    SeriesDirectory directory;
    /** Whether the last takedown was for all quotes. */
    boolean lastTakedownWasOfAll;

    private final SlabAllocator slabs;
    private final Arena arena;

    public QuoteBook(SlabAllocator slabs, SessionPositions positions, Underlyings underlyings) {
        this.slabs = slabs;
        this.positions = positions;
        this.underlyings = underlyings;
        arena = new Arena(slabs);
        sides = new QuoteTable(arena);
        executions = new ExecutionTable(arena);
        directory = new SeriesDirectory(slabs);
    }

    /** Returns the series directory. Do not keep it, as it may be replaced. */
    public SeriesDirectory directory() {
        return directory;
    }

    /** Returns the highest quote id that any session of the market maker has used today. */
    public long highestQuoteId() {
        return underlyings.highestQuoteId;
    }

    /** Returns how many sides are open or pending. */
    public long openSides() {
        return sides.openCount();
    }

    /** Returns what all open and pending sides are worth, as a {@link Price} in dollars. */
    public long totalValue() {
        return sides.openValue();
    }

    /** Returns the most contracts that one side of a series could trade. The series is a row of the directory. */
    public long openQuantity(long series, @Nullable Side side) {
        return directory.sides(series) == 0 ? 0 : sides.openQuantity(QuoteTable.of(directory.sides(series), side));
    }

    /** Returns the most that one side of a series could trade, as a {@link Price} in dollars. */
    public long openValue(long series, @Nullable Side side) {
        return directory.sides(series) == 0 ? 0 : sides.openValue(QuoteTable.of(directory.sides(series), side));
    }

    public boolean hasExecutions() {
        return executions.first() != 0;
    }

    public boolean hasRoom() {
        return unanswered.size() < MOST_UNANSWERED;
    }

    public UnderlyingState state(CharSequence symbol) {
        Underlying underlying = underlyings.find(symbol);
        return underlying == null ? UnderlyingState.UNKNOWN : underlying.state();
    }

    /** Returns a copy of one side's quote, or null if the series has not been quoted. */
    public @Nullable Quote quote(long seriesIndex, Side side) {
        long row = side(seriesIndex, side);
        return row == 0 ? null : snapshot(row);
    }

    Quote snapshot(long side) {
        return sides.snapshot(side, directory.entry(directory.find(sides.seriesIndex(side))));
    }

    void forEachOpen(LongConsumer action) {
        for (SeriesGroup group : directory.groups) {
            for (long row = group.lastSide; row != 0; row = sides.previous(row)) {
                if (sides.isOpen(row)) {
                    action.accept(row);
                }
            }
        }
    }

    /** Returns a side's row in the {@link QuoteTable}, or 0. */
    long side(long seriesIndex, @Nullable Side side) {
        long series = directory.find(seriesIndex);
        long pair = series == 0 || side == null ? 0 : directory.sides(series);
        return pair == 0 ? 0 : QuoteTable.of(pair, side);
    }

    /** Returns an underlying's group, which is added if it is new. */
    SeriesGroup group(Text symbol, long id) {
        Underlying underlying = underlyings.get(symbol);
        SeriesGroup group = underlying.group(this, id);
        if (group == null) {
            group = new SeriesGroup(this, underlying, id, directory.groups.size());
            underlying.groups.add(group);
            directory.groups.add(group);
        }
        return group;
    }

    public void dropDirectory() {
        directory.groups.forEach(group -> group.underlying.groups.remove(group));
        directory.release();
        directory = new SeriesDirectory(slabs);
    }

    /** Gives its memory back, after which it cannot be used. */
    public void release() {
        dropDirectory();
        arena.release();
    }

    /** Puts one side of a bulk quote in force, as the venue has taken it. */
    void adopt(UnansweredQuotes.Message message, int index) {
        Underlying underlying = message.group.underlying;
        // A quote can breach a limit as it arrives, and be acknowledged after the alert.
        boolean pulledSince = message.predatesPull() && underlying.isDisabled();
        sides.adopt(
                message.sides[index],
                message.quoteId,
                message.prices[index],
                pulledSince ? 0 : message.quantities[index]);
        settle(message, index);
        message.group.use = SeriesGroup.Use.QUOTED;
        if (!pulledSince) {
            underlying.enable();
        }
    }

    /** Puts a side in force before its answer has come. Earlier unanswered quotes on that side are thereby replaced. */
    void adoptEarly(UnansweredQuotes.Message message, long side) {
        for (UnansweredQuotes.Message older = unanswered.oldest();
                older != null && older != message;
                older = older.next()) {
            int index = older.group == message.group ? older.indexOf(side) : -1;
            if (index >= 0) {
                settle(older, index);
            }
        }
        adopt(message, message.indexOf(side));
    }

    void settle(UnansweredQuotes.Message message, int index) {
        sides.answered(message.sides[index]);
        message.sides[index] = 0;
    }

    /** Ends a bulk quote. Its remaining sides are put in force if the venue has taken them, and otherwise dropped. */
    void finish(UnansweredQuotes.Message message, boolean taken) {
        for (int i = 0; i < message.size; i++) {
            if (message.sides[i] != 0 && taken) {
                adopt(message, i);
            } else if (message.sides[i] != 0) {
                settle(message, i);
            }
        }
        if (!message.predatesPull()) {
            message.group.expectsRepeatedDisable = false;
        }
        unanswered.remove(message);
    }
}
