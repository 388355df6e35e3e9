package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.session.internal.event.AllocationUpdatedView;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;
import org.jspecify.annotations.Nullable;

/** What the venue's word on one side of a paired allocation does. The pair is answered once, as one request. */
final class AllocationReports {
    /** Keeps these keys apart from those of executions. */
    private static final char KEY = 'A';

    private final Events events;
    private final Commands commands;
    private final NewOrder terms = new NewOrder();
    private final Text key = new Text();

    AllocationReports(Events events, Commands commands) {
        this.events = events;
        this.commands = commands;
    }

    /** The request is the one that the report names, or 0. The instrument stands in if that is no half of a pair of ours. */
    void apply(Book book, Report report, long request, long order, @Nullable Instrument instrument) {
        if (isRepeat(book, report)) {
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
        if (book.tickets.isHalf(request)) {
            int leg = book.tickets.leg(request);
            book.terms(book.confirmedTerms(order), terms);
            event.instrument = leg < 0 ? terms.instrument() : terms.legs().instrument(leg);
            book.requests.id(book.tickets.lead(request), event.requestId);
            book.tickets.tradeId(request, event.tradeId);
            answer(book, request, report);
        }
    }

    private void answer(Book book, long request, Report report) {
        long twin = book.tickets.twin(request);
        switch (report.allocationStatus) {
            case PENDING -> {
                // The venue may still lack the other half.
                if (twin != 0 && book.requests.state(twin) == RequestState.ACKNOWLEDGED) {
                    accept(book, request, report);
                } else if (book.requests.state(request) != RequestState.DONE
                        && book.requests.state(request) != RequestState.REJECTED) {
                    book.move(request, RequestState.ACKNOWLEDGED);
                }
            }
            case FILLED -> accept(book, request, report);
            case REJECTED -> commands.settle(book, request, RequestState.REJECTED, EventType.REQUEST_REJECTED, report);
            // Its quantity is free to be allocated again.
            case CANCELLED -> Commands.moveBoth(book, request, RequestState.REJECTED);
            case CORRECTED -> {}
        }
    }

    private void accept(Book book, long request, Report report) {
        commands.settle(book, request, RequestState.DONE, EventType.REQUEST_ACCEPTED, report);
    }

    private boolean isRepeat(Book book, Report report) {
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
