package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.invalid;
import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.require;
import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.requireTags;

import io.buttonwood.api.Equity;
import io.buttonwood.api.Price;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.NyseCodes;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.MatchRules;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.pillar.message.Mic;
import io.buttonwood.mock.internal.pillar.message.PillarFields;

/** Checks the rules that span an equity order's fields, and reads its terms. */
final class EquityOrders {
    private static final long MOST_SHARES = 5_000_000;
    private static final long MOST_IN_AUCTION_OR_CROSS = 25_000_000;
    private static final long FINEST_TICK = Price.ONE / 1_000_000;
    private static final long HIGHEST_PRICE = 1_000_000 * Price.ONE - Price.ONE / 1000;
    private static final int ROUND_LOT = 100;

    private EquityOrders() {}

    static boolean isCross(FixMessage order) {
        return order.is(Tag.SIDE, "8", "9", "A");
    }

    static boolean isDirected(FixMessage order) {
        return order.is(Tag.ROUTING_INST, "D", "S", "1", "2", "3");
    }

    static Terms terms(Login login, FixMessage order) throws Refusal {
        checkQuantities(order, login.market());
        checkRouting(order);
        checkOffset(order, login.market());
        require(
                !order.is(Tag.SIDE, "5", "6", "9", "A") || order.has(Tag.LOCATE_REQD),
                Tag.LOCATE_REQD,
                "must be N on a short sale");
        require(!order.is(Tag.SETTLEMENT_TYPE, "1") || isCross(order), Tag.SETTLEMENT_TYPE, "can be 1 only on a cross");
        long price = PillarFields.price(order, Tag.PRICE, FINEST_TICK, HIGHEST_PRICE);
        boolean pegged = order.is(Tag.ORD_TYPE, "P");
        require(
                pegged || order.is(Tag.ORD_TYPE, "1") == (price == Price.NONE),
                Tag.PRICE,
                "goes with every type but market");
        boolean elsewhere = pegged
                || order.is(Tag.EXEC_INST, "d")
                || order.is(Tag.ROUTING_INST, "D", "E")
                || order.is(Tag.EXTENDED_EXEC_INST, "7", "8", "I")
                || order.flag(Tag.ROUTE_TO_BROKER);
        boolean held = isCross(order) || (elsewhere && !order.is(Tag.TIME_IN_FORCE, "3"));
        MatchRules matchRules = held ? MatchRules.HELD : login.matchRules(order, elsewhere);
        return Terms.of(
                stock(order),
                NyseCodes.side(order, Tag.SIDE),
                order.number(Tag.ORDER_QTY),
                price,
                NyseCodes.timeInForce(order),
                matchRules,
                new ClientOrder(login, order));
    }

    private static Equity stock(FixMessage order) throws Refusal {
        require(order.text(Tag.SYMBOL).matches("[A-Z0-9]+"), Tag.SYMBOL, "must be capitals, with any suffix in tag 65");
        try {
            return Equity.of(order.text(Tag.SYMBOL), order.text(Tag.SYMBOL_SFX));
        } catch (IllegalArgumentException e) {
            throw invalid(Tag.SYMBOL, "names no stock: " + e.getMessage());
        }
    }

    private static void checkQuantities(FixMessage order, Mic market) throws Refusal {
        int quantity = order.number(Tag.ORDER_QTY);
        boolean large = isCross(order) || (market == Mic.XNYS && order.is(Tag.TIME_IN_FORCE, "2", "7"));
        long most = large ? MOST_IN_AUCTION_OR_CROSS : MOST_SHARES;
        require(
                quantity > 0 && (quantity <= most || order.is(Tag.EXTENDED_EXEC_INST, "I")),
                Tag.ORDER_QTY,
                "must be from 1 to " + most);
        require(order.number(Tag.MIN_QTY) <= quantity, Tag.MIN_QTY, "must not exceed tag 38");
        require(
                !order.has(Tag.MAX_FLOOR) || order.number(Tag.MAX_FLOOR) >= ROUND_LOT,
                Tag.MAX_FLOOR,
                "must be a round lot or more");
    }

    private static void checkRouting(FixMessage order) throws Refusal {
        boolean toBroker = order.flag(Tag.ROUTE_TO_BROKER);
        require(
                !order.is(Tag.ROUTING_INST, "8") || order.number(Tag.MIN_QTY) > 0,
                Tag.MIN_QTY,
                "is required with 9303=8");
        if (toBroker || order.is(Tag.ROUTING_INST, "E") || order.is(Tag.SPECIAL_ORD_TYPE, "T")) {
            requireTags(order, Tag.DELIVER_TO_COMP_ID);
        }
        require(order.has(Tag.CLIENT_ID) == toBroker, Tag.CLIENT_ID, "goes with 20011=Y, and only with that");
        require(toBroker || !order.is(Tag.ORDER_CAPACITY, "Q"), Tag.ORDER_CAPACITY, "can be Q only with 20011=Y");
    }

    private static void checkOffset(FixMessage order, Mic market) throws Refusal {
        long offset = PillarFields.decimal(order, Tag.OFFSET_PRICE);
        boolean improvesRetail = market == Mic.XNYS && order.is(Tag.EXTENDED_EXEC_INST, "7");
        require(
                offset == Price.NONE
                        || offset == 0
                        || (offset > 0 && order.is(Tag.EXEC_INST, "P") && offset % PillarFields.CENT == 0)
                        || (offset > 0 && improvesRetail && offset % (PillarFields.CENT / 10) == 0),
                Tag.OFFSET_PRICE,
                "must be 0, cents on a market peg, or tenths of a cent on NYSE's retail price improvement");
    }
}
