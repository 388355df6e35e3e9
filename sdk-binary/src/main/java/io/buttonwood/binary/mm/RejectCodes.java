package io.buttonwood.binary.mm;

import io.buttonwood.session.spi.QuoteReport;

/** The venue's reject codes: their names, and what each does beyond refusing. */
final class RejectCodes {
    static final int SUCCESS = 0;
    static final int INVALID_SEQUENCE = 3;
    static final int INVALID_SERIES_INDEX = 4;
    static final int SESSION_DISABLED = 8;
    static final int INVALID_SERIES = 10;
    static final int USER_NOT_FOUND = 19;
    static final int RISK_LIMIT_EXCEEDED = 20;
    static final int NOT_ACTIVE = 26;
    static final int DISCONNECT_TAKEDOWN = 31;
    static final int GLOBAL_BREACH = 37;
    static final int TOO_EXECUTABLE = 39;
    static final int LIGHT_ONLY_LOCKS = 40;
    static final int LOCKS_AWAY_MARKET = 41;
    static final int SELF_TRADE = 43;
    static final int TOO_AGGRESSIVE = 45;
    static final int INVALID_DISPLAY_PRICE = 46;

    private RejectCodes() {}

    static String name(int code) {
        return switch (code) {
            case 1 -> "the trading system is unavailable";
            case INVALID_SEQUENCE -> "invalid sequence number";
            case INVALID_SERIES_INDEX -> "invalid series index";
            case 5 -> "series not active";
            case 6 -> "invalid value: risk limit too low, quote id 0 or series index negative";
            case 7 -> "session already active";
            case SESSION_DISABLED -> "session disabled";
            case 9 -> "invalid market maker id, or not allowed on a cancel session";
            case INVALID_SERIES -> "invalid series";
            case 11 -> "underlying mismatch";
            case 12 -> "invalid price";
            case 13 -> "invalid size";
            case 14 -> "unknown underlying";
            case 15 -> "invalid market maker for underlying";
            case 16 -> "invalid market maker";
            case 17 -> "logon read failed";
            case 18 -> "first message not a logon";
            case USER_NOT_FOUND -> "user name not found";
            case RISK_LIMIT_EXCEEDED -> "risk limit exceeded";
            case 21 -> "invalid quote count";
            case 22 -> "invalid underlying symbol";
            case 23 -> "invalid side";
            case 24 -> "invalid price increment";
            case 25 -> "series halted";
            case NOT_ACTIVE -> "market maker not active";
            case 27 -> "duplicate quote id";
            case 28 -> "internal error";
            case 29 -> "market closed";
            case 30 -> "risk limit too high";
            case DISCONNECT_TAKEDOWN -> "disconnect takedown";
            case 32 -> "series closed";
            case 33 -> "underlying group mismatch";
            case 34 -> "market not open";
            case 36 -> "unsupported risk limit type";
            case GLOBAL_BREACH -> "global risk breach";
            case TOO_EXECUTABLE -> "too executable";
            case LIGHT_ONLY_LOCKS -> "light-only quote locks or crosses a PNP-B order";
            case LOCKS_AWAY_MARKET -> "locks or crosses an away market";
            case 42 -> "feature not available";
            case SELF_TRADE -> "self-trade prevention";
            case 44 -> "invalid self-trade prevention value";
            case TOO_AGGRESSIVE -> "too aggressive for repricing";
            case INVALID_DISPLAY_PRICE -> "invalid display price";
            default -> "a code that the specification does not list";
        };
    }

    static QuoteReport.Effect effectOnQuotes(int code) {
        return switch (code) {
            case RISK_LIMIT_EXCEEDED, NOT_ACTIVE, DISCONNECT_TAKEDOWN, GLOBAL_BREACH -> QuoteReport.Effect.DISABLES;
            case TOO_EXECUTABLE -> QuoteReport.Effect.CANCELS_PREVIOUS;
            default -> QuoteReport.Effect.NONE;
        };
    }

    /** Returns whether a code in a takedown's acknowledgement says why quotes went. Any other says why they did not. */
    static boolean explainsTakedown(int code) {
        return switch (code) {
            case SUCCESS,
                    DISCONNECT_TAKEDOWN,
                    TOO_EXECUTABLE,
                    LIGHT_ONLY_LOCKS,
                    LOCKS_AWAY_MARKET,
                    SELF_TRADE,
                    TOO_AGGRESSIVE,
                    INVALID_DISPLAY_PRICE -> true;
            default -> false;
        };
    }

    /** Returns whether a logon was refused for naming a series from another day's table. */
    static boolean isAboutSeries(int code) {
        return code == INVALID_SERIES_INDEX || code == INVALID_SERIES;
    }
}
