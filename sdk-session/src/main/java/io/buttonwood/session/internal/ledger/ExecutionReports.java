package io.buttonwood.session.internal.ledger;

import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.PriceType;
import io.buttonwood.api.Side;
import io.buttonwood.session.internal.event.EventType;
import io.buttonwood.session.internal.event.ExecutionView;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.Orders.Column;
import io.buttonwood.session.spi.Report;
import io.buttonwood.session.spi.Text;
import org.jspecify.annotations.Nullable;

/** Books fills, busts and corrections, each once. */
final class ExecutionReports {
    // A bust or correction may bear the id of its fill, so each kind has keys of its own.
    private static final char FILL = 'F';
    private static final char SCOPED_FILL = 'S';
    private static final char BUST = 'B';
    private static final char CORRECTION = 'C';
    private static final char BY_HAND = 'H';
    /** The kind and the gateway. */
    private static final int KEY_PREFIX = 2;

    private static final String NOT_BOOKED = "the fill is not in the ledger, so the order's quantities are unchanged";

    private final Subject subject;
    private final OrderReports orderReports;

    private final Text key = new Text();

    ExecutionReports(Subject subject, OrderReports orderReports) {
        this.subject = subject;
        this.orderReports = orderReports;
    }

    /** The order of the fill that a bust or correction names, or 0. */
    long orderOfOriginal(SessionState session, Report report) {
        long fill = original(session, report, 0, -1);
        return fill == 0 ? 0 : session.day.book.executions.order(fill);
    }

    /** The fill may have come through another gateway. */
    private long original(SessionState session, Report report, long order, int leg) {
        long fill =
                session.day.book.executions.find(key(FILL, gateway(session, report), originalId(report)), order, leg);
        for (int gateway = 0; fill == 0 && gateway < session.day.gateways.count(); gateway++) {
            fill = session.day.book.executions.find(key(FILL, gateway, originalId(report)), order, leg);
        }
        if (fill == 0 && !report.originalTradeId.isEmpty()) {
            // The legs of a spread may share a trade id.
            fill = leg < 0 ? 0 : session.day.book.trades.fill(order, report.legId, report.originalTradeId);
            if (fill == 0) {
                fill = session.day.book.trades.floorFill(report.originalTradeId);
            }
            if (fill == 0 || (order != 0 && session.day.book.executions.order(fill) != order)) {
                return 0;
            }
            // The event names the fill as any other does.
            session.day.book.executions.key(fill, key);
            report.originalExecId.set(key.bytes(), KEY_PREFIX, key.length() - KEY_PREFIX);
        }
        return fill;
    }

    void fill() {
        Report report = subject.report;
        Book book = subject.book;
        if (subject.isSpread() && subject.leg < 0) {
            orderReports.unbookable();
            return;
        }
        if (report.onFloor) {
            takePercentage();
            // The venue may call the request filled while the order is not.
            report.leavesQuantity = Fields.ABSENT;
        }
        if (!report.execId.isEmpty()) {
            boolean addsNothing = report.cumQuantity > 0 && report.cumQuantity <= subject.get(Column.CUM);
            boolean repeat = report.execScope.isEmpty()
                    ? book.executions.isRepeat(key(FILL, report.execId), subject.order, subject.leg, addsNothing)
                    : !isNew(key(SCOPED_FILL, report.execId).append(' ').append(report.execScope));
            if (repeat
                    || (book.executions.hasFillsByHand
                            && book.executions.isRepeat(
                                    key(BY_HAND, 0, report.execId), subject.order, subject.leg, addsNothing))) {
                return;
            }
            long fill = book.executions.add(
                    key(FILL, report.execId), subject.order, subject.leg, report.lastQuantity, report.lastPrice);
            book.trades.addFill(subject.order, subject.leg >= 0 ? report.legId : "", report, fill);
        }
        if (report.onFloor) {
            answerFloorTrade();
        }
        orderReports.reachedVenue();
        if (subject.end() == OrderStatus.REJECTED) {
            book.orders.leave(subject.order, subject.get(Column.QUANTITY) - subject.get(Column.CUM));
        }
        if (!report.replacePending
                && orderReports.namesUnconfirmedReplace()
                && book.requests.state(subject.request) != RequestState.REJECTED) {
            orderReports.confirmReplace();
        }
        long before = subject.get(Column.CUM);
        trade(report.lastQuantity, report.lastPrice);
        long done = subject.get(Column.CUM) - before;
        if (subject.end() == null && report.onFloor && subject.isSpread()) {
            book.orders.leave(subject.order, spreadsLeftOnFloor());
        } else if (subject.end() == null && done > 0) {
            // A leg's fill changes the order only when it completes a spread.
            // The venue's open quantity stands, unless the report has been overtaken by a fill or a replace.
            boolean overtaken = (report.cumQuantity >= 0 && report.cumQuantity < subject.get(Column.CUM))
                    || (subject.request != 0
                            && subject.request < subject.get(Column.CURRENT_REQUEST)
                            && !subject.isKnownAs(subject.get(Column.CURRENT_REQUEST)));
            // If we were short of this fill, the open quantity that the venue gave since has allowed for it.
            long ours = subject.get(Column.LEAVES)
                    - (overtaken && book.orders.is(subject.order, Orders.Flag.SHORT) ? 0 : done);
            book.orders.leave(subject.order, report.leavesQuantity >= 0 && !overtaken ? report.leavesQuantity : ours);
        } else if (done > 0 && subject.get(Column.CUM) >= subject.get(Column.QUANTITY)) {
            book.orders.close(subject.order, OrderStatus.FILLED);
        }
        if (report.cumQuantity >= 0 && report.cumQuantity <= subject.get(Column.CUM)) {
            book.orders.mark(subject.order, Orders.Flag.SHORT, false);
        }
        emit(EventType.FILL, report.lastQuantity, report.lastPrice);
    }

    /** An operator's. It gets a key of its own too, as the venue's report of it may be keyed by gateway or scope. */
    void fillByHand() {
        Orders orders = subject.book.orders;
        if (orders.is(subject.order, Orders.Flag.SHORT) && subject.leg < 0) {
            // The open quantity that the venue gave has allowed for the missing fills.
            subject.report.leavesQuantity = Math.min(
                    subject.get(Column.LEAVES),
                    subject.get(Column.QUANTITY) - subject.get(Column.CUM) - subject.report.lastQuantity);
        }
        // It says nothing of the rest of the order, which stays in doubt until it is resolved.
        orders.mark(subject.order, Orders.Flag.UNHEARD, true);
        fill();
        subject.book.executions.add(key(BY_HAND, 0, subject.report.execId), subject.order, subject.leg, 0, 0);
        subject.book.executions.hasFillsByHand = true;
    }

    /** Whether the order, or that leg of it, has a fill with this id from any gateway. */
    boolean hasFill(SessionState session, long order, int leg, Text execId) {
        for (int gateway = 0; gateway < session.day.gateways.count(); gateway++) {
            if (session.day.book.executions.find(key(FILL, gateway, execId), order, leg) != 0) {
                return true;
            }
        }
        return false;
    }

    /** A fill that we never got, as after a reset of the numbers, shows only in the venue's count. */
    void reconcile() {
        Orders orders = subject.book.orders;
        long theirs = subject.report.cumQuantity;
        if (theirs < 0 || orders.is(subject.order, Orders.Flag.EXTERNAL)) {
            return;
        }
        boolean wasShort = orders.is(subject.order, Orders.Flag.SHORT);
        orders.mark(subject.order, Orders.Flag.SHORT, theirs > subject.get(Column.CUM));
        if (theirs > subject.get(Column.CUM) && !wasShort) {
            subject.emit(EventType.IN_DOUBT)
                    .reason
                    .set("the venue counts " + theirs + " as filled, and we have fills for " + subject.get(Column.CUM));
        }
    }

    void bust() {
        Report report = subject.report;
        Executions executions = subject.book.executions;
        long fill = original(subject.session, report, subject.order, subject.leg);
        if (fill == 0) {
            takePercentage();
            if (isNew(key(BUST, originalId(report)))) {
                notBooked(EventType.BUST);
            }
        } else if (!executions.isBusted(fill)) {
            executions.setBusted(fill, true);
            subject.leg = executions.leg(fill);
            trade(-executions.quantity(fill), executions.price(fill));
            takeVenueLeaves();
            emit(EventType.BUST, executions.quantity(fill), executions.price(fill));
        }
    }

    void correct() {
        Report report = subject.report;
        Executions executions = subject.book.executions;
        long given = report.lastPrice;
        boolean inDollars = takePercentage();
        key(CORRECTION, report.execId)
                .append(' ')
                .appendNumber(report.lastQuantity, 36, 0)
                .append(' ')
                .appendNumber(inDollars ? given : report.lastPrice, 36, 0);
        if (!isNew(key)) {
            return;
        }
        long fill = original(subject.session, report, subject.order, subject.leg);
        if (fill == 0) {
            notBooked(EventType.CORRECTION);
            return;
        }
        subject.leg = executions.leg(fill);
        long previousQuantity = executions.isBusted(fill) ? 0 : executions.quantity(fill);
        long previousPrice = executions.price(fill);
        long quantity = report.lastQuantity >= 0 ? report.lastQuantity : executions.quantity(fill);
        long price = report.lastPrice != Price.NONE || inDollars ? report.lastPrice : previousPrice;
        trade(-previousQuantity, previousPrice);
        trade(quantity, price);
        executions.set(fill, quantity, price);
        executions.setBusted(fill, false);
        subject.book.trades.nameFloorFill(report, fill);
        if (!report.execId.isEmpty()) {
            executions.alias(key(FILL, report.execId), fill);
        }
        takeVenueLeaves();
        ExecutionView<?> event = emit(EventType.CORRECTION, quantity, price);
        event.previousQuantity = previousQuantity;
        event.previousPrice = previousPrice;
    }

    /** The legs trade apart, and one that was busted stays used up, so the filled quantity cannot tell. */
    private long spreadsLeftOnFloor() {
        Book book = subject.book;
        long used = Long.MAX_VALUE;
        for (int leg = 0; leg < book.legs.count(subject.order); leg++) {
            used = Math.min(used, book.tradedOnFloor(subject.order, leg) / book.legs.ratio(subject.order, leg));
        }
        return Math.min(subject.get(Column.LEAVES), subject.get(Column.QUANTITY) - used);
    }

    /** A leg's fill may bear the spread's id, and then answers the oldest floor trade like it. */
    private void answerFloorTrade() {
        Book book = subject.book;
        long trade = subject.names(RequestType.FLOOR_TRADE)
                ? subject.request
                : book.tickets.oldestUnanswered(subject.order, subject.leg, subject.report.lastQuantity);
        if (trade != 0) {
            subject.request = trade;
            book.move(trade, RequestState.DONE);
            book.tickets.setTradeId(trade, subject.report.tradeId);
        }
    }

    /** On an order in percentages, every price is one, or is absent. True if the venue's dollars had to be left out. */
    private boolean takePercentage() {
        Report report = subject.report;
        if (subject.terms().fields().choice(Field.PRICE_TYPE) != PriceType.PERCENT_OF_UNDERLYING) {
            return false;
        }
        // Beside a correction's dollars, a percentage may be the old one.
        boolean inDollars =
                report.lastPrice > 0 && (report.type == Report.Type.CORRECTION || report.lastPercentage <= 0);
        if (inDollars) {
            report.reason
                    .append(report.reason.isEmpty() ? "" : "; ")
                    .append("the price is no percentage, but ")
                    .append(Price.format(report.lastPrice))
                    .append(" dollars");
        }
        report.lastPrice = inDollars || report.lastPercentage <= 0 ? Price.NONE : report.lastPercentage;
        return inDollars;
    }

    /** Books a trade on the order and its position or, with a negative quantity, takes one back. */
    private void trade(long quantity, long price) {
        Book book = subject.book;
        if (subject.leg >= 0) {
            book.legs.book(subject.order, subject.leg, quantity, price);
        } else {
            book.orders.book(subject.order, quantity, price);
        }
        book.exposure.trade(subject.leg >= 0 ? book.legs.leg(subject.order, subject.leg) : subject.order, quantity);
    }

    private @Nullable Instrument instrument(NewOrder terms) {
        return subject.leg >= 0 ? terms.legs().instrument(subject.leg) : terms.instrument();
    }

    private @Nullable Side side(NewOrder terms) {
        return subject.leg >= 0 ? (Side) terms.legs().choice(subject.leg, Field.SIDE) : terms.side();
    }

    /** Venues differ on whether a busted quantity goes back on an open order. */
    private void takeVenueLeaves() {
        if (subject.end() == null) {
            long given = subject.report.leavesQuantity;
            long most = subject.get(Column.QUANTITY) - subject.get(Column.CUM);
            subject.book.orders.leave(subject.order, Math.min(most, given > 0 ? given : subject.get(Column.LEAVES)));
        }
    }

    private void notBooked(EventType<ExecutionView<?>> type) {
        Text reason = emit(type, Math.max(0, subject.report.lastQuantity), subject.report.lastPrice).reason;
        reason.append(reason.isEmpty() ? "" : "; ").append(NOT_BOOKED);
    }

    private boolean isNew(Text reportKey) {
        if (subject.book.executions.isRepeat(reportKey, subject.order, subject.leg, false)) {
            return false;
        }
        subject.book.executions.add(reportKey, subject.order, subject.leg, 0, 0);
        return true;
    }

    private ExecutionView<?> emit(EventType<ExecutionView<?>> type, long quantity, long price) {
        Report report = subject.report;
        ExecutionView<?> event = subject.emit(type);
        event.execId.set(report.execId);
        event.tradeId.set(report.originalTradeId.isEmpty() ? report.tradeId : report.originalTradeId);
        event.originalExecId.set(report.type == Report.Type.FILL ? "" : originalId(report));
        NewOrder terms = subject.terms();
        event.instrument = instrument(terms);
        event.side = side(terms);
        event.legId.set(subject.leg >= 0 ? terms.legs().text(subject.leg, Field.LEG_ID) : report.legId);
        event.lastQuantity = quantity;
        event.lastPrice = price;
        event.priceExact = price != Price.NONE && !report.priceRounded;
        event.previousQuantity = Fields.ABSENT;
        event.previousPrice = Price.NONE;
        event.lastMarket.set(report.lastMarket);
        event.liquidity = report.liquidity;
        event.liquidityCode.set(report.liquidityCode);
        return event;
    }

    private Text key(char kind, Text execId) {
        return key(kind, gateway(subject.session, subject.report), execId);
    }

    private Text key(char kind, int gateway, Text execId) {
        return key.clear().append(kind).append((char) gateway).append(execId);
    }

    private static int gateway(SessionState session, Report report) {
        return report.execIdPerGateway ? session.day.gateways.current() : 0;
    }

    private static Text originalId(Report report) {
        return report.originalExecId.isEmpty() ? report.execId : report.originalExecId;
    }
}
