package io.buttonwood.fix.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.api.Fields;
import io.buttonwood.api.Price;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers. The usual forms are read without allocating, and unusual ones through BigDecimal. */
final class Decimals {
    private static final int SAFE_DIGITS = 18;
    private static final Pattern UNUSUAL =
            Pattern.compile("[+-]?([0-9]{1,64}\\.?[0-9]{0,64}|\\.[0-9]{1,64})([eE][+-]?[0-9]{1,2})?");

    private Decimals() {}

    static long whole(byte[] bytes, int from, int to) {
        long value = 0;
        int at = from;
        for (; at < to && at - from < SAFE_DIGITS && isDigit(bytes[at]); at++) {
            value = value * 10 + bytes[at] - '0';
        }
        if (at == to || (at > from && bytes[at] == '.' && allZeros(bytes, at + 1, to))) {
            return value;
        }
        BigDecimal unusual = unusual(bytes, from, to);
        return unusual == null || unusual.stripTrailingZeros().scale() > 0 ? Fields.ABSENT : toLong(unusual);
    }

    static long price(byte[] bytes, int from, int to) {
        boolean negative = bytes[from] == '-';
        int start = negative ? from + 1 : from;
        int at = start;
        long value = 0;
        for (; at < to && at - start < SAFE_DIGITS - Price.DECIMALS && isDigit(bytes[at]); at++) {
            value = value * 10 + bytes[at] - '0';
        }
        boolean plain = at > start && (at == to || bytes[at++] == '.');
        for (int i = 0; i < Price.DECIMALS; i++) {
            value = value * 10 + (at < to && isDigit(bytes[at]) ? bytes[at++] - '0' : 0);
        }
        if (at < to && isDigit(bytes[at]) && bytes[at] >= '5') {
            value++;
        }
        while (at < to && isDigit(bytes[at])) {
            at++;
        }
        if (plain && at == to) {
            return negative ? -value : value;
        }
        BigDecimal unusual = unusual(bytes, from, to);
        return unusual == null
                ? Price.NONE
                : toLong(unusual.movePointRight(Price.DECIMALS).setScale(0, RoundingMode.HALF_UP));
    }

    static boolean isRounded(byte[] bytes, int from, int to) {
        int point = to;
        for (int at = from; at < to; at++) {
            if (bytes[at] == '.') {
                point = at;
            } else if (!isDigit(bytes[at]) && bytes[at] != '-') {
                BigDecimal unusual = unusual(bytes, from, to);
                return unusual != null && unusual.stripTrailingZeros().scale() > Price.DECIMALS;
            }
        }
        return !allZeros(bytes, point + 1 + Price.DECIMALS, to);
    }

    private static @Nullable BigDecimal unusual(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, ISO_8859_1).strip();
        return UNUSUAL.matcher(text).matches() ? new BigDecimal(text) : null;
    }

    private static long toLong(BigDecimal whole) {
        BigInteger value = whole.toBigInteger();
        return value.bitLength() < Long.SIZE ? value.longValue() : Fields.ABSENT;
    }

    private static boolean allZeros(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            if (bytes[at] != '0') {
                return false;
            }
        }
        return true;
    }

    static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }
}
