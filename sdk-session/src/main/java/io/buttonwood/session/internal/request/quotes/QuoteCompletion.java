package io.buttonwood.session.internal.request.quotes;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.SeriesRequest;
import io.buttonwood.api.Side;
import io.buttonwood.api.UnderlyingState;
import io.buttonwood.session.internal.ledger.quotes.QuoteBook;
import io.buttonwood.session.internal.ledger.quotes.SeriesDirectory;
import io.buttonwood.session.internal.ledger.quotes.SeriesGroup;
import io.buttonwood.session.internal.ledger.quotes.Underlying;
import io.buttonwood.session.internal.request.Basket;
import io.buttonwood.session.internal.request.Obstacle;
import io.buttonwood.session.internal.request.OutboundRequest;
import io.buttonwood.session.internal.request.RequestPlugin;
import io.buttonwood.session.spi.Rules;
import io.buttonwood.session.spi.Text;
import org.agrona.collections.LongHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Checks a quoting request against its session's series directory, and completes a copy with indexes and a quote id.
 */
public final class QuoteCompletion implements RequestPlugin {
    private static final String UNLISTED = "is not in the venue's series directory for today";

    private static final Obstacle DIRECTORY_INCOMPLETE = new Obstacle(SendResult.DIRECTORY_INCOMPLETE, false, false);
    private static final Obstacle QUOTING_DISABLED = new Obstacle(SendResult.QUOTING_DISABLED, true, false);
    private static final Obstacle BACK_PRESSURE = new Obstacle(SendResult.BACK_PRESSURE, true, false);

    private final BulkQuote quote = new BulkQuote();
    private final QuoteTakedown takedown = new QuoteTakedown();
    private final SeriesRequest series = new SeriesRequest();
    private final LongHashSet sides = new LongHashSet(1024);

    @Override
    public @Nullable Obstacle complete(OutboundRequest outbound, Basket basket) {
        Request request = outbound.request();
        if (request instanceof BulkQuote given) {
            return bulkQuote(given, outbound, basket);
        } else if (request instanceof QuoteTakedown given && given.has(Field.INSTRUMENT)) {
            return takedown(given, outbound);
        }
        return request instanceof SeriesRequest given && given.enable() ? seriesRequest(given, outbound) : null;
    }

    @Override
    public boolean plan(OutboundRequest outbound, Basket basket) {
        if (outbound.request() instanceof BulkQuote quotes && !DIRECTORY_INCOMPLETE.equals(outbound.obstacle())) {
            SeriesDirectory directory = directoryOf(outbound);
            basket.lastIds()
                    .put(directory.group(directory.find(quotes.seriesIndex(0))).underlying(), quotes.quoteId());
        }
        return false;
    }

    @Override
    public void appendId(OutboundRequest outbound, Text into) {
        if (outbound.request() instanceof BulkQuote quotes) {
            into.appendNumber(quotes.quoteId(), 10, 0);
        }
    }

    /** Returns the directory's row for one quote, or 0 if the directory is still to come. */
    static long seriesOf(BulkQuote quotes, int row, SeriesDirectory directory, Rules rules) {
        Instrument instrument = quotes.instrument(row);
        long found = instrument == null ? directory.find(quotes.seriesIndex(row)) : directory.find(instrument);
        if (found == 0 && directory.isComplete()) {
            throw broken(quotes, row, UNLISTED, rules);
        }
        return found;
    }

    static InvalidRequestException broken(BulkQuote quotes, int row, String rule, Rules rules) {
        return rules.broken(
                quotes,
                Field.QUOTES,
                row,
                quotes.instrument(row) == null ? Field.SERIES_INDEX : Field.INSTRUMENT,
                rule);
    }

    /** Returns a number that is unique to one side of one series. */
    static long sideKey(long seriesIndex, @Nullable Side side) {
        return 2 * seriesIndex + (side == Side.BUY ? 0 : 1);
    }

    private @Nullable Obstacle takedown(QuoteTakedown given, OutboundRequest outbound) {
        SeriesDirectory directory = directoryOf(outbound);
        long row = directory.find(requireNonNull(given.instrument()));
        if (row == 0) {
            outbound.rules().check(!directory.isComplete(), given, Field.INSTRUMENT, UNLISTED);
            return DIRECTORY_INCOMPLETE;
        }
        outbound.setRequest(takedown.seriesIndex(directory.index(row)));
        return null;
    }

    private @Nullable Obstacle seriesRequest(SeriesRequest given, OutboundRequest outbound) {
        SeriesDirectory directory = directoryOf(outbound);
        Rules rules = outbound.rules();
        if (given.seriesIndex() > directory.lastIndex()) {
            rules.check(!directory.isComplete(), given, Field.SERIES_INDEX, "is beyond the directory's last");
            return DIRECTORY_INCOMPLETE;
        }
        // A venue may end the connection over another day's index, which pulls every quote.
        rules.check(
                given.seriesIndex() <= 0 || directory.find(given.seriesIndex()) != 0,
                given,
                Field.SERIES_INDEX,
                UNLISTED);
        outbound.setRequest(
                series.seriesIndex(given.has(Field.SERIES_INDEX) ? given.seriesIndex() : directory.lastIndex()));
        return null;
    }

    private @Nullable Obstacle bulkQuote(BulkQuote given, OutboundRequest outbound, Basket basket) {
        QuoteBook book = outbound.session().state().quotes();
        Rules rules = outbound.rules();
        SeriesDirectory directory = book.directory();
        quote.fields().copy(Field.QUOTES, given.fields());
        Rows rows = quote.fields().rows(Field.QUOTES);
        sides.clear();
        SeriesGroup group = null;
        for (int i = 0; i < given.size(); i++) {
            long row = seriesOf(given, i, directory, rules);
            if (row == 0) {
                return DIRECTORY_INCOMPLETE;
            }
            SeriesGroup own = directory.group(row);
            if (group != null && own != group) {
                throw broken(
                        given,
                        i,
                        "is in group " + own.id() + " of " + own.underlying().symbol() + ", and the first row in group "
                                + group.id() + " of " + group.underlying().symbol() + ": a message holds one group",
                        rules);
            } else if (!sides.add(sideKey(directory.index(row), given.side(i)))) {
                throw broken(given, i, "is quoted twice on the same side", rules);
            }
            group = own;
            rows.setNumber(i, Field.SERIES_INDEX, directory.index(row));
        }
        rows.remove(Field.INSTRUMENT);
        Underlying underlying = requireNonNull(group).underlying();
        Long planned = basket.lastIds().get(underlying);
        outbound.setRequest(
                quote.quoteId(quoteId(given, book, planned != null ? planned : underlying.lastQuoteId(), rules)));
        if (underlying.state() == UnderlyingState.DISABLED) {
            return QUOTING_DISABLED;
        }
        return book.hasRoom() ? null : BACK_PRESSURE;
    }

    private static long quoteId(BulkQuote given, QuoteBook book, long last, Rules rules) {
        if (given.has(Field.QUOTE_ID)) {
            rules.check(given.quoteId() != last, given, Field.QUOTE_ID, "must differ from the last for the underlying");
            return given.quoteId();
        }
        long highest = Math.max(last, book.highestQuoteId());
        return (highest < Integer.MAX_VALUE ? highest : last % Integer.MAX_VALUE) + 1;
    }

    private static SeriesDirectory directoryOf(OutboundRequest outbound) {
        return outbound.session().state().quotes().directory();
    }
}
