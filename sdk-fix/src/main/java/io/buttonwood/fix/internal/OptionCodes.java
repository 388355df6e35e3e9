package io.buttonwood.fix.internal;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Field;
import io.buttonwood.api.Option;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.fix.codec.FixCodes;
import org.jspecify.annotations.Nullable;

/** The wire values that NYSE's option gateways share. The character 0 means that there is none. */
public final class OptionCodes {
    // Message types.
    public static final String NEW_COMPLEX = "AB";
    public static final String REPLACE_COMPLEX = "AC";
    public static final String NEW_CROSS = "s";
    public static final String NEW_COMPLEX_CROSS = "As";

    // Tag 167.
    public static final String OPTION = "OPT";
    public static final String MULTILEG = "MLEG";

    // Tag 203: the first side of a cross, and its contra.
    public static final char EXPOSED = 'E';
    public static final char COVERED = 'C';

    private static final Capacity[] CAPACITIES = Capacity.values();

    private OptionCodes() {}

    /** Returns OrdType (40). */
    public static char orderType(OrderType type) {
        return type == OrderType.AUTO_MATCH ? '9' : FixCodes.orderType(type, false);
    }

    /** Returns CustomerOrFirm (204). */
    public static char capacity(@Nullable Enum<?> capacity) {
        if (!(capacity instanceof Capacity given)) {
            return 0;
        }
        return switch (given) {
            case CUSTOMER -> '0';
            case FIRM -> '1';
            case BROKER_DEALER -> '2';
            case MARKET_MAKER -> '3';
            case AWAY_MARKET_MAKER -> '4';
            case PROFESSIONAL_CUSTOMER -> '8';
            default -> 0;
        };
    }

    public static @Nullable Capacity capacityOf(char code) {
        for (Capacity capacity : CAPACITIES) {
            if (code != 0 && capacity(capacity) == code) {
                return capacity;
            }
        }
        return null;
    }

    public static boolean isMarketMaker(@Nullable Enum<?> capacity) {
        return capacity == Capacity.MARKET_MAKER || capacity == Capacity.AWAY_MARKET_MAKER;
    }

    /** Returns LegCFICode (608). */
    public static String cfiCode(Option option) {
        return option.putCall() == PutCall.CALL ? "OC" : "OP";
    }

    /** Returns a leg's tag 624, or its opposite if the spread is reversed. */
    public static char legSide(Rows legs, int leg, boolean reversed) {
        return FixCodes.side((legs.choice(leg, Field.SIDE) == Side.BUY) != reversed ? Side.BUY : Side.SELL);
    }
}
