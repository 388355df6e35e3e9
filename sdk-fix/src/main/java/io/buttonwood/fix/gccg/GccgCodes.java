package io.buttonwood.fix.gccg;

import static io.buttonwood.api.Instruction.ADD_LIQUIDITY_ONLY;
import static io.buttonwood.api.Instruction.AVOID_INDICATIONS;
import static io.buttonwood.api.Instruction.AVOID_MIDPOINT;
import static io.buttonwood.api.Instruction.BLIND;
import static io.buttonwood.api.Instruction.DO_NOT_ROUTE;
import static io.buttonwood.api.Instruction.INTERMARKET_SWEEP;
import static io.buttonwood.api.Instruction.REJECT_IF_RESTRICTED;
import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Liquidity;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Peg;
import io.buttonwood.api.Price;
import io.buttonwood.api.PrimaryRouting;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.codec.FixCodes;

/** The venue's values for an order's terms. The character 0 and empty text mean that the field is left out. */
final class GccgCodes {
    static final String POST_NO_PREFERENCE = "6";
    static final String SWEEP = "f 6";
    static final String MIDPOINT = "M";
    static final char CROSS = '8';
    static final char CROSS_SHORT = '9';

    private GccgCodes() {}

    /** Returns ExecInst (18). */
    static String execInst(NewOrder order, OrderKind kind) {
        return switch (kind) {
            case LIMIT_ORDER, INSIDE, QUOTE -> {
                boolean stays = order.has(DO_NOT_ROUTE) || order.has(ADD_LIQUIDITY_ONLY) || order.has(BLIND);
                yield order.has(INTERMARKET_SWEEP) ? SWEEP : stays ? POST_NO_PREFERENCE : "";
            }
            case NOW -> "1";
            case PASSIVE -> "5";
            case TRACKER -> "d";
            case MIDPOINT -> GccgCodes.MIDPOINT;
            case PEGGED -> order.peg() == Peg.PRIMARY ? "R" : "P";
            case PRIMARY_TIMED ->
                order.primaryRouting() == PrimaryRouting.EARLY
                        ? "7"
                        : order.primaryRouting() == PrimaryRouting.LATE ? "8" : "9";
            case MARKET_ORDER, AUCTION, PRIMARY_ON_OPEN, PRIMARY, PRIMARY_SWEEP -> "";
        };
    }

    /** Returns OrdType (40). */
    static char orderType(NewOrder order, OrderKind kind) {
        return switch (kind) {
            case INSIDE, PASSIVE -> '7';
            case PEGGED -> 'P';
            case QUOTE -> 'q';
            default -> FixCodes.orderType(requireNonNull(order.orderType()), isOnClose(order));
        };
    }

    /** Returns Side (54) of an order or replace. */
    static char side(NewOrder order) {
        return order.has(REJECT_IF_RESTRICTED) ? 'S' : FixCodes.side(requireNonNull(order.side()));
    }

    /** Returns TimeInForce (59). Tag 40 says that an order is for the close. */
    static char timeInForce(NewOrder order) {
        return FixCodes.timeInForce(isOnClose(order) ? TimeInForce.DAY : order.timeInForce());
    }

    /** Returns ExecBroker (76). An order for the close stays at the listing market, and has no routable form. */
    static String execBroker(NewOrder order, OrderKind kind) {
        return switch (kind) {
            case PRIMARY_ON_OPEN -> "POO";
            case PRIMARY -> order.has(DO_NOT_ROUTE) || isOnClose(order) ? "PO+" : "PO+S";
            case PRIMARY_SWEEP -> order.has(DO_NOT_ROUTE) ? "PSO" : "PSOS";
            default -> "";
        };
    }

    /** Returns ExtendedExecInst (9416). */
    static char extendedExecInst(NewOrder order) {
        return order.has(ADD_LIQUIDITY_ONLY)
                ? 'A'
                : order.has(AVOID_MIDPOINT) ? '0' : order.has(AVOID_INDICATIONS) ? '2' : 0;
    }

    /** Returns an offset with the venue's sign. It is added to the price: a more aggressive sale's is negative. */
    static long offset(NewOrder order, long aggressiveness) {
        return aggressiveness == Price.NONE || order.side() == Side.BUY ? aggressiveness : -aggressiveness;
    }

    /** Returns Rule80A (47) of a cross, from each side's own. */
    static char crossCapacity(char buyer, char seller) {
        return buyer == seller ? buyer : buyer == 'A' ? 'J' : 'K';
    }

    /** Reads tag 9730. */
    static Liquidity liquidity(char code) {
        return switch (code) {
            case 'A', 'B', 'D', 'M' -> Liquidity.ADDED;
            case 'E', 'L', 'R' -> Liquidity.REMOVED;
            case 'G', 'O', 'Z' -> Liquidity.AUCTION;
            case 'C', 'F', 'H', 'N', 'U', 'W', 'X', 'Y' -> Liquidity.ROUTED;
            default -> Liquidity.UNKNOWN;
        };
    }

    private static boolean isOnClose(NewOrder order) {
        return order.timeInForce() == TimeInForce.AT_THE_CLOSE;
    }
}
