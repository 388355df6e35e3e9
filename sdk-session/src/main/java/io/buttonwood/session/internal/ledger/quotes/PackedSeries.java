package io.buttonwood.session.internal.ledger.quotes;

import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/** Packs an option's name into two numbers, so that a directory needs no object for it. */
final class PackedSeries {
    private static final String ALPHABET = " 0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final int LONGEST_ROOT = 6;
    private static final long STRIKE_UNIT = Price.ONE / 1000;
    private static final long STRIKES = 100_000_000;

    private PackedSeries() {}

    /** Returns the root in base 37, which fits 32 bits, or 0 if no option can have that root. */
    static int root(CharSequence root) {
        int packed = 0;
        for (int i = 0; i < root.length(); i++) {
            char c = root.charAt(i);
            int digit = c >= '0' && c <= '9' ? c - '0' + 1 : c >= 'A' && c <= 'Z' ? c - 'A' + 11 : 0;
            if (digit == 0 || i == LONGEST_ROOT) {
                return 0;
            }
            packed = packed * ALPHABET.length() + digit;
        }
        return packed;
    }

    static long terms(Option option) {
        LocalDate expiry = option.expiry();
        return terms(
                expiry.getYear() * 10_000 + expiry.getMonthValue() * 100 + expiry.getDayOfMonth(),
                option.putCall(),
                option.strike());
    }

    /** Returns the expiry, right and strike as one number, or 0 if no option can have them. */
    static long terms(int expiry, @Nullable PutCall putCall, long strike) {
        if (putCall == null
                || !isExpiry(expiry)
                || strike <= 0
                || strike % STRIKE_UNIT != 0
                || strike / STRIKE_UNIT >= STRIKES) {
            return 0;
        }
        return (2L * expiry + (putCall == PutCall.CALL ? 1 : 0)) * STRIKES + strike / STRIKE_UNIT;
    }

    static Option option(int root, long terms) {
        StringBuilder name = new StringBuilder();
        for (long rest = Integer.toUnsignedLong(root); rest != 0; rest /= ALPHABET.length()) {
            name.append(ALPHABET.charAt((int) (rest % ALPHABET.length())));
        }
        int expiry = (int) (terms / STRIKES / 2);
        return Option.of(
                name.reverse().toString(),
                LocalDate.of(expiry / 10_000, expiry / 100 % 100, expiry % 100),
                terms / STRIKES % 2 == 1 ? PutCall.CALL : PutCall.PUT,
                terms % STRIKES * STRIKE_UNIT);
    }

    private static boolean isExpiry(int date) {
        int year = date / 10_000;
        int month = date / 100 % 100;
        int day = date % 100;
        return year / 100 == 20
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year));
    }
}
