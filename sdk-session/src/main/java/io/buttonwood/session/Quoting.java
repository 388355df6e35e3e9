package io.buttonwood.session;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Quote;
import io.buttonwood.api.Series;
import io.buttonwood.api.Side;
import io.buttonwood.api.UnderlyingState;
import io.buttonwood.session.internal.engine.EngineDriver;
import io.buttonwood.session.internal.ledger.quotes.SeriesDirectory;
import io.buttonwood.session.internal.ledger.quotes.SeriesQuery;
import java.util.List;
import java.util.Optional;

/**
 * One session's series, quotes and underlyings on the current trading day. Any thread may ask. Like the router's other
 * queries, these wait for the engine's thread, return copies, and may be ahead of the events delivered so far.
 */
public final class Quoting {
    private final EngineDriver driver;
    private final String session;

    Quoting(EngineDriver driver, String session) {
        this.driver = driver;
        this.session = session;
    }

    /** Returns whether the venue has sent all its series on the current connection. */
    public boolean isDirectoryComplete() {
        return driver.quotes(session, book -> book.directory().isComplete());
    }

    /** Returns how many series the directory has. */
    public long seriesCount() {
        return driver.quotes(session, book -> book.directory().count());
    }

    /** Returns an option's entry in the directory, or empty if it has none. */
    public Optional<Series> series(Instrument instrument) {
        return driver.quotes(
                session, book -> entry(book.directory(), book.directory().find(instrument)));
    }

    /** Returns the directory's entry with this index at the venue, or empty if there is none. */
    public Optional<Series> series(long index) {
        return driver.quotes(
                session, book -> entry(book.directory(), book.directory().find(index)));
    }

    /** Returns all the series of an underlying, in order of index. */
    public List<Series> seriesOf(String underlying) {
        return driver.queryInSteps(session, state -> SeriesQuery.seriesOf(state::quotes, underlying));
    }

    /** Returns the bid or the offer in a series, or empty if the session has quoted neither side of it today. */
    public Optional<Quote> quote(long seriesIndex, Side side) {
        return driver.quotes(session, book -> Optional.ofNullable(book.quote(seriesIndex, side)));
    }

    /** Returns the sides that are open or pending, in order of index. */
    public List<Quote> openQuotes() {
        return driver.queryInSteps(session, state -> SeriesQuery.openQuotes(state::quotes));
    }

    /** Returns whether quoting in an underlying is on. This router's sessions for one market maker share the state. */
    public UnderlyingState state(String underlying) {
        return driver.quotes(session, book -> book.state(underlying));
    }

    /**
     * Splits any set of quotes into messages for this session, each of one group and within the venue's limit on
     * sides. Of two quotes for one side, the later is kept. On the engine's thread it does not allocate once warm.
     *
     * @param messages to fill from the start: those in the list are reused, and more are added as needed
     * @return how many were filled
     * @throws InvalidRequestException if a quote is bad, or its series is not in the directory
     */
    public int pack(BulkQuote quotes, List<BulkQuote> messages) {
        return driver.pack(session, quotes, messages);
    }

    private static Optional<Series> entry(SeriesDirectory directory, long row) {
        return row == 0 ? Optional.empty() : Optional.of(directory.entry(row));
    }
}
