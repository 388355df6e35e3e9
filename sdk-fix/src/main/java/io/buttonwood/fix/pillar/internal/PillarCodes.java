package io.buttonwood.fix.pillar.internal;

import io.buttonwood.api.Liquidity;

/** Reads the values that both Pillar gateways have. */
public final class PillarCodes {
    private static final int MOST_REASON_DIGITS = 9;

    private PillarCodes() {}

    /** Returns the number in {@code Rnnn: text}, or -1. */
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
