package io.buttonwood.mock.internal.arca;

import static io.buttonwood.mock.internal.arca.ArcaRules.forbid;
import static io.buttonwood.mock.internal.arca.ArcaRules.require;
import static io.buttonwood.mock.internal.arca.ArcaRules.requireOneOf;
import static io.buttonwood.mock.internal.arca.ArcaRules.requireTags;
import static io.buttonwood.mock.internal.market.Refusal.broken;

import io.buttonwood.api.Price;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Refusal;

/** GCCG's order type table (section 8), with the conditions of sections 3 and 7.1. */
final class EquityRules {
    private static final long LARGEST_OFFSET = 10_000 * Price.ONE - ArcaRules.CENT;
    private static final int ROUND_LOT = 100;

    private EquityRules() {}

    static boolean isCross(FixMessage order) {
        return order.is(Tag.SIDE, "8", "9");
    }

    static boolean mayAddOnly(FixMessage order) {
        return order.is(Tag.ORD_TYPE, "2")
                && order.is(Tag.EXEC_INST, "6", "f 6", "M")
                && ArcaRules.isDay(order)
                && !isCross(order);
    }

    static void check(FixMessage order) throws Refusal {
        require(!order.is(Tag.TIME_IN_FORCE, "1"), "GTC orders are not supported");
        String sessions = ArcaRules.sessions(order);
        if (isCross(order)) {
            checkCross(order);
            return;
        }
        checkTimeInForce(order);
        checkInstruction(order);
        checkRouting(order, sessions);
        checkPeg(order);
        checkDiscretion(order);
        checkSizes(order);
        checkExtensions(order);
        require(
                !order.is(Tag.ORD_TYPE, "q") || order.has(Tag.SENDER_SUB_ID),
                "a Q order needs the trader's name in tag 50");
        boolean coreOnly = order.is(Tag.ORD_TYPE, "1", "P", "q")
                || order.is(Tag.EXEC_INST, "d", "7", "8", "9")
                || order.is(Tag.TIME_IN_FORCE, "4")
                || order.has(Tag.EXEC_BROKER);
        require(
                !coreOnly || sessions.isEmpty() || sessions.contains("P2"),
                "this order type is for the core session, P2");
    }

    private static void checkCross(FixMessage order) throws Refusal {
        requireOneOf(order, "a cross", Tag.ORD_TYPE, "2");
        requireOneOf(order, "a cross", Tag.RULE_80A, "A", "F", "P", "E", "J", "X", "K", "H");
        requireOneOf(order, "a cross", Tag.EXEC_INST, "", "M", "6", "f 6", "f 5");
        requireOneOf(order, "a cross", Tag.TIME_IN_FORCE, "", "0", "3", "5");
        if (order.is(Tag.TIME_IN_FORCE, "5")) {
            requireOneOf(order, "cross and post", Tag.EXEC_INST, "6", "f 6", "f 5");
        }
        requireOneOf(order, "a cross", Tag.EXTENDED_EXEC_INST, "", "0", "2");
        forbid(
                order,
                "a cross",
                Tag.EXEC_BROKER,
                Tag.MIN_QTY,
                Tag.MAX_FLOOR,
                Tag.PEG_DIFFERENCE,
                Tag.DISCRETION_INST,
                Tag.DISCRETION_OFFSET,
                Tag.EXTENDED_PNP);
    }

    private static void checkTimeInForce(FixMessage order) throws Refusal {
        switch (order.text(Tag.TIME_IN_FORCE)) {
            case "2" -> requireOneOf(order, "an opening order", Tag.ORD_TYPE, "1", "2");
            case "3" -> requireOneOf(order, "an IOC order", Tag.ORD_TYPE, "1", "2", "7");
            case "4" -> requireOneOf(order, "a fill-or-kill order", Tag.ORD_TYPE, "2", "7");
            case "5" -> throw broken("59=5 is for crosses");
            case "7" -> {
                requireOneOf(order, "59=7", Tag.EXEC_BROKER, "PO+");
                requireOneOf(order, "59=7", Tag.ORD_TYPE, "1", "2");
            }
            default ->
                require(
                        !order.is(Tag.ORD_TYPE, "5", "B") || ArcaRules.isDay(order),
                        "an on-close order must be a day order");
        }
    }

    private static void checkInstruction(FixMessage order) throws Refusal {
        String subject = "18=" + order.text(Tag.EXEC_INST);
        switch (order.text(Tag.EXEC_INST)) {
            case "1" -> {
                requireOneOf(order, "a NOW order", Tag.ORD_TYPE, "2");
                requireOneOf(order, "a NOW order", Tag.TIME_IN_FORCE, "3");
            }
            case "5" -> requireOneOf(order, "a passive liquidity order", Tag.ORD_TYPE, "7");
            case "6" -> requireOneOf(order, "a PNP order", Tag.ORD_TYPE, "2", "7", "q");
            case "f 6", "M", "d" -> requireOneOf(order, subject, Tag.ORD_TYPE, "2");
            case "f 5" -> throw broken(subject + " is for crosses");
            case "R", "P" -> requireOneOf(order, subject, Tag.ORD_TYPE, "P");
            case "7", "8", "9" -> {
                requireOneOf(order, subject, Tag.ORD_TYPE, "2");
                requireOneOf(order, subject, Tag.TIME_IN_FORCE, "", "0");
                forbid(order, subject, Tag.EXEC_BROKER, Tag.MAX_FLOOR, Tag.DISCRETION_INST);
            }
            default -> {}
        }
    }

    private static void checkRouting(FixMessage order, String sessions) throws Refusal {
        String subject = "76=" + order.text(Tag.EXEC_BROKER);
        switch (order.text(Tag.EXEC_BROKER)) {
            case "PSO", "PSOS" -> {
                requireOneOf(order, subject, Tag.ORD_TYPE, "1", "2");
                require(
                        ArcaRules.isDay(order) && sessions.equals("P2"),
                        "a primary sweep is a day order with 386=1 and 336=P2");
            }
            case "POO" -> requireOneOf(order, subject, Tag.ORD_TYPE, "1");
            case "PO+" -> requireOneOf(order, subject, Tag.ORD_TYPE, "1", "2", "5", "B");
            case "PO+S" -> requireOneOf(order, subject, Tag.ORD_TYPE, "1", "2");
            default -> {}
        }
    }

    private static void checkPeg(FixMessage order) throws Refusal {
        if (!order.is(Tag.ORD_TYPE, "P")) {
            forbid(order, "an order that is not pegged", Tag.PEG_DIFFERENCE);
            return;
        }
        requireOneOf(order, "a pegged order", Tag.EXEC_INST, "R", "P");
        long offset = offsetTowardMarket(order, Tag.PEG_DIFFERENCE);
        require(offset <= 0, "PegDifference (211) is negative on a buy and positive on a sell");
        require(offset != 0 || order.is(Tag.EXEC_INST, "R"), "a market peg needs PegDifference (211)");
    }

    private static void checkDiscretion(FixMessage order) throws Refusal {
        if (!order.has(Tag.DISCRETION_INST)) {
            forbid(order, "an order without DiscretionInst (388)", Tag.DISCRETION_OFFSET, Tag.PASSIVE_DISCRETION);
            return;
        }
        requireTags(order, Tag.DISCRETION_OFFSET);
        requireOneOf(order, "discretion", Tag.ORD_TYPE, "2", "P", "q");
        long offset = offsetTowardMarket(order, Tag.DISCRETION_OFFSET);
        if (order.is(Tag.ORD_TYPE, "q")) {
            requireTags(order, Tag.MAX_FLOOR);
            require(offset < 0, "a Q order's DiscretionOffset (389) is negative on a buy and positive on a sell");
        } else {
            require(offset > 0, "DiscretionOffset (389) is positive on a buy and negative on a sell");
        }
    }

    private static void checkSizes(FixMessage order) throws Refusal {
        if (order.has(Tag.MAX_FLOOR)) {
            requireOneOf(order, "a reserve order", Tag.ORD_TYPE, "2", "7", "P", "q");
            require(order.number(Tag.MAX_FLOOR) >= ROUND_LOT, "MaxFloor (111) must be at least 100");
        } else {
            forbid(order, "an order without MaxFloor (111)", Tag.DISPLAY_RANGE);
        }
        if (order.has(Tag.MIN_QTY)) {
            require(
                    order.has(Tag.DISCRETION_INST) || order.is(Tag.EXEC_INST, "M"),
                    "MinQty (110) is for discretion and midpoint orders");
            require(order.number(Tag.MIN_QTY) >= ROUND_LOT, "MinQty (110) must be at least 100");
        }
    }

    private static void checkExtensions(FixMessage order) throws Refusal {
        require(!ArcaRules.isFastReplace(order), "9416=1 is for replaces");
        require(
                !order.is(Tag.EXTENDED_EXEC_INST, "A") || mayAddOnly(order),
                "an ALO order is a day limit order with 18=6, f 6 or M");
        require(
                !order.is(Tag.EXTENDED_EXEC_INST, "0") || !order.is(Tag.EXEC_INST, "M"),
                "a midpoint order cannot avoid midpoint orders");
        if (order.has(Tag.EXTENDED_PNP)) {
            requireOneOf(order, "a PNP blind order", Tag.EXEC_INST, "6");
        }
    }

    /** Reads an offset, signed so that positive makes the price more aggressive. Returns zero if it is absent. */
    private static long offsetTowardMarket(FixMessage order, int tag) throws Refusal {
        long offset = order.has(tag) ? order.decimal(tag) : 0;
        require(
                offset % ArcaRules.CENT == 0 && Math.abs(offset) <= LARGEST_OFFSET,
                "tag " + tag + " must be whole cents, at most 9999.99");
        return order.is(Tag.SIDE, "1") ? offset : -offset;
    }
}
