package io.buttonwood.fix.codec;

import io.buttonwood.api.Equity;
import io.buttonwood.api.Option;
import io.buttonwood.api.PutCall;
import java.time.LocalDate;

/** Writes the fields that name an instrument. */
public final class Symbols {
    private Symbols() {}

    /** Writes a stock's Symbol (55) and SymbolSfx (65). */
    public static void equity(FixWriter writer, Equity equity) {
        writer.text(Tags.SYMBOL, equity.root());
        writer.text(Tags.SYMBOL_SFX, equity.suffix());
    }

    /** Writes an option's series as FIX 4.2 gives it, in tags 200, 205, 201 and 202, with no root or security type. */
    public static void series(FixWriter writer, Option option) {
        writer.number(Tags.MATURITY_MONTH_YEAR, expiry(option) / 100);
        writer.padded(Tags.MATURITY_DAY, option.expiry().getDayOfMonth(), 2);
        writer.character(Tags.PUT_OR_CALL, option.putCall() == PutCall.CALL ? '1' : '0');
        writer.price(Tags.STRIKE_PRICE, option.strike());
    }

    /** Returns an option's expiry as the digits {@code yyyymmdd}. */
    public static long expiry(Option option) {
        LocalDate date = option.expiry();
        return date.getYear() * 10_000L + date.getMonthValue() * 100L + date.getDayOfMonth();
    }
}
