package io.buttonwood.session.internal.ledger.book;

import io.buttonwood.api.Field;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.Side;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.book.OrderTable.Column;
import io.buttonwood.session.internal.ledger.book.OrderTable.Count;
import io.buttonwood.session.internal.ledger.book.OrderTable.Flag;
import io.buttonwood.session.internal.ledger.positions.SessionPositions;
import io.buttonwood.session.internal.ledger.valuation.Int128;
import io.buttonwood.session.internal.ledger.valuation.RunningTotal;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what a book's open orders could still trade, at worst. A replace that may take effect counts if it is larger,
 * and a cancel counts for nothing until it is confirmed. Each order remembers what it has added, so that it can take
 * that off again.
 */
public final class Exposure {
    private final OrderBook book;
    private final SessionPositions positions;
    private final boolean counts;
    private final RunningTotal value = new RunningTotal();
    private long openOrders;

    /** {@code counts} is false for a drop copy, whose orders repeat those of other sessions. */
    Exposure(OrderBook book, boolean counts) {
        this.book = book;
        this.positions = book.positions;
        this.counts = counts;
    }

    public long openOrders() {
        return openOrders;
    }

    /** Returns what the open orders are worth, as a {@link Price} in dollars. */
    public long value() {
        return value.value();
    }

    public long quantityOf(long order) {
        return book.orders.get(order, Column.OPEN_QUANTITY);
    }

    public long valueOf(long order) {
        return book.orders.get(order, Column.OPEN_VALUE);
    }

    public long unitValueOf(long order) {
        return book.requests.unitValue(book.currentRequest(order));
    }

    /** Returns what would be open if the order's quantity were replaced by this one. */
    public long leavesAt(long order, long quantity) {
        return Math.max(0, book.orders.get(order, Column.LEAVES) + quantity - book.orders.get(order, Column.QUANTITY));
    }

    /** Ties the order to the positions that these terms name. */
    void attach(long order, NewOrder terms) {
        release(order);
        attach(order, terms.instrument(), terms.side(), terms.account());
        for (int leg = 0; leg < book.legs.count(order); leg++) {
            attach(
                    book.legs.leg(order, leg),
                    terms.legs().instrument(leg),
                    terms.legs().choice(leg, Field.SIDE),
                    terms.account());
        }
    }

    /** Books a trade in the position of an order or leg or, with a negative quantity, takes one back. */
    void trade(long row, long quantity) {
        positions.trade(book.orders.get(row, Column.POSITION), book.orders.is(row, Flag.BUYS) ? quantity : -quantity);
    }

    /** Counts the order anew. Call it after every change to the order. */
    public void update(long order) {
        OrderTable orders = book.orders;
        OrderStatus end = orders.end(order);
        // A replace that raises the quantity can reopen an order that filled while it was on its way.
        if (!counts || (end != null && end != OrderStatus.FILLED)) {
            release(order);
            return;
        }
        RequestTable requests = book.requests;
        long current = orders.get(order, Column.CURRENT_REQUEST);
        long quantity = orders.get(order, Column.LEAVES);
        long worth = Int128.cappedProduct(quantity, requests.unitValue(current));
        if (orders.count(order, Count.PENDING_REPLACES) > 0 || orders.count(order, Count.IN_DOUBT) > 0) {
            for (long request = orders.get(order, Column.LAST_REQUEST);
                    request > current;
                    request = requests.previous(request)) {
                RequestState state = requests.state(request);
                if (requests.type(request) == RequestType.CANCEL_REPLACE
                        && (state.isPending() || (state == RequestState.IN_DOUBT && end == null))) {
                    long leaves = leavesAt(order, requests.quantity(request));
                    quantity = Math.max(quantity, leaves);
                    worth = Math.max(worth, Int128.cappedProduct(leaves, requests.unitValue(request)));
                }
            }
        }
        set(order, end == null, quantity, worth);
    }

    private void release(long order) {
        set(order, false, 0, 0);
    }

    private void attach(long row, @Nullable Instrument instrument, @Nullable Enum<?> side, CharSequence account) {
        if (counts && instrument != null && side != null) {
            book.orders.set(row, Column.POSITION, positions.of(instrument, account));
            book.orders.mark(row, Flag.BUYS, side == Side.BUY);
        }
    }

    private void set(long order, boolean open, long quantity, long worth) {
        OrderTable orders = book.orders;
        if (open != orders.is(order, Flag.COUNTED)) {
            orders.mark(order, Flag.COUNTED, open);
            openOrders += open ? 1 : -1;
        }
        value.replace(valueOf(order), worth);
        orders.set(order, Column.OPEN_VALUE, worth);
        long change = quantity - quantityOf(order);
        if (change != 0) {
            orders.set(order, Column.OPEN_QUANTITY, quantity);
            changeOpen(order, change);
            for (int leg = 0; leg < book.legs.count(order); leg++) {
                changeOpen(book.legs.leg(order, leg), change * book.legs.ratio(order, leg));
            }
        }
    }

    private void changeOpen(long row, long change) {
        positions.changeOpen(book.orders.get(row, Column.POSITION), book.orders.is(row, Flag.BUYS), change);
    }
}
