package io.buttonwood.session.internal.ledger.orders;

import io.buttonwood.api.OrderStatus;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.OrderTable.Column;
import io.buttonwood.session.internal.ledger.book.OrderTable.Flag;
import io.buttonwood.session.internal.ledger.book.RequestState;
import io.buttonwood.session.spi.Report;

/** Settles an order in doubt on an operator's word, and takes that back if the venue later says otherwise. */
public final class ManualResolution {
    private final OrderBook book;
    private final ReplaceReports replaces;

    public ManualResolution(OrderBook book, ReplaceReports replaces) {
        this.book = book;
        this.replaces = replaces;
    }

    /** Gives the order this status. If it stays open and the operator named a replace in doubt, that takes effect. */
    public void resolve(MatchedOrder order, OrderStatus status) {
        boolean replaced = status.isOpen()
                && order.answers(RequestType.CANCEL_REPLACE)
                && order.requestState() == RequestState.IN_DOUBT;
        for (long request = order.get(Column.LAST_REQUEST); request != 0; request = book.requests.previous(request)) {
            if (book.requests.state(request) == RequestState.IN_DOUBT) {
                boolean arrived = request == order.get(Column.FIRST_REQUEST) && status != OrderStatus.NOT_DELIVERED;
                book.move(request, arrived ? RequestState.DONE : RequestState.NOT_DELIVERED);
            }
        }
        order.mark(Flag.STATE_UNKNOWN, false);
        order.mark(Flag.MISSING_FILLS, false);
        if (replaced) {
            replaces.confirm(order);
        } else if (status.isOpen()) {
            order.emit(EventType.ORDER_UPDATED);
        } else {
            order.close(status);
            order.mark(Flag.ENDED_BY_OPERATOR, true);
            order.emit(
                    switch (status) {
                        case CANCELLED -> EventType.CANCELLED;
                        case EXPIRED -> EventType.EXPIRED;
                        case REJECTED -> EventType.REJECTED;
                        default -> EventType.NOT_DELIVERED;
                    });
        }
        book.exposure.update(order.row());
    }

    /**
     * Lets a report that shows the order as live, or as ended, take the place of an operator's word. A fill does not, as
     * it may be from before the end.
     */
    public static void overrule(MatchedOrder order) {
        Report report = order.report();
        boolean live = report.type == Report.Type.ACCEPTED
                || report.type == Report.Type.REPLACED
                || (report.status == OrderStatus.NEW && report.type != Report.Type.FILL);
        if (live && order.is(Flag.ENDED_BY_OPERATOR)) {
            order.mark(Flag.ENDED_BY_OPERATOR, false);
            order.mark(Flag.ACCEPTANCE_REPORTED, false);
            order.setLeaves(report.leavesQuantity > 0 ? report.leavesQuantity : order.unfilled());
        } else if (report.type == Report.Type.CANCELLED || report.type == Report.Type.EXPIRED) {
            order.mark(Flag.ENDED_BY_OPERATOR, false);
        }
    }
}
