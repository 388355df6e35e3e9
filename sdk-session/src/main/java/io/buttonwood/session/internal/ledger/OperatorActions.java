package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.OperatorActed;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.event.OperatorActedView;
import io.buttonwood.session.internal.journal.Named;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.Orders.Column;
import io.buttonwood.session.internal.ledger.Orders.Flag;
import io.buttonwood.session.spi.Report;
import net.openhft.chronicle.wire.*;
import net.openhft.chronicle.wire.WireIn;

/** What an operator's action does to a session or an order. The engine has checked it before it was journaled. */
final class OperatorActions {
    private static final String REASON = "an operator said so";

    private final Events events;
    private final Dispatcher dispatcher;
    private final Days days;
    private final Subject subject;
    private final OrderReports reports;
    private final Report report = new Report();

    OperatorActions(Events events, Dispatcher dispatcher, Days days) {
        this.days = days;
        this.events = events;
        this.dispatcher = dispatcher;
        this.subject = new Subject(events);
        this.reports = new OrderReports(subject);
    }

    void apply(SessionState session, WireIn fields) {
        OperatorActed.Action action = OperatorActed.Action.valueOf(Named.text(fields, "action"));
        OperatorActedView event = events.add(EventType.OPERATOR_ACTED);
        event.action = action;
        event.detail = Named.text(fields, "detail");
        switch (action) {
            case LOG_OUT -> session.held = true;
            case LOG_ON -> session.held = false;
            case SET_NEXT_OUTBOUND -> {
                long number = fields.read("number").int64();
                if (number < session.day.nextOutbound) {
                    session.day.book.numbers.restart();
                }
                session.day.nextOutbound = number;
            }
            case SET_NEXT_INBOUND ->
                session.day.nextInbound = fields.read("number").int64();
            case SET_TRADING_DAY -> {
                int date = (int) fields.read("date").int64();
                days.correct(session, fields.read("takeBack").int64() != 0, date);
            }
            case RESOLVE_ORDER ->
                resolve(
                        session,
                        request(session, Report.Type.STATUS, fields),
                        OrderStatus.valueOf(Named.text(fields, "status")));
            case ADD_FILL -> {
                long request = request(session, Report.Type.FILL, fields);
                report.legId.set(Named.text(fields, "legId"));
                report.execId.set(Named.text(fields, "execId"));
                report.lastQuantity = fields.read("quantity").int64();
                report.lastPrice = fields.read("price").int64();
                dispatcher.addFill(session, report, request);
            }
        }
    }

    private long request(SessionState session, Report.Type type, WireIn fields) {
        days.traded(session);
        report.reset(type).reason.set(REASON);
        return session.day.book.requests.find(report.clientOrderId.set(Named.text(fields, "clientOrderId")));
    }

    private void resolve(SessionState session, long named, OrderStatus status) {
        Book book = session.day.book;
        long order = book.requests.order(named);
        subject.set(session, report, order, named);
        boolean replaced = status.isOpen()
                && subject.names(RequestType.CANCEL_REPLACE)
                && book.requests.state(named) == RequestState.IN_DOUBT;
        for (long request = subject.get(Column.LAST_REQUEST); request != 0; request = book.requests.previous(request)) {
            if (book.requests.state(request) == RequestState.IN_DOUBT) {
                boolean arrived = request == book.firstRequest(order) && status != OrderStatus.NOT_DELIVERED;
                book.move(request, arrived ? RequestState.DONE : RequestState.NOT_DELIVERED);
            }
        }
        book.orders.mark(order, Flag.UNHEARD, false);
        book.orders.mark(order, Flag.SHORT, false);
        if (replaced) {
            reports.confirmReplace();
        } else if (status.isOpen()) {
            subject.emit(EventType.ORDER_UPDATED);
        } else {
            book.orders.close(order, status);
            book.orders.mark(order, Flag.ENDED_BY_HAND, true);
            subject.emit(
                    switch (status) {
                        case CANCELLED -> EventType.CANCELLED;
                        case EXPIRED -> EventType.EXPIRED;
                        case REJECTED -> EventType.REJECTED;
                        default -> EventType.NOT_DELIVERED;
                    });
        }
        book.exposure.update(order);
    }
}
