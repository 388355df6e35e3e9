package io.buttonwood.fix.gccg;

import static io.buttonwood.api.Instruction.ADD_LIQUIDITY_ONLY;
import static io.buttonwood.api.Instruction.ATTRIBUTED;
import static io.buttonwood.api.Instruction.AVOID_INDICATIONS;
import static io.buttonwood.api.Instruction.AVOID_MIDPOINT;
import static io.buttonwood.api.Instruction.BLIND;
import static io.buttonwood.api.Instruction.DO_NOT_ROUTE;
import static io.buttonwood.api.Instruction.INSIDE_LIMIT;
import static io.buttonwood.api.Instruction.INTERMARKET_SWEEP;
import static io.buttonwood.api.Instruction.MARKET_MAKER_QUOTE;
import static io.buttonwood.api.Instruction.PASSIVE_DISCRETION;
import static io.buttonwood.api.Instruction.PASSIVE_LIQUIDITY;
import static io.buttonwood.api.Instruction.REJECT_IF_RESTRICTED;
import static io.buttonwood.api.Instruction.ROUTE_IF_LOCKED;
import static io.buttonwood.api.Instruction.ROUTE_IMMEDIATE;
import static io.buttonwood.api.Instruction.TRACKING;

import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Peg;
import io.buttonwood.api.PrimaryRouting;
import io.buttonwood.api.TimeInForce;
import java.util.EnumSet;
import java.util.Set;

/** The venue's order types that exclude each other, each with the instructions that go with it. */
enum OrderKind {
    MARKET_ORDER("a market order"),
    LIMIT_ORDER(
            "a limit order",
            DO_NOT_ROUTE,
            INTERMARKET_SWEEP,
            ADD_LIQUIDITY_ONLY,
            BLIND,
            ROUTE_IF_LOCKED,
            PASSIVE_DISCRETION),
    INSIDE(
            "an inside limit order",
            INSIDE_LIMIT,
            DO_NOT_ROUTE,
            ADD_LIQUIDITY_ONLY,
            BLIND,
            ROUTE_IF_LOCKED,
            PASSIVE_DISCRETION),
    NOW("a NOW order", ROUTE_IMMEDIATE),
    PASSIVE("a passive liquidity order", PASSIVE_LIQUIDITY, INSIDE_LIMIT, DO_NOT_ROUTE),
    TRACKER("a tracking order", TRACKING, DO_NOT_ROUTE),
    MIDPOINT("a midpoint order", ADD_LIQUIDITY_ONLY, DO_NOT_ROUTE),
    PEGGED("a pegged order", PASSIVE_DISCRETION),
    AUCTION("an auction order"),
    PRIMARY_ON_OPEN("a primary on open order"),
    PRIMARY("a primary only order", DO_NOT_ROUTE),
    PRIMARY_SWEEP("a primary sweep order", DO_NOT_ROUTE),
    PRIMARY_TIMED("a 9:45 or 3:45 order"),
    QUOTE("a market maker's quote", MARKET_MAKER_QUOTE, DO_NOT_ROUTE, ADD_LIQUIDITY_ONLY, BLIND);

    private static final Set<Instruction> ON_ANY =
            EnumSet.of(AVOID_MIDPOINT, AVOID_INDICATIONS, ATTRIBUTED, REJECT_IF_RESTRICTED);

    /** Names the kind in an error. */
    final String phrase;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of, holding enum constants
    private final Set<Instruction> instructions;

    OrderKind(String phrase, Instruction... instructions) {
        this.phrase = phrase;
        this.instructions = Set.of(instructions);
    }

    /** Returns the first kind that the order asks for. The rules then refuse any term that belongs to another. */
    static OrderKind of(NewOrder order) {
        PrimaryRouting routing = order.primaryRouting();
        if (routing != null) {
            return switch (routing) {
                case ON_OPEN -> PRIMARY_ON_OPEN;
                case ALWAYS -> PRIMARY;
                case AFTER_SWEEP -> PRIMARY_SWEEP;
                case EARLY, LATE, EARLY_AND_LATE -> PRIMARY_TIMED;
            };
        } else if (isForAuction(order)) {
            return AUCTION;
        } else if (order.peg() != null) {
            return order.peg() == Peg.MIDPOINT ? MIDPOINT : PEGGED;
        } else if (order.has(MARKET_MAKER_QUOTE)) {
            return QUOTE;
        } else if (order.has(PASSIVE_LIQUIDITY)) {
            return PASSIVE;
        } else if (order.has(TRACKING)) {
            return TRACKER;
        } else if (order.has(ROUTE_IMMEDIATE)) {
            return NOW;
        } else if (order.has(INSIDE_LIMIT)) {
            return INSIDE;
        }
        return order.orderType() == OrderType.MARKET ? MARKET_ORDER : LIMIT_ORDER;
    }

    static boolean isForAuction(NewOrder order) {
        return order.timeInForce() == TimeInForce.AT_THE_OPENING || order.timeInForce() == TimeInForce.AT_THE_CLOSE;
    }

    boolean takes(Instruction instruction) {
        return instructions.contains(instruction)
                || (ON_ANY.contains(instruction) && !(this == MIDPOINT && instruction == AVOID_MIDPOINT));
    }

    boolean takes(OrderType type) {
        return switch (this) {
            case PRIMARY_ON_OPEN -> type == OrderType.MARKET;
            case MARKET_ORDER, PEGGED, AUCTION, PRIMARY, PRIMARY_SWEEP -> true;
            default -> type == OrderType.LIMIT;
        };
    }

    boolean takes(TimeInForce timeInForce) {
        return switch (this) {
            case NOW -> timeInForce == TimeInForce.IMMEDIATE_OR_CANCEL;
            case PRIMARY_SWEEP, PRIMARY_TIMED -> timeInForce == TimeInForce.DAY;
            case PRIMARY_ON_OPEN -> timeInForce != TimeInForce.AT_THE_CLOSE;
            default -> true;
        };
    }

    /** Returns whether an order of this kind may have a display quantity or a discretion offset. */
    boolean takesReserveAndDiscretion() {
        return switch (this) {
            case MARKET_ORDER, PASSIVE, TRACKER, MIDPOINT, PRIMARY_ON_OPEN, PRIMARY_TIMED -> false;
            default -> true;
        };
    }

    boolean isCoreOnly() {
        return switch (this) {
            case LIMIT_ORDER, INSIDE, NOW, PASSIVE, MIDPOINT, AUCTION -> false;
            default -> true;
        };
    }
}
