package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.OrderStatus;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.OrderEventView;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.spi.Report;

/** Works out which request a reject is about. A live order must never be closed by the reject of something else. */
final class Rejects {
    static final String NO_REASON = "the venue gave no reason";

    private final Subject subject;

    Rejects(Subject subject) {
        this.subject = subject;
    }

    /** The reject of whatever request the report names. */
    void any() {
        Book book = subject.book;
        Report report = subject.report;
        if (subject.request == 0) {
            change();
            return;
        }
        boolean taken = book.requests.state(subject.request) == RequestState.DONE;
        boolean duplicate =
                report.duplicateId || (report.status == OrderStatus.NEW && subject.names(RequestType.NEW_ORDER));
        if (isAboutAnotherMessage() || (duplicate && taken)) {
            subject.emit(EventType.ORDER_UPDATED);
        } else if (duplicate && book.requests.wasResent(subject.request)) {
            book.move(subject.request, RequestState.IN_DOUBT);
            subject.emit(EventType.IN_DOUBT)
                    .reason
                    .set("the venue rejected our repeat as a duplicate, so it may have the original");
        } else if (subject.names(RequestType.NEW_ORDER)
                || (taken && report.status == OrderStatus.REJECTED && subject.oldestPendingChange() == 0)) {
            // A broker may accept an order, and even replace it, before its exchange rejects it.
            order();
        } else {
            change();
        }
    }

    /** The reject of a cancel or replace, which the report may name only by the order's own id. */
    void change() {
        Book book = subject.book;
        if (isAboutAnotherMessage()) {
            subject.emit(EventType.ORDER_UPDATED);
            return;
        }
        boolean ordersOwnId = subject.request == 0
                ? subject.report.clientOrderId.isEmpty()
                : subject.names(RequestType.NEW_ORDER)
                        || (subject.names(RequestType.CANCEL_REPLACE)
                                && book.requests.state(subject.request) == RequestState.DONE);
        if (ordersOwnId) {
            subject.request = subject.oldestPendingChange();
        }
        if (subject.request != 0) {
            if (book.requests.state(subject.request) == RequestState.REJECTED) {
                return;
            }
            book.move(subject.request, RequestState.REJECTED);
        }
        explain(subject.emit(EventType.CANCEL_REJECTED));
        // For an order whose end we never heard, "too late" is the only word of it that will come.
        OrderStatus end = subject.report.status;
        if ((end == OrderStatus.CANCELLED || end == OrderStatus.EXPIRED)
                && book.status(subject.order) == OrderStatus.IN_DOUBT) {
            book.orders.close(subject.order, end);
            subject.emit(end == OrderStatus.CANCELLED ? EventType.CANCELLED : EventType.EXPIRED);
        }
    }

    private void order() {
        if (subject.end() == null || subject.end() == OrderStatus.NOT_DELIVERED) {
            subject.book.move(subject.request, RequestState.REJECTED);
            subject.book.orders.close(subject.order, OrderStatus.REJECTED);
            explain(subject.emit(EventType.REJECTED));
        } else if (subject.end() != OrderStatus.REJECTED) {
            subject.emit(EventType.ORDER_UPDATED);
        }
    }

    /** Once a request is settled, its sequence number may since have carried a repeat or a gap fill. */
    private boolean isAboutAnotherMessage() {
        return subject.request != 0
                && subject.report.sequenceNumber > 0
                && !subject.book.requests.state(subject.request).isPending();
    }

    private static void explain(OrderEventView<?> reject) {
        if (reject.reason.isEmpty()) {
            reject.reason.set(NO_REASON);
        }
    }
}
