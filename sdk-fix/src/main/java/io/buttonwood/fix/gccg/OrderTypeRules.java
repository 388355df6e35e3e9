package io.buttonwood.fix.gccg;

import static io.buttonwood.api.Instruction.ADD_LIQUIDITY_ONLY;
import static io.buttonwood.api.Instruction.AVOID_INDICATIONS;
import static io.buttonwood.api.Instruction.AVOID_MIDPOINT;
import static io.buttonwood.api.Instruction.PASSIVE_DISCRETION;
import static io.buttonwood.api.Instruction.REJECT_IF_RESTRICTED;
import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Field;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Peg;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.api.TradingSession;
import io.buttonwood.session.spi.Rules;
import java.util.Arrays;

/** Refuses the combinations that are none of the venue's order types. */
final class OrderTypeRules {
    private static final Instruction[] INSTRUCTIONS = Instruction.values();

    private final Rules rules;

    OrderTypeRules(Rules rules) {
        this.rules = rules;
    }

    void check(NewOrder order) {
        OrderKind kind = OrderKind.of(order);
        OrderType type = requireNonNull(order.orderType());
        rules.check(
                type == OrderType.MARKET || type == OrderType.LIMIT,
                order,
                Field.ORDER_TYPE,
                "must be MARKET or LIMIT");
        checkForKind(kind.takes(type), order, Field.ORDER_TYPE, kind);
        checkForKind(
                order.peg() == null || kind == OrderKind.MIDPOINT || kind == OrderKind.PEGGED, order, Field.PEG, kind);
        rules.check(order.peg() != Peg.LAST_SALE, order, Field.PEG, "is not supported");
        instructions(order, kind);
        timeInForce(order, kind);
        sessions(order, kind);
        pegOffset(order, kind);
        reserveAndDiscretion(order, kind);
    }

    private void instructions(NewOrder order, OrderKind kind) {
        if (!order.has(Field.INSTRUCTIONS)) {
            return;
        }
        for (Instruction instruction : INSTRUCTIONS) {
            if (order.has(instruction) && !kind.takes(instruction)) {
                boolean known = Arrays.stream(OrderKind.values()).anyMatch(other -> other.takes(instruction));
                throw rules.broken(Field.INSTRUCTIONS, instruction.name(), known ? notFor(kind) : "is not supported");
            }
        }
        rules.check(
                count(order, ADD_LIQUIDITY_ONLY) + count(order, AVOID_MIDPOINT) + count(order, AVOID_INDICATIONS) <= 1,
                order,
                Field.INSTRUCTIONS,
                "may have only one of ADD_LIQUIDITY_ONLY, AVOID_MIDPOINT and AVOID_INDICATIONS");
        rules.check(
                !order.has(REJECT_IF_RESTRICTED) || order.side() == Side.SELL_SHORT,
                order,
                Field.SIDE,
                "must be SELL_SHORT with REJECT_IF_RESTRICTED");
        rules.check(
                !order.has(PASSIVE_DISCRETION) || order.has(Field.DISCRETION_OFFSET),
                order,
                Field.DISCRETION_OFFSET,
                "is required with PASSIVE_DISCRETION");
    }

    private void timeInForce(NewOrder order, OrderKind kind) {
        TimeInForce timeInForce = order.timeInForce();
        rules.check(
                timeInForce != TimeInForce.GOOD_TILL_CANCEL && timeInForce != TimeInForce.GOOD_TILL_CROSS,
                order,
                Field.TIME_IN_FORCE,
                "is not supported");
        if (!kind.takes(timeInForce)) {
            throw rules.broken(Field.TIME_IN_FORCE, timeInForce.name(), notFor(kind));
        }
        rules.check(
                timeInForce != TimeInForce.FILL_OR_KILL || order.orderType() == OrderType.LIMIT,
                order,
                Field.TIME_IN_FORCE,
                "is only for limit orders");
        rules.check(
                timeInForce == TimeInForce.DAY || !order.has(ADD_LIQUIDITY_ONLY),
                order,
                Field.TIME_IN_FORCE,
                "must be DAY with ADD_LIQUIDITY_ONLY");
    }

    private void sessions(NewOrder order, OrderKind kind) {
        boolean early = order.worksIn(TradingSession.EARLY);
        boolean late = order.worksIn(TradingSession.LATE);
        if (kind == OrderKind.AUCTION
                && order.timeInForce() == TimeInForce.AT_THE_OPENING
                && order.orderType() == OrderType.LIMIT) {
            rules.check(
                    !order.has(Field.TRADING_SESSIONS) || (early && late && order.worksIn(TradingSession.CORE)),
                    order,
                    Field.TRADING_SESSIONS,
                    "must be left out for a limit on open order, or be all three for an auction only order");
        } else if (kind.isCoreOnly() || kind == OrderKind.AUCTION || order.timeInForce() == TimeInForce.FILL_OR_KILL) {
            rules.check(!early && !late, order, Field.TRADING_SESSIONS, "may only be CORE on this type of order");
        }
    }

    /** Checks the peg offset. On a quote, it is the step by which each refresh backs away from the market. */
    private void pegOffset(NewOrder order, OrderKind kind) {
        boolean given = order.has(Field.PEG_OFFSET);
        checkForKind(!given || kind == OrderKind.PEGGED || kind == OrderKind.QUOTE, order, Field.PEG_OFFSET, kind);
        if (order.peg() == Peg.MARKET || (given && kind == OrderKind.QUOTE)) {
            rules.check(
                    given && order.pegOffset() < 0,
                    order,
                    Field.PEG_OFFSET,
                    "must be below zero, away from the market");
        }
        rules.check(
                !given || order.pegOffset() <= 0,
                order,
                Field.PEG_OFFSET,
                "must not be above zero, towards the market");
        rules.check(
                !given || kind != OrderKind.QUOTE || order.has(Field.DISPLAY_QUANTITY),
                order,
                Field.DISPLAY_QUANTITY,
                "is required on a quote that refreshes");
    }

    private void reserveAndDiscretion(NewOrder order, OrderKind kind) {
        boolean reserve = order.has(Field.DISPLAY_QUANTITY);
        boolean discretion = order.has(Field.DISCRETION_OFFSET);
        checkForKind(!reserve || kind.takesReserveAndDiscretion(), order, Field.DISPLAY_QUANTITY, kind);
        checkForKind(
                !discretion || (kind.takesReserveAndDiscretion() && kind != OrderKind.QUOTE),
                order,
                Field.DISCRETION_OFFSET,
                kind);
        if ((reserve || discretion) && kind != OrderKind.PEGGED) {
            rules.check(
                    order.orderType() == OrderType.LIMIT,
                    order,
                    Field.ORDER_TYPE,
                    "must be LIMIT with a reserve or discretion");
        }
        rules.check(reserve || !order.has(Field.DISPLAY_RANGE), order, Field.DISPLAY_RANGE, "needs a displayQuantity");
        rules.check(
                discretion || kind == OrderKind.MIDPOINT || !order.has(Field.MIN_QUANTITY),
                order,
                Field.MIN_QUANTITY,
                "is only for midpoint and discretionary orders");
    }

    private void checkForKind(boolean holds, NewOrder order, Field field, OrderKind kind) {
        if (!holds) {
            throw rules.broken(order, field, notFor(kind));
        }
    }

    private static String notFor(OrderKind kind) {
        return "is not for " + kind.phrase;
    }

    private static int count(NewOrder order, Instruction instruction) {
        return order.has(instruction) ? 1 : 0;
    }
}
