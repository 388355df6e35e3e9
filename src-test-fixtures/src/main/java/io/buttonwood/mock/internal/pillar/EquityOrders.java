package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.CLIENT_ID;
import static io.buttonwood.mock.internal.fix.Tag.DELIVER_TO_COMP_ID;
import static io.buttonwood.mock.internal.fix.Tag.EXEC_INST;
import static io.buttonwood.mock.internal.fix.Tag.EXTENDED_EXEC_INST;
import static io.buttonwood.mock.internal.fix.Tag.LOCATE_REQD;
import static io.buttonwood.mock.internal.fix.Tag.MAX_FLOOR;
import static io.buttonwood.mock.internal.fix.Tag.MIN_QTY;
import static io.buttonwood.mock.internal.fix.Tag.OFFSET_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.ORDER_CAPACITY;
import static io.buttonwood.mock.internal.fix.Tag.ORDER_QTY;
import static io.buttonwood.mock.internal.fix.Tag.ORD_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.PRICE;
import static io.buttonwood.mock.internal.fix.Tag.ROUTE_TO_BROKER;
import static io.buttonwood.mock.internal.fix.Tag.ROUTING_INST;
import static io.buttonwood.mock.internal.fix.Tag.SETTLEMENT_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.SIDE;
import static io.buttonwood.mock.internal.fix.Tag.SPECIAL_ORD_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.SYMBOL;
import static io.buttonwood.mock.internal.fix.Tag.SYMBOL_SFX;
import static io.buttonwood.mock.internal.fix.Tag.TIME_IN_FORCE;
import static io.buttonwood.mock.internal.pillar.Reasons.invalid;
import static io.buttonwood.mock.internal.pillar.Reasons.need;
import static io.buttonwood.mock.internal.pillar.Reasons.require;

import io.buttonwood.api.Equity;
import io.buttonwood.api.Price;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.NyseCodes;
import io.buttonwood.mock.internal.market.Handling;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Terms;

/** The rules of an equity order beyond its single values. */
final class EquityOrders {
    private static final long MOST_SHARES = 5_000_000;
    private static final long MOST_IN_AUCTION_OR_CROSS = 25_000_000;
    private static final long FINEST_TICK = Price.ONE / 1_000_000;
    private static final long HIGHEST_PRICE = 1_000_000 * Price.ONE - Price.ONE / 1000;
    private static final int ROUND_LOT = 100;

    private EquityOrders() {}

    static boolean isCross(FixMessage order) {
        return order.is(SIDE, "8", "9", "A");
    }

    static boolean isDirected(FixMessage order) {
        return order.is(ROUTING_INST, "D", "S", "1", "2", "3");
    }

    static Terms terms(Login login, FixMessage order) throws Refusal {
        checkQuantities(order, login.market());
        checkRouting(order);
        checkOffset(order, login.market());
        require(
                !order.is(SIDE, "5", "6", "9", "A") || order.has(LOCATE_REQD),
                LOCATE_REQD,
                "must be N on a short sale");
        require(!order.is(SETTLEMENT_TYPE, "1") || isCross(order), SETTLEMENT_TYPE, "can be 1 only on a cross");
        long price = Fields.price(order, PRICE, FINEST_TICK, HIGHEST_PRICE);
        boolean pegged = order.is(ORD_TYPE, "P");
        require(pegged || order.is(ORD_TYPE, "1") == (price == Price.NONE), PRICE, "goes with every type but market");
        boolean elsewhere = pegged
                || order.is(EXEC_INST, "d")
                || order.is(ROUTING_INST, "D", "E")
                || order.is(EXTENDED_EXEC_INST, "7", "8", "I")
                || order.flag(ROUTE_TO_BROKER);
        boolean held = isCross(order) || (elsewhere && !order.is(TIME_IN_FORCE, "3"));
        Handling handling = held ? Handling.HELD : login.handling(order, elsewhere);
        return Terms.of(
                stock(order),
                NyseCodes.side(order, SIDE),
                order.number(ORDER_QTY),
                price,
                NyseCodes.timeInForce(order),
                handling,
                new Ticket(login, order));
    }

    private static Equity stock(FixMessage order) throws Refusal {
        require(order.text(SYMBOL).matches("[A-Z0-9]+"), SYMBOL, "must be capitals, with any suffix in tag 65");
        try {
            return Equity.of(order.text(SYMBOL), order.text(SYMBOL_SFX));
        } catch (IllegalArgumentException e) {
            throw invalid(SYMBOL, "names no stock: " + e.getMessage());
        }
    }

    private static void checkQuantities(FixMessage order, Mic market) throws Refusal {
        int quantity = order.number(ORDER_QTY);
        boolean large = isCross(order) || (market == Mic.XNYS && order.is(TIME_IN_FORCE, "2", "7"));
        long most = large ? MOST_IN_AUCTION_OR_CROSS : MOST_SHARES;
        require(
                quantity > 0 && (quantity <= most || order.is(EXTENDED_EXEC_INST, "I")),
                ORDER_QTY,
                "must be from 1 to " + most);
        require(order.number(MIN_QTY) <= quantity, MIN_QTY, "must not exceed tag 38");
        require(
                !order.has(MAX_FLOOR) || order.number(MAX_FLOOR) >= ROUND_LOT,
                MAX_FLOOR,
                "must be a round lot or more");
    }

    private static void checkRouting(FixMessage order) throws Refusal {
        boolean toBroker = order.flag(ROUTE_TO_BROKER);
        require(!order.is(ROUTING_INST, "8") || order.number(MIN_QTY) > 0, MIN_QTY, "is required with 9303=8");
        if (toBroker || order.is(ROUTING_INST, "E") || order.is(SPECIAL_ORD_TYPE, "T")) {
            need(order, DELIVER_TO_COMP_ID);
        }
        require(order.has(CLIENT_ID) == toBroker, CLIENT_ID, "goes with 20011=Y, and only with that");
        require(toBroker || !order.is(ORDER_CAPACITY, "Q"), ORDER_CAPACITY, "can be Q only with 20011=Y");
    }

    private static void checkOffset(FixMessage order, Mic market) throws Refusal {
        long offset = Fields.decimal(order, OFFSET_PRICE);
        boolean improvesRetail = market == Mic.XNYS && order.is(EXTENDED_EXEC_INST, "7");
        require(
                offset == Price.NONE
                        || offset == 0
                        || (offset > 0 && order.is(EXEC_INST, "P") && offset % Fields.CENT == 0)
                        || (offset > 0 && improvesRetail && offset % (Fields.CENT / 10) == 0),
                OFFSET_PRICE,
                "must be 0, cents on a market peg, or tenths of a cent on NYSE's retail price improvement");
    }
}
