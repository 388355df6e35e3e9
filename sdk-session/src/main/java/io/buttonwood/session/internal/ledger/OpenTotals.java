package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.session.internal.ledger.positions.TotalPositions;
import io.buttonwood.session.internal.ledger.quotes.QuoteBook;
import io.buttonwood.session.internal.ledger.valuation.Int128;
import java.util.List;

/** What is open over all sessions, of orders and quotes together. It does not allocate. */
public final class OpenTotals {
    private final List<SessionState> sessions;
    private final TotalPositions positions;

    OpenTotals(List<SessionState> sessions, TotalPositions positions) {
        this.sessions = sessions;
        this.positions = positions;
    }

    /** Returns what all that is open is worth, as a {@link Price} in dollars. An overflow gives the largest long. */
    public long openValue() {
        long value = 0;
        for (int i = 0; i < sessions.size(); i++) {
            value = Int128.cappedSum(
                    value,
                    Int128.cappedSum(
                            sessions.get(i).day.book.exposure.value(),
                            sessions.get(i).day.quotes.totalValue()));
        }
        return value;
    }

    public long openQuantity(Instrument instrument, boolean buy) {
        long quantity = positions.open(instrument, buy);
        for (int i = 0; i < sessions.size(); i++) {
            QuoteBook quotes = sessions.get(i).day.quotes;
            long series = quotes.openSides() == 0 ? 0 : quotes.directory().find(instrument);
            quantity += series == 0 ? 0 : quotes.openQuantity(series, buy ? Side.BUY : Side.SELL);
        }
        return quantity;
    }

    public long openOrders() {
        long count = 0;
        for (int i = 0; i < sessions.size(); i++) {
            count += sessions.get(i).day.book.exposure.openOrders();
        }
        return count;
    }

    public long openQuotes() {
        long count = 0;
        for (int i = 0; i < sessions.size(); i++) {
            count += sessions.get(i).day.quotes.openSides();
        }
        return count;
    }
}
