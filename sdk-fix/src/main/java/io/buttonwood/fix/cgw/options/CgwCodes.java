package io.buttonwood.fix.cgw.options;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.internal.OptionCodes;
import org.jspecify.annotations.Nullable;

/** The wire values of CGW options. The character 0 means that there is none. */
final class CgwCodes {
    // Message types.
    static final String ALLOCATION = "J";
    static final String ALLOCATION_ACK = "P";
    static final String RISK_CONFIGURE = "UCS";
    static final String RISK_CONFIGURE_ACK = "UCT";
    static final String RISK_MASS_CANCEL = "UCA";
    static final String RISK_MASS_CANCEL_ACK = "UBZ";
    static final String RISK_ALERT = "UCM";

    /** In tag 40. */
    static final char FLOOR_CROSS = 'R';

    /** In tag 752. */
    static final char PART_OF_SPREAD = '2';

    private static final RiskConfigure.LimitType[] LIMIT_TYPES = RiskConfigure.LimitType.values();

    private CgwCodes() {}

    /** Returns OrdType (40). An external order whose reports gave no price counts as a market order. */
    static char orderType(NewOrder order) {
        OrderType type = order.orderType();
        if (order.has(Field.TRADE_ID)) {
            return FLOOR_CROSS;
        }
        return OptionCodes.orderType(type == null ? OrderType.MARKET : type);
    }

    /** Returns TimeInForce (59). */
    static char timeInForce(NewOrder order) {
        return FixCodes.timeInForce(
                order.has(Field.CROSS_TYPE) ? TimeInForce.IMMEDIATE_OR_CANCEL : order.timeInForce());
    }

    /** Returns tag 204. CGW has one value for both kinds of market maker. */
    static char capacity(@Nullable Enum<?> capacity) {
        return OptionCodes.capacity(capacity == Capacity.AWAY_MARKET_MAKER ? Capacity.MARKET_MAKER : capacity);
    }

    /** Reads tag 204, which does not tell an away market maker from a local one. */
    static @Nullable Capacity capacityOf(char code) {
        Capacity capacity = OptionCodes.capacityOf(code);
        return capacity == Capacity.AWAY_MARKET_MAKER ? null : capacity;
    }

    /** Returns ExecInst (18) of a single order. The rules allow no other pairs. */
    static String execInst(NewOrder order) {
        boolean whole = order.has(Instruction.ALL_OR_NONE);
        if (order.has(Instruction.INTERMARKET_SWEEP)) {
            return whole ? "f G" : "f";
        } else if (order.has(Instruction.ROUTE_IMMEDIATE)) {
            return whole ? "1 G" : "1";
        } else if (isPostNoPreference(order)) {
            return whole ? "6 G" : "6";
        }
        return whole ? "G" : "";
    }

    static boolean isPostNoPreference(OrderRequest<?> order) {
        return order.has(Instruction.DO_NOT_ROUTE)
                || order.has(Instruction.BLIND)
                || order.has(Instruction.ADD_LIQUIDITY_ONLY);
    }

    /** Returns ExtendedExecInst (9416) of a new order. */
    static char extendedExecInst(NewOrder order) {
        if (order.has(Instruction.EXPOSE)) {
            boolean capacity = order.has(Instruction.EXPOSE_CAPACITY);
            return order.has(Instruction.EXPOSE_FIRM) ? (capacity ? 'Z' : 'Y') : (capacity ? 'X' : 'W');
        } else if (order.has(Instruction.DO_NOT_EXPOSE)) {
            return 'D';
        } else if (order.has(Instruction.ADD_LIQUIDITY_ONLY)) {
            return 'A';
        }
        return order.has(Instruction.COMPLEX_AUCTION) || order.has(Instruction.CLEAR_THE_BOOK) ? 'C' : 0;
    }

    /** Returns ExtendedPNP (9417). */
    static char extendedPnp(NewOrder order) {
        if (order.has(Instruction.REPRICE)) {
            return order.has(Instruction.REPORT_REPRICING) ? 'A' : 'S';
        }
        return order.has(Instruction.BLIND) ? 'B' : order.has(Instruction.DISPLAYED_ONLY) ? 'L' : 0;
    }

    /** Returns SpecialOrdType (9202). */
    static char crossType(Cross.Type type) {
        return switch (type) {
            case FACILITATION -> 'F';
            case PRICE_IMPROVEMENT -> 'P';
            case SOLICITATION -> 'S';
            case QUALIFIED_CONTINGENT -> 'Q';
            case IMMEDIATE -> 0;
        };
    }

    /** Returns RiskLimitType (1530). */
    static int limitType(RiskConfigure.LimitType type) {
        return switch (type) {
            case VOLUME -> 14;
            case PERCENTAGE -> 15;
            case TRANSACTION -> 17;
        };
    }

    static RiskConfigure.@Nullable LimitType limitTypeOf(long code) {
        for (RiskConfigure.LimitType type : LIMIT_TYPES) {
            if (limitType(type) == code) {
                return type;
            }
        }
        return null;
    }

    /** Converts a net price to or from the venue's, which is below zero for a debit. */
    static long netPrice(long price) {
        return price == Price.NONE ? price : -price;
    }
}
