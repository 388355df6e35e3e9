package io.buttonwood.binary.mm;

import io.buttonwood.api.Liquidity;
import io.buttonwood.api.Price;
import io.buttonwood.api.QuoteType;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.api.Side;
import org.jspecify.annotations.Nullable;

/** The venue's one-byte values and its prices, both ways. */
final class MmCodes {
    static final long CENT = Price.ONE / 100;
    /** In place of a series index: no more series, or send none. */
    static final int NO_SERIES = -1;

    private static final int LARGEST_SCALE = 4;

    private MmCodes() {}

    static char side(@Nullable Side side) {
        return side == Side.BUY ? '1' : '2';
    }

    static @Nullable Side side(char code) {
        return switch (digit(code)) {
            case 1 -> Side.BUY;
            case 2 -> Side.SELL;
            default -> null;
        };
    }

    static char quoteType(QuoteType type) {
        return switch (type) {
            case REGULAR -> '\0';
            case LIGHT_ONLY -> 'L';
            case REPRICING -> 'S';
            case REPRICING_ADD_LIQUIDITY_ONLY -> 'A';
        };
    }

    static char limitType(RiskConfigure.LimitType type) {
        return switch (type) {
            case TRANSACTION -> 'T';
            case VOLUME -> 'V';
            case PERCENTAGE -> 'P';
        };
    }

    static RiskConfigure.@Nullable LimitType limitType(char code) {
        return switch (code) {
            case 'T' -> RiskConfigure.LimitType.TRANSACTION;
            case 'V' -> RiskConfigure.LimitType.VOLUME;
            case 'P' -> RiskConfigure.LimitType.PERCENTAGE;
            default -> null;
        };
    }

    /** Returns the code of a kind of self-trade prevention, or 0 if the venue does not have it. */
    static char prevention(SelfTradePrevention prevention) {
        return switch (prevention) {
            case NONE -> 'D';
            case CANCEL_NEWEST -> 'N';
            case CANCEL_OLDEST -> 'O';
            case CANCEL_BOTH -> 'C';
            case DECREMENT -> '\0';
        };
    }

    static @Nullable SelfTradePrevention prevention(char code) {
        return switch (code) {
            case 'D' -> SelfTradePrevention.NONE;
            case 'N' -> SelfTradePrevention.CANCEL_NEWEST;
            case 'O' -> SelfTradePrevention.CANCEL_OLDEST;
            case 'C' -> SelfTradePrevention.CANCEL_BOTH;
            default -> null;
        };
    }

    static Liquidity liquidity(char code) {
        return switch (code) {
            case 'A', 'P' -> Liquidity.ADDED;
            case 'R' -> Liquidity.REMOVED;
            case 'O' -> Liquidity.AUCTION;
            default -> Liquidity.UNKNOWN;
        };
    }

    /** Returns the {@link Price}, or {@link Price#NONE} if the scale is not one of the venue's. */
    static long price(long unscaled, char scale) {
        return scale >= '0' && scale <= '0' + LARGEST_SCALE ? Price.of(unscaled, scale - '0') : Price.NONE;
    }

    /** Reads a small number, whether it is binary or a digit. The tables are loose about which it is. */
    static int digit(char code) {
        return code >= '0' ? code - '0' : code;
    }

    /** Reads a strike of up to ten characters, padded or not. Returns {@link Price#NONE} if it is no decimal. */
    static long strike(CharSequence text, int impliedDecimals) {
        long digits = 0;
        int decimals = -1;
        int start = 0;
        while (start < text.length() && text.charAt(start) == ' ') {
            start++;
        }
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.' && decimals < 0) {
                decimals = 0;
            } else if (c >= '0' && c <= '9' && decimals < Price.DECIMALS) {
                digits = digits * 10 + (c - '0');
                decimals += decimals < 0 ? 0 : 1;
            } else {
                return Price.NONE;
            }
        }
        return Price.of(digits, decimals < 0 ? impliedDecimals : decimals);
    }
}
