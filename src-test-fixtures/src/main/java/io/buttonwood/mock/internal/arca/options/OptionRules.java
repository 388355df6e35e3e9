package io.buttonwood.mock.internal.arca.options;

import static io.buttonwood.mock.internal.arca.ArcaRules.forbid;
import static io.buttonwood.mock.internal.arca.ArcaRules.require;
import static io.buttonwood.mock.internal.arca.ArcaRules.requireOneOf;
import static io.buttonwood.mock.internal.market.Refusal.broken;

import io.buttonwood.mock.internal.arca.ArcaRules;
import io.buttonwood.mock.internal.arca.OrderFields;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.VenueOrder;

/** CGW's order type tables for single options (7.10) and spreads (8.10), with the conditions of section 4. */
final class OptionRules {
    private OptionRules() {}

    static boolean isMarketMaker(FixMessage order) {
        return order.is(Tag.CUSTOMER_OR_FIRM, "3");
    }

    /** Returns whether mass cancels spare an order: one that is good till cancel or crossing, or all-or-none. */
    static boolean isSpared(VenueOrder order) {
        FixMessage fields = OrderFields.of(order);
        return fields.is(Tag.TIME_IN_FORCE, "1", "5") || fields.is(Tag.EXEC_INST, "G");
    }

    static void checkCapacity(FixMessage order) throws Refusal {
        require(!isMarketMaker(order) || order.has(Tag.SENDER_SUB_ID), "a market maker (204=3) needs its id in tag 50");
    }

    static void checkSingle(FixMessage order) throws Refusal {
        checkCapacity(order);
        requireOneOf(order, "an order", Tag.ORD_TYPE, "1", "2", "3", "4");
        requireOneOf(order, "a single order", Tag.EXTENDED_EXEC_INST, "", "A", "W", "X", "Y", "Z", "D");
        forbid(
                order,
                "an order that is no floor cross",
                Tag.TRADE_CONDITION,
                Tag.STRATEGY_INDICATOR,
                Tag.TRADE_ID,
                Tag.CAP_STRATEGY);
        String sessions = ArcaRules.sessions(order);
        require(sessions.isEmpty() || sessions.equals("P2"), "options trade only in the core session, P2");
        require(
                !order.has(Tag.NO_SELF_TRADE) || isMarketMaker(order),
                "self-trade prevention is for market makers (204=3)");
        if (order.is(Tag.TIME_IN_FORCE, "3", "4", "5")) {
            requireOneOf(order, "59=" + order.text(Tag.TIME_IN_FORCE), Tag.ORD_TYPE, "2");
        }
        if (order.is(Tag.TIME_IN_FORCE, "2") || order.has(Tag.DELIVER_TO_COMP_ID)) {
            requireOneOf(order, "an opening or directed order", Tag.ORD_TYPE, "1", "2");
        }
        if (order.has(Tag.MAX_FLOOR)) {
            onlyOnArca(order, "a reserve order");
            requireOneOf(order, "a reserve order", Tag.ORD_TYPE, "2");
            require(!order.is(Tag.TIME_IN_FORCE, "3"), "a reserve order cannot be IOC");
        }
        checkInstruction(order);
        checkPostNoPreference(order);
    }

    static void checkComplex(FixMessage order) throws Refusal {
        checkCapacity(order);
        requireOneOf(order, "a complex order", Tag.ORD_TYPE, "2");
        requireOneOf(order, "a new complex order", Tag.SIDE, "", "S");
        requireOneOf(order, "a complex order", Tag.TIME_IN_FORCE, "", "0", "1", "3", "4", "5");
        requireOneOf(order, "a complex order", Tag.EXEC_INST, "", "M");
        requireOneOf(order, "a complex order", Tag.EXTENDED_EXEC_INST, "", "C");
        forbid(order, "a complex order", Tag.STOP_PX, Tag.MAX_FLOOR, Tag.NO_SELF_TRADE, Tag.EXTENDED_PNP);
        if (order.has(Tag.EXEC_INST)) {
            onlyOnArca(order, "PNP+");
        }
    }

    private static void checkInstruction(FixMessage order) throws Refusal {
        String subject = "18=" + order.text(Tag.EXEC_INST);
        switch (order.text(Tag.EXEC_INST)) {
            case "1", "f" -> {
                requireOneOf(order, subject, Tag.ORD_TYPE, "2");
                requireOneOf(order, subject, Tag.TIME_IN_FORCE, "3");
            }
            case "6" -> requireOneOf(order, subject, Tag.ORD_TYPE, "2");
            case "M" -> throw broken(subject + " is for complex orders");
            default -> {}
        }
    }

    private static void checkPostNoPreference(FixMessage order) throws Refusal {
        if (order.is(Tag.EXTENDED_EXEC_INST, "A")) {
            onlyOnArca(order, "an ALO order");
            requireOneOf(order, "an ALO order", Tag.EXEC_INST, "6");
            requireOneOf(order, "an ALO order", Tag.TIME_IN_FORCE, "", "0");
            requireOneOf(order, "an ALO order", Tag.EXTENDED_PNP, "", "S", "A");
        }
        if (order.has(Tag.EXTENDED_PNP)) {
            requireOneOf(order, "tag 9417", Tag.EXEC_INST, "6");
        }
        if (order.is(Tag.EXTENDED_PNP, "S", "A")) {
            requireOneOf(order, "a re-pricing order", Tag.TIME_IN_FORCE, "", "0");
        }
        if (order.is(Tag.EXTENDED_PNP, "L")) {
            onlyOnArca(order, "PNP Light");
        }
    }

    private static void onlyOnArca(FixMessage order, String subject) throws Refusal {
        require(!OptionFields.isAmerican(order), subject + " is not available on NYSE American");
    }
}
