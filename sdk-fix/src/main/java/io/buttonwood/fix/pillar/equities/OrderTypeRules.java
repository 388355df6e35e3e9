package io.buttonwood.fix.pillar.equities;

import static io.buttonwood.api.Instruction.ADD_LIQUIDITY_ONLY;
import static io.buttonwood.api.Instruction.CANCEL_INSTEAD_OF_REPRICE;
import static io.buttonwood.api.Instruction.CASH_SETTLEMENT;
import static io.buttonwood.api.Instruction.CLOSING_OFFSET;
import static io.buttonwood.api.Instruction.DISCRETIONARY_PEG;
import static io.buttonwood.api.Instruction.DO_NOT_ROUTE;
import static io.buttonwood.api.Instruction.IMBALANCE_OFFSET;
import static io.buttonwood.api.Instruction.INSIDE_LIMIT;
import static io.buttonwood.api.Instruction.INTERMARKET_SWEEP;
import static io.buttonwood.api.Instruction.PASSIVE_LIQUIDITY;
import static io.buttonwood.api.Instruction.REPRICE;
import static io.buttonwood.api.Instruction.RETAIL_PROVIDER;
import static io.buttonwood.api.Instruction.ROUTE_IF_LOCKED;
import static io.buttonwood.api.Instruction.ROUTE_IMMEDIATE;
import static io.buttonwood.api.Instruction.ROUTE_TO_ATS;
import static io.buttonwood.api.Instruction.TAKE_IF_LOCKED;
import static io.buttonwood.api.Instruction.TRACKING;
import static io.buttonwood.api.Instruction.TRADE_AT_SWEEP;

import io.buttonwood.api.Field;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Peg;
import io.buttonwood.api.PrimaryRouting;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.session.spi.Rules;

/** Refuses an order type that the market lacks, and any two terms that would need the same tag. */
final class OrderTypeRules {
    private static final Instruction[] INSTRUCTIONS = Instruction.values();
    private static final Instruction[] IN_EXEC_INST = {INTERMARKET_SWEEP, TRADE_AT_SWEEP, TRACKING};
    private static final Instruction[] IN_EXTENDED = EquityCodes.Extended.ALL.stream()
            .map(EquityCodes.Extended::instruction)
            .toArray(Instruction[]::new);
    private static final Instruction[] IN_ROUTING = {DO_NOT_ROUTE, REPRICE, ROUTE_IMMEDIATE, ROUTE_TO_ATS};
    private static final Instruction[] ROUTING_AWAY = {ROUTE_IMMEDIATE, ROUTE_TO_ATS};
    private static final Instruction[] WITH_LIMIT = {
        INSIDE_LIMIT,
        ADD_LIQUIDITY_ONLY,
        INTERMARKET_SWEEP,
        TRADE_AT_SWEEP,
        TRACKING,
        PASSIVE_LIQUIDITY,
        RETAIL_PROVIDER,
        CLOSING_OFFSET,
        IMBALANCE_OFFSET
    };

    private final Rules rules = new Rules(PillarEquities.ID);
    private final Market market;

    OrderTypeRules(Market market) {
        this.market = market;
    }

    void check(NewOrder order) {
        for (int i = 0; order.has(Field.INSTRUCTIONS) && i < INSTRUCTIONS.length; i++) {
            Instruction instruction = INSTRUCTIONS[i];
            if (order.has(instruction) && !market.offers(instruction)) {
                throw rules.broken(Field.INSTRUCTIONS, instruction.name(), market.notSupported);
            }
        }
        orderType(order);
        timeInForce(order);
        display(order);
        routing(order);
        atMostOne(order, IN_EXTENDED);
        notBoth(order, ROUTE_IF_LOCKED, TAKE_IF_LOCKED);
        notBoth(order, REPRICE, CANCEL_INSTEAD_OF_REPRICE);
        rules.check(
                !order.has(CASH_SETTLEMENT) || order.has(Field.CROSS_TYPE),
                order,
                Field.INSTRUCTIONS,
                "may have CASH_SETTLEMENT only on a cross");
    }

    private void orderType(NewOrder order) {
        boolean limit = order.orderType() == OrderType.LIMIT;
        rules.check(limit || order.orderType() == OrderType.MARKET, order, Field.ORDER_TYPE, "must be MARKET or LIMIT");
        if (!limit) {
            none(order, WITH_LIMIT, "needs a LIMIT order");
            rules.check(order.peg() != Peg.MIDPOINT, order, Field.PEG, "needs a LIMIT order");
            rules.check(
                    order.peg() != null || !order.has(Field.DISPLAY_QUANTITY),
                    order,
                    Field.DISPLAY_QUANTITY,
                    "needs a LIMIT order");
        }
        Peg peg = order.peg();
        if (peg != null) {
            rules.check(market.offers(peg), order, Field.PEG, market.notSupported);
            none(order, IN_EXEC_INST, "cannot go with a peg");
            rules.check(
                    peg == Peg.MIDPOINT || !order.has(INSIDE_LIMIT), order, Field.PEG, "cannot go with INSIDE_LIMIT");
        }
        rules.check(
                !order.has(DISCRETIONARY_PEG) || peg == Peg.PRIMARY,
                order,
                Field.PEG,
                "must be PRIMARY with DISCRETIONARY_PEG");
        // A trade-at sweep is an intermarket sweep too.
        notBoth(order, TRACKING, INTERMARKET_SWEEP);
        notBoth(order, TRACKING, TRADE_AT_SWEEP);
    }

    private void timeInForce(NewOrder order) {
        TimeInForce given = order.timeInForce();
        boolean offered = switch (given) {
            case DAY, AT_THE_OPENING, IMMEDIATE_OR_CANCEL, AT_THE_CLOSE -> true;
            case GOOD_TILL_DATE -> market.isForAlgorithm(order);
            case GOOD_TILL_CANCEL, FILL_OR_KILL, GOOD_TILL_CROSS -> false;
        };
        rules.check(
                offered,
                order,
                Field.TIME_IN_FORCE,
                "must be DAY, AT_THE_OPENING, IMMEDIATE_OR_CANCEL or AT_THE_CLOSE");
        rules.check(
                !order.has(CLOSING_OFFSET) || given == TimeInForce.DAY || given == TimeInForce.AT_THE_CLOSE,
                order,
                Field.TIME_IN_FORCE,
                "must be DAY or AT_THE_CLOSE with CLOSING_OFFSET");
        rules.check(
                order.primaryRouting() != PrimaryRouting.ON_OPEN
                        || (!order.has(CLOSING_OFFSET)
                                && (given == TimeInForce.DAY || given == TimeInForce.AT_THE_OPENING)),
                order,
                Field.PRIMARY_ROUTING,
                "is only for the opening");
    }

    private void display(NewOrder order) {
        boolean neverShown = order.has(PASSIVE_LIQUIDITY)
                || order.has(RETAIL_PROVIDER)
                || order.has(TRACKING)
                || order.has(DISCRETIONARY_PEG)
                || order.peg() == Peg.MIDPOINT;
        rules.check(
                !neverShown || order.displayQuantity() <= 0,
                order,
                Field.DISPLAY_QUANTITY,
                "is not for an order that is never shown");
        if (EquityCodes.isDarkPrimaryPeg(order)) {
            rules.check(market == Market.AMERICAN, order, Field.PEG, "can be hidden only on XASE");
            none(order, IN_EXTENDED, "cannot go with a hidden primary peg");
        } else if (EquityCodes.isHidden(order)) {
            rules.check(order.peg() != Peg.LAST_SALE, order, Field.PEG, "cannot be hidden");
            rules.check(
                    !order.has(INTERMARKET_SWEEP) && !order.has(TRADE_AT_SWEEP),
                    order,
                    Field.INSTRUCTIONS,
                    "cannot have a sweep on a hidden order");
        }
    }

    /** Checks the terms that go in RoutingInst (9303), which holds one value. */
    private void routing(NewOrder order) {
        PrimaryRouting primary = order.primaryRouting();
        boolean minimumFill = order.has(Field.MIN_TRIGGER_QUANTITY);
        rules.check(
                !minimumFill || !order.has(Field.MIN_QUANTITY),
                order,
                Field.MIN_TRIGGER_QUANTITY,
                "cannot go with a minQuantity");
        if (primary != null) {
            rules.check(
                    market != Market.NYSE && primary != PrimaryRouting.AFTER_SWEEP,
                    order,
                    Field.PRIMARY_ROUTING,
                    market.notSupported);
            boolean stays = primary == PrimaryRouting.ALWAYS || primary == PrimaryRouting.ON_OPEN;
            none(order, stays ? ROUTING_AWAY : IN_ROUTING, "cannot go with this primaryRouting");
            rules.check(!order.has(REPRICE), order, Field.PRIMARY_ROUTING, "cannot go with REPRICE");
            rules.check(!minimumFill, order, Field.MIN_TRIGGER_QUANTITY, "cannot go with a primaryRouting");
        } else if (market.isForAlgorithm(order)) {
            none(order, IN_ROUTING, "cannot go with a destination");
            rules.check(!minimumFill, order, Field.MIN_TRIGGER_QUANTITY, "cannot go with a destination");
        } else if (minimumFill || order.has(DO_NOT_ROUTE) || order.has(REPRICE) || order.has(ADD_LIQUIDITY_ONLY)) {
            none(order, ROUTING_AWAY, "is not for an order that does not route");
            rules.check(
                    !order.has(ROUTE_IF_LOCKED),
                    order,
                    Field.INSTRUCTIONS,
                    "cannot have ROUTE_IF_LOCKED on an order that does not route");
        }
        atMostOne(order, ROUTING_AWAY);
    }

    private void none(NewOrder order, Instruction[] instructions, String rule) {
        for (Instruction instruction : instructions) {
            if (order.has(instruction)) {
                throw rules.broken(Field.INSTRUCTIONS, instruction.name(), rule);
            }
        }
    }

    private void atMostOne(NewOrder order, Instruction[] instructions) {
        for (int i = 0; i < instructions.length; i++) {
            for (int j = i + 1; order.has(instructions[i]) && j < instructions.length; j++) {
                notBoth(order, instructions[i], instructions[j]);
            }
        }
    }

    private void notBoth(NewOrder order, Instruction one, Instruction other) {
        if (order.has(one) && order.has(other)) {
            throw rules.broken(Field.INSTRUCTIONS, other.name(), "cannot go with " + one);
        }
    }
}
