package io.buttonwood.mock.internal.mm;

import static io.buttonwood.mock.internal.binary.BinaryReject.require;

import io.buttonwood.mock.internal.binary.BinaryReject;
import io.buttonwood.mock.internal.market.RollingSum;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** One market maker id, whichever logins use it. */
public final class MarketMaker {
    private final String id;
    private final SeriesTable table;
    private final VenueContext venue;
    private final Map<String, QuoteBook> books = new LinkedHashMap<>();
    private final RollingSum breaches = new RollingSum();
    private Predicate<String> permitted = underlying -> true;
    private int globalLimit = Integer.MAX_VALUE;
    private boolean globallyBreached;

    MarketMaker(String id, SeriesTable table, VenueContext venue) {
        this.id = id;
        this.table = table;
        this.venue = venue;
    }

    String id() {
        return id;
    }

    public void permitOnly(Set<String> underlyings) {
        permitted = Set.copyOf(underlyings)::contains;
    }

    /** Returns its book in an underlying that a client names, if it may quote there. */
    QuoteBook book(String underlying) throws BinaryReject {
        require(!underlying.isEmpty(), RejectCode.INVALID_UNDERLYING, "no underlying symbol");
        require(table.underlyings().contains(underlying), RejectCode.UNKNOWN_UNDERLYING, "unknown underlying");
        if (!permitted.test(underlying)) {
            throw BinaryReject.blameless(RejectCode.NOT_APPOINTED, id + " does not make a market in " + underlying);
        }
        return bookIn(underlying);
    }

    /** Returns its book in each underlying that it may quote. */
    List<QuoteBook> permittedBooks() {
        return table.underlyings().stream().filter(permitted).map(this::bookIn).toList();
    }

    /** Returns the books that exist so far. Each is created when it is first needed. */
    Collection<QuoteBook> books() {
        return books.values();
    }

    void limitBreaches(int limit) {
        globalLimit = limit;
    }

    /** Handles a breach of one underlying's limit, which counts towards the global limit. */
    void breach(QuoteBook book, MmSession alerted) {
        book.breach(RejectCode.RISK_LIMIT_EXCEEDED, alerted);
        if (breaches.add(venue.clock().monotonicNanos(), 1) >= globalLimit) {
            breachGlobally();
        }
    }

    public void breachGlobally() {
        globallyBreached = true;
        for (QuoteBook book : permittedBooks()) {
            if (book.rejectCode() == RejectCode.SUCCESS) {
                book.lastQuoter()
                        .ifPresentOrElse(
                                session -> book.breach(RejectCode.RISK_LIMIT_EXCEEDED, session),
                                () -> book.disable(RejectCode.RISK_LIMIT_EXCEEDED));
            }
        }
    }

    public void liftGlobalBreach() {
        globallyBreached = false;
        breaches.clear();
    }

    void requireNoGlobalBreach() throws BinaryReject {
        if (globallyBreached) {
            throw BinaryReject.blameless(RejectCode.GLOBAL_BREACH, "globally breached");
        }
    }

    void startDay() {
        liftGlobalBreach();
        books.values().forEach(QuoteBook::startDay);
    }

    private QuoteBook bookIn(String underlying) {
        return books.computeIfAbsent(underlying, symbol -> new QuoteBook(this, symbol, table.groupsOf(symbol), venue));
    }
}
