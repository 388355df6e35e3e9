package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.OperatorActed;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.event.OperatorActedView;
import io.buttonwood.session.internal.journal.WireFields;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.orders.MatchedOrder;
import io.buttonwood.session.internal.ledger.reports.ReportDispatcher;
import io.buttonwood.session.spi.Report;
import net.openhft.chronicle.wire.*;
import net.openhft.chronicle.wire.WireIn;

/** Applies an operator's action to a session or an order. It was checked before it was journaled. */
final class OperatorActions {
    private static final String REASON = "an operator said so";

    private final Events events;

    private final TradingDays days;

    private final Report report = new Report();

    OperatorActions(Events events, TradingDays days) {
        this.days = days;
        this.events = events;
    }

    void apply(SessionState session, WireIn fields) {
        OperatorActed.Action action = OperatorActed.Action.valueOf(WireFields.text(fields, "action"));
        OperatorActedView event = events.add(EventType.OPERATOR_ACTED);
        event.action = action;
        event.detail = WireFields.text(fields, "detail");
        switch (action) {
            case LOG_OUT -> session.held = true;
            case LOG_ON -> session.held = false;
            case SET_NEXT_OUTBOUND -> {
                long number = fields.read("number").int64();
                if (number < session.day.nextOutbound) {
                    session.day.book.bySequence.restart();
                }
                session.day.nextOutbound = number;
            }
            case SET_NEXT_INBOUND ->
                session.day.nextInbound = fields.read("number").int64();
            case SET_TRADING_DAY -> {
                int date = (int) fields.read("date").int64();
                days.correct(session, fields.read("takeBack").int64() != 0, date);
            }
            case RESOLVE_ORDER -> resolve(session, fields);
            case ADD_FILL -> addFill(session, fields);
        }
    }

    private void resolve(SessionState session, WireIn fields) {
        long request = readRequest(session, Report.Type.STATUS, fields);
        ReportDispatcher reports = session.day.reports;
        MatchedOrder order = reports.match(report, session.day.book.requests.order(request), request);
        reports.manual.resolve(order, OrderStatus.valueOf(WireFields.text(fields, "status")));
    }

    private void addFill(SessionState session, WireIn fields) {
        OrderBook book = session.day.book;
        long order = book.requests.order(readRequest(session, Report.Type.FILL, fields));
        report.legId.set(WireFields.text(fields, "legId"));
        report.execId.set(WireFields.text(fields, "execId"));
        report.lastQuantity = fields.read("quantity").int64();
        report.lastPrice = fields.read("price").int64();
        session.day.reports.fills.applyManual(session.day.reports.match(report, order, book.currentRequest(order)));
        book.exposure.update(order);
    }

    /** Starts the report that stands for the operator's word, and returns the request that the operator named. */
    private long readRequest(SessionState session, Report.Type type, WireIn fields) {
        days.noteActivity(session);
        report.reset(type).reason.set(REASON);
        return session.day.book.requests.find(report.clientOrderId.set(WireFields.text(fields, "clientOrderId")));
    }
}
