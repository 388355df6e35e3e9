package io.buttonwood.session.internal.ledger.floor;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.session.internal.event.AllocationUpdatedView;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.RequestState;
import io.buttonwood.session.internal.ledger.reports.ReportDispatcher;
import io.buttonwood.session.internal.ledger.reports.StandaloneRequests;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;

/** Applies the venue's report on one half of a paired allocation. The OMS gets one answer for the pair. */
final class AllocationReports {
    /** Keeps these keys apart from those of executions. */
    private static final char KEY = 'A';

    private final OrderBook book;
    private final FloorBook floor;
    private final Events events;
    private final NewOrder terms = new NewOrder();
    private final Text key = new Text();

    AllocationReports(OrderBook book, FloorBook floor, Events events) {
        this.book = book;
        this.floor = floor;
        this.events = events;
    }

    /** Applies a report, which may be on an allocation that somebody else made. */
    void apply(Report report, ReportDispatcher dispatcher) {
        long request = book.requests.find(report.clientOrderId);
        boolean ours = book.requests.isHalfOfPair(request);
        Instrument instrument =
                ours ? null : dispatcher.externals.describe(report).instrument();
        long order = ours ? floor.requests.order(request) : dispatcher.findOrder(report);
        if (isRepeat(report)) {
            return;
        }
        AllocationUpdatedView event = events.add(EventType.ALLOCATION_UPDATED);
        event.allocationStatus = report.allocationStatus;
        event.requestId.set(report.clientOrderId);
        event.clientOrderId.clear();
        event.tradeId.set(report.originalTradeId);
        event.allocationId.set(report.tradeId);
        event.instrument = instrument;
        event.side = report.side;
        event.quantity = report.lastQuantity;
        event.price = report.lastPrice;
        event.reason.set(report.reason);
        if (order != 0) {
            book.requests.id(book.firstRequest(order), event.clientOrderId);
        }
        if (ours) {
            int leg = floor.requests.leg(request);
            book.terms(book.currentRequest(order), terms);
            event.instrument = leg < 0 ? terms.instrument() : terms.legs().instrument(leg);
            book.requests.id(book.requests.firstHalf(request), event.requestId);
            floor.requests.tradeId(request, event.tradeId);
            answer(request, report, dispatcher.standalone);
        }
    }

    private void answer(long request, Report report, StandaloneRequests standalone) {
        long other = book.requests.otherHalf(request);
        switch (report.allocationStatus) {
            case PENDING -> {
                // The venue may still lack the other half.
                if (other != 0 && book.requests.state(other) == RequestState.ACKNOWLEDGED) {
                    accept(request, report, standalone);
                } else if (book.requests.state(request) != RequestState.DONE
                        && book.requests.state(request) != RequestState.REJECTED) {
                    book.move(request, RequestState.ACKNOWLEDGED);
                }
            }
            case FILLED -> accept(request, report, standalone);
            case REJECTED -> standalone.settle(request, RequestState.REJECTED, EventType.REQUEST_REJECTED, report);
            // Its quantity is free to be allocated again.
            case CANCELLED -> standalone.moveBoth(request, RequestState.REJECTED);
            case CORRECTED -> {}
        }
    }

    private static void accept(long request, Report report, StandaloneRequests standalone) {
        standalone.settle(request, RequestState.DONE, EventType.REQUEST_ACCEPTED, report);
    }

    private boolean isRepeat(Report report) {
        if (report.execId.isEmpty()) {
            return false;
        }
        key.clear()
                .append(KEY)
                .append(report.allocationStatus.name())
                .append(report.execId)
                .append(' ')
                .append(report.clientOrderId);
        if (book.executions.isRepeat(key, 0, false)) {
            return true;
        }
        book.executions.add(key, 0, 0, 0);
        return false;
    }
}
