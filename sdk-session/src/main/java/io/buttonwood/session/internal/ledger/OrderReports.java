package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.FloorStatus;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.FloorUpdatedView;
import io.buttonwood.session.internal.event.OrderEventView;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.Orders.Column;
import io.buttonwood.session.internal.ledger.Orders.Count;
import io.buttonwood.session.internal.ledger.Orders.Flag;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;

/** What each report but an execution or a reject does to an order. A report that repeats an earlier one makes no event. */
final class OrderReports {
    private final Subject subject;
    private final Rejects rejects;

    OrderReports(Subject subject) {
        this.subject = subject;
        this.rejects = new Rejects(subject);
    }

    void apply(int tradingDate, long time) {
        Report.Type type = subject.report.type;
        if ((subject.leg > 0 || (subject.leg == 0 && subject.report.repeatsParent))
                && (type == Report.Type.STATUS || type == Report.Type.RESTATED || type == Report.Type.DONE_FOR_DAY)) {
            // The spread's report, or the first leg's, has said the same.
            return;
        }
        switch (type) {
            case ACCEPTED -> accepted();
            case REJECTED -> rejected();
            case FLOOR_STATUS -> floorStatus();
            case CANCEL_REJECTED -> rejects.change();
            case PENDING -> pending();
            case REPLACED -> replaced();
            case CANCELLED -> ended(OrderStatus.CANCELLED, EventType.CANCELLED);
            case EXPIRED -> ended(OrderStatus.EXPIRED, EventType.EXPIRED);
            case DONE_FOR_DAY -> doneForDay(tradingDate, time);
            case RESTATED -> restated(EventType.ORDER_UPDATED);
            case STATUS -> status();
            case IN_DOUBT -> unbookable();
            case FILL, BUST, CORRECTION, ALLOCATION, UNKNOWN -> throw new AssertionError(subject.report.type);
        }
    }

    /** The report shows that the venue took the order, whatever we had concluded. */
    void reachedVenue() {
        Book book = subject.book;
        book.move(subject.get(Column.FIRST_REQUEST), RequestState.DONE);
        book.orders.setVenueId(subject.order, subject.report.venueOrderId);
        if (subject.end() == OrderStatus.NOT_DELIVERED) {
            book.orders.leave(subject.order, subject.get(Column.QUANTITY));
        }
    }

    /** Whether the report names a replace that the venue has not confirmed before. */
    boolean namesUnconfirmedReplace() {
        return subject.names(RequestType.CANCEL_REPLACE)
                && subject.book.requests.state(subject.request) != RequestState.DONE;
    }

    /** Applies the replace that the report names. */
    void confirmReplace() {
        Book book = subject.book;
        book.move(subject.request, RequestState.DONE);
        // A late confirmation must not undo a later replace.
        if (subject.request > subject.get(Column.CURRENT_REQUEST)) {
            long quantityBefore = subject.get(Column.QUANTITY);
            book.chains.forgetFailedName(subject.request);
            book.adoptTerms(subject.request);
            takeVenueFigures(quantityBefore);
            book.orders.mark(subject.order, Flag.UNHEARD, false);
            // If an unannouncement left the approval in question, the replace shows that it is gone.
            book.orders.mark(
                    subject.order,
                    Flag.APPROVED,
                    book.floorStatus(subject.order).isApproval());
            forgetEarlierDoubts();
        }
        subject.emit(EventType.REPLACED);
    }

    private void accepted() {
        reachedVenue();
        if (namesUnconfirmedReplace()) {
            confirmReplace();
        } else if (!subject.book.orders.is(subject.order, Flag.ANNOUNCED)) {
            if (subject.end() == OrderStatus.REJECTED) {
                subject.book.orders.leave(subject.order, subject.get(Column.QUANTITY));
            }
            subject.book.orders.mark(subject.order, Flag.ANNOUNCED, true);
            subject.book.orders.mark(subject.order, Flag.UNHEARD, false);
            subject.emit(EventType.ACCEPTED);
        } else if (subject.book.orders.is(subject.order, Flag.UNHEARD)) {
            status();
        }
    }

    /** What the venue has taken, only an official rejects. That ends the order, whatever change is pending. */
    private void rejected() {
        boolean taken = subject.request != 0
                && !subject.names(RequestType.CANCEL)
                && subject.book.requests.state(subject.request) == RequestState.DONE;
        if (subject.report.floorStatus == FloorStatus.REJECTED
                && taken
                && !subject.report.duplicateId
                && subject.end() == null) {
            subject.book.orders.setFloorStatus(subject.order, FloorStatus.REJECTED);
            rejects.order();
        } else {
            rejects.any();
        }
    }

    /** A report on a whole spread makes an event only if no leg's has said the same. */
    private void floorStatus() {
        reachedVenue();
        Report report = subject.report;
        if (subject.isSpread()
                && subject.leg < 0
                && subject.book.orders.floorStatus(subject.order) == report.floorStatus) {
            return;
        }
        subject.book.orders.setFloorStatus(subject.order, report.floorStatus);
        FloorUpdatedView event = subject.emit(EventType.FLOOR_UPDATED);
        event.legId.set(report.legId);
        event.market.set(report.market);
    }

    private void pending() {
        Book book = subject.book;
        if (subject.request != 0) {
            RequestState state = book.requests.state(subject.request);
            if (subject.isSpread()
                    && (state == RequestState.ACKNOWLEDGED || (state == RequestState.DONE && subject.leg >= 0))) {
                return;
            }
            if (state != RequestState.DONE && state != RequestState.REJECTED) {
                book.move(subject.request, RequestState.ACKNOWLEDGED);
            }
            if (state == RequestState.NOT_DELIVERED && subject.names(RequestType.NEW_ORDER)) {
                book.orders.leave(subject.order, subject.get(Column.QUANTITY));
            }
        }
        book.orders.setVenueId(subject.order, subject.report.venueOrderId);
        subject.emit(EventType.ORDER_UPDATED);
    }

    private void replaced() {
        reachedVenue();
        Report report = subject.report;
        long pending = subject.oldestPendingChange();
        // A replace that keeps the order's id may be confirmed under that id. Of a spread, the parent's report counts.
        if (pending != 0
                && subject.leg < 0
                && !repeatsItsLegs(pending)
                && (subject.isKnownAs(pending)
                        || (subject.names(RequestType.NEW_ORDER) && subject.book.requests.keepsName(pending)))) {
            subject.request = pending;
        }
        if (namesUnconfirmedReplace()) {
            confirmReplace();
        } else if (subject.request == 0) {
            renameIfExternal();
            restated(EventType.REPLACED);
        } else if (subject.request == subject.get(Column.CURRENT_REQUEST)
                && ((report.quantity > 0 && report.quantity != subject.get(Column.QUANTITY)) || repriced())) {
            restated(EventType.REPLACED);
        }
    }

    /** A spread's own report follows its legs', which have confirmed the replace. It is no answer to a later one under that id. */
    private boolean repeatsItsLegs(long pending) {
        if (!subject.isSpread()
                || !subject.names(RequestType.CANCEL_REPLACE)
                || subject.request == pending
                || repriced()
                || subject.report.quantity != subject.get(Column.QUANTITY)) {
            return false;
        }
        NewOrder asked = subject.terms(pending);
        return asked.quantity() != subject.get(Column.QUANTITY) || asked.netPrice() != subject.get(Column.PRICE);
    }

    /** Somebody else replaced the order, and the venue now knows it by an id that we never sent. */
    private void renameIfExternal() {
        if (!subject.report.clientOrderId.isEmpty()) {
            Book book = subject.book;
            Text terms = book.requests.terms(subject.get(Column.CURRENT_REQUEST), new Text());
            long request = book.addRequest(
                    subject.order,
                    RequestType.CANCEL_REPLACE,
                    subject.report.clientOrderId,
                    new Frame().wrap(terms.bytes(), 0, terms.length()),
                    book.requests.unitValue(subject.get(Column.CURRENT_REQUEST)));
            book.orders.set(subject.order, Column.CURRENT_REQUEST, request);
        }
    }

    private void ended(OrderStatus end, EventType<OrderEventView<?>> event) {
        reachedVenue();
        boolean answers = subject.request != 0 && subject.book.requests.state(subject.request) != RequestState.DONE;
        if (answers) {
            subject.book.move(subject.request, RequestState.DONE);
        }
        settleAcknowledgedCancels();
        if (subject.book.canCancel(subject.order)) {
            subject.book.orders.close(subject.order, end);
            subject.emit(event);
        } else if (answers) {
            subject.emit(EventType.ORDER_UPDATED);
        }
    }

    /** A venue may report the end under the order's id, and say no more of the cancel that it has acknowledged. */
    private void settleAcknowledgedCancels() {
        Book book = subject.book;
        for (long request = subject.get(Column.LAST_REQUEST);
                request != 0 && book.isBeingCancelled(subject.order);
                request = book.requests.previous(request)) {
            if (book.requests.type(request) == RequestType.CANCEL
                    && book.requests.state(request) == RequestState.ACKNOWLEDGED) {
                book.move(request, RequestState.DONE);
            }
        }
    }

    private void doneForDay(int tradingDate, long time) {
        // The day's digits plus one are above today and not above tomorrow, which is all that the comparison needs.
        if (subject.book.outlives(subject.order, tradingDate + 1, time)) {
            status();
        } else {
            ended(OrderStatus.EXPIRED, EventType.EXPIRED);
        }
    }

    private void restated(EventType<OrderEventView<?>> event) {
        reachedVenue();
        if (namesUnconfirmedReplace() && subject.book.requests.state(subject.request) == RequestState.IN_DOUBT) {
            // No answer will come any more, and the venue holds the order under the replace's id.
            confirmReplace();
            return;
        }
        if (subject.names(RequestType.CANCEL)) {
            subject.book.move(subject.request, RequestState.DONE);
        }
        takeVenueFigures(subject.get(Column.QUANTITY));
        subject.book.orders.mark(subject.order, Flag.UNHEARD, false);
        subject.emit(event);
    }

    private void status() {
        reachedVenue();
        Report report = subject.report;
        boolean mayBeLive = subject.end() == OrderStatus.REJECTED
                || (subject.end() == OrderStatus.FILLED && subject.book.canCancel(subject.order));
        if (mayBeLive && report.status == OrderStatus.NEW && report.leavesQuantity > 0) {
            subject.book.orders.leave(subject.order, report.leavesQuantity);
        }
        subject.book.orders.mark(subject.order, Flag.UNHEARD, false);
        subject.emit(EventType.ORDER_UPDATED);
    }

    void unbookable() {
        reachedVenue();
        subject.book.orders.mark(subject.order, Flag.UNHEARD, true);
        subject.emit(EventType.IN_DOUBT)
                .reason
                .set("the venue's message may be a trade, but its kind, leg or quantity cannot be read");
    }

    /** A raised quantity reopens an order that filled while the replace was on its way. */
    private void takeVenueFigures(long quantityBefore) {
        Report report = subject.report;
        Orders orders = subject.book.orders;
        if (report.quantity > 0) {
            orders.set(subject.order, Column.QUANTITY, report.quantity);
        }
        if (repriced()) {
            reprice(report.price);
        }
        if (subject.end() == null || subject.end() == OrderStatus.FILLED) {
            // On a fill, the venue's open quantity is after a trade that is not yet booked.
            boolean given = report.leavesQuantity > 0 && report.type != Report.Type.FILL;
            orders.leave(
                    subject.order,
                    given
                            ? report.leavesQuantity
                            : subject.get(Column.LEAVES) + subject.get(Column.QUANTITY) - quantityBefore);
        }
    }

    /** The order's worth follows, but never below what a reference price made of it. */
    private void reprice(long price) {
        Requests requests = subject.book.requests;
        long current = subject.get(Column.CURRENT_REQUEST);
        long floor = requests.unitValue(current) == Valuation.of(subject.terms()) ? 0 : requests.unitValue(current);
        subject.book.orders.set(subject.order, Column.PRICE, price);
        requests.setUnitValue(current, Math.max(floor, Valuation.of(subject.terms())));
    }

    private boolean repriced() {
        long price = subject.get(Column.PRICE);
        boolean given = subject.isSpread() ? subject.report.price != Price.NONE : subject.report.price > 0;
        return given && price != Price.NONE && price != subject.report.price;
    }

    /** The order is live on known terms, so it no longer matters what became of the requests before this one. */
    private void forgetEarlierDoubts() {
        Book book = subject.book;
        for (long request = subject.request;
                request != 0 && book.orders.count(subject.order, Count.IN_DOUBT) > 0;
                request = book.requests.previous(request)) {
            if (book.requests.state(request) == RequestState.IN_DOUBT) {
                book.move(request, RequestState.DONE);
            }
        }
    }
}
