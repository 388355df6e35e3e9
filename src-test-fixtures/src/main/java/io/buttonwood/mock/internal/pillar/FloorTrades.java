package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.require;
import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.requireInTime;
import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.requireRule;
import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.requireTags;

import io.buttonwood.api.Price;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.MsgType;
import io.buttonwood.mock.internal.fix.OutboundMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.VenueOrder;
import io.buttonwood.mock.internal.pillar.message.AllowedValues;
import io.buttonwood.mock.internal.pillar.message.ExecType;
import io.buttonwood.mock.internal.pillar.message.PillarFields;
import io.buttonwood.mock.internal.pillar.message.PillarMessages;
import io.buttonwood.mock.internal.pillar.message.ReasonCodes;
import io.buttonwood.mock.internal.pillar.message.RequestType;
import io.buttonwood.mock.internal.venue.VenueContext;
import java.util.List;

/** Handles a floor broker's trade requests and FLEX price requests. */
record FloorTrades(VenueContext venue, ReportSender sender, TradingOfficial official, TradeReports trades) {
    private static final long HIGHEST_DOLLARS = 1_000_000_000 * Price.ONE - PillarFields.CENT;

    /** Returns the open outcry order that a trade, FLEX price or allocation request is about. */
    static VenueOrder orderOf(Login login, FixMessage request) throws Refusal {
        VenueOrder order = login.requireOrder(request);
        require(order.isOnFloor(), Tag.ORIG_CL_ORD_ID, "names no open outcry order");
        require(request.is(Tag.ORDER_ID, order.orderId()), Tag.ORDER_ID, "must be " + order.orderId());
        PillarFields.mustMatch(ClientOrder.fieldsOf(order), request, Tag.BADGE);
        return order;
    }

    /** Rejects a trade or allocation request, with the fields of its order if it names one. */
    void reject(Login login, FixMessage request, String status, Refusal refusal) {
        VenueOrder order = login.findOrder(request);
        OutboundMessage reply = PillarMessages.report(request);
        if (order != null && order.isOnFloor()) {
            reply = OrderReports.leg(order, Math.max(0, legOf(order, request)))
                    .copyAll(PillarMessages.echoed(request))
                    .set(Tag.LAST_PX, 0)
                    .set(Tag.LAST_QTY, 0);
        }
        reply.status(status).set(Tag.DEAL_ID, "").set(Tag.REF_DEAL_ID, "");
        sender.send(login, reply.set(Tag.TEXT, ReasonCodes.textOf(refusal)));
    }

    /** Returns the trade that tag 30002 names, which must be this order's. */
    ReportedTrade tradeOf(VenueOrder order, FixMessage request, int code) throws Refusal {
        ReportedTrade reported = trades.floorTrade(request.text(Tag.REF_DEAL_ID));
        if (reported == null || !reported.order().equals(order)) {
            throw ReasonCodes.refusal(Refusal.Reason.BROKEN_RULE, code, "tag 30002 names no trade of the order");
        }
        requireInTime(!reported.trade().busted(), code, "the trade is busted");
        PillarFields.mustMatch(
                reported.series(), request, Tag.SYMBOL, Tag.MATURITY_MONTH_YEAR, Tag.PUT_OR_CALL, Tag.MATURITY_DAY);
        return reported;
    }

    void onTrade(Login login, FixMessage request) {
        try {
            AllowedValues.check(RequestType.TRADE, request, login.market());
            login.useId(request);
            trade(orderOf(login, request), request);
        } catch (Refusal refusal) {
            login.session().recordRefusal(request, refusal);
            reject(login, request, ExecType.TRADE_REJECTED, refusal);
        }
    }

    void onFlexPrice(Login login, FixMessage request) {
        OutboundMessage reply = PillarMessages.to(MsgType.EXECUTION_REPORT, request)
                .copyAll(PillarMessages.echoed(request))
                .set(Tag.NO_TRADING_SESSIONS, 1)
                .set(Tag.TRADING_SESSION_ID, 2);
        try {
            AllowedValues.check(RequestType.FLEX_PRICE, request, login.market());
            login.useId(request);
            price(tradeOf(orderOf(login, request), request, ReasonCodes.BAD_FLEX_PRICE), request);
            reply.status(ExecType.FLEX_PRICED);
        } catch (Refusal refusal) {
            login.session().recordRefusal(request, refusal);
            reply.status(ExecType.FLEX_PRICE_REJECTED, ReasonCodes.textOf(refusal));
        }
        sender.send(login, reply);
    }

    private void trade(VenueOrder order, FixMessage request) throws Refusal {
        FixMessage original = ClientOrder.fieldsOf(order);
        for (int tag : List.of(Tag.PERCENTAGE_STRIKE, Tag.PERCENTAGE_PRICE)) {
            require(request.has(tag) == original.has(tag), tag, "must be given if the order has it, and only then");
        }
        int leg = order.instruments().indexOf(PillarFields.series(request));
        require(leg >= 0, Tag.SYMBOL, "must give a series of the order");
        PillarFields.mustMatch(PillarFields.seriesFields(original).get(leg), request, Tag.SIDE);
        boolean inPercent = request.has(Tag.PERCENTAGE_PRICE);
        require(!inPercent || PillarFields.decimal(request, Tag.LAST_PX) == 0, Tag.LAST_PX, "must be 0 with tag 20031");
        long price = inPercent
                ? PillarFields.premium(request, Tag.PERCENTAGE_PRICE)
                : OptionOrders.premium(original, request, Tag.LAST_PX);
        requireInTime(order.isOpen(), ReasonCodes.BAD_TRADE, "too late: " + order.status());
        official.checkApproved(order);
        boolean complex = order.terms().isSpread();
        long open = complex ? order.legLeavesQuantity(leg) : order.leavesQuantity();
        int quantity = request.number(Tag.LAST_QTY);
        require(quantity > 0 && quantity <= open, Tag.LAST_QTY, "must be from 1 to " + open);
        venue.market().commands().rejectIfScripted();
        trades.fillOnFloor(request, complex ? order.legOrder(leg) : order, quantity, price);
    }

    private void price(ReportedTrade reported, FixMessage request) throws Refusal {
        requireRule(reported.awaitsFlexPrice(), ReasonCodes.BAD_FLEX_PRICE, "the trade has no percentage left");
        requireTags(request, Tag.LAST_PX, Tag.STRIKE_PRICE);
        long price = PillarFields.price(request, Tag.LAST_PX, 1, PillarFields.HIGHEST_PREMIUM);
        long strike = PillarFields.price(request, Tag.STRIKE_PRICE, PillarFields.CENT, HIGHEST_DOLLARS);
        PillarFields.price(request, Tag.REFERENCE_PRICE, 1, HIGHEST_DOLLARS);
        require(reported.isPricedInPercent() || price == reported.price(), Tag.LAST_PX, "must match the trade");
        boolean percentStrike = reported.series().has(Tag.PERCENTAGE_STRIKE);
        require(percentStrike || strike == reported.strike(), Tag.STRIKE_PRICE, "must match the trade");
        venue.market().commands().rejectIfScripted();
        venue.market().settle(reported.trade(), price);
        reported.settle(request);
    }

    /** Returns the index of the leg whose series a request gives, or -1 if there is none. */
    private static int legOf(VenueOrder order, FixMessage request) {
        try {
            return order.instruments().indexOf(PillarFields.series(request));
        } catch (Refusal unreadable) {
            return -1;
        }
    }
}
