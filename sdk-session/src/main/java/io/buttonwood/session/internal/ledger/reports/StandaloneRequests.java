package io.buttonwood.session.internal.ledger.reports;

import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.event.RequestEventView;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.RequestState;
import io.buttonwood.session.internal.ledger.orders.RejectReports;
import io.buttonwood.session.spi.Report;

/** Applies the answer to a request that has an id and is in no order's chain, such as a mass cancel. */
public final class StandaloneRequests {
    private final OrderBook book;
    private final Events events;

    StandaloneRequests(OrderBook book, Events events) {
        this.book = book;
        this.events = events;
    }

    /** Applies a report that bears the request's id. Returns false if it is about an order that the request touched. */
    public boolean answer(long request, Report report) {
        switch (report.type) {
            case ACCEPTED -> settle(request, RequestState.DONE, EventType.REQUEST_ACCEPTED, report);
            case REJECTED, CANCEL_REJECTED -> {
                // Once a request is done, its sequence number may since have carried a repeat or a gap fill.
                if (report.clientOrderId.isEmpty() && book.requests.state(request) == RequestState.DONE) {
                    events.add(EventType.VENUE_MESSAGE).reason.set(report.reason);
                } else {
                    settle(request, RequestState.REJECTED, EventType.REQUEST_REJECTED, report);
                }
            }
            case PENDING -> {
                if (book.requests.awaitsAnswer(request)) {
                    book.move(request, RequestState.ACKNOWLEDGED);
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    public void giveUp(long request, boolean certain, String reason) {
        moveBoth(request, certain ? RequestState.NOT_DELIVERED : RequestState.IN_DOUBT);
        emit(request, EventType.REQUEST_NOT_DELIVERED, reason, -1).certain = certain;
    }

    /** Gives the request its final state, and tells the listener once. The halves of a pair are settled together. */
    public void settle(long request, RequestState state, EventType<RequestEventView<?>> type, Report report) {
        long other = book.requests.otherHalf(request);
        if (book.requests.state(request) != state || (other != 0 && book.requests.state(other) != state)) {
            moveBoth(request, state);
            boolean unexplained = state == RequestState.REJECTED && report.reason.isEmpty();
            emit(request, type, unexplained ? RejectReports.NO_REASON : report.reason, report.reasonCode);
        }
    }

    public void moveBoth(long request, RequestState state) {
        book.move(request, state);
        if (book.requests.otherHalf(request) != 0) {
            book.move(book.requests.otherHalf(request), state);
        }
    }

    private RequestEventView<?> emit(long request, EventType<RequestEventView<?>> type, CharSequence reason, int code) {
        RequestEventView<?> event = events.add(type);
        book.requests.id(book.requests.firstHalf(request), event.requestId);
        event.requestType = book.requests.type(request).className();
        event.reason.set(reason);
        event.reasonCode = code;
        return event;
    }
}
