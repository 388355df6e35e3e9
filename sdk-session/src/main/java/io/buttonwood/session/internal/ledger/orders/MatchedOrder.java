package io.buttonwood.session.internal.ledger.orders;

import io.buttonwood.api.Fields;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.event.OrderEventView;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.OrderTable.Column;
import io.buttonwood.session.internal.ledger.book.OrderTable.Flag;
import io.buttonwood.session.internal.ledger.book.RequestState;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * A report, with the order, request and leg that it has been matched to. The rules for reports read and change the order
 * through it. It is reused, and is valid until the next report is matched.
 */
@SuppressWarnings("NullAway.Init") // set by match
public final class MatchedOrder {
    private final OrderBook book;
    private final Events events;
    private final NewOrder terms = new NewOrder();
    private final Text id = new Text();
    private Report report;
    private long row;
    private long request;
    private int leg;

    public MatchedOrder(OrderBook book, Events events) {
        this.book = book;
        this.events = events;
    }

    /** Ties a report to an order, and to the request that it names or 0. */
    public MatchedOrder match(Report newReport, long order, long named) {
        report = newReport;
        row = order;
        request = named;
        leg = -1;
        if (isSpread() && !report.legId.isEmpty()) {
            leg = book.legOf(row, report.legId);
            restateForSpread();
        }
        return this;
    }

    public Report report() {
        return report;
    }

    /** Returns the order's row in the book. */
    public long row() {
        return row;
    }

    /** Returns the request that the report answers, or 0 if it names only the order. */
    public long request() {
        return request;
    }

    /** Corrects the match, where a venue answers one request under the id of another. */
    public void setRequest(long answered) {
        request = answered;
    }

    /** Returns the index of the leg that the report is about, or -1. */
    public int leg() {
        return leg;
    }

    /** Corrects the match, where a bust or correction names its leg only through its fill. */
    public void setLeg(int index) {
        leg = index;
    }

    public boolean isSpread() {
        return book.legs.count(row) > 0;
    }

    /** Returns the terms in force, valid until the next call. */
    public NewOrder terms() {
        return book.terms(get(Column.CURRENT_REQUEST), terms);
    }

    public long get(Column column) {
        return book.orders.get(row, column);
    }

    /** Returns the order's quantity less what is filled. The open quantity may be lower. */
    public long unfilled() {
        return get(Column.QUANTITY) - get(Column.CUM);
    }

    public boolean is(Flag flag) {
        return book.orders.is(row, flag);
    }

    public void mark(Flag flag, boolean on) {
        book.orders.mark(row, flag, on);
    }

    /** Returns how the order ended, or null while it is open. */
    public @Nullable OrderStatus end() {
        return book.orders.end(row);
    }

    /** Sets the open quantity, which reopens the order or, if it is none, ends it. */
    public void setLeaves(long leaves) {
        book.orders.setLeaves(row, leaves);
    }

    public void close(OrderStatus end) {
        book.orders.close(row, end);
    }

    /** Notes that the venue took the order, whatever we had concluded. */
    public void markReachedVenue() {
        book.move(get(Column.FIRST_REQUEST), RequestState.DONE);
        book.orders.setVenueId(row, report.venueOrderId);
        if (end() == OrderStatus.NOT_DELIVERED) {
            setLeaves(get(Column.QUANTITY));
        }
    }

    /** Returns whether the report names a replace that the venue has not confirmed before. */
    public boolean answersUnconfirmedReplace() {
        return answers(RequestType.CANCEL_REPLACE) && requestState() != RequestState.DONE;
    }

    /** Returns whether the report answers a request of this type. */
    public boolean answers(RequestType type) {
        return request != 0 && book.requests.type(request) == type;
    }

    /** Returns the state of the request that the report answers, or null if it answers none. */
    public @Nullable RequestState requestState() {
        return request == 0 ? null : book.requests.state(request);
    }

    /** Returns whether the report bears the id that the order has once this request is applied. */
    public boolean bearsIdOf(long other) {
        return book.requests.effectiveId(other, id).contentEquals(report.clientOrderId);
    }

    /** Returns the oldest cancel or replace that has no answer, or 0. */
    public long oldestPendingChange() {
        long oldest = 0;
        for (long change = get(Column.LAST_REQUEST);
                change > get(Column.CURRENT_REQUEST);
                change = book.requests.previous(change)) {
            if (book.requests.state(change).isPending()) {
                oldest = change;
            }
        }
        return oldest;
    }

    /** Adds an event that shows the order as it now stands. */
    public <V extends OrderEventView<?>> V emit(EventType<V> type) {
        V event = events.add(type);
        book.view(row, event.order);
        if (request != 0 || report.clientOrderId.isEmpty()) {
            book.requests.id(request != 0 ? request : get(Column.CURRENT_REQUEST), event.requestId);
        } else {
            event.requestId.set(report.clientOrderId);
        }
        event.reason.set(report.reason);
        event.reasonCode = report.reasonCode;
        event.transactTime = report.transactTime;
        event.displayPrice = report.displayPrice;
        event.displayQuantity = report.displayQuantity;
        return event;
    }

    /** Drops a leg's figures, which say nothing of the order. Only a fill's open quantity is kept, in whole spreads. */
    private void restateForSpread() {
        report.quantity = Fields.ABSENT;
        report.price = Price.NONE;
        report.cumQuantity = Fields.ABSENT;
        if (!book.orders.venueId(row, id).isEmpty()) {
            // A leg may have an id of its own, which must not take the place of the spread's.
            report.venueOrderId.clear();
        }
        boolean usable = leg >= 0 && report.type == Report.Type.FILL && report.leavesQuantity >= 0;
        report.leavesQuantity =
                usable ? -Math.floorDiv(-report.leavesQuantity, book.legs.ratio(row, leg)) : Fields.ABSENT;
    }
}
