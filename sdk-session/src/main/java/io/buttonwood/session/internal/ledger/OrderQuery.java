package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.Order;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.query.ListQuery;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies orders, a session at a time, and leaves out those of drop copies. */
public final class OrderQuery extends ListQuery<Order, Order> {
    private final List<SessionState> sessions;
    private final boolean openOnly;
    private final @Nullable Instrument instrument;
    private final @Nullable String account;
    private int session;
    private @Nullable OrderBook book;
    private int place;
    /** Later orders are left out, or a busy session might never be finished. */
    private int end;

    private OrderQuery(Ledger ledger, boolean openOnly, @Nullable Instrument instrument, @Nullable String account) {
        this.sessions = ledger.sessions();
        this.openOnly = openOnly;
        this.instrument = instrument;
        this.account = account;
    }

    public static OrderQuery all(Ledger ledger) {
        return new OrderQuery(ledger, false, null, null);
    }

    /** Lists the open orders. An instrument or account that is null matches any. */
    public static OrderQuery open(Ledger ledger, @Nullable Instrument instrument, @Nullable String account) {
        return new OrderQuery(ledger, true, instrument, account);
    }

    @Override
    protected boolean next() {
        if (session == sessions.size()) {
            return false;
        }
        OrderBook current = sessions.get(session).day.book;
        if (book == null) {
            book = current;
            place = 0;
            end = sessions.get(session).isDropCopy() ? 0 : current.orders.size();
        } else if (book != current) {
            // The session's day has turned.
            startAgain();
            session = 0;
            book = null;
            return true;
        }
        place = openOnly
                ? current.orders.nextOpen(instrument == null ? place : current.skipOthers(place, instrument))
                : place;
        if (place >= end) {
            session++;
            book = null;
        } else if (isWanted(current)) {
            keep(current.copyOf(current.orders.at(place)));
        }
        place++;
        return true;
    }

    @Override
    public List<Order> answer() {
        return toList(kept());
    }

    private boolean isWanted(OrderBook current) {
        if (instrument == null) {
            return true;
        }
        if (!current.mayBeIn(place, instrument)) {
            return false;
        }
        chargeForDecoding();
        return current.isIn(current.orders.at(place), instrument, account);
    }
}
