package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.require;
import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.requireInTime;
import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.requireTags;

import io.buttonwood.api.Side;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Market;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.market.Trader;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.pillar.message.AllowedValues;
import io.buttonwood.mock.internal.pillar.message.ExecType;
import io.buttonwood.mock.internal.pillar.message.PillarFields;
import io.buttonwood.mock.internal.pillar.message.ReasonCodes;
import io.buttonwood.mock.internal.pillar.message.RequestType;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Handles orders, cancels and replaces, for both options and equities. */
record PillarOrderEntry(VenueContext venue, OrderReports reports, BulkCancels bulkCancels, TradingOfficial official) {
    /** The tags in which a replace may differ from its order and still count as a modify. */
    private static final Set<Integer> MODIFIABLE = Set.of(
            Tag.BODY_LENGTH,
            Tag.CHECK_SUM,
            Tag.CL_ORD_ID,
            Tag.MSG_SEQ_NUM,
            Tag.MSG_TYPE,
            Tag.ORDER_QTY,
            Tag.ORIG_CL_ORD_ID,
            Tag.POSS_DUP_FLAG,
            Tag.SENDING_TIME,
            Tag.SIDE,
            Tag.TEXT,
            Tag.TRANSACT_TIME,
            Tag.SETTLEMENT_TYPE,
            Tag.POSS_RESEND,
            Tag.LOCATE_REQD,
            Tag.ORIG_SENDING_TIME,
            Tag.LOCATE_BROKER,
            Tag.AUCTION_ID);
    /** The tags that are compared as numbers, through the terms, and not as text. */
    private static final Set<Integer> PRICES = Set.of(Tag.PRICE, Tag.STOP_PX, Tag.STRIKE_PRICE, Tag.LEG_STRIKE_PRICE);

    void onOrder(Login login, RequestType type, FixMessage order) {
        try {
            AllowedValues.check(type, order, login.market());
            Terms terms = terms(login, order);
            login.freeId(order);
            Trader trader = login.trader(order);
            Market market = venue.market();
            Market.OrderCheck notBlocked = any -> bulkCancels.checkNotBlocked(login, order);
            String id = order.text(Tag.CL_ORD_ID);
            if (PillarFields.isOutcry(order)) {
                official.onOrder(market.submitToFloor(trader, id, terms));
            } else if (type == RequestType.CLEAR_THE_BOOK) {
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
    void onAmendment(Login login, RequestType type, FixMessage request) {
        try {
            AllowedValues.check(type, request, login.market());
            login.useId(request);
            if (!request.is(Tag.MSG_TYPE, MsgType.CANCEL)) {
                replace(login, request);
            } else if (request.has(Tag.ORDER_ID)) {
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
                ? OptionOrders.terms(login, order, venue.today())
                : EquityOrders.terms(login, order);
    }

    private void cancel(Login login, FixMessage request) throws Refusal {
        requireTags(request, Tag.ORIG_CL_ORD_ID);
        VenueOrder order = login.requireOrder(request);
        FixMessage original = ClientOrder.fieldsOf(order);
        requireInTime(order.isOpen(), ReasonCodes.TOO_LATE_TO_CANCEL, "too late: " + order.status());
        if (!order.terms().isSpread()) {
            PillarFields.mustMatch(original, request, Tag.SIDE, Tag.SYMBOL, Tag.SYMBOL_SFX);
        }
        if (!login.market().isOptions()) {
            PillarFields.mustMatch(original, request, Tag.DELIVER_TO_COMP_ID);
        }
        boolean tradedOnFloor = order.isOnFloor() && TradingOfficial.hasTraded(order);
        requireInTime(!tradedOnFloor, ReasonCodes.TOO_LATE_TO_CANCEL, "too late: it has traded");
        String id = request.text(Tag.CL_ORD_ID);
        venue.market().cancel(order, id, () -> reports.pending(order, request, ExecType.PENDING_CANCEL));
    }

    private void replace(Login login, FixMessage request) throws Refusal {
        VenueOrder order = login.requireOrder(request);
        FixMessage original = ClientOrder.fieldsOf(order);
        String id = request.text(Tag.CL_ORD_ID);
        requireInTime(order.isOpen(), ReasonCodes.TOO_LATE_TO_REPLACE, "too late: " + order.status());
        boolean cross = !order.cross().isEmpty() || EquityOrders.isCross(request);
        require(!cross, Tag.ORIG_CL_ORD_ID, "names a cross, or would make one");
        boolean outcry = PillarFields.isOutcry(request);
        require(order.isOnFloor() == outcry, Tag.EXTENDED_EXEC_INST, "must be O for open outcry alone");
        PillarFields.mustMatch(original, request, Tag.SENDER_SUB_ID);
        if (!login.market().isOptions()) {
            PillarFields.mustMatch(original, request, Tag.DELIVER_TO_COMP_ID);
        }
        if (original.flag(Tag.ROUTE_TO_BROKER)) {
            PillarFields.mustMatch(original, request, Tag.ON_BEHALF_OF_SUB_ID, Tag.ROUTE_TO_BROKER);
        }
        if (order.isOnFloor()) {
            official.checkReplaceable(order);
        } else if (request.number(Tag.ORDER_QTY) == 0) {
            venue.market().cancel(order, id, () -> reports.pending(order, request, ExecType.PENDING_MODIFY));
            return;
        }
        FixMessage next =
                request.has(Tag.OPEN_CLOSE) ? request : request.plus(original.select(tag -> tag == Tag.OPEN_CLOSE));
        Terms old = order.terms();
        Terms terms = terms(login, next);
        require(
                terms.instrument().equals(old.instrument()) && terms.spread().equals(old.spread()),
                Tag.SYMBOL,
                "and any legs must match the order");
        require((terms.side() == Side.BUY) == (old.side() == Side.BUY), Tag.SIDE, "cannot change between buy and sell");
        boolean modifies = !order.isOnFloor()
                && terms.quantity() <= old.quantity()
                && (terms.quantity() < old.quantity() || terms.side() != old.side())
                && terms.price() == old.price()
                && terms.stopPrice() == old.stopPrice()
                && fixedFields(next).equals(fixedFields(original));
        if (!modifies) {
            bulkCancels.checkNotBlocked(login, request);
        }
        venue.market().replace(order, id, terms, () -> {
            reports.pending(order, request, modifies ? ExecType.PENDING_MODIFY : ExecType.PENDING_REPLACE);
            if (!modifies) {
                venue.market().renumber(order);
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
