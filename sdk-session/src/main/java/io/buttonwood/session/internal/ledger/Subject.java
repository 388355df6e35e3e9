package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.OrderStatus;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.event.OrderEventView;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.Orders.Column;
import io.buttonwood.session.spi.Report;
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

    Subject(Events events) {
        this.events = events;
    }

    void set(Book newBook, Report newReport, long newOrder, long newRequest) {
        book = newBook;
        report = newReport;
        order = newOrder;
        request = newRequest;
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
        return event;
    }
}
