package io.buttonwood.session.internal.ledger.orders;

import io.buttonwood.api.OrderStatus;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.OrderEventView;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.OrderTable.Column;
import io.buttonwood.session.internal.ledger.book.OrderTable.Flag;
import io.buttonwood.session.internal.ledger.book.RequestState;
import io.buttonwood.session.spi.Report;

/** Applies a report that is not an execution to its order. A repeat of its acceptance or its end makes no event. */
public final class OrderReports {
    private final OrderBook book;
    private final SessionContext session;
    private final ReplaceReports replaces;
    private final RejectReports rejects;

    public OrderReports(OrderBook book, SessionContext session, ReplaceReports replaces, RejectReports rejects) {
        this.book = book;
        this.session = session;
        this.replaces = replaces;
        this.rejects = rejects;
    }

    /** Applies a report that arrived at this time, in epoch nanoseconds. */
    public void apply(MatchedOrder order, long time) {
        if (repeatsAnotherLeg(order)) {
            return;
        }
        switch (order.report().type) {
            case ACCEPTED -> accepted(order);
            case REJECTED -> rejects.apply(order);
            case CANCEL_REJECTED -> rejects.rejectChange(order);
            case PENDING -> pending(order);
            case REPLACED -> replaces.replaced(order);
            case RESTATED -> replaces.restated(order, EventType.ORDER_UPDATED);
            case CANCELLED -> ended(order, OrderStatus.CANCELLED, EventType.CANCELLED);
            case EXPIRED -> ended(order, OrderStatus.EXPIRED, EventType.EXPIRED);
            case DONE_FOR_DAY -> doneForDay(order, time);
            case STATUS -> status(order);
            case IN_DOUBT -> unreadableTrade(order);
            default -> throw new AssertionError(order.report().type);
        }
    }

    /** Puts the order in doubt over a message that may be a trade, and cannot be booked as one. */
    public static void unreadableTrade(MatchedOrder order) {
        order.markReachedVenue();
        order.mark(Flag.STATE_UNKNOWN, true);
        order.emit(EventType.IN_DOUBT)
                .reason
                .set("the venue's message may be a trade, but its kind, leg or quantity cannot be read");
    }

    /** Returns whether the report on the whole spread, or on its first leg, has said the same as this one. */
    private static boolean repeatsAnotherLeg(MatchedOrder order) {
        Report.Type type = order.report().type;
        return (order.leg() > 0 || (order.leg() == 0 && order.report().repeatsParent))
                && (type == Report.Type.STATUS || type == Report.Type.RESTATED || type == Report.Type.DONE_FOR_DAY);
    }

    private void accepted(MatchedOrder order) {
        order.markReachedVenue();
        if (order.answersUnconfirmedReplace()) {
            replaces.confirm(order);
        } else if (!order.is(Flag.ACCEPTANCE_REPORTED)) {
            if (order.end() == OrderStatus.REJECTED) {
                order.setLeaves(order.get(Column.QUANTITY));
            }
            order.mark(Flag.ACCEPTANCE_REPORTED, true);
            order.mark(Flag.STATE_UNKNOWN, false);
            order.emit(EventType.ACCEPTED);
        } else if (order.is(Flag.STATE_UNKNOWN)) {
            status(order);
        }
    }

    private void pending(MatchedOrder order) {
        RequestState state = order.requestState();
        if (order.isSpread()
                && (state == RequestState.ACKNOWLEDGED || (state == RequestState.DONE && order.leg() >= 0))) {
            // Each leg repeats what the first has said.
            return;
        }
        if (state != null && state != RequestState.DONE && state != RequestState.REJECTED) {
            book.move(order.request(), RequestState.ACKNOWLEDGED);
        }
        if (state == RequestState.NOT_DELIVERED && order.answers(RequestType.NEW_ORDER)) {
            order.setLeaves(order.get(Column.QUANTITY));
        }
        book.orders.setVenueId(order.row(), order.report().venueOrderId);
        order.emit(EventType.ORDER_UPDATED);
    }

    private void ended(MatchedOrder order, OrderStatus end, EventType<OrderEventView<?>> event) {
        order.markReachedVenue();
        boolean answers = order.request() != 0 && order.requestState() != RequestState.DONE;
        if (answers) {
            book.move(order.request(), RequestState.DONE);
        }
        settleAcknowledgedCancels(order);
        if (book.canCancel(order.row())) {
            order.close(end);
            order.emit(event);
        } else if (answers) {
            order.emit(EventType.ORDER_UPDATED);
        }
    }

    /** A venue may report the end under the order's id, and say no more of the cancel that it has acknowledged. */
    private void settleAcknowledgedCancels(MatchedOrder order) {
        for (long request = order.get(Column.LAST_REQUEST);
                request != 0 && book.isBeingCancelled(order.row());
                request = book.requests.previous(request)) {
            if (book.requests.type(request) == RequestType.CANCEL
                    && book.requests.state(request) == RequestState.ACKNOWLEDGED) {
                book.move(request, RequestState.DONE);
            }
        }
    }

    private void doneForDay(MatchedOrder order, long time) {
        // The day's digits plus one are above today and not above tomorrow, which is all that the comparison needs.
        if (book.outlives(order.row(), session.date() + 1, time)) {
            status(order);
        } else {
            ended(order, OrderStatus.EXPIRED, EventType.EXPIRED);
        }
    }

    private void status(MatchedOrder order) {
        order.markReachedVenue();
        Report report = order.report();
        boolean mayBeLive = order.end() == OrderStatus.REJECTED
                || (order.end() == OrderStatus.FILLED && book.canCancel(order.row()));
        if (mayBeLive && report.status == OrderStatus.NEW && report.leavesQuantity > 0) {
            order.setLeaves(report.leavesQuantity);
        }
        order.mark(Flag.STATE_UNKNOWN, false);
        order.emit(EventType.ORDER_UPDATED);
    }
}
