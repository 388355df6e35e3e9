package io.buttonwood.fix.pillar.internal.outcry;

import static io.buttonwood.fix.internal.GatewayRules.CENT;

import io.buttonwood.api.Field;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PriceType;
import io.buttonwood.api.Request;
import io.buttonwood.fix.codec.Symbols;
import io.buttonwood.fix.pillar.internal.PillarOptionRules;
import io.buttonwood.session.spi.Rules;
import java.time.DayOfWeek;

/** What makes a series or a price FLEX (section 4 of the specification). */
final class Flex {
    private static final int LONGEST_YEARS = 15;
    /** A year, in the digits {@code yyyymmdd}. */
    private static final int YEAR = 10_000;

    private Flex() {}

    /** Returns whether a series is FLEX. Its root then starts with a digit for its exercise style and settlement. */
    static boolean isFlex(Option series) {
        char lead = series.root().charAt(0);
        return lead >= '1' && lead <= '4';
    }

    static boolean hasPercentagePrice(Request order) {
        return order.fields().choice(Field.PRICE_TYPE) == PriceType.PERCENT_OF_UNDERLYING;
    }

    /** Returns the strike for tags 202 and 612, which is 0 for a percentage. */
    static long dollarStrike(Option series) {
        return series.hasPercentageStrike() ? 0 : series.strike();
    }

    /** Returns PercentageStrike (20030). */
    static long percentageStrike(Option series) {
        return series.hasPercentageStrike() ? series.strike() : Price.NONE;
    }

    /** Returns the price for tags 31 and 44, which is 0 for a percentage. */
    static long dollarPrice(NewOrder order, long price) {
        return hasPercentagePrice(order) ? 0 : price;
    }

    /** Returns PercentagePrice (20031). */
    static long percentagePrice(NewOrder order, long price) {
        return hasPercentagePrice(order) ? price : Price.NONE;
    }

    static void checkSeries(Option series, Request order, Rules rules) {
        if (!isFlex(series)) {
            check(
                    !series.hasPercentageStrike() && !hasPercentagePrice(order),
                    series,
                    "must have a FLEX root, which starts with 1 to 4, to take a percentage",
                    rules);
            return;
        }
        check(series.strike() % CENT == 0, series, "must have a strike of at most two decimals", rules);
        check(
                !series.hasPercentageStrike() || series.strike() <= PillarOptionRules.HIGHEST_PRICE,
                series,
                "must have a percentage strike of at most 9999.99",
                rules);
    }

    /** Checks that a FLEX series expires on a weekday within 15 years. Holidays are left to the venue. */
    static void checkExpiry(Option series, int tradingDate, Rules rules) {
        long expiry = Symbols.expiry(series);
        DayOfWeek day = series.expiry().getDayOfWeek();
        check(
                !isFlex(series)
                        || (expiry > tradingDate
                                && expiry <= tradingDate + (long) LONGEST_YEARS * YEAR
                                && day != DayOfWeek.SATURDAY
                                && day != DayOfWeek.SUNDAY),
                series,
                "must expire on a trading day after today, and within 15 years",
                rules);
    }

    private static void check(boolean holds, Option series, String rule, Rules rules) {
        if (!holds) {
            throw rules.broken(Field.INSTRUMENT, series.symbol(), rule);
        }
    }
}
