package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.BADGE;
import static io.buttonwood.mock.internal.fix.Tag.DEAL_ID;
import static io.buttonwood.mock.internal.fix.Tag.LAST_PX;
import static io.buttonwood.mock.internal.fix.Tag.LAST_QTY;
import static io.buttonwood.mock.internal.fix.Tag.MATURITY_DAY;
import static io.buttonwood.mock.internal.fix.Tag.MATURITY_MONTH_YEAR;
import static io.buttonwood.mock.internal.fix.Tag.NO_TRADING_SESSIONS;
import static io.buttonwood.mock.internal.fix.Tag.ORDER_ID;
import static io.buttonwood.mock.internal.fix.Tag.ORIG_CL_ORD_ID;
import static io.buttonwood.mock.internal.fix.Tag.PERCENTAGE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.PERCENTAGE_STRIKE;
import static io.buttonwood.mock.internal.fix.Tag.PUT_OR_CALL;
import static io.buttonwood.mock.internal.fix.Tag.REFERENCE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.REF_DEAL_ID;
import static io.buttonwood.mock.internal.fix.Tag.SIDE;
import static io.buttonwood.mock.internal.fix.Tag.STRIKE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.SYMBOL;
import static io.buttonwood.mock.internal.fix.Tag.TEXT;
import static io.buttonwood.mock.internal.fix.Tag.TRADING_SESSION_ID;
import static io.buttonwood.mock.internal.pillar.Reasons.demand;
import static io.buttonwood.mock.internal.pillar.Reasons.inTime;
import static io.buttonwood.mock.internal.pillar.Reasons.need;
import static io.buttonwood.mock.internal.pillar.Reasons.require;

import io.buttonwood.api.Price;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.venue.Floor;
import java.util.List;

/** A floor broker's trade requests and FLEX price requests. */
record FloorTrades(Floor floor, Post post, Official official, TradeReports trades) {
    private static final long HIGHEST_DOLLARS = 1_000_000_000 * Price.ONE - Fields.CENT;

    /** The open outcry order that a trade, FLEX price or allocation request is about. */
    static VenueOrder orderOf(Login login, FixMessage request) throws Refusal {
        VenueOrder order = login.target(request);
        require(order.isOnFloor(), ORIG_CL_ORD_ID, "names no open outcry order");
        require(request.is(ORDER_ID, order.orderId()), ORDER_ID, "must be " + order.orderId());
        Fields.mustMatch(Ticket.of(order).message(), request, BADGE);
        return order;
    }

    /** An answer to a trade or allocation request that tells of no trade, with the order's fields if there is one. */
    static OutboundMessage answer(Login login, FixMessage request, String status) {
        VenueOrder order = login.named(request);
        OutboundMessage reply = Reply.report(request);
        if (order != null && order.isOnFloor()) {
            reply = OrderReports.leg(order, Math.max(0, legOf(order, request)))
                    .copyAll(Reply.echoed(request))
                    .set(LAST_PX, 0)
                    .set(LAST_QTY, 0);
        }
        return reply.status(status).set(DEAL_ID, "").set(REF_DEAL_ID, "");
    }

    /** The trade that tag 30002 names, which must be this order's. */
    Deal dealOf(VenueOrder order, FixMessage request, int code) throws Refusal {
        Deal deal = trades.floorDeal(request.text(REF_DEAL_ID));
        if (deal == null || !deal.order().equals(order)) {
            throw Reasons.refusal(Refusal.Reason.BROKEN_RULE, code, "tag 30002 names no trade of the order");
        }
        inTime(!deal.trade().busted(), code, "the trade is busted");
        Fields.mustMatch(deal.series(), request, SYMBOL, MATURITY_MONTH_YEAR, PUT_OR_CALL, MATURITY_DAY);
        return deal;
    }

    void onTrade(Login login, FixMessage request) {
        try {
            Values.check(Form.TRADE, request, login.market());
            login.useId(request);
            trade(orderOf(login, request), request);
        } catch (Refusal refusal) {
            login.session().recordRefusal(request, refusal);
            post.send(login, answer(login, request, Status.TRADE_REJECTED).set(TEXT, Reasons.textOf(refusal)));
        }
    }

    void onFlexPrice(Login login, FixMessage request) {
        OutboundMessage reply = Reply.to(MsgType.EXECUTION_REPORT, request)
                .copyAll(Reply.echoed(request))
                .set(NO_TRADING_SESSIONS, 1)
                .set(TRADING_SESSION_ID, 2);
        try {
            Values.check(Form.FLEX_PRICE, request, login.market());
            login.useId(request);
            price(dealOf(orderOf(login, request), request, Reasons.BAD_FLEX_PRICE), request);
            reply.status(Status.FLEX_PRICED);
        } catch (Refusal refusal) {
            login.session().recordRefusal(request, refusal);
            reply.status(Status.FLEX_PRICE_REJECTED).set(TEXT, Reasons.textOf(refusal));
        }
        post.send(login, reply);
    }

    private void trade(VenueOrder order, FixMessage request) throws Refusal {
        FixMessage ticket = Ticket.of(order).message();
        for (int tag : List.of(PERCENTAGE_STRIKE, PERCENTAGE_PRICE)) {
            require(request.has(tag) == ticket.has(tag), tag, "must be given if the order has it, and only then");
        }
        int leg = order.instruments().indexOf(Fields.series(request));
        require(leg >= 0, SYMBOL, "must give a series of the order");
        Fields.mustMatch(Fields.seriesFields(ticket).get(leg), request, SIDE);
        boolean inPercent = request.has(PERCENTAGE_PRICE);
        require(!inPercent || Fields.decimal(request, LAST_PX) == 0, LAST_PX, "must be 0 with tag 20031");
        long price =
                inPercent ? Fields.premium(request, PERCENTAGE_PRICE) : OptionOrders.premium(ticket, request, LAST_PX);
        inTime(order.isOpen(), Reasons.BAD_TRADE, "too late: " + order.status());
        official.checkApproved(order);
        boolean complex = order.terms().isSpread();
        long open = complex ? order.legLeavesQuantity(leg) : order.leavesQuantity();
        int quantity = request.number(LAST_QTY);
        require(quantity > 0 && quantity <= open, LAST_QTY, "must be from 1 to " + open);
        floor.market().script().rejectIfTold();
        trades.tradeAsAsked(request, complex ? order.legOrder(leg) : order, quantity, price);
    }

    private void price(Deal deal, FixMessage request) throws Refusal {
        demand(deal.awaitsFlexPrice(), Reasons.BAD_FLEX_PRICE, "the trade has no percentage left");
        need(request, LAST_PX, STRIKE_PRICE);
        long price = Fields.price(request, LAST_PX, 1, Fields.HIGHEST_PREMIUM);
        long strike = Fields.price(request, STRIKE_PRICE, Fields.CENT, HIGHEST_DOLLARS);
        Fields.price(request, REFERENCE_PRICE, 1, HIGHEST_DOLLARS);
        require(deal.isPricedInPercent() || price == deal.price(), LAST_PX, "must match the trade");
        require(
                deal.series().has(PERCENTAGE_STRIKE) || strike == Fields.decimal(deal.series(), STRIKE_PRICE),
                STRIKE_PRICE,
                "must match the trade");
        floor.market().script().rejectIfTold();
        floor.market().settle(deal.trade(), price);
        deal.settle(request);
    }

    /** -1 if the request gives no series of the order. */
    private static int legOf(VenueOrder order, FixMessage request) {
        try {
            return order.instruments().indexOf(Fields.series(request));
        } catch (Refusal unreadable) {
            return -1;
        }
    }
}
