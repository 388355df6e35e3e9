package io.buttonwood.session.internal.engine;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorStatus;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Option;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.session.internal.journal.RequestType;
import io.buttonwood.session.internal.ledger.Book;
import io.buttonwood.session.internal.ledger.Tickets;
import io.buttonwood.session.internal.ledger.Trades;
import io.buttonwood.session.spi.Rules;
import io.buttonwood.session.spi.Text;
import java.util.Map;
import java.util.Objects;

/** Holds a request against the floor's workflow as the ledger knows it, and completes a copy with its trade. */
final class FloorDraft {
    /** The id by which the request named its order or trade. */
    final Text named = new Text();

    /** Whether the request, though good, must wait for a trading official. */
    boolean awaitsApproval;

    long finalStrike;

    private final Allocation allocation = new Allocation();
    private final FlexPrice flexPrice = new FlexPrice();
    private final NewOrder floorOrder = new NewOrder();
    private final Text text = new Text();

    static boolean isAboutTrade(Request request) {
        return request instanceof FloorTrade || namesTrade(request);
    }

    /** The order that has this id or, for a request that may name one, whose floor trade has it. 0 if there is none. */
    static long orderNamed(Request request, Book book, Text id) {
        long trade = namesTrade(request) ? floorTrade(book, id) : 0;
        return trade != 0 ? book.tickets().order(trade) : book.orderOf(id);
    }

    void reset() {
        awaitsApproval = false;
        finalStrike = Price.NONE;
    }

    /** Returns the request, or a copy that has what the ledger adds. */
    Request complete(Request request, NewOrder terms, Book book, long order, boolean closed, Rules rules) {
        if (!terms.has(Instruction.OPEN_OUTCRY)) {
            offFloor(request, terms, rules);
        } else if (namesTrade(request)) {
            return withTrade(copyOf(request), terms, book, order, rules);
        } else if (request instanceof FloorTrade trade) {
            int leg = leg(trade, terms, rules);
            awaitsApproval = !book.isApproved(order);
            long open = terms.quantity() * (leg < 0 ? 1 : terms.legs().number(leg, Field.RATIO))
                    - book.reserved(order, leg);
            if (!closed && trade.quantity() > open) {
                throw rules.broken(trade, Field.QUANTITY, "is more than the " + open + " that are left to trade");
            }
        } else if (!closed && request instanceof CancelReplace) {
            // Whether an unannouncement takes the approval with it is for the venue to judge.
            rules.check(
                    !book.floorStatus(order).isApproval(),
                    request,
                    Field.ORIGINAL_CLIENT_ORDER_ID,
                    "is approved, and cannot be replaced: cancel it, and send a new order");
        } else if (!closed && request instanceof Cancel) {
            for (int leg = terms.has(Field.LEGS) ? 0 : -1; leg < terms.legs().size(); leg++) {
                rules.check(
                        book.committed(order, leg) == 0,
                        request,
                        Field.ORIGINAL_CLIENT_ORDER_ID,
                        "has a floor trade, and cannot be cancelled");
            }
        }
        return request;
    }

    /** Likewise for an order or trade that is only planned, with stand-ins for what the venue has yet to say. */
    Request foresee(Request request, Draft.Planned planned) {
        Rules rules = planned.route.rules();
        if (!planned.terms.has(Instruction.OPEN_OUTCRY)) {
            offFloor(request, planned.terms, rules);
            return request;
        } else if (!namesTrade(request)) {
            if (request instanceof FloorTrade) {
                leg(request, planned.terms, rules);
            }
            return request;
        }
        Request copy = copyOf(request);
        supply(copy, Field.TRADE_ID, Draft.VENUE_ID_TO_COME);
        supply(copy, Field.LEG_ID, planned.legId);
        Option series = series(copy, planned.terms, rules);
        if (copy instanceof FlexPrice price) {
            dollars(price, planned.terms, series, price.has(Field.PRICE) ? price.price() : Price.ONE, rules);
        }
        return copy;
    }

    /** Checks an order that clears the book against its floor order, and gives the venue's id for that. */
    void clearTheBook(NewOrder order, Target route, Map<String, Draft.Planned> basket, Text venueId) {
        Rules rules = route.rules();
        Book book = route.session().state().book();
        text.set(order.fields().text(Field.FLOOR_ORDER_ID));
        Draft.Planned planned = basket.isEmpty() ? null : basket.get(text.toString());
        long row = book.orderOf(text);
        NewOrder terms = row != 0
                ? book.terms(book.confirmedTerms(row), floorOrder)
                : planned != null ? planned.terms : floorOrder.clear();
        rules.check(
                terms.has(Instruction.OPEN_OUTCRY),
                order,
                Field.FLOOR_ORDER_ID,
                "names no OPEN_OUTCRY order of this session");
        boolean sameSeries = Objects.equals(order.instrument(), terms.instrument());
        for (int leg = 0; leg < terms.legs().size(); leg++) {
            sameSeries |= Objects.equals(order.instrument(), terms.legs().instrument(leg));
        }
        rules.check(sameSeries, order, Field.INSTRUMENT, "must be the floor order's, or one of its legs'");
        if (row == 0) {
            venueId.set(Draft.VENUE_ID_TO_COME);
            return;
        }
        rules.check(
                book.floorStatus(row) != FloorStatus.APPROVED,
                order,
                Field.FLOOR_ORDER_ID,
                "was approved with no need to clear the book");
        rules.check(
                book.status(row).isOpen() || book.status(row) == OrderStatus.FILLED,
                order,
                Field.FLOOR_ORDER_ID,
                "names an order that has ended");
        awaitsApproval = !book.isApproved(row);
        book.venueOrderId(row, venueId);
    }

    private Request withTrade(Request request, NewOrder terms, Book book, long order, Rules rules) {
        findTrade(request, terms, book, order, rules);
        Option series = series(request, terms, rules);
        Trades trades = book.trades();
        long traded = trades.quantity(order, request);
        rules.check(traded != Fields.ABSENT, request, Field.TRADE_ID, "names no trade of the order");
        rules.check(traded != 0, request, Field.TRADE_ID, "names a trade that was busted");
        if (request instanceof FlexPrice price) {
            dollars(price, terms, series, trades.price(order, price), rules);
            rules.check(!trades.hasFlexPrice(order, price), price, Field.TRADE_ID, "already has its FlexPrice");
        } else {
            finalStrike = trades.finalStrike(order, allocation);
            rules.check(
                    finalStrike != Price.NONE
                            || !(series.hasPercentageStrike() || FloorChecks.hasPercentagePrice(terms)),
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
        }
        return request;
    }

    private void findTrade(Request request, NewOrder terms, Book book, long order, Rules rules) {
        Tickets tickets = book.tickets();
        long trade = floorTrade(book, named);
        if (trade == 0) {
            trade = tickets.findTrade(order, request.fields().text(Field.TRADE_ID));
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
                !tickets.tradeId(trade, text).isEmpty(),
                request,
                Field.ORIGINAL_CLIENT_ORDER_ID,
                "names a floor trade that has no fill");
        supplyExactly(request, Field.TRADE_ID, text, rules);
        supplyExactly(
                request,
                Field.LEG_ID,
                tickets.leg(trade) < 0 ? "" : terms.legs().text(tickets.leg(trade), Field.LEG_ID),
                rules);
    }

    /** What was in dollars all along is repeated as it was. */
    private static void dollars(FlexPrice price, NewOrder terms, Option series, long tradePrice, Rules rules) {
        boolean percentagePrice = FloorChecks.hasPercentagePrice(terms);
        rules.check(
                percentagePrice || series.hasPercentageStrike(),
                price,
                Field.ORIGINAL_CLIENT_ORDER_ID,
                "has no percentage to turn into dollars");
        dollars(price, Field.PRICE, percentagePrice, tradePrice, rules);
        dollars(price, Field.STRIKE, series.hasPercentageStrike(), series.strike(), rules);
    }

    private static void dollars(FlexPrice price, Field field, boolean wasPercentage, long traded, Rules rules) {
        if (wasPercentage) {
            rules.require(price, field);
        } else if (price.has(field) && price.fields().number(field) != traded) {
            throw rules.broken(price, field, "was no percentage, and must stay " + Price.format(traded));
        } else {
            price.fields().setNumber(field, traded);
        }
    }

    private static void offFloor(Request request, NewOrder terms, Rules rules) {
        if (request instanceof Allocation) {
            rules.require(request, Field.TRADE_ID);
            leg(request, terms, rules);
        } else {
            rules.check(!isAboutTrade(request), request, Field.ORIGINAL_CLIENT_ORDER_ID, "is not an OPEN_OUTCRY order");
        }
    }

    private static Option series(Request request, NewOrder terms, Rules rules) {
        int leg = leg(request, terms, rules);
        if ((leg < 0 ? terms.instrument() : terms.legs().instrument(leg)) instanceof Option option) {
            return option;
        }
        throw rules.broken(request, Field.ORIGINAL_CLIENT_ORDER_ID, "is not in an option");
    }

    /** -1 on a single order. */
    private static int leg(Request request, NewOrder terms, Rules rules) {
        int leg = terms.legs().indexOf(Field.LEG_ID, request.fields().text(Field.LEG_ID));
        rules.check(
                terms.has(Field.LEGS) ? leg >= 0 : !request.has(Field.LEG_ID),
                request,
                Field.LEG_ID,
                "must name one of the order's legs, if it has any");
        return leg;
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

    private static boolean namesTrade(Request request) {
        return request instanceof Allocation || request instanceof FlexPrice;
    }

    private static long floorTrade(Book book, Text id) {
        long request = book.requests().find(id);
        return request != 0 && book.requests().type(request) == RequestType.FLOOR_TRADE ? request : 0;
    }

    private Request copyOf(Request request) {
        Request copy = request instanceof Allocation ? allocation : flexPrice;
        Amendments.copy(request, copy);
        return copy;
    }
}
