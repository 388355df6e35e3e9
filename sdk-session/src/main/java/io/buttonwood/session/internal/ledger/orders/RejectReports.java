package io.buttonwood.session.internal.ledger.orders;

import io.buttonwood.api.OrderStatus;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.OrderEventView;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.RequestState;
import io.buttonwood.session.spi.Report;

/** Works out which request a reject is about. A live order must never be closed by the reject of something else. */
public final class RejectReports {
    public static final String NO_REASON = "the venue gave no reason";

    private final OrderBook book;

    public RejectReports(OrderBook book) {
        this.book = book;
    }

    /** Applies a reject that does not say whether it is of an order, a cancel or a replace. */
    void apply(MatchedOrder order) {
        Report report = order.report();
        if (order.request() == 0) {
            rejectChange(order);
            return;
        }
        boolean taken = order.requestState() == RequestState.DONE;
        boolean duplicate =
                report.duplicateId || (report.status == OrderStatus.NEW && order.answers(RequestType.NEW_ORDER));
        if (isAboutAnotherMessage(order) || (duplicate && taken)) {
            order.emit(EventType.ORDER_UPDATED);
        } else if (duplicate && book.requests.wasResent(order.request())) {
            book.move(order.request(), RequestState.IN_DOUBT);
            order.emit(EventType.IN_DOUBT)
                    .reason
                    .set("the venue rejected our repeat as a duplicate, so it may have the original");
        } else if (order.answers(RequestType.NEW_ORDER)
                || (taken && report.status == OrderStatus.REJECTED && order.oldestPendingChange() == 0)) {
            // A broker may accept an order, and even replace it, before its exchange rejects it.
            rejectOrder(order);
        } else {
            rejectChange(order);
        }
    }

    /** Applies the reject of a cancel or replace, which the report may name only by the order's own id. */
    void rejectChange(MatchedOrder order) {
        if (isAboutAnotherMessage(order)) {
            order.emit(EventType.ORDER_UPDATED);
            return;
        }
        boolean bearsOrdersId = order.request() == 0
                ? order.report().clientOrderId.isEmpty()
                : order.answers(RequestType.NEW_ORDER)
                        || (order.answers(RequestType.CANCEL_REPLACE) && order.requestState() == RequestState.DONE);
        if (bearsOrdersId) {
            order.setRequest(order.oldestPendingChange());
        }
        if (order.requestState() == RequestState.REJECTED) {
            return;
        } else if (order.request() != 0) {
            book.move(order.request(), RequestState.REJECTED);
        }
        explain(order.emit(EventType.CANCEL_REJECTED));

        // If we never heard of the order's end, "too late to cancel" is the only word of it that will come.
        OrderStatus end = order.report().status;
        if ((end == OrderStatus.CANCELLED || end == OrderStatus.EXPIRED)
                && book.status(order.row()) == OrderStatus.IN_DOUBT) {
            order.close(end);
            order.emit(end == OrderStatus.CANCELLED ? EventType.CANCELLED : EventType.EXPIRED);
        }
    }

    /** Ends the order as rejected, unless it has ended already. */
    public void rejectOrder(MatchedOrder order) {
        if (order.end() == null || order.end() == OrderStatus.NOT_DELIVERED) {
            book.move(order.request(), RequestState.REJECTED);
            order.close(OrderStatus.REJECTED);
            explain(order.emit(EventType.REJECTED));
        } else if (order.end() != OrderStatus.REJECTED) {
            order.emit(EventType.ORDER_UPDATED);
        }
    }

    /**
     * Returns whether a reject by sequence number names a settled request, and so is about a later resend or gap fill.
     */
    private static boolean isAboutAnotherMessage(MatchedOrder order) {
        RequestState state = order.requestState();
        return state != null && !state.isPending() && order.report().sequenceNumber > 0;
    }

    private static void explain(OrderEventView<?> reject) {
        if (reject.reason.isEmpty()) {
            reject.reason.set(NO_REASON);
        }
    }
}
