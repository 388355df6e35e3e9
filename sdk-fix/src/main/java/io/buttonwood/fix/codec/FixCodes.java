package io.buttonwood.fix.codec;

import io.buttonwood.api.Field;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Request;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import org.jspecify.annotations.Nullable;

/** Converts between the API's enums and standard FIX's values. The character 0 means that there is none. */
public final class FixCodes {
    private FixCodes() {}

    /** Returns Side (54). */
    public static char side(Side side) {
        return switch (side) {
            case BUY -> '1';
            case SELL -> '2';
            case SELL_SHORT -> '5';
            case SELL_SHORT_EXEMPT -> '6';
        };
    }

    /** Reads Side (54), and returns null if it is none of the API's sides. */
    public static @Nullable Side side(char code) {
        return switch (code) {
            case '1' -> Side.BUY;
            case '2' -> Side.SELL;
            case '5' -> Side.SELL_SHORT;
            case '6' -> Side.SELL_SHORT_EXEMPT;
            default -> null;
        };
    }

    /** Returns OrdType (40). Before 4.3, an order for the close is an order type, not a time in force. */
    public static char orderType(OrderType type, boolean onClose) {
        return switch (type) {
            case MARKET -> onClose ? '5' : '1';
            case LIMIT -> onClose ? 'B' : '2';
            case STOP -> onClose ? 0 : '3';
            case STOP_LIMIT -> onClose ? 0 : '4';
            case AUTO_MATCH -> 0;
        };
    }

    /** Returns TimeInForce (59). */
    public static char timeInForce(TimeInForce timeInForce) {
        return switch (timeInForce) {
            case DAY -> '0';
            case GOOD_TILL_CANCEL -> '1';
            case AT_THE_OPENING -> '2';
            case IMMEDIATE_OR_CANCEL -> '3';
            case FILL_OR_KILL -> '4';
            case GOOD_TILL_CROSS -> '5';
            case GOOD_TILL_DATE -> '6';
            case AT_THE_CLOSE -> '7';
        };
    }

    /** Returns the value of OpenClose (77) or LegPositionEffect (564). */
    public static char openClose(@Nullable OpenClose openClose) {
        return openClose == null ? 0 : openClose == OpenClose.OPEN ? 'O' : 'C';
    }

    /** Returns Y or N for a flag that the request has, and 0 for one that it lacks. */
    public static char flag(Request request, Field field) {
        return !request.has(field) ? 0 : request.fields().number(field) != 0 ? 'Y' : 'N';
    }
}
