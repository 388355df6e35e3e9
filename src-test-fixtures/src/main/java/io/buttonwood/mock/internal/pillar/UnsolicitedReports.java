package io.buttonwood.mock.internal.pillar;

import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.pillar.message.ExecType;
import io.buttonwood.mock.internal.pillar.message.ReasonCodes;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.Set;

/** Changes resting orders with no request: done for day, restatement, repricing and replenishment. */
public final class UnsolicitedReports {
    private static final int REPRICING = 3;
    private static final int NEW_ORDER_ID = 2;

    private final VenueContext venue;
    private final OrderReports reports;
    private final Set<Terms> repriced = new HashSet<>();
    private final Set<VenueOrder> doneForDay = new HashSet<>();

    UnsolicitedReports(VenueContext venue, OrderReports reports) {
        this.venue = venue;
        this.reports = reports;
    }

    /** Reports every order done for the day, once. A good-till-cancel one stays open until a series of it expires. */
    public void doneForDay() {
        endDay(venue.today());
    }

    public void mitigateRisk() {
        ClientOrder.openOrders(venue).forEach(order -> reports.cancel(order, ReasonCodes.RISK_MITIGATION));
    }

    public void restate(VenueOrder order) {
        requireGoodTillCancel(order);
        reports.restate(order);
    }

    public void rejectOvernight(VenueOrder order) {
        requireGoodTillCancel(order);
        reports.rejectLate(order, ExecType.REJECTED, ReasonCodes.CORPORATE_ACTION);
    }

    /** Reports a new working price, and leaves the limit. Tag 20003 may ask for a cancel instead. */
    public void reprice(VenueOrder order, long workingPrice) {
        order.requireOpen();
        FixMessage fields = ClientOrder.fieldsOf(order);
        if (order.terms().isSpread() || order.isOnFloor()) {
            throw new IllegalStateException("only a single electronic order is repriced");
        }
        boolean again = !repriced.add(order.terms());
        if (fields.is(Tag.CANCEL_INSTEAD_OF_REPRICE, "3") || (again && fields.is(Tag.CANCEL_INSTEAD_OF_REPRICE, "4"))) {
            reports.cancel(order, ReasonCodes.AVOIDED_REPRICE);
        } else if (ClientOrder.loginOf(order).settings().getsRepricing()) {
            reports.send(
                    order,
                    reply -> update(reply, order.leavesQuantity())
                            .set(Tag.EXEC_TYPE, ExecType.RESTATED)
                            .set(Tag.EXEC_RESTATEMENT_REASON, REPRICING)
                            .price(Tag.WORKING_PRICE, workingPrice)
                            .set(Tag.WORKING_AWAY_FROM_DISPLAY, 0));
        }
    }

    public void replenish(VenueOrder order) {
        order.requireOpen();
        FixMessage fields = ClientOrder.fieldsOf(order);
        order.requireState(fields.has(Tag.MAX_FLOOR), "has no MaxFloor (111)");
        venue.market().renumber(order);
        if (ClientOrder.loginOf(order).settings().getsPriorityUpdates()) {
            long shown = Math.min(order.leavesQuantity(), fields.number(Tag.MAX_FLOOR));
            reports.send(
                    order,
                    reply -> update(reply, shown)
                            .set(Tag.UNSOLICITED_ACK_TYPE, NEW_ORDER_ID)
                            .set(Tag.LIQUIDITY_INDICATOR, 0));
        }
    }

    void endDay(LocalDate day) {
        for (VenueOrder order : ClientOrder.openOrders(venue)) {
            if (order.terms().timeInForce() != TimeInForce.GOOD_TILL_CANCEL) {
                venue.market().expire(order);
            } else if (order.instruments().stream()
                    .anyMatch(series -> !((Option) series).expiry().isAfter(day))) {
                reports.cancel(order, ReasonCodes.SERIES_EXPIRED);
            } else if (doneForDay.add(order)) {
                reports.doneForDay(order);
            }
        }
    }

    void startDay() {
        doneForDay.clear();
        repriced.clear();
        ClientOrder.openOrders(venue).forEach(reports::restate);
    }

    /** Enters a customer's order as if it had come on an earlier day, and restates it. */
    void load(Login login, String mpid, String id, Option series, Side side, long quantity, long price) {
        String date = DateTimeFormatter.BASIC_ISO_DATE.format(series.expiry());
        FixMessage order = FixMessage.EMPTY
                .plus(Tag.SENDER_COMP_ID, login.name())
                .plus(Tag.ON_BEHALF_OF_COMP_ID, mpid)
                .plus(Tag.CL_ORD_ID, id)
                .plus(Tag.ORDER_QTY, Long.toString(quantity))
                .plus(Tag.ORD_TYPE, "2")
                .plus(Tag.PRICE, Price.format(price))
                .plus(Tag.SIDE, side == Side.BUY ? "1" : "2")
                .plus(Tag.SYMBOL, series.root())
                .plus(Tag.TIME_IN_FORCE, "1")
                .plus(Tag.OPEN_CLOSE, "O")
                .plus(Tag.SECURITY_TYPE, "OPT")
                .plus(Tag.MATURITY_MONTH_YEAR, date.substring(0, 6))
                .plus(Tag.PUT_OR_CALL, series.putCall() == PutCall.CALL ? "1" : "0")
                .plus(Tag.STRIKE_PRICE, Price.format(series.strike()))
                .plus(Tag.CUSTOMER_OR_FIRM, "0")
                .plus(Tag.MATURITY_DAY, date.substring(6))
                .plus(Tag.NO_TRADING_SESSIONS, "1")
                .plus(Tag.TRADING_SESSION_ID, "2");
        reports.reportAs(reports::restate, () -> {
            try {
                venue.market().submit(login.trader(order), id, OptionOrders.terms(login, order, venue.today()));
            } catch (Refusal refusal) {
                throw new IllegalArgumentException(refusal.text(), refusal);
            }
        });
    }

    /** Marks a repricing or priority update. Both say that the order is new and has nothing open. */
    private static OutboundMessage update(OutboundMessage reply, long quantity) {
        return reply.status(ExecType.NEW).set(Tag.ORDER_QTY, quantity).set(Tag.LEAVES_QTY, 0);
    }

    private static void requireGoodTillCancel(VenueOrder order) {
        order.requireOpen();
        order.requireState(order.terms().timeInForce() == TimeInForce.GOOD_TILL_CANCEL, "is not good till cancel");
    }
}
