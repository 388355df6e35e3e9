package io.buttonwood.fix.plain;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixVersion;

/** FIX's values for the API's enums. The character 0 means that FIX has none. */
final class PlainCodes {
    private PlainCodes() {}

    static char orderType(NewOrder order, FixVersion version) {
        return FixCodes.orderType(requireNonNull(order.orderType()), closesByType(order.timeInForce(), version));
    }

    static char timeInForce(TimeInForce timeInForce, FixVersion version) {
        return FixCodes.timeInForce(closesByType(timeInForce, version) ? TimeInForce.DAY : timeInForce);
    }

    private static boolean closesByType(TimeInForce timeInForce, FixVersion version) {
        return version == FixVersion.FIX42 && timeInForce == TimeInForce.AT_THE_CLOSE;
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

    /** Returns the value of tag 528 on FIX 4.4. On 4.2, a digit is for tag 204 and a letter for tag 47. */
    static char capacity(Capacity capacity, FixVersion version) {
        boolean old = version == FixVersion.FIX42;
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
