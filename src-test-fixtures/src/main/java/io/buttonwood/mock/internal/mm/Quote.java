package io.buttonwood.mock.internal.mm;

import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.mock.internal.market.MatchRules;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.VenueOrder;
import java.util.Map;

/**
 * One side of a bulk quote, as it was entered.
 *
 * @param type the QuoteType letter; empty for a regular quote
 */
record Quote(QuoteBook book, MmSession session, Series series, Side side, int id, long price, long volume, String type)
        implements Terms.Source {
    static final long CENT = Price.of("0.01");

    /** A series, by its position in the table, and a side. A market maker has at most one quote for each. */
    record Key(int position, Side side) {}

    static Quote of(VenueOrder order) {
        return (Quote) order.terms().source();
    }

    @Override
    public Map<String, String> fields() {
        return Map.of("BulkQuoteId", Integer.toString(id), "QuoteType", type);
    }

    Key key() {
        return new Key(series.position(), side);
    }

    String sideCode() {
        return side == Side.BUY ? "1" : "2";
    }

    boolean addsOnly() {
        return type.equals("A");
    }

    boolean reprices() {
        return addsOnly() || type.equals("S");
    }

    Terms termsAt(long workingPrice) {
        MatchRules matchRules = new MatchRules(book.maker().id(), book.selfTrade(), addsOnly(), false, 0);
        return Terms.of(series.contract().option(), side, volume, workingPrice, TimeInForce.DAY, matchRules, this);
    }
}
