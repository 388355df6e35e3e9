package io.buttonwood.session.internal.ledger.orders;

import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.OrderEventView;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.OrderTable.Column;
import io.buttonwood.session.internal.ledger.book.OrderTable.Count;
import io.buttonwood.session.internal.ledger.book.OrderTable.Flag;
import io.buttonwood.session.internal.ledger.book.RequestState;
import io.buttonwood.session.internal.ledger.valuation.Valuation;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;
import java.util.function.LongConsumer;

/** Changes an order's terms when the venue confirms a replace, or restates the order unasked. */
public final class ReplaceReports {
    private final OrderBook book;
    private final LongConsumer onReplaced;
    private final NewOrder asked = new NewOrder();

    /** {@code onReplaced} is given the row of each order whose terms one of our replaces has changed. */
    public ReplaceReports(OrderBook book, LongConsumer onReplaced) {
        this.book = book;
        this.onReplaced = onReplaced;
    }

    /** Puts the replace that the report answers in force. */
    public void confirm(MatchedOrder order) {
        long replace = order.request();
        book.move(replace, RequestState.DONE);
        // A late confirmation must not undo a later replace.
        if (replace > order.get(Column.CURRENT_REQUEST)) {
            long quantityBefore = order.get(Column.QUANTITY);
            book.chains.dropFailedId(replace);
            book.adoptTerms(replace);
            takeVenueFigures(order, quantityBefore);
            order.mark(Flag.STATE_UNKNOWN, false);
            onReplaced.accept(order.row());
            forgetEarlierDoubts(order);
        }
        order.emit(EventType.REPLACED);
    }

    void replaced(MatchedOrder order) {
        order.markReachedVenue();
        Report report = order.report();
        long pending = order.oldestPendingChange();
        // A replace that keeps the order's id may be confirmed under that id. Of a spread, the parent's report counts.
        if (pending != 0
                && order.leg() < 0
                && !repeatsItsLegs(order, pending)
                && (order.bearsIdOf(pending)
                        || (order.answers(RequestType.NEW_ORDER) && book.requests.keepsOrderId(pending)))) {
            order.setRequest(pending);
        }
        if (order.answersUnconfirmedReplace()) {
            confirm(order);
        } else if (order.request() == 0) {
            adoptForeignId(order);
            restated(order, EventType.REPLACED);
        } else if (order.request() == order.get(Column.CURRENT_REQUEST)
                && ((report.quantity > 0 && report.quantity != order.get(Column.QUANTITY)) || isRepriced(order))) {
            restated(order, EventType.REPLACED);
        }
    }

    void restated(MatchedOrder order, EventType<OrderEventView<?>> event) {
        order.markReachedVenue();
        if (order.answers(RequestType.CANCEL_REPLACE) && order.requestState() == RequestState.IN_DOUBT) {
            // No answer will come any more, and the venue holds the order under the replace's id.
            confirm(order);
            return;
        }
        if (order.answers(RequestType.CANCEL)) {
            book.move(order.request(), RequestState.DONE);
        }
        takeVenueFigures(order, order.get(Column.QUANTITY));
        order.mark(Flag.STATE_UNKNOWN, false);
        order.emit(event);
    }

    /**
     * Returns whether this is a spread's own report of a replace that its legs' reports have already confirmed. It must
     * not be taken for the answer to a later replace under the same id.
     */
    private boolean repeatsItsLegs(MatchedOrder order, long pending) {
        if (!order.isSpread()
                || !order.answers(RequestType.CANCEL_REPLACE)
                || order.request() == pending
                || isRepriced(order)
                || order.report().quantity != order.get(Column.QUANTITY)) {
            return false;
        }
        book.terms(pending, asked);
        return asked.quantity() != order.get(Column.QUANTITY) || asked.netPrice() != order.get(Column.PRICE);
    }

    /** Somebody else replaced the order, and the venue now knows it by an id that we never sent. */
    private void adoptForeignId(MatchedOrder order) {
        Text id = order.report().clientOrderId;
        if (!id.isEmpty()) {
            long current = order.get(Column.CURRENT_REQUEST);
            Text terms = book.requests.terms(current, new Text());
            long request = book.addRequest(
                    order.row(),
                    RequestType.CANCEL_REPLACE,
                    id,
                    new Frame().wrap(terms.bytes(), 0, terms.length()),
                    book.requests.unitValue(current));
            book.orders.set(order.row(), Column.CURRENT_REQUEST, request);
        }
    }

    /** Takes the report's quantity and price. A raised quantity reopens an order that filled in the meantime. */
    private void takeVenueFigures(MatchedOrder order, long quantityBefore) {
        Report report = order.report();
        if (report.quantity > 0) {
            book.orders.set(order.row(), Column.QUANTITY, report.quantity);
        }
        if (isRepriced(order)) {
            reprice(order, report.price);
        }
        if (order.end() == null || order.end() == OrderStatus.FILLED) {
            // On a fill, the venue's open quantity is after a trade that is not yet booked.
            boolean given = report.leavesQuantity > 0 && report.type != Report.Type.FILL;
            order.setLeaves(
                    given
                            ? report.leavesQuantity
                            : order.get(Column.LEAVES) + order.get(Column.QUANTITY) - quantityBefore);
        }
    }

    /** Changes the price. The order's worth follows, but never falls below what a reference price made of it. */
    private void reprice(MatchedOrder order, long price) {
        long current = order.get(Column.CURRENT_REQUEST);
        long before = book.requests.unitValue(current);
        long least = before == Valuation.of(order.terms()) ? 0 : before;
        book.orders.set(order.row(), Column.PRICE, price);
        book.requests.setUnitValue(current, Math.max(least, Valuation.of(order.terms())));
    }

    private static boolean isRepriced(MatchedOrder order) {
        long ours = order.get(Column.PRICE);
        long theirs = order.report().price;
        boolean given = order.isSpread() ? theirs != Price.NONE : theirs > 0;
        return given && ours != Price.NONE && ours != theirs;
    }

    /** The order is live on known terms, so it no longer matters what became of the requests before this one. */
    private void forgetEarlierDoubts(MatchedOrder order) {
        for (long request = order.request();
                request != 0 && book.orders.count(order.row(), Count.IN_DOUBT) > 0;
                request = book.requests.previous(request)) {
            if (book.requests.state(request) == RequestState.IN_DOUBT) {
                book.move(request, RequestState.DONE);
            }
        }
    }
}
