package io.buttonwood.mock.internal.arca.options;

import static io.buttonwood.mock.internal.arca.ArcaRules.require;
import static io.buttonwood.mock.internal.arca.ArcaRules.requireOneOf;
import static io.buttonwood.mock.internal.arca.ArcaRules.requireTags;
import static io.buttonwood.mock.internal.market.Refusal.broken;

import io.buttonwood.api.Option;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.Side;
import io.buttonwood.mock.internal.arca.ArcaRules;
import io.buttonwood.mock.internal.arca.OrderFields;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixTime;
import io.buttonwood.mock.internal.fix.NyseCodes;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Leg;
import io.buttonwood.mock.internal.market.MatchRules;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Spread;
import io.buttonwood.mock.internal.market.Terms;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;

/** Reads and writes a series, and the legs of a spread. */
final class OptionFields {
    static final Set<Integer> LEG_TAGS = Set.of(
            Tag.LEG_POSITION_EFFECT,
            Tag.LEG_SYMBOL,
            Tag.LEG_CFI_CODE,
            Tag.LEG_SECURITY_TYPE,
            Tag.LEG_MATURITY_MONTH_YEAR,
            Tag.LEG_MATURITY_DATE,
            Tag.LEG_STRIKE_PRICE,
            Tag.LEG_CONTRACT_MULTIPLIER,
            Tag.LEG_RATIO_QTY,
            Tag.LEG_SIDE,
            Tag.LEG_REF_ID);

    private static final int MOST_UNEVEN = 3;
    private static final int MOST_RATIO = 9_999;
    private static final int LONGEST_COMPLEX_ID = 25;
    private static final long HIGHEST_NET_PRICE = 10_000 * Price.ONE - ArcaRules.CENT;

    private OptionFields() {}

    static boolean isAmerican(FixMessage message) {
        return message.has(Tag.SECURITY_EXCHANGE);
    }

    static Option series(FixMessage message) throws Refusal {
        requireTags(message, Tag.SYMBOL, Tag.MATURITY_MONTH_YEAR, Tag.PUT_OR_CALL, Tag.STRIKE_PRICE, Tag.MATURITY_DAY);
        String day = message.text(Tag.MATURITY_DAY);
        return option(
                message.text(Tag.SYMBOL),
                message.text(Tag.MATURITY_MONTH_YEAR) + (day.length() == 1 ? "0" : "") + day,
                message.is(Tag.PUT_OR_CALL, "1"),
                message.decimal(Tag.STRIKE_PRICE));
    }

    static FixMessage fieldsOf(Option series) {
        String date = DateTimeFormatter.BASIC_ISO_DATE.format(series.expiry());
        return FixMessage.EMPTY
                .plus(Tag.SYMBOL, series.root())
                .plus(Tag.SECURITY_TYPE, "OPT")
                .plus(Tag.MATURITY_MONTH_YEAR, date.substring(0, 6))
                .plus(Tag.PUT_OR_CALL, series.putCall() == PutCall.CALL ? "1" : "0")
                .plus(Tag.STRIKE_PRICE, Price.format(series.strike()))
                .plus(Tag.MATURITY_DAY, date.substring(6));
    }

    static String underlying(Terms terms) {
        return ((Option) terms.instrument()).root();
    }

    static List<FixMessage> legs(FixMessage order) {
        return order.group(Tag.NO_LEGS, LEG_TAGS);
    }

    /** Reads the legs (section 8.2). Tags 564 and 609 are required on a complex order, but not on a cross. */
    static Spread spread(FixMessage order) throws Refusal {
        List<FixMessage> entries = legs(order);
        require(
                entries.size() == order.number(Tag.NO_LEGS),
                "the legs must come straight after NoLegs (555), each beginning with tag 600");
        List<Leg> legs = new ArrayList<>();
        for (FixMessage entry : entries) {
            require(entry.entries().get(0).tag() == Tag.LEG_SYMBOL, "each leg must begin with tag 600");
            requireTags(
                    entry,
                    Tag.LEG_CFI_CODE,
                    Tag.LEG_MATURITY_DATE,
                    Tag.LEG_STRIKE_PRICE,
                    Tag.LEG_RATIO_QTY,
                    Tag.LEG_SIDE,
                    Tag.LEG_REF_ID);
            if (!order.type().equals(OptionDictionary.COMPLEX_CROSS)) {
                requireTags(entry, Tag.LEG_POSITION_EFFECT, Tag.LEG_SECURITY_TYPE);
            }
            require(
                    entry.text(Tag.LEG_MATURITY_DATE).startsWith(entry.text(Tag.LEG_MATURITY_MONTH_YEAR)),
                    "tags 610 and 611 must agree");
            require(entry.is(Tag.LEG_SYMBOL, order.text(Tag.LEG_SYMBOL)), "all legs must have one underlying");
            Option series = option(
                    entry.text(Tag.LEG_SYMBOL),
                    entry.text(Tag.LEG_MATURITY_DATE),
                    entry.is(Tag.LEG_CFI_CODE, "OC"),
                    entry.decimal(Tag.LEG_STRIKE_PRICE));
            legs.add(new Leg(series, NyseCodes.side(entry, Tag.LEG_SIDE), entry.number(Tag.LEG_RATIO_QTY)));
        }
        require(
                entries.stream()
                                .map(entry -> entry.text(Tag.LEG_REF_ID))
                                .distinct()
                                .count()
                        == legs.size(),
                "each leg needs a LegRefID (654) of its own");
        LongSummaryStatistics ratios = legs.stream().mapToLong(Leg::ratio).summaryStatistics();
        require(ratios.getMax() <= MOST_RATIO, "a leg's ratio must be from 1 to " + MOST_RATIO);
        require(ratios.getMax() <= MOST_UNEVEN * ratios.getMin(), "leg ratios must be within 1:3");
        return new Spread(legs);
    }

    static void checkComplexIds(FixMessage request) throws Refusal {
        require(
                request.text(Tag.CL_ORD_ID).length() <= LONGEST_COMPLEX_ID,
                "a complex order's ClOrdID (11) has at most 25 characters");
    }

    /** Reads the terms of a single option or a spread, from fields that have passed the order type table. */
    static Terms terms(FixMessage fields, MatchRules matchRules) throws Refusal {
        if (!fields.has(Tag.NO_LEGS)) {
            requireOneOf(fields, "a single option", Tag.SECURITY_TYPE, "OPT");
            requireOneOf(fields, "a single option", Tag.SIDE, "1", "2");
            OrderType type = switch (fields.text(Tag.ORD_TYPE)) {
                case "1" -> OrderType.MARKET;
                case "3" -> OrderType.STOP;
                case "4" -> OrderType.STOP_LIMIT;
                default -> OrderType.LIMIT;
            };
            return new Terms(
                    series(fields),
                    NyseCodes.side(fields, Tag.SIDE),
                    fields.number(Tag.ORDER_QTY),
                    type,
                    ArcaRules.price(fields, Tag.PRICE, ArcaRules.CENT),
                    ArcaRules.price(fields, Tag.STOP_PX, ArcaRules.CENT),
                    NyseCodes.timeInForce(fields),
                    null,
                    matchRules,
                    new OrderFields(fields),
                    Spread.NONE);
        }
        requireOneOf(fields, "a complex order", Tag.SECURITY_TYPE, "MLEG");
        checkComplexIds(fields);
        requireTags(fields, Tag.PRICE);
        long credit = fields.decimal(Tag.PRICE);
        require(
                credit % ArcaRules.CENT == 0 && Math.abs(credit) <= HIGHEST_NET_PRICE,
                "a net price is whole cents, from -9999.99 to 9999.99");
        Spread spread = spread(fields);
        return new Terms(
                spread.legs().get(0).instrument(),
                Side.BUY,
                fields.number(Tag.ORDER_QTY),
                OrderType.LIMIT,
                -credit,
                Price.NONE,
                NyseCodes.timeInForce(fields),
                null,
                matchRules,
                new OrderFields(fields),
                spread);
    }

    private static Option option(String root, String date, boolean call, long strike) throws Refusal {
        LocalDate expiry = FixTime.date(date);
        if (expiry == null) {
            throw broken("the maturity " + date + " is not a date");
        }
        try {
            return Option.of(root, expiry, call ? PutCall.CALL : PutCall.PUT, strike);
        } catch (IllegalArgumentException e) {
            throw broken("unknown instrument: " + e.getMessage());
        }
    }
}
