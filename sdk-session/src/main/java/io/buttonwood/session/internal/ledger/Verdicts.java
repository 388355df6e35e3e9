package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.OrderStatus;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.event.OrderEventView;
import io.buttonwood.session.internal.journal.WireFields;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.book.OrderTable.Flag;
import io.buttonwood.session.internal.ledger.book.RequestState;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;
import net.openhft.chronicle.wire.WireIn;

/** Applies what the engine has concluded where the venue said nothing. */
final class Verdicts {
    private final Events events;
    private final Report report = new Report();
    private final Text id = new Text();

    Verdicts(Events events) {
        this.events = events;
    }

    /**
     * Forgets which orders were put in doubt just now. The end of a day writes only verdicts before it turns, so if
     * another record comes first, those doubts had some other cause.
     */
    static void forgetDoubtsAtEnd(SessionDay day) {
        if (!day.doubtedAtEnd.isEmpty()) {
            day.doubtedAtEnd.clear();
        }
        day.reopened = false;
    }

    void apply(SessionState session, WireIn fields) {
        SessionDay day = session.day;
        long request = day.book.requests.find(id.set(WireFields.text(fields, "requestId")));
        Verdict verdict = Verdict.valueOf(WireFields.text(fields, "verdict"));
        String reason = WireFields.text(fields, "reason");
        switch (verdict) {
            case HEARD_OUT -> day.loggedOutCleanly = true;
            case REPORTS_LOST -> events.add(EventType.VENUE_MESSAGE).reason.set(reason);
            case DOUBTS_BEGUN -> session.doubtReason = reason;
            case DOUBTS_ENDED -> {
                session.doubtReason = null;
                forgetDoubtsAtEnd(day);
            }
            default -> applyToRequest(day, request, verdict, reason);
        }
    }

    private void applyToRequest(SessionDay day, long request, Verdict verdict, String reason) {
        OrderBook book = day.book;
        long order = book.requests.order(request);
        if (order == 0) {
            day.reports.standalone.giveUp(request, verdict == Verdict.NOT_DELIVERED, reason);
            return;
        }
        EventType<OrderEventView<?>> type = EventType.IN_DOUBT;
        switch (verdict) {
            case NOT_DELIVERED -> {
                type = EventType.NOT_DELIVERED;
                book.move(request, RequestState.NOT_DELIVERED);
                if (request == book.firstRequest(order)) {
                    book.orders.close(order, OrderStatus.NOT_DELIVERED);
                }
            }
            case REQUEST_IN_DOUBT -> book.move(request, RequestState.IN_DOUBT);
            case ORDER_IN_DOUBT -> {
                book.orders.mark(order, Flag.STATE_UNKNOWN, true);
                // If the day is not ending after all, the next record of another kind clears the list.
                day.doubtedAtEnd.addLong(order);
                day.reopened = false;
            }
            case DOUBT_TAKEN_BACK -> {
                type = EventType.ORDER_UPDATED;
                book.orders.mark(order, Flag.STATE_UNKNOWN, false);
                day.doubtedAtEnd.pollLong();
            }
            default -> throw new AssertionError(verdict);
        }
        book.exposure.update(order);
        report.reset(Report.Type.STATUS).reason.set(reason);
        day.reports.match(report, order, request).emit(type);
    }
}
