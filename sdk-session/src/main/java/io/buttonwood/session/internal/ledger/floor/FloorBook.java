package io.buttonwood.session.internal.ledger.floor;

import io.buttonwood.api.FloorStatus;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.OrderTable.Flag;
import io.buttonwood.session.internal.ledger.book.RequestState;

/** What one session's day has on the trading floor, beside its {@link OrderBook}. A leg of -1 means a single order. */
public final class FloorBook {
    public final FloorRequestTable requests;
    public final TradeIndex trades;
    private final OrderBook book;

    public FloorBook(OrderBook book) {
        this.book = book;
        this.requests = new FloorRequestTable(book.arena, book.requests);
        this.trades = new TradeIndex(book.arena, book.requests, book.executions);
    }

    /** Returns a trading official's last word on the order. */
    public FloorStatus status(long order) {
        return book.orders.floorStatus(order);
    }

    /** Returns whether the order may trade. Unlike its {@link #status}, that outlasts an unannouncement. */
    public boolean isApproved(long order) {
        return book.orders.is(order, Flag.APPROVED);
    }

    /** Returns the contracts that have traded, or are in a floor trade that awaits its answer. */
    public long tradedOrPending(long order, int leg) {
        return book.cumQuantity(order, leg) + requests.tradeQuantity(order, leg, RequestState::isPending);
    }

    /** Returns the contracts that a new floor trade cannot have: those traded, busted, unanswered or in doubt. */
    public long usedUp(long order, int leg) {
        return everTraded(order, leg)
                + requests.tradeQuantity(order, leg, state -> state.isPending() || state == RequestState.IN_DOUBT);
    }

    /** Returns the contracts that traded, before busts and corrections: the floor gives none back. */
    long everTraded(long order, int leg) {
        return Math.max(
                book.cumQuantity(order, leg), requests.tradeQuantity(order, leg, state -> state == RequestState.DONE));
    }

    void setStatus(long order, FloorStatus status) {
        book.orders.setFloorStatus(order, status);
        if (status != FloorStatus.UNANNOUNCED && status != FloorStatus.ANNOUNCED) {
            book.orders.mark(order, Flag.APPROVED, status.isApproval());
        }
    }
}
