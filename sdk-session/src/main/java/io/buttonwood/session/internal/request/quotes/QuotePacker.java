package io.buttonwood.session.internal.request.quotes;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Field;
import io.buttonwood.api.Rows;
import io.buttonwood.session.internal.ledger.quotes.SeriesDirectory;
import io.buttonwood.session.internal.ledger.quotes.SeriesGroup;
import io.buttonwood.session.internal.query.Query;
import io.buttonwood.session.internal.request.routing.Destination;
import io.buttonwood.session.spi.Rules;
import java.util.List;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.Object2IntHashMap;
import org.jspecify.annotations.Nullable;

/** Splits any set of quotes into messages that a venue takes, and answers with how many it has filled. */
@SuppressWarnings("NullAway.Init") // set by begin
public final class QuotePacker implements Query<Integer> {
    private static final long NONE = -1;

    /** The message that each group is filling. */
    private final Object2IntHashMap<SeriesGroup> filling = new Object2IntHashMap<>((int) NONE);
    /** The message and the row in it of each side so far. */
    private final Long2LongHashMap places;

    private Destination destination;
    private BulkQuote quotes;
    private List<BulkQuote> messages;
    private @Nullable SeriesDirectory packedFor;
    private int most;
    private int next;
    private int count;

    /** Makes a packer that need not grow for up to so many quotes. */
    public QuotePacker(int expected) {
        places = new Long2LongHashMap(2 * expected, 0.55f, NONE);
    }

    /** Checks the quotes' own fields, which needs no ledger, and starts on them. */
    public QuotePacker begin(Destination to, BulkQuote all, List<BulkQuote> into) {
        destination = to;
        quotes = all;
        messages = into;
        packedFor = null;
        Rules rules = destination.rules();
        most = destination.session().config().dialect().maxQuotes();
        if (most == 0) {
            throw rules.unsupported(quotes);
        } else if (quotes.size() == 0) {
            return this;
        }
        QuoteChecks.check(quotes, rules);
        rules.check(
                !quotes.has(Field.QUOTE_ID), quotes, Field.QUOTE_ID, "cannot be packed, as each message needs its own");
        return this;
    }

    @Override
    public boolean step() {
        Rules rules = destination.rules();
        SeriesDirectory directory = destination.session().state().quotes().directory();
        if (packedFor != directory) {
            packedFor = directory;
            filling.clear();
            places.clear();
            next = 0;
            count = 0;
        }
        for (int end = Math.min(quotes.size(), next + ROWS_PER_STEP); next < end; next++) {
            long series = QuoteCompletion.seriesOf(quotes, next, directory, rules);
            if (series == 0) {
                throw QuoteCompletion.broken(
                        quotes, next, "is not in the series directory, which is not yet complete", rules);
            }
            long side = QuoteCompletion.sideKey(directory.index(series), quotes.side(next));
            long place = places.get(side);
            if (place == NONE) {
                int message = filling.getValue(directory.group(series));
                if (message == NONE || messages.get(message).size() == most) {
                    message = count++;
                    if (message == messages.size()) {
                        messages.add(new BulkQuote());
                    }
                    messages.get(message)
                            .clear()
                            .session(destination.session().config().name());
                    filling.put(directory.group(series), message);
                }
                place = (long) message << Integer.SIZE
                        | messages.get(message).fields().rows(Field.QUOTES).add();
                places.put(side, place);
            }
            copy(quotes, next, directory.index(series), messages.get((int) (place >>> Integer.SIZE)), (int) place);
        }
        return next == quotes.size();
    }

    @Override
    public Integer answer() {
        return count;
    }

    /** Packs all the quotes as {@link #run} does, without allocating. */
    public int packAll() {
        while (!step()) {}
        return count;
    }

    private static void copy(BulkQuote from, int quote, long seriesIndex, BulkQuote to, int row) {
        Rows rows = to.fields().rows(Field.QUOTES);
        rows.setNumber(row, Field.SERIES_INDEX, seriesIndex);
        rows.setNumber(row, Field.SIDE, requireNonNull(from.side(quote)).ordinal());
        rows.setNumber(row, Field.PRICE, from.price(quote));
        rows.setNumber(row, Field.QUANTITY, from.quantity(quote));
        rows.setNumber(row, Field.QUOTE_TYPE, from.quoteType(quote).ordinal());
    }
}
