package io.buttonwood.session.internal.ledger;

import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.event.RequestEventView;
import io.buttonwood.session.spi.Report;

/** What becomes of a request that has an id and belongs to no order. */
final class Commands {
    private final Events events;

    Commands(Events events) {
        this.events = events;
    }

    /** False if the report is about some order that the request touched, and not about the request. */
    boolean answer(Book book, long request, Report report) {
        switch (report.type) {
            case ACCEPTED -> settle(book, request, RequestState.DONE, EventType.REQUEST_ACCEPTED, report);
            case REJECTED, CANCEL_REJECTED -> {
                // Once a request is done, its sequence number may since have carried a repeat or a gap fill.
                if (report.clientOrderId.isEmpty() && book.requests.state(request) == RequestState.DONE) {
                    events.add(EventType.VENUE_MESSAGE).reason.set(report.reason);
                } else {
                    settle(book, request, RequestState.REJECTED, EventType.REQUEST_REJECTED, report);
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

    void giveUp(Book book, long request, boolean certain, String reason) {
        moveBoth(book, request, certain ? RequestState.NOT_DELIVERED : RequestState.IN_DOUBT);
        emit(book, request, EventType.REQUEST_NOT_DELIVERED, reason, -1).certain = certain;
    }

    /** Of a pair, it settles both halves, as neither is of any use alone. */
    void settle(Book book, long request, RequestState state, EventType<RequestEventView<?>> type, Report report) {
        long twin = book.tickets.twin(request);
        if (book.requests.state(request) != state || (twin != 0 && book.requests.state(twin) != state)) {
            moveBoth(book, request, state);
            boolean unexplained = state == RequestState.REJECTED && report.reason.isEmpty();
            emit(book, request, type, unexplained ? Rejects.NO_REASON : report.reason, report.reasonCode);
        }
    }

    static void moveBoth(Book book, long request, RequestState state) {
        book.move(request, state);
        if (book.tickets.twin(request) != 0) {
            book.move(book.tickets.twin(request), state);
        }
    }

    private RequestEventView<?> emit(
            Book book, long request, EventType<RequestEventView<?>> type, CharSequence reason, int code) {
        RequestEventView<?> event = events.add(type);
        book.requests.id(book.tickets.lead(request), event.requestId);
        event.requestType = book.requests.type(request).className();
        event.reason.set(reason);
        event.reasonCode = code;
        return event;
    }
}
