package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.EXTENDED_EXEC_INST;
import static io.buttonwood.mock.internal.fix.Tag.LEG_CFI_CODE;
import static io.buttonwood.mock.internal.fix.Tag.LEG_MATURITY_DATE;
import static io.buttonwood.mock.internal.fix.Tag.LEG_POSITION_EFFECT;
import static io.buttonwood.mock.internal.fix.Tag.LEG_RATIO_QTY;
import static io.buttonwood.mock.internal.fix.Tag.LEG_REF_ID;
import static io.buttonwood.mock.internal.fix.Tag.LEG_SIDE;
import static io.buttonwood.mock.internal.fix.Tag.LEG_STRIKE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.LEG_SYMBOL;
import static io.buttonwood.mock.internal.fix.Tag.MATURITY_DAY;
import static io.buttonwood.mock.internal.fix.Tag.MATURITY_MONTH_YEAR;
import static io.buttonwood.mock.internal.fix.Tag.NO_LEGS;
import static io.buttonwood.mock.internal.fix.Tag.OPEN_CLOSE;
import static io.buttonwood.mock.internal.fix.Tag.PERCENTAGE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.PERCENTAGE_STRIKE;
import static io.buttonwood.mock.internal.fix.Tag.PUT_OR_CALL;
import static io.buttonwood.mock.internal.fix.Tag.SIDE;
import static io.buttonwood.mock.internal.fix.Tag.STRIKE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.SYMBOL;
import static io.buttonwood.mock.internal.pillar.Reasons.invalid;
import static io.buttonwood.mock.internal.pillar.Reasons.require;

import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixTime;
import io.buttonwood.mock.internal.market.Refusal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/** Readings that the products share. Each takes a message whose values have passed their table. */
final class Fields {
    static final long CENT = Price.ONE / 100;
    static final long HIGHEST_PREMIUM = 10_000 * Price.ONE - CENT;

    static final Set<Integer> LEG_TAGS = Set.of(
            LEG_SYMBOL,
            LEG_POSITION_EFFECT,
            LEG_CFI_CODE,
            LEG_MATURITY_DATE,
            LEG_STRIKE_PRICE,
            LEG_RATIO_QTY,
            LEG_SIDE,
            LEG_REF_ID,
            PERCENTAGE_STRIKE,
            PERCENTAGE_PRICE);

    private Fields() {}

    /** {@link Price#NONE} if absent. */
    static long decimal(FixMessage message, int tag) throws Refusal {
        try {
            return message.has(tag) ? Price.of(new BigDecimal(message.text(tag))) : Price.NONE;
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw invalid(tag, "is out of range");
        }
    }

    /** From one tick up. {@link Price#NONE} if absent. */
    static long price(FixMessage message, int tag, long tick, long highest) throws Refusal {
        long price = decimal(message, tag);
        if (price != Price.NONE && (price <= 0 || price > highest || price % tick != 0)) {
            throw invalid(
                    tag, "must be a multiple of " + Price.format(tick) + ", from that to " + Price.format(highest));
        }
        return price;
    }

    /** An option's price, or a percentage. */
    static long premium(FixMessage message, int tag) throws Refusal {
        return price(message, tag, CENT, HIGHEST_PREMIUM);
    }

    /** A percentage strike stands in for the dollar one, which is not yet known. */
    static Option series(FixMessage fields) throws Refusal {
        LocalDate expiry = FixTime.date(fields.text(MATURITY_MONTH_YEAR) + fields.text(MATURITY_DAY));
        if (expiry == null) {
            throw invalid(MATURITY_DAY, "does not complete a date");
        }
        long strike = decimal(fields, STRIKE_PRICE);
        if (fields.has(PERCENTAGE_STRIKE)) {
            require(strike == 0, STRIKE_PRICE, "must be 0 with tag 20030");
            strike = premium(fields, PERCENTAGE_STRIKE);
        }
        try {
            return Option.of(
                    fields.text(SYMBOL), expiry, fields.is(PUT_OR_CALL, "1") ? PutCall.CALL : PutCall.PUT, strike);
        } catch (IllegalArgumentException e) {
            throw invalid(SYMBOL, "names no series: " + e.getMessage());
        }
    }

    static boolean isFlex(String root) {
        return root.matches("[1-4].+");
    }

    /** A root without the digit that marks a FLEX or an adjusted series. */
    static String underlying(String root) {
        return root.replaceAll("^[1-4]|[0-9]$", "");
    }

    static boolean isOutcry(FixMessage order) {
        return order.is(EXTENDED_EXEC_INST, "O");
    }

    static List<FixMessage> legs(FixMessage order) {
        return order.group(NO_LEGS, LEG_TAGS);
    }

    /** What describes each series: the order itself, or each leg under the tags of a single order. */
    static List<FixMessage> seriesFields(FixMessage order) {
        return order.has(NO_LEGS) ? legs(order).stream().map(Fields::asSingle).toList() : List.of(order);
    }

    private static FixMessage asSingle(FixMessage leg) {
        String date = leg.text(LEG_MATURITY_DATE);
        int month = Math.min(date.length(), "yyyymm".length());
        return leg.select(tag -> tag == LEG_REF_ID || tag == PERCENTAGE_STRIKE || tag == PERCENTAGE_PRICE)
                .plus(SIDE, leg.text(LEG_SIDE))
                .plus(SYMBOL, leg.text(LEG_SYMBOL))
                .plus(OPEN_CLOSE, leg.text(LEG_POSITION_EFFECT))
                .plus(MATURITY_MONTH_YEAR, date.substring(0, month))
                .plus(MATURITY_DAY, date.substring(month))
                .plus(PUT_OR_CALL, leg.is(LEG_CFI_CODE, "OC") ? "1" : "0")
                .plus(STRIKE_PRICE, leg.text(LEG_STRIKE_PRICE));
    }

    static void mustMatch(FixMessage order, FixMessage request, int... tags) throws Refusal {
        for (int tag : tags) {
            require(request.is(tag, order.text(tag)), tag, "must match the order");
        }
    }
}
