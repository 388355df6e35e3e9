package io.buttonwood.session.internal.ledger.floor;

import io.buttonwood.api.AllocationUpdated;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.FloorStatus;
import io.buttonwood.api.NewOrder;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.event.FloorUpdatedView;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.OrderTable.Flag;
import io.buttonwood.session.internal.ledger.book.RequestState;
import io.buttonwood.session.internal.ledger.orders.MatchedOrder;
import io.buttonwood.session.internal.ledger.reports.ReportDispatcher;
import io.buttonwood.session.internal.ledger.reports.ReportPlugin;
import io.buttonwood.session.spi.Report;

/** Takes the reports that only the floor has: an official's word, and the answers to floor trades and allocations. */
public final class FloorReports implements ReportPlugin {
    private final OrderBook book;
    private final FloorBook floor;
    private final AllocationReports allocations;
    private final TradeNotifications notifications;
    private final NewOrder terms = new NewOrder();

    public FloorReports(OrderBook book, FloorBook floor, Events events) {
        this.book = book;
        this.floor = floor;
        this.allocations = new AllocationReports(book, floor, events);
        this.notifications = new TradeNotifications(book, events);
    }

    @Override
    public boolean takeReport(Report report, ReportDispatcher dispatcher) {
        if (report.type == Report.Type.FILL && floor.requests.isHalfOfPair(report.clientOrderId)) {
            // The venue did not mark this fill as an allocation's. Its trade is booked already, and must not be again.
            report.type = Report.Type.ALLOCATION;
            report.allocationStatus = AllocationUpdated.Status.FILLED;
        }
        if (report.type == Report.Type.ALLOCATION) {
            allocations.apply(report, dispatcher);
            return true;
        } else if (report.notification && !notifications.isOwnFloorTrade(report)) {
            notifications.emit(report, dispatcher.externals.describe(report));
            return true;
        }
        return false;
    }

    @Override
    public boolean takeAnswer(Report report, long request, ReportDispatcher dispatcher) {
        long order = book.requests.order(request);
        if (order != 0) {
            if (report.aboutTrade) {
                answerOldestTrade(report, order, dispatcher);
            }
            return report.aboutTrade;
        }
        order = floor.requests.order(request);
        if (order != 0 && !dispatcher.standalone.answer(request, report)) {
            if (report.type == Report.Type.FILL && book.requests.type(request) == RequestType.FLOOR_TRADE) {
                fillFloorTrade(report, order, request);
                dispatcher.applyToOrder(report, order, request);
            } else {
                report.clientOrderId.clear();
                dispatcher.applyToOrder(report, order, 0);
            }
        }
        return order != 0;
    }

    @Override
    public boolean takeOrderReport(MatchedOrder order, ReportDispatcher dispatcher) {
        if (order.report().type == Report.Type.FLOOR_STATUS) {
            updateStatus(order);
            return true;
        } else if (order.report().type == Report.Type.REJECTED && isRejectedByOfficial(order)) {
            floor.setStatus(order.row(), FloorStatus.REJECTED);
            dispatcher.rejects.rejectOrder(order);
            return true;
        }
        return false;
    }

    /** If an unannouncement left the order's approval in question, a replace shows that it is gone. */
    @Override
    public void onReplaced(long order) {
        book.orders.mark(order, Flag.APPROVED, floor.status(order).isApproval());
    }

    /** A report on a whole spread makes an event only if no leg's has said the same. */
    private void updateStatus(MatchedOrder order) {
        order.markReachedVenue();
        Report report = order.report();
        if (order.isSpread() && order.leg() < 0 && floor.status(order.row()) == report.floorStatus) {
            return;
        }
        floor.setStatus(order.row(), report.floorStatus);
        FloorUpdatedView event = order.emit(EventType.FLOOR_UPDATED);
        event.legId.set(report.legId);
        event.market.set(report.market);
    }

    /** Only an official rejects an order that the venue has taken. That ends it, whatever change is pending. */
    private static boolean isRejectedByOfficial(MatchedOrder order) {
        boolean taken = order.requestState() == RequestState.DONE && !order.answers(RequestType.CANCEL);
        return order.report().floorStatus == FloorStatus.REJECTED
                && taken
                && !order.report().duplicateId
                && order.end() == null;
    }

    /** The fill that answers a floor trade bears that request's id, and is booked on the trade's order and leg. */
    private void fillFloorTrade(Report report, long order, long request) {
        book.move(request, RequestState.DONE);
        report.onFloor = true;
        int leg = floor.requests.leg(request);
        if (leg >= 0) {
            report.legId.set(
                    book.terms(book.currentRequest(order), terms).legs().text(leg, Field.LEG_ID));
        }
    }

    /** A floor trade's answer may bear its order's id. The venue answers in order, so the oldest trade is meant. */
    private void answerOldestTrade(Report report, long order, ReportDispatcher dispatcher) {
        long trade = report.onFloor
                ? floor.requests.oldestUnanswered(order, book.legOf(order, report.legId), Fields.ABSENT)
                : 0;
        if (trade == 0 || !dispatcher.standalone.answer(trade, report)) {
            dispatcher.emitUnmatched(report);
        }
    }
}
