package io.buttonwood.fix.pillar.options;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Cross;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.internal.OptionCodes;

/** The wire values of Pillar's electronic option orders. The character 0 means that there is none. */
final class OrderCodes {
    private OrderCodes() {}

    /** Returns OrdType (40). */
    static char orderType(NewOrder order) {
        return OptionCodes.orderType(requireNonNull(order.orderType()));
    }

    /** Returns SpecialOrdType (9202). */
    static char crossType(Cross.Type type) {
        return switch (type) {
            case IMMEDIATE -> 'C';
            case PRICE_IMPROVEMENT -> 'P';
            case QUALIFIED_CONTINGENT -> 'Q';
            case SOLICITATION -> 'S';
            case FACILITATION -> 0;
        };
    }

    static boolean isNonRoutable(OrderRequest<?> order) {
        return order.has(Instruction.DO_NOT_ROUTE) || order.has(Instruction.ADD_LIQUIDITY_ONLY);
    }

    /** Returns whether its time in force lets it rest in continuous trading, where it may be repriced or routed. */
    static boolean rests(OrderRequest<?> order) {
        return order.timeInForce() == TimeInForce.DAY || order.timeInForce() == TimeInForce.GOOD_TILL_CANCEL;
    }

    /** Returns RoutingInst (9303) of a single order. If explicit, it has a value even with no instruction. */
    static char routing(NewOrder order, boolean explicit) {
        if (isNonRoutable(order)) {
            return 'N';
        } else if (order.has(Instruction.ROUTE_IMMEDIATE) || order.has(Instruction.ROUTE_IF_LOCKED)) {
            return 'R';
        } else if (!explicit || order.timeInForce() == TimeInForce.AT_THE_OPENING) {
            return 0;
        }
        return rests(order) && !order.has(Instruction.INTERMARKET_SWEEP) ? 'R' : 'N';
    }

    /** Returns ExtendedExecInst (9416) of a single order. */
    static char extendedExecInst(NewOrder order) {
        return order.has(Instruction.ADD_LIQUIDITY_ONLY) ? 'N' : order.has(Instruction.IMBALANCE_OFFSET) ? '8' : 0;
    }

    /** Returns AttributedQuote (20001). */
    static char exposure(NewOrder order) {
        if (order.has(Instruction.EXPOSE)) {
            boolean capacity = order.has(Instruction.EXPOSE_CAPACITY);
            return order.has(Instruction.EXPOSE_FIRM) ? (capacity ? '7' : '6') : (capacity ? '5' : '4');
        }
        return order.has(Instruction.DO_NOT_EXPOSE) ? '8' : 0;
    }

    /**
     * Returns CancelInsteadOfReprice (20003). Pillar reprices a non-routable order unless told not to, while the API
     * does so only if told to.
     */
    static char repricing(NewOrder order) {
        if (order.has(Instruction.REPRICE)) {
            return order.has(Instruction.REPRICE_ONCE) ? '4' : 0;
        }
        return order.has(Instruction.CANCEL_INSTEAD_OF_REPRICE) || (isNonRoutable(order) && rests(order)) ? '3' : 0;
    }

    /** Returns BulkAction (20027). */
    static char bulkAction(MassCancel.Selection selection) {
        return switch (selection) {
            case SINGLE_BUT_GTC -> '1';
            case COMPLEX_BUT_GTC -> '2';
            case ALL_BUT_GTC -> '3';
            default -> 0;
        };
    }

    /** Returns the value if the order has the instruction. */
    static char when(NewOrder order, Instruction instruction, char value) {
        return order.has(instruction) ? value : 0;
    }
}
