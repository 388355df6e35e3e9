package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import java.util.List;

/** What is open over all sessions, of orders and quotes together. It does not allocate. */
public final class Totals {
    private final List<SessionState> sessions;
    private final Positions positions;

    Totals(List<SessionState> sessions, Positions positions) {
        this.sessions = sessions;
        this.positions = positions;
    }

    /** A {@link Price} in dollars, which stops at the largest long. */
    public long openValue() {
        long value = 0;
        for (int i = 0; i < sessions.size(); i++) {
            value = Int128.plus(
                    value,
                    Int128.plus(
                            sessions.get(i).day.book.exposure.value(),
                            sessions.get(i).day.quotes.sides.openValue()));
        }
        return value;
    }

    public long openQuantity(Instrument instrument, boolean buy) {
        long quantity = positions.open(instrument, buy);
        for (int i = 0; i < sessions.size(); i++) {
            QuoteBook quotes = sessions.get(i).day.quotes;
            long series = quotes.openSides() == 0 ? 0 : quotes.directory.find(instrument);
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
