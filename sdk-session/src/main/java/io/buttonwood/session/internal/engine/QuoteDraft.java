package io.buttonwood.session.internal.engine;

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
import io.buttonwood.session.internal.ledger.Directory;
import io.buttonwood.session.internal.ledger.Group;
import io.buttonwood.session.internal.ledger.QuoteBook;
import io.buttonwood.session.internal.ledger.Underlying;
import io.buttonwood.session.spi.Rules;
import java.util.Map;
import org.agrona.collections.LongHashSet;
import org.jspecify.annotations.Nullable;

/** Checks a request against a session's directory and quotes, and completes a copy of it. It changes neither. */
final class QuoteDraft {
    private static final String UNLISTED = "is not in the venue's series directory for today";

    /** Why the last request, though good, cannot go now. */
    @Nullable
    SendResult obstacle;

    private final BulkQuote quote = new BulkQuote();
    private final QuoteTakedown takedown = new QuoteTakedown();
    private final SeriesRequest series = new SeriesRequest();
    private final LongHashSet sides = new LongHashSet(1024);
    /** The last quote id of each underlying in a basket being checked. */
    Map<Underlying, Long> planned = Map.of();

    private @Nullable Underlying quoted;

    /** Returns the copy, or the request itself if there is nothing to add or the directory cannot say yet. */
    Request complete(Request request, QuoteBook book, Rules rules) {
        obstacle = null;
        quoted = null;
        if (request instanceof BulkQuote given) {
            return bulkQuote(given, book, rules);
        } else if (request instanceof QuoteTakedown given && given.has(Field.INSTRUMENT)) {
            Directory directory = book.directory();
            long row = directory.find(requireNonNull(given.instrument()));
            if (row != 0) {
                return takedown.seriesIndex(directory.index(row));
            }
            rules.check(!directory.isComplete(), given, Field.INSTRUMENT, UNLISTED);
            obstacle = SendResult.DIRECTORY_INCOMPLETE;
        } else if (request instanceof SeriesRequest given && given.enable()) {
            long last = book.directory().lastIndex();
            if (given.seriesIndex() <= last) {
                // A venue may end the connection over another day's index, which pulls every quote.
                rules.check(
                        given.seriesIndex() <= 0 || book.directory().find(given.seriesIndex()) != 0,
                        given,
                        Field.SERIES_INDEX,
                        UNLISTED);
                return series.seriesIndex(given.has(Field.SERIES_INDEX) ? given.seriesIndex() : last);
            }
            rules.check(!book.directory().isComplete(), given, Field.SERIES_INDEX, "is beyond the directory's last");
            obstacle = SendResult.DIRECTORY_INCOMPLETE;
        }
        return request;
    }

    /** Lets later requests of a basket see this one. */
    void plan() {
        if (quoted != null) {
            planned.put(quoted, quote.quoteId());
        }
    }

    /** The directory's row for one quote, or 0 if the directory is still to come. */
    static long seriesOf(BulkQuote quotes, int row, Directory directory, Rules rules) {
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

    /** Tells one side of one series from all others. */
    static long sideKey(long seriesIndex, @Nullable Side side) {
        return 2 * seriesIndex + (side == Side.BUY ? 0 : 1);
    }

    private Request bulkQuote(BulkQuote given, QuoteBook book, Rules rules) {
        Directory directory = book.directory();
        quote.fields().copy(Field.QUOTES, given.fields());
        Rows rows = quote.fields().rows(Field.QUOTES);
        sides.clear();
        Group group = null;
        for (int i = 0; i < given.size(); i++) {
            long row = seriesOf(given, i, directory, rules);
            if (row == 0) {
                obstacle = SendResult.DIRECTORY_INCOMPLETE;
                return given;
            }
            Group own = directory.group(row);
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
        quote.quoteId(quoteId(given, book, underlying, rules));
        quoted = underlying;
        if (underlying.state() == UnderlyingState.DISABLED) {
            obstacle = SendResult.QUOTING_DISABLED;
        } else if (!book.hasRoom()) {
            obstacle = SendResult.BACK_PRESSURE;
        }
        return quote;
    }

    private long quoteId(BulkQuote given, QuoteBook book, Underlying underlying, Rules rules) {
        long last = planned.containsKey(underlying) ? planned.get(underlying) : underlying.lastQuoteId();
        if (given.has(Field.QUOTE_ID)) {
            rules.check(given.quoteId() != last, given, Field.QUOTE_ID, "must differ from the last for the underlying");
            return given.quoteId();
        }
        long highest = Math.max(last, book.highestQuoteId());
        return (highest < Integer.MAX_VALUE ? highest : last % Integer.MAX_VALUE) + 1;
    }
}
