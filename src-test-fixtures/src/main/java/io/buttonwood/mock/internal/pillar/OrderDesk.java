package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.AUCTION_ID;
import static io.buttonwood.mock.internal.fix.Tag.BODY_LENGTH;
import static io.buttonwood.mock.internal.fix.Tag.CHECK_SUM;
import static io.buttonwood.mock.internal.fix.Tag.CL_ORD_ID;
import static io.buttonwood.mock.internal.fix.Tag.DELIVER_TO_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.EXTENDED_EXEC_INST;
import static io.buttonwood.mock.internal.fix.Tag.LEG_STRIKE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.LOCATE_BROKER;
import static io.buttonwood.mock.internal.fix.Tag.LOCATE_REQD;
import static io.buttonwood.mock.internal.fix.Tag.MSG_SEQ_NUM;
import static io.buttonwood.mock.internal.fix.Tag.MSG_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.ON_BEHALF_OF_SUB_ID;
import static io.buttonwood.mock.internal.fix.Tag.OPEN_CLOSE;
import static io.buttonwood.mock.internal.fix.Tag.ORDER_ID;
import static io.buttonwood.mock.internal.fix.Tag.ORDER_QTY;
import static io.buttonwood.mock.internal.fix.Tag.ORIG_CL_ORD_ID;
import static io.buttonwood.mock.internal.fix.Tag.ORIG_SENDING_TIME;
import static io.buttonwood.mock.internal.fix.Tag.POSS_DUP_FLAG;
import static io.buttonwood.mock.internal.fix.Tag.POSS_RESEND;
import static io.buttonwood.mock.internal.fix.Tag.PRICE;
import static io.buttonwood.mock.internal.fix.Tag.ROUTE_TO_BROKER;
import static io.buttonwood.mock.internal.fix.Tag.SENDER_SUB_ID;
import static io.buttonwood.mock.internal.fix.Tag.SENDING_TIME;
import static io.buttonwood.mock.internal.fix.Tag.SETTLEMENT_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.SIDE;
import static io.buttonwood.mock.internal.fix.Tag.STOP_PX;
import static io.buttonwood.mock.internal.fix.Tag.STRIKE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.SYMBOL;
import static io.buttonwood.mock.internal.fix.Tag.SYMBOL_SFX;
import static io.buttonwood.mock.internal.fix.Tag.TEXT;
import static io.buttonwood.mock.internal.fix.Tag.TRANSACT_TIME;
import static io.buttonwood.mock.internal.pillar.Reasons.inTime;
import static io.buttonwood.mock.internal.pillar.Reasons.need;
import static io.buttonwood.mock.internal.pillar.Reasons.require;

import io.buttonwood.api.Side;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.Trader;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Floor;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Orders, cancels and replaces, in the steps that both gateways share. */
record OrderDesk(Floor floor, OrderReports reports, BulkCancels bulkCancels, Official official) {
    /** What may differ between an order and a request that only modifies it. */
    private static final Set<Integer> MODIFIABLE = Set.of(
            BODY_LENGTH,
            CHECK_SUM,
            CL_ORD_ID,
            MSG_SEQ_NUM,
            MSG_TYPE,
            ORDER_QTY,
            ORIG_CL_ORD_ID,
            POSS_DUP_FLAG,
            SENDING_TIME,
            SIDE,
            TEXT,
            TRANSACT_TIME,
            SETTLEMENT_TYPE,
            POSS_RESEND,
            LOCATE_REQD,
            ORIG_SENDING_TIME,
            LOCATE_BROKER,
            AUCTION_ID);
    /** Compared as numbers, in the terms. */
    private static final Set<Integer> PRICES = Set.of(PRICE, STOP_PX, STRIKE_PRICE, LEG_STRIKE_PRICE);

    void onOrder(Login login, Form form, FixMessage order) {
        try {
            Values.check(form, order, login.market());
            Terms terms = terms(login, order);
            login.freeId(order);
            Trader trader = login.trader(order);
            Market market = floor.market();
            Market.Gate notBlocked = any -> bulkCancels.checkNotBlocked(login, order);
            String id = order.text(CL_ORD_ID);
            if (Fields.isOutcry(order)) {
                official.onOrder(market.submitToFloor(trader, id, terms));
            } else if (form == Form.CLEAR_THE_BOOK) {
                official.clearTheBook(login, order, terms);
            } else if (EquityOrders.isCross(order)) {
                market.cross(trader, List.of(new Market.CrossSide(id, terms)), notBlocked);
            } else {
                market.submit(trader, id, terms, notBlocked);
            }
        } catch (Refusal refusal) {
            login.session().recordRefusal(order, refusal);
            reports.reject(login, order, refusal);
        }
    }

    /** Takes a cancel, a bulk cancel or a replace. */
    void onAmendment(Login login, Form form, FixMessage request) {
        try {
            Values.check(form, request, login.market());
            login.useId(request);
            if (!request.is(MSG_TYPE, MsgType.CANCEL)) {
                replace(login, request);
            } else if (request.has(ORDER_ID)) {
                bulkCancels.onRequest(login, request);
            } else {
                cancel(login, request);
            }
        } catch (Refusal refusal) {
            login.session().recordRefusal(request, refusal);
            reports.cancelReject(login, request, refusal);
        }
    }

    private Terms terms(Login login, FixMessage order) throws Refusal {
        return login.market().isOptions()
                ? OptionOrders.terms(login, order, floor.today())
                : EquityOrders.terms(login, order);
    }

    private void cancel(Login login, FixMessage request) throws Refusal {
        need(request, ORIG_CL_ORD_ID);
        VenueOrder order = login.target(request);
        FixMessage ticket = Ticket.of(order).message();
        inTime(order.isOpen(), Reasons.TOO_LATE_TO_CANCEL, "too late: " + order.status());
        if (!order.terms().isSpread()) {
            Fields.mustMatch(ticket, request, SIDE, SYMBOL, SYMBOL_SFX);
        }
        if (!login.market().isOptions()) {
            Fields.mustMatch(ticket, request, DELIVER_TO_COMP_ID);
        }
        inTime(!order.isOnFloor() || !Official.hasTraded(order), Reasons.TOO_LATE_TO_CANCEL, "too late: it has traded");
        floor.market()
                .cancel(order, request.text(CL_ORD_ID), () -> reports.pending(order, request, Status.PENDING_CANCEL));
    }

    private void replace(Login login, FixMessage request) throws Refusal {
        VenueOrder order = login.target(request);
        FixMessage ticket = Ticket.of(order).message();
        String id = request.text(CL_ORD_ID);
        inTime(order.isOpen(), Reasons.TOO_LATE_TO_REPLACE, "too late: " + order.status());
        require(
                order.cross().isEmpty() && !EquityOrders.isCross(request),
                ORIG_CL_ORD_ID,
                "names a cross, or would make one");
        require(order.isOnFloor() == Fields.isOutcry(request), EXTENDED_EXEC_INST, "must be O for open outcry alone");
        Fields.mustMatch(ticket, request, SENDER_SUB_ID);
        if (!login.market().isOptions()) {
            Fields.mustMatch(ticket, request, DELIVER_TO_COMP_ID);
        }
        if (ticket.flag(ROUTE_TO_BROKER)) {
            Fields.mustMatch(ticket, request, ON_BEHALF_OF_SUB_ID, ROUTE_TO_BROKER);
        }
        if (order.isOnFloor()) {
            official.checkReplaceable(order);
        } else if (request.number(ORDER_QTY) == 0) {
            floor.market().cancel(order, id, () -> reports.pending(order, request, Status.PENDING_MODIFY));
            return;
        }
        FixMessage next = request.has(OPEN_CLOSE) ? request : request.plus(ticket.select(tag -> tag == OPEN_CLOSE));
        Terms old = order.terms();
        Terms terms = terms(login, next);
        require(
                terms.instrument().equals(old.instrument()) && terms.spread().equals(old.spread()),
                SYMBOL,
                "and any legs must match the order");
        require((terms.side() == Side.BUY) == (old.side() == Side.BUY), SIDE, "cannot change between buy and sell");
        boolean modifies = !order.isOnFloor()
                && terms.quantity() <= old.quantity()
                && (terms.quantity() < old.quantity() || terms.side() != old.side())
                && terms.price() == old.price()
                && terms.stopPrice() == old.stopPrice()
                && fixedFields(next).equals(fixedFields(ticket));
        if (!modifies) {
            bulkCancels.checkNotBlocked(login, request);
        }
        floor.market().replace(order, id, terms, () -> {
            reports.pending(order, request, modifies ? Status.PENDING_MODIFY : Status.PENDING_REPLACE);
            if (!modifies) {
                floor.market().renumber(order);
            }
        });
        if (order.isOnFloor()) {
            official.onOrder(order);
        }
    }

    private static List<FixMessage.Entry> fixedFields(FixMessage order) {
        return order.entries().stream()
                .filter(entry -> !MODIFIABLE.contains(entry.tag()) && !PRICES.contains(entry.tag()))
                .sorted(Comparator.comparingInt(FixMessage.Entry::tag))
                .toList();
    }
}
