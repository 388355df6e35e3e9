package io.buttonwood.mock.internal.pillar.message;

import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.invalid;
import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.require;

import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixTime;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Refusal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/** Reads the fields that options and equities share. Each method takes a message whose values have been checked. */
public final class PillarFields {
    public static final long CENT = Price.ONE / 100;
    public static final long HIGHEST_PREMIUM = 10_000 * Price.ONE - CENT;

    public static final Set<Integer> LEG_TAGS = Set.of(
            Tag.LEG_SYMBOL,
            Tag.LEG_POSITION_EFFECT,
            Tag.LEG_CFI_CODE,
            Tag.LEG_MATURITY_DATE,
            Tag.LEG_STRIKE_PRICE,
            Tag.LEG_RATIO_QTY,
            Tag.LEG_SIDE,
            Tag.LEG_REF_ID,
            Tag.PERCENTAGE_STRIKE,
            Tag.PERCENTAGE_PRICE);

    private PillarFields() {}

    /** Reads a decimal as a {@link Price}, which is {@link Price#NONE} if the tag is absent. */
    public static long decimal(FixMessage message, int tag) throws Refusal {
        try {
            return message.has(tag) ? Price.of(new BigDecimal(message.text(tag))) : Price.NONE;
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw invalid(tag, "is out of range");
        }
    }

    /** Reads a price from one tick to the highest. Returns {@link Price#NONE} if the tag is absent. */
    public static long price(FixMessage message, int tag, long tick, long highest) throws Refusal {
        long price = decimal(message, tag);
        if (price != Price.NONE && (price <= 0 || price > highest || price % tick != 0)) {
            throw invalid(
                    tag, "must be a multiple of " + Price.format(tick) + ", from that to " + Price.format(highest));
        }
        return price;
    }

    /** Reads an option's price, or a percentage, in whole cents. */
    public static long premium(FixMessage message, int tag) throws Refusal {
        return price(message, tag, CENT, HIGHEST_PREMIUM);
    }

    /** Reads a series. A percentage strike stands in for the strike in dollars, which is not yet known. */
    public static Option series(FixMessage fields) throws Refusal {
        LocalDate expiry = FixTime.date(fields.text(Tag.MATURITY_MONTH_YEAR) + fields.text(Tag.MATURITY_DAY));
        if (expiry == null) {
            throw invalid(Tag.MATURITY_DAY, "does not complete a date");
        }
        long strike = decimal(fields, Tag.STRIKE_PRICE);
        if (fields.has(Tag.PERCENTAGE_STRIKE)) {
            require(strike == 0, Tag.STRIKE_PRICE, "must be 0 with tag 20030");
            strike = premium(fields, Tag.PERCENTAGE_STRIKE);
        }
        try {
            return Option.of(
                    fields.text(Tag.SYMBOL),
                    expiry,
                    fields.is(Tag.PUT_OR_CALL, "1") ? PutCall.CALL : PutCall.PUT,
                    strike);
        } catch (IllegalArgumentException e) {
            throw invalid(Tag.SYMBOL, "names no series: " + e.getMessage());
        }
    }

    public static boolean isFlex(FixMessage series) {
        return series.text(Tag.SYMBOL).matches("[1-4].+");
    }

    /** Returns a root without the digit that marks a FLEX or an adjusted series. */
    public static String underlying(String root) {
        return root.replaceAll("^[1-4]|[0-9]$", "");
    }

    public static boolean isOutcry(FixMessage order) {
        return order.is(Tag.EXTENDED_EXEC_INST, "O");
    }

    public static List<FixMessage> legs(FixMessage order) {
        return order.group(Tag.NO_LEGS, LEG_TAGS);
    }

    /** Returns the fields of each series: the order itself, or each leg under the tags of a single order. */
    public static List<FixMessage> seriesFields(FixMessage order) {
        return order.has(Tag.NO_LEGS)
                ? legs(order).stream().map(PillarFields::asSingle).toList()
                : List.of(order);
    }

    private static FixMessage asSingle(FixMessage leg) {
        String date = leg.text(Tag.LEG_MATURITY_DATE);
        int month = Math.min(date.length(), "yyyymm".length());
        return leg.select(tag -> tag == Tag.LEG_REF_ID || tag == Tag.PERCENTAGE_STRIKE || tag == Tag.PERCENTAGE_PRICE)
                .plus(Tag.SIDE, leg.text(Tag.LEG_SIDE))
                .plus(Tag.SYMBOL, leg.text(Tag.LEG_SYMBOL))
                .plus(Tag.OPEN_CLOSE, leg.text(Tag.LEG_POSITION_EFFECT))
                .plus(Tag.MATURITY_MONTH_YEAR, date.substring(0, month))
                .plus(Tag.MATURITY_DAY, date.substring(month))
                .plus(Tag.PUT_OR_CALL, leg.is(Tag.LEG_CFI_CODE, "OC") ? "1" : "0")
                .plus(Tag.STRIKE_PRICE, leg.text(Tag.LEG_STRIKE_PRICE));
    }

    public static void mustMatch(FixMessage order, FixMessage request, int... tags) throws Refusal {
        for (int tag : tags) {
            require(request.is(tag, order.text(tag)), tag, "must match the order");
        }
    }
}
