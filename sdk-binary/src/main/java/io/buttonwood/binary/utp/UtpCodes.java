package io.buttonwood.binary.utp;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Peg;
import io.buttonwood.api.Price;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;

/** The wire value of each term. The value 0 means that the field is null, or that the venue has no such value. */
final class UtpCodes {
    private UtpCodes() {}

    static char side(Side side) {
        return switch (side) {
            case BUY -> '1';
            case SELL -> '2';
            case SELL_SHORT -> '5';
            case SELL_SHORT_EXEMPT -> '6';
        };
    }

    /** Returns OrderType. A closing offset order is sent as a day limit order, though it trades at the close. */
    static char orderType(NewOrder order) {
        boolean onClose = order.timeInForce() == TimeInForce.AT_THE_CLOSE && !order.has(Instruction.CLOSING_OFFSET);
        if (order.orderType() == OrderType.MARKET) {
            return onClose ? '5' : '1';
        } else if (order.orderType() == OrderType.LIMIT) {
            return onClose ? 'B' : '2';
        }
        return 0;
    }

    static char timeInForce(TimeInForce timeInForce) {
        return switch (timeInForce) {
            case DAY, AT_THE_CLOSE -> '0';
            case AT_THE_OPENING -> '2';
            case IMMEDIATE_OR_CANCEL -> '3';
            default -> 0;
        };
    }

    static char capacity(Capacity capacity) {
        return switch (capacity) {
            case AGENCY -> 'A';
            case PRINCIPAL -> 'P';
            case ERROR_ACCOUNT -> 'Q';
            case RISKLESS_PRINCIPAL -> 'R';
            default -> 0;
        };
    }

    static char execInst(NewOrder order) {
        return order.peg() == Peg.MIDPOINT ? 'M' : order.has(Instruction.TRADE_AT_SWEEP) ? 'y' : 0;
    }

    static char selfTradeType(NewOrder order) {
        SelfTradePrevention type = order.selfTradePrevention();
        return type == SelfTradePrevention.CANCEL_NEWEST ? 'N' : type == SelfTradePrevention.CANCEL_OLDEST ? 'O' : 0;
    }

    static int bulkCancelCode(MassCancel request) {
        MassCancel.Selection selection = request.selection();
        if (request.scope() == MassCancel.Scope.SESSION) {
            return request.action() == MassCancel.Action.CANCEL && selection == MassCancel.Selection.ALL_BUT_CLOSING
                    ? 1
                    : 0;
        }
        return switch (request.action()) {
            case CANCEL ->
                switch (selection) {
                    case ALL_BUT_AUCTION -> 3;
                    case AUCTION -> 5;
                    case DAY -> 6;
                    default -> 0;
                };
            case CANCEL_AND_BLOCK -> selection == MassCancel.Selection.ALL_BUT_AUCTION ? 7 : 0;
            case BLOCK -> selection == MassCancel.Selection.ALL ? 8 : 0;
            case UNBLOCK -> selection == MassCancel.Selection.ALL ? 9 : 0;
        };
    }

    /** Returns the fewest decimals that hold both the price and the offset, which share one scale. */
    static int priceScale(NewOrder order) {
        return Math.max(decimals(order.price()), decimals(order.pegOffset()));
    }

    /** Returns a price in units of its scale. The usual scales are spelt out, as a constant divides faster. */
    static long unscaled(long price, int scale) {
        return price == Price.NONE
                ? 0
                : switch (scale) {
                    case 0 -> price / Price.ONE;
                    case 1 -> price / (Price.ONE / 10);
                    case 2 -> price / (Price.ONE / 100);
                    default -> price / Price.of(1, scale);
                };
    }

    /** Returns StatusIndicators, whose bits mark the fields in which 0 is a real value and not null. */
    static int statusIndicators(NewOrder order) {
        return (order.pegOffset() == 0 ? 1 : 0)
                | (order.minQuantity() == 0 ? 2 : 0)
                | (order.minTriggerQuantity() == 0 ? 4 : 0);
    }

    private static int decimals(long price) {
        int decimals = 0;
        for (long rest = Math.max(0, price) % Price.ONE; rest != 0; rest = rest * 10 % Price.ONE) {
            decimals++;
        }
        return decimals;
    }
}
