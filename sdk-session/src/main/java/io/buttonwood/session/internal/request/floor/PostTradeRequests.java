package io.buttonwood.session.internal.request.floor;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.book.OrderBook;
import io.buttonwood.session.internal.ledger.floor.FloorRequestTable;
import io.buttonwood.session.internal.ledger.floor.TradeIndex;
import io.buttonwood.session.internal.request.Amendments;
import io.buttonwood.session.internal.request.OutboundRequest;
import io.buttonwood.session.internal.request.PlannedOrder;
import io.buttonwood.session.spi.Rules;
import io.buttonwood.session.spi.Text;
import org.jspecify.annotations.Nullable;

/** Checks an allocation or FLEX price against the trade that it names, and completes a copy with that trade's details. */
final class PostTradeRequests {
    private final Allocation allocationCopy = new Allocation();
    private final FlexPrice flexPriceCopy = new FlexPrice();
    private final Text tradeId = new Text();

    static boolean includes(Request request) {
        return request instanceof Allocation || request instanceof FlexPrice;
    }

    /** Returns the floor trade that has this request id, or 0. */
    static long floorTrade(OrderBook book, Text id) {
        long request = book.requests.find(id);
        return request != 0 && book.requests.type(request) == RequestType.FLOOR_TRADE ? request : 0;
    }

    /** The planned order is null unless the request names one of its own basket. */
    void complete(OutboundRequest outbound, @Nullable PlannedOrder planned) {
        Request request = outbound.request();
        NewOrder terms = outbound.previousTerms();
        Rules rules = outbound.rules();
        long finalStrike = Price.NONE;
        if (request instanceof Allocation && !terms.has(Instruction.OPEN_OUTCRY)) {
            // An electronic trade may be allocated too, and must be named in full.
            rules.require(request, Field.TRADE_ID);
            FloorFieldChecks.leg(request, terms, rules);
        } else {
            FloorFieldChecks.requireOpenOutcry(request, terms, rules);
            Request copy = request instanceof Allocation ? allocationCopy : flexPriceCopy;
            Amendments.copy(request, copy);
            outbound.setRequest(copy);
            if (planned != null) {
                completePlanned(copy, planned, rules);
            } else {
                fillInTradeId(outbound);
                finalStrike = checkTrade(outbound);
            }
        }
        if (planned == null && outbound.request() instanceof Allocation allocation) {
            TradeIndex trades = outbound.session().state().floor().trades;
            long order = outbound.namedOrder();
            rules.check(
                    !trades.mistakesExecId(order, allocation),
                    allocation,
                    Field.TRADE_ID,
                    "is the fill's execId: give its tradeId");
            outbound.setTrade(trades.quantity(order, allocation), trades.allocated(order, allocation), finalStrike);
        }
    }

    /** Puts stand-ins where the venue has yet to give a trade id and a price. */
    private static void completePlanned(Request request, PlannedOrder planned, Rules rules) {
        supply(request, Field.TRADE_ID, OutboundRequest.VENUE_ID_TO_COME);
        supply(request, Field.LEG_ID, planned.legId());
        Option series = series(request, planned.terms(), rules);
        if (request instanceof FlexPrice price) {
            completeDollars(price, planned.terms(), series, price.has(Field.PRICE) ? price.price() : Price.ONE, rules);
        }
    }

    /** Gives the request the trade id and leg of the floor trade that it names, or of its order's only one. */
    private void fillInTradeId(OutboundRequest outbound) {
        Request request = outbound.request();
        Rules rules = outbound.rules();
        FloorRequestTable trades = outbound.session().state().floor().requests;
        long trade = floorTrade(outbound.book(), outbound.namedId());
        if (trade == 0) {
            trade = trades.findTrade(outbound.namedOrder(), request.fields().text(Field.TRADE_ID));
        }
        if (trade == 0) {
            rules.check(
                    request.has(Field.TRADE_ID),
                    request,
                    Field.TRADE_ID,
                    "is required unless the order has exactly one trade");
            return;
        }
        rules.check(
                !trades.tradeId(trade, tradeId).isEmpty(),
                request,
                Field.ORIGINAL_CLIENT_ORDER_ID,
                "names a floor trade that has no fill");
        supplyExactly(request, Field.TRADE_ID, tradeId, rules);
        int leg = trades.leg(trade);
        supplyExactly(
                request,
                Field.LEG_ID,
                leg < 0 ? "" : outbound.previousTerms().legs().text(leg, Field.LEG_ID),
                rules);
    }

    /** Checks that the trade stands and can take the request. Returns an allocation's final strike, or none. */
    private static long checkTrade(OutboundRequest outbound) {
        Request request = outbound.request();
        NewOrder terms = outbound.previousTerms();
        Rules rules = outbound.rules();
        long order = outbound.namedOrder();
        Option series = series(request, terms, rules);
        TradeIndex trades = outbound.session().state().floor().trades;
        long traded = trades.quantity(order, request);
        rules.check(traded != Fields.ABSENT, request, Field.TRADE_ID, "names no trade of the order");
        rules.check(traded != 0, request, Field.TRADE_ID, "names a trade that was busted");
        if (request instanceof FlexPrice price) {
            completeDollars(price, terms, series, trades.price(order, price), rules);
            rules.check(!trades.hasFlexPrice(order, price), price, Field.TRADE_ID, "already has its FlexPrice");
            return Price.NONE;
        }
        Allocation allocation = (Allocation) request;
        long finalStrike = trades.finalStrike(order, allocation);
        rules.check(
                finalStrike != Price.NONE
                        || !(series.hasPercentageStrike() || FloorFieldChecks.hasPercentagePrice(terms)),
                allocation,
                Field.TRADE_ID,
                "is in percentages, and needs an accepted FlexPrice first");
        long left = traded - trades.allocated(order, allocation);
        if (allocation.allocations().number(0, Field.QUANTITY) > left) {
            throw rules.broken(
                    allocation,
                    Field.ALLOCATIONS,
                    0,
                    Field.QUANTITY,
                    "is more than the " + Math.max(0, left) + " of the trade that are left to allocate");
        }
        return finalStrike;
    }

    /**
     * Checks that a FLEX price gives dollars for each percentage, and repeats any price or strike that was in dollars.
     */
    private static void completeDollars(FlexPrice price, NewOrder terms, Option series, long tradePrice, Rules rules) {
        boolean percentagePrice = FloorFieldChecks.hasPercentagePrice(terms);
        rules.check(
                percentagePrice || series.hasPercentageStrike(),
                price,
                Field.ORIGINAL_CLIENT_ORDER_ID,
                "has no percentage to turn into dollars");
        completeDollars(price, Field.PRICE, percentagePrice, tradePrice, rules);
        completeDollars(price, Field.STRIKE, series.hasPercentageStrike(), series.strike(), rules);
    }

    private static void completeDollars(FlexPrice price, Field field, boolean wasPercentage, long traded, Rules rules) {
        if (wasPercentage) {
            rules.require(price, field);
        } else if (price.has(field) && price.fields().number(field) != traded) {
            throw rules.broken(price, field, "was no percentage, and must stay " + Price.format(traded));
        } else {
            price.fields().setNumber(field, traded);
        }
    }

    private static Option series(Request request, NewOrder terms, Rules rules) {
        int leg = FloorFieldChecks.leg(request, terms, rules);
        if ((leg < 0 ? terms.instrument() : terms.legs().instrument(leg)) instanceof Option option) {
            return option;
        }
        throw rules.broken(request, Field.ORIGINAL_CLIENT_ORDER_ID, "is not in an option");
    }

    private static void supplyExactly(Request request, Field field, CharSequence value, Rules rules) {
        supply(request, field, value);
        rules.check(
                CharSequence.compare(request.fields().text(field), value) == 0,
                request,
                field,
                "is not that of the floor trade");
    }

    private static void supply(Request request, Field field, CharSequence value) {
        if (!request.has(field)) {
            request.fields().setText(field, value);
        }
    }
}
