package io.buttonwood.fix.plain;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;

/** FIX's values for the API's enums. The character 0 means that FIX has none. */
final class PlainCodes {
    private PlainCodes() {}

    static char side(Side side) {
        return switch (side) {
            case BUY -> '1';
            case SELL -> '2';
            case SELL_SHORT -> '5';
            case SELL_SHORT_EXEMPT -> '6';
        };
    }

    /** Before 4.3, an order for the close is an order type, not a time in force. */
    static char orderType(NewOrder order, Version version) {
        boolean onClose = version == Version.FIX42 && order.timeInForce() == TimeInForce.AT_THE_CLOSE;
        return switch (requireNonNull(order.orderType())) {
            case MARKET -> onClose ? '5' : '1';
            case LIMIT -> onClose ? 'B' : '2';
            case STOP -> onClose ? 0 : '3';
            case STOP_LIMIT -> onClose ? 0 : '4';
            case AUTO_MATCH -> 0;
        };
    }

    static char timeInForce(TimeInForce timeInForce, Version version) {
        return switch (timeInForce) {
            case DAY -> '0';
            case GOOD_TILL_CANCEL -> '1';
            case AT_THE_OPENING -> '2';
            case IMMEDIATE_OR_CANCEL -> '3';
            case FILL_OR_KILL -> '4';
            case GOOD_TILL_CROSS -> '5';
            case GOOD_TILL_DATE -> '6';
            case AT_THE_CLOSE -> version == Version.FIX42 ? '0' : '7';
        };
    }

    static char instruction(Instruction instruction) {
        return switch (instruction) {
            case NOT_HELD -> '1';
            case HELD -> '5';
            case ADD_LIQUIDITY_ONLY -> '6';
            case DO_NOT_INCREASE -> 'E';
            case DO_NOT_REDUCE -> 'F';
            case ALL_OR_NONE -> 'G';
            default -> 0;
        };
    }

    /** For tag 47 or 204 on 4.2, where a digit means 204, and for tag 528 on 4.4. */
    static char capacity(Capacity capacity, Version version) {
        boolean old = version == Version.FIX42;
        return switch (capacity) {
            case AGENCY -> 'A';
            case PRINCIPAL -> 'P';
            case RISKLESS_PRINCIPAL -> old ? 0 : 'R';
            case CUSTOMER -> old ? '0' : 'A';
            case FIRM -> old ? '1' : 'P';
            case MARKET_MAKER -> old ? 0 : 'P';
            default -> 0;
        };
    }
}
