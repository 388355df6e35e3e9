package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.event.OrderEventView;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.Orders.Column;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;
import org.jspecify.annotations.Nullable;

/** The report being applied, with the order and request that it is about. */
@SuppressWarnings("NullAway.Init") // set before each use
final class Subject {
    private final Events events;
    Book book;
    Report report;
    long order;

    /** 0 if the report names the order and none of its requests. */
    long request;

    /** The index of the leg that the report is about, or -1. */
    int leg;

    SessionState session;

    private final NewOrder terms = new NewOrder();
    private final Text name = new Text();

    Subject(Events events) {
        this.events = events;
    }

    void set(SessionState newSession, Report newReport, long newOrder, long newRequest) {
        session = newSession;
        book = newSession.day.book;
        report = newReport;
        order = newOrder;
        request = newRequest;
        leg = -1;
        if (isSpread() && !report.legId.isEmpty()) {
            leg = terms().legs().indexOf(Field.LEG_ID, report.legId);
            // These are the leg's, and say nothing of the order. Its open quantity is used on a fill alone.
            report.quantity = Fields.ABSENT;
            report.price = Price.NONE;
            report.cumQuantity = Fields.ABSENT;
            if (!book.orders.venueId(order, name).isEmpty()) {
                // A leg may have an id of its own, which must not take the place of the spread's.
                report.venueOrderId.clear();
            }
            boolean usable = leg >= 0 && report.type == Report.Type.FILL && report.leavesQuantity >= 0;
            report.leavesQuantity =
                    usable ? -Math.floorDiv(-report.leavesQuantity, book.legs.ratio(order, leg)) : Fields.ABSENT;
        }
    }

    boolean isSpread() {
        return book.legs.count(order) > 0;
    }

    /** The terms in force, valid until the next call. */
    NewOrder terms() {
        return book.terms(get(Column.CURRENT_REQUEST), terms);
    }

    /** Likewise those of any order or replace. */
    NewOrder terms(long ofRequest) {
        return book.terms(ofRequest, terms);
    }

    long get(Column column) {
        return book.orders.get(order, column);
    }

    @Nullable
    OrderStatus end() {
        return book.orders.end(order);
    }

    boolean names(RequestType type) {
        return request != 0 && book.requests.type(request) == type;
    }

    /** Whether the report's id is the one that the order has once this request is applied. */
    boolean isKnownAs(long other) {
        return book.requests.name(other, name).contentEquals(report.clientOrderId);
    }

    /** The oldest cancel or replace that has no answer, or 0. */
    long oldestPendingChange() {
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

    /** Adds an event with the order as it now stands. */
    <V extends OrderEventView<?>> V emit(EventType<V> type) {
        V event = events.add(type);
        book.view(order, event.order);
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
}
