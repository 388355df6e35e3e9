package io.buttonwood.fix.pillar.internal;

import io.buttonwood.api.Liquidity;
import io.buttonwood.api.SelfTradePrevention;
import org.jspecify.annotations.Nullable;

/** The values that both gateways have. The character 0 means that the field is left out. */
public final class PillarCodes {
    private static final int MOST_REASON_DIGITS = 9;

    private PillarCodes() {}

    /** Tag 7928, and position 3 of tag 96. Left out, the session's default applies. */
    public static char selfTrade(@Nullable SelfTradePrevention prevention) {
        if (prevention == null) {
            return 0;
        }
        return switch (prevention) {
            case NONE -> 'T';
            case CANCEL_NEWEST -> 'N';
            case CANCEL_OLDEST -> 'O';
            case CANCEL_BOTH -> 'C';
            case DECREMENT -> 'D';
        };
    }

    /** The number in {@code Rnnn: text}, or -1. */
    public static int reasonCode(CharSequence text) {
        if (text.isEmpty() || text.charAt(0) != 'R') {
            return -1;
        }
        int code = 0;
        int at = 1;
        for (;
                at < text.length() && at <= MOST_REASON_DIGITS && text.charAt(at) >= '0' && text.charAt(at) <= '9';
                at++) {
            code = code * 10 + text.charAt(at) - '0';
        }
        return at > 1 && (at == text.length() || text.charAt(at) == ':') ? code : -1;
    }

    /** Reads tag 9730 of a fill by its first letter: the rest sets the fee. */
    static Liquidity liquidity(CharSequence code) {
        return switch (code.isEmpty() ? ' ' : code.charAt(0)) {
            case 'A' -> Liquidity.ADDED;
            case 'R' -> Liquidity.REMOVED;
            case 'X' -> Liquidity.ROUTED;
            case 'O', 'C' -> Liquidity.AUCTION;
            default -> Liquidity.UNKNOWN;
        };
    }
}
