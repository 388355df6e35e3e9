package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.CANCEL_INSTEAD_OF_REPRICE;
import static io.buttonwood.mock.internal.fix.Tag.CL_ORD_ID;
import static io.buttonwood.mock.internal.fix.Tag.CUSTOMER_OR_FIRM;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_RESTATEMENT_REASON;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.LEAVES_QTY;
import static io.buttonwood.mock.internal.fix.Tag.LIQUIDITY_INDICATOR;
import static io.buttonwood.mock.internal.fix.Tag.MATURITY_DAY;
import static io.buttonwood.mock.internal.fix.Tag.MATURITY_MONTH_YEAR;
import static io.buttonwood.mock.internal.fix.Tag.MAX_FLOOR;
import static io.buttonwood.mock.internal.fix.Tag.NO_TRADING_SESSIONS;
import static io.buttonwood.mock.internal.fix.Tag.ON_BEHALF_OF_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.OPEN_CLOSE;
import static io.buttonwood.mock.internal.fix.Tag.ORDER_QTY;
import static io.buttonwood.mock.internal.fix.Tag.ORD_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.PRICE;
import static io.buttonwood.mock.internal.fix.Tag.PUT_OR_CALL;
import static io.buttonwood.mock.internal.fix.Tag.SECURITY_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.SENDER_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.SIDE;
import static io.buttonwood.mock.internal.fix.Tag.STRIKE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.SYMBOL;
import static io.buttonwood.mock.internal.fix.Tag.TIME_IN_FORCE;
import static io.buttonwood.mock.internal.fix.Tag.TRADING_SESSION_ID;
import static io.buttonwood.mock.internal.fix.Tag.UNSOLICITED_ACK_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.WORKING_AWAY_FROM_DISPLAY;
import static io.buttonwood.mock.internal.fix.Tag.WORKING_PRICE;

import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Script;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Floor;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.Set;

/** What the venue does to resting orders unasked: the end of the day, restatements, repricing and replenishment. */
public final class Notices {
    private static final int REPRICING = 3;
    private static final int NEW_ORDER_ID = 2;

    private final Floor floor;
    private final OrderReports reports;
    private final Set<Terms> repriced = new HashSet<>();
    private final Set<VenueOrder> doneForDay = new HashSet<>();

    Notices(Floor floor, OrderReports reports) {
        this.floor = floor;
        this.reports = reports;
    }

    /** A good-till-cancel order is told so too, once a day, but stays open unless a series of it has expired. */
    public void doneForDay() {
        endDay(floor.today());
    }

    public void mitigateRisk() {
        Ticket.openOrders(floor).forEach(order -> reports.cancel(order, Reasons.RISK_MITIGATION));
    }

    public void restate(VenueOrder order) {
        requireGoodTillCancel(order);
        reports.restate(order);
    }

    public void rejectOvernight(VenueOrder order) {
        requireGoodTillCancel(order);
        reports.rejectLate(order, Status.REJECTED, Reasons.CORPORATE_ACTION);
    }

    /** The order keeps its limit. It is cancelled if tag 20003 asks for that instead. */
    public void reprice(VenueOrder order, long workingPrice) {
        Script.requireOpen(order);
        Ticket ticket = Ticket.of(order);
        if (order.terms().isSpread() || order.isOnFloor()) {
            throw new IllegalStateException("only a single electronic order is repriced");
        }
        boolean again = !repriced.add(order.terms());
        if (ticket.message().is(CANCEL_INSTEAD_OF_REPRICE, "3")
                || (again && ticket.message().is(CANCEL_INSTEAD_OF_REPRICE, "4"))) {
            reports.cancel(order, Reasons.AVOIDED_REPRICE);
        } else if (ticket.login().settings().getsRepricing()) {
            reports.tell(
                    order,
                    reply -> update(reply, order.leavesQuantity())
                            .set(EXEC_TYPE, Status.RESTATED)
                            .set(EXEC_RESTATEMENT_REASON, REPRICING)
                            .price(WORKING_PRICE, workingPrice)
                            .set(WORKING_AWAY_FROM_DISPLAY, 0));
        }
    }

    public void replenish(VenueOrder order) {
        Script.requireOpen(order);
        Ticket ticket = Ticket.of(order);
        if (!ticket.message().has(MAX_FLOOR)) {
            throw new IllegalStateException("order " + order.currentClientOrderId() + " has no MaxFloor (111)");
        }
        floor.market().renumber(order);
        if (ticket.login().settings().getsPriorityUpdates()) {
            long shown = Math.min(order.leavesQuantity(), ticket.message().number(MAX_FLOOR));
            reports.tell(
                    order,
                    reply -> update(reply, shown)
                            .set(UNSOLICITED_ACK_TYPE, NEW_ORDER_ID)
                            .set(LIQUIDITY_INDICATOR, 0));
        }
    }

    void endDay(LocalDate day) {
        for (VenueOrder order : Ticket.openOrders(floor)) {
            if (order.terms().timeInForce() != TimeInForce.GOOD_TILL_CANCEL) {
                floor.market().expire(order);
            } else if (order.instruments().stream()
                    .anyMatch(series -> !((Option) series).expiry().isAfter(day))) {
                reports.cancel(order, Reasons.SERIES_EXPIRED);
            } else if (doneForDay.add(order)) {
                reports.doneForDay(order);
            }
        }
    }

    void startDay() {
        doneForDay.clear();
        repriced.clear();
        Ticket.openOrders(floor).forEach(reports::restate);
    }

    /** Enters a customer's order as if it had come on an earlier day, and restates it. */
    void load(Login login, String mpid, String id, Option series, Side side, long quantity, long price) {
        String date = DateTimeFormatter.BASIC_ISO_DATE.format(series.expiry());
        FixMessage order = FixMessage.EMPTY
                .plus(SENDER_COMP_ID, login.name())
                .plus(ON_BEHALF_OF_COMP_ID, mpid)
                .plus(CL_ORD_ID, id)
                .plus(ORDER_QTY, Long.toString(quantity))
                .plus(ORD_TYPE, "2")
                .plus(PRICE, Price.format(price))
                .plus(SIDE, side == Side.BUY ? "1" : "2")
                .plus(SYMBOL, series.root())
                .plus(TIME_IN_FORCE, "1")
                .plus(OPEN_CLOSE, "O")
                .plus(SECURITY_TYPE, "OPT")
                .plus(MATURITY_MONTH_YEAR, date.substring(0, 6))
                .plus(PUT_OR_CALL, series.putCall() == PutCall.CALL ? "1" : "0")
                .plus(STRIKE_PRICE, Price.format(series.strike()))
                .plus(CUSTOMER_OR_FIRM, "0")
                .plus(MATURITY_DAY, date.substring(6))
                .plus(NO_TRADING_SESSIONS, "1")
                .plus(TRADING_SESSION_ID, "2");
        reports.telling(reports::restate, () -> {
            try {
                floor.market().submit(login.trader(order), id, OptionOrders.terms(login, order, floor.today()));
            } catch (Refusal refusal) {
                throw new IllegalArgumentException(refusal.text(), refusal);
            }
        });
    }

    /** Both kinds of update say that the order is new and has nothing open. */
    private static OutboundMessage update(OutboundMessage reply, long quantity) {
        return reply.status(Status.NEW).set(ORDER_QTY, quantity).set(LEAVES_QTY, 0);
    }

    private static void requireGoodTillCancel(VenueOrder order) {
        Script.requireOpen(order);
        if (order.terms().timeInForce() != TimeInForce.GOOD_TILL_CANCEL) {
            throw new IllegalStateException("order " + order.currentClientOrderId() + " is not good till cancel");
        }
    }
}
