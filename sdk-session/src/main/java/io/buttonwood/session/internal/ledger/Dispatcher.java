package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;

/** Finds the order or command that a report is about, and hands it to what books its kind. */
final class Dispatcher {
    private final Events events;
    private final Commands commands;
    private final ExternalOrders externals;
    private final Subject subject;
    private final OrderReports orderReports;
    private final ExecutionReports executionReports;
    private final AllocationReports allocations;
    private final NewOrder terms = new NewOrder();

    Dispatcher(Events events, Commands commands, ExternalOrders externals) {
        this.events = events;
        this.commands = commands;
        this.externals = externals;
        this.allocations = new AllocationReports(events, commands);
        this.subject = new Subject(events);
        this.orderReports = new OrderReports(subject);
        this.executionReports = new ExecutionReports(subject, orderReports);
    }

    /** The request named is 0 if the report names none of ours. */
    void apply(SessionState session, Report report, long named, long time) {
        Book book = session.day.book;
        long request = named;
        if (report.aboutTrade && request != 0 && book.requests.order(request) != 0) {
            answerUnderOrdersId(book, book.requests.order(request), report);
            return;
        }
        if (request != 0 && book.requests.order(request) == 0) {
            if (commands.answer(book, request, report)) {
                return;
            }
            if (report.type == Report.Type.FILL && book.requests.type(request) == RequestType.FLOOR_TRADE) {
                answerFloorTrade(book, request, report);
            } else {
                request = 0;
                report.clientOrderId.clear();
            }
        }
        long order = request != 0 ? book.requests.order(request) : 0;
        if (order == 0) {
            order = book.tickets.order(named) != 0 ? book.tickets.order(named) : findOtherwise(session, report);
        }
        if (order == 0) {
            order = externals.add(session, report);
        }
        if (order == 0) {
            passOn(report);
            return;
        }
        subject.set(session, report, order, request);
        overruleOperator(book, order, report);
        switch (report.type) {
            case FILL -> executionReports.fill();
            case BUST -> executionReports.bust();
            case CORRECTION -> executionReports.correct();
            default -> orderReports.apply(session.day.date, time);
        }
        executionReports.reconcile();
        book.exposure.update(order);
    }

    /** Books an operator's fill. The request is any of the order's. */
    void addFill(SessionState session, Report report, long request) {
        long order = session.day.book.requests.order(request);
        subject.set(session, report, order, session.day.book.confirmedTerms(order));
        executionReports.fillByHand();
        session.day.book.exposure.update(order);
    }

    boolean hasFill(SessionState session, long order, int leg, Text execId) {
        return executionReports.hasFill(session, order, leg, execId);
    }

    void allocation(SessionState session, Report report) {
        Book book = session.day.book;
        long request = book.requests.find(report.clientOrderId);
        if (book.tickets.isHalf(request)) {
            allocations.apply(book, report, request, book.tickets.order(request), null);
        } else {
            Instrument instrument = externals.describe(session.decoder, report).instrument();
            allocations.apply(book, report, request, findOtherwise(session, report), instrument);
        }
    }

    /** A fill may be from before the end, so only the venue's word that the order is live, or ended, takes an operator's place. */
    private static void overruleOperator(Book book, long order, Report report) {
        boolean live = report.type == Report.Type.ACCEPTED
                || report.type == Report.Type.REPLACED
                || (report.status == OrderStatus.NEW && report.type != Report.Type.FILL);
        if (live && book.orders.is(order, Orders.Flag.ENDED_BY_HAND)) {
            book.orders.mark(order, Orders.Flag.ENDED_BY_HAND, false);
            book.orders.mark(order, Orders.Flag.ANNOUNCED, false);
            book.orders.leave(
                    order,
                    report.leavesQuantity > 0
                            ? report.leavesQuantity
                            : book.orders.get(order, Orders.Column.QUANTITY) - book.cumQuantity(order));
        } else if (report.type == Report.Type.CANCELLED || report.type == Report.Type.EXPIRED) {
            book.orders.mark(order, Orders.Flag.ENDED_BY_HAND, false);
        }
    }

    /** The fill that answers a floor trade bears the request's id, and is the order's. */
    private void answerFloorTrade(Book book, long request, Report report) {
        book.move(request, RequestState.DONE);
        report.onFloor = true;
        int leg = book.tickets.leg(request);
        if (leg >= 0) {
            report.legId.set(book.terms(book.confirmedTerms(book.tickets.order(request)), terms)
                    .legs()
                    .text(leg, Field.LEG_ID));
        }
    }

    /** A leg's reports may bear the spread's id. The venue answers in order, so the oldest trade is meant. */
    private void answerUnderOrdersId(Book book, long order, Report report) {
        int leg = book.terms(book.confirmedTerms(order), terms).legs().indexOf(Field.LEG_ID, report.legId);
        long trade = report.onFloor ? book.tickets.oldestUnanswered(order, leg, Fields.ABSENT) : 0;
        if (trade == 0 || !commands.answer(book, trade, report)) {
            passOn(report);
        }
    }

    private void passOn(Report report) {
        Text reason = events.add(EventType.VENUE_MESSAGE).reason.set("it names no request that we know");
        if (!report.reason.isEmpty()) {
            reason.append(": ").append(report.reason);
        }
    }

    private long findOtherwise(SessionState session, Report report) {
        Book book = session.day.book;
        long order = book.orderOf(report.originalClientOrderId);
        if (order == 0) {
            order = book.orders.findByVenueId(report.venueOrderId);
        }
        if (order == 0 && (report.type == Report.Type.BUST || report.type == Report.Type.CORRECTION)) {
            order = executionReports.orderOfOriginal(session, report);
        }
        return order;
    }
}
