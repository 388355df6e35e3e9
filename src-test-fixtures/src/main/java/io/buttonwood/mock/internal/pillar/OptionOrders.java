package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.require;
import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.requireTags;
import static io.buttonwood.mock.internal.pillar.message.ReasonCodes.requireWhen;

import io.buttonwood.api.Option;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.NyseCodes;
import io.buttonwood.mock.internal.fix.Tag;
import io.buttonwood.mock.internal.market.Leg;
import io.buttonwood.mock.internal.market.MatchRules;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Spread;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.pillar.message.PillarFields;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;

/** Checks the rules that span an option order's fields, and reads its terms. It serves every kind of option order. */
final class OptionOrders {
    private static final int MOST_CONTRACTS = 999_999;

    private static final int MOST_LEGS = 12;
    private static final int MOST_OUTCRY_LEGS = 20;
    private static final int MOST_RATIO = 65_535;
    private static final int MOST_UNEVEN = 3;
    private static final int MOST_FLEX_YEARS = 15;
    private static final long HIGHEST_LEG_REF_ID = 4_294_967_295L;
    private static final long HIGHEST_NET_PRICE = 21_474_836 * PillarFields.CENT;
    private static final long HIGHEST_STOCK_PRICE = 1_000_000_000 * Price.ONE - 100;

    private OptionOrders() {}

    static Terms terms(Login login, FixMessage order, LocalDate today) throws Refusal {
        boolean outcry = PillarFields.isOutcry(order);
        boolean cross = order.has(Tag.CROSS_ID);
        int maker = cross ? Tag.GIVE_UP_MARKET_MAKER : Tag.SENDER_SUB_ID;
        requireWhen(
                order.is(Tag.CUSTOMER_OR_FIRM, "3", "4"), order, maker, "goes with 204=3 or 4, and only with those");
        require(order.number(Tag.ORDER_QTY) > 0, Tag.ORDER_QTY, "must be above zero");
        require(!order.has(Tag.AUCTION_ID) || order.is(Tag.TIME_IN_FORCE, "5"), Tag.AUCTION_ID, "needs 59=5");
        requireWhen(order.is(Tag.ORD_TYPE, "3", "4"), order, Tag.STOP_PX, "goes with 40=3 or 4, and only with those");
        Spread spread = order.has(Tag.NO_LEGS) ? spread(order) : Spread.NONE;
        if (outcry) {
            checkOutcry(order, today);
        } else {
            for (FixMessage series : PillarFields.seriesFields(order)) {
                require(!PillarFields.isFlex(series), Tag.SYMBOL, "is FLEX, which trades only by open outcry");
            }
        }
        long price = limit(order);
        boolean outsideBook = order.is(Tag.TIME_IN_FORCE, "5") || order.is(Tag.EXTENDED_EXEC_INST, "8");
        return new Terms(
                order.has(Tag.NO_LEGS) ? spread.legs().get(0).instrument() : PillarFields.series(order),
                NyseCodes.side(order, Tag.SIDE),
                order.number(Tag.ORDER_QTY),
                type(order, price),
                price,
                PillarFields.premium(order, Tag.STOP_PX),
                NyseCodes.timeInForce(order),
                null,
                outcry || cross ? MatchRules.HELD : login.matchRules(order, outsideBook),
                new ClientOrder(login, order),
                spread);
    }

    /** Reads an option price. That of a cabinet order is a cent or less, with up to eight decimals. */
    static long premium(FixMessage order, FixMessage message, int tag) throws Refusal {
        return order.is(Tag.SPECIAL_ORD_TYPE, "9")
                ? PillarFields.price(message, tag, 1, PillarFields.CENT)
                : PillarFields.premium(message, tag);
    }

    /** Checks and returns the limit price. An order that is priced as a percentage has none. */
    private static long limit(FixMessage order) throws Refusal {
        long given = PillarFields.decimal(order, Tag.PRICE);
        if (order.has(Tag.PERCENTAGE_PRICE)) {
            require(
                    given == 0 || (given == Price.NONE && (order.has(Tag.NO_LEGS) || order.is(Tag.ORD_TYPE, "1"))),
                    Tag.PRICE,
                    "must be 0 with tag 20031");
            return Price.NONE;
        }
        require(
                order.is(Tag.ORD_TYPE, "9") || order.has(Tag.PRICE) == order.is(Tag.ORD_TYPE, "2", "4"),
                Tag.PRICE,
                "goes with a limit, and only with that");
        if (!order.has(Tag.NO_LEGS)) {
            return premium(order, order, Tag.PRICE);
        }
        require(
                given == Price.NONE || (given % PillarFields.CENT == 0 && Math.abs(given) <= HIGHEST_NET_PRICE),
                Tag.PRICE,
                "must be whole cents, within 214748.36");
        return given;
    }

    private static OrderType type(FixMessage order, long price) {
        if (order.has(Tag.STOP_PX)) {
            return price == Price.NONE ? OrderType.STOP : OrderType.STOP_LIMIT;
        }
        if (price == Price.NONE) {
            return OrderType.MARKET;
        }
        return order.is(Tag.ORD_TYPE, "9") ? OrderType.AUTO_MATCH : OrderType.LIMIT;
    }

    private static Spread spread(FixMessage order) throws Refusal {
        boolean outcry = PillarFields.isOutcry(order);
        int mostLegs = outcry ? MOST_OUTCRY_LEGS : MOST_LEGS;
        int mostRatio = outcry || order.is(Tag.SPECIAL_ORD_TYPE, "Q") ? MOST_CONTRACTS : MOST_RATIO;
        List<FixMessage> entries = PillarFields.legs(order);
        require(entries.size() == order.number(Tag.NO_LEGS), Tag.NO_LEGS, "must be followed by all its legs");
        require(entries.size() >= 2 && entries.size() <= mostLegs, Tag.NO_LEGS, "must be from 2 to " + mostLegs);
        List<FixMessage> series = PillarFields.seriesFields(order);
        List<Leg> legs = new ArrayList<>();
        Set<Long> refIds = new HashSet<>();
        for (FixMessage entry : entries) {
            requireTags(
                    entry,
                    Tag.LEG_POSITION_EFFECT,
                    Tag.LEG_CFI_CODE,
                    Tag.LEG_MATURITY_DATE,
                    Tag.LEG_STRIKE_PRICE,
                    Tag.LEG_RATIO_QTY,
                    Tag.LEG_SIDE,
                    Tag.LEG_REF_ID);
            long refId = Long.parseLong(entry.text(Tag.LEG_REF_ID));
            long ratio = entry.number(Tag.LEG_RATIO_QTY);
            require(
                    refId > 0 && refId <= HIGHEST_LEG_REF_ID && refIds.add(refId),
                    Tag.LEG_REF_ID,
                    "must be unique, from 1 to 4294967295");
            require(ratio > 0 && ratio <= mostRatio, Tag.LEG_RATIO_QTY, "must be from 1 to " + mostRatio);
            require(
                    ratio * order.number(Tag.ORDER_QTY) <= MOST_CONTRACTS,
                    Tag.ORDER_QTY,
                    "gives a leg over 999999 contracts");
            require(
                    PillarFields.underlying(entry.text(Tag.LEG_SYMBOL))
                            .equals(PillarFields.underlying(order.text(Tag.LEG_SYMBOL))),
                    Tag.LEG_SYMBOL,
                    "must have one underlying on all legs");
            FixMessage fields = series.get(legs.size());
            legs.add(new Leg(PillarFields.series(fields), NyseCodes.side(fields, Tag.SIDE), ratio));
        }
        LongSummaryStatistics ratios = legs.stream().mapToLong(Leg::ratio).summaryStatistics();
        boolean anyRatio = outcry || order.is(Tag.TIME_IN_FORCE, "5") || order.is(Tag.SPECIAL_ORD_TYPE, "P", "Q", "S");
        require(anyRatio || ratios.getMax() <= MOST_UNEVEN * ratios.getMin(), Tag.LEG_RATIO_QTY, "must be within 3:1");
        return new Spread(legs);
    }

    private static void checkOutcry(FixMessage order, LocalDate today) throws Refusal {
        requireTags(order, Tag.BADGE);
        if (order.flag(Tag.TIED_TO_STOCK)) {
            requireTags(order, Tag.REF_DELTA, Tag.STOCK_PRICE, Tag.STOCK_QTY);
        }
        PillarFields.price(order, Tag.STOCK_PRICE, 100, HIGHEST_STOCK_PRICE);
        for (FixMessage fields : PillarFields.seriesFields(order)) {
            boolean flex = PillarFields.isFlex(fields);
            for (int tag : List.of(Tag.PERCENTAGE_STRIKE, Tag.PERCENTAGE_PRICE)) {
                requireWhen(order.has(tag), fields, tag, "must be on every leg or on none");
                require(flex || !fields.has(tag), tag, "needs a FLEX root");
                PillarFields.premium(fields, tag);
            }
            if (flex) {
                checkFlex(PillarFields.series(fields), today);
            }
        }
    }

    private static void checkFlex(Option series, LocalDate today) throws Refusal {
        LocalDate expiry = series.expiry();
        boolean weekend = expiry.getDayOfWeek() == DayOfWeek.SATURDAY || expiry.getDayOfWeek() == DayOfWeek.SUNDAY;
        require(series.strike() % PillarFields.CENT == 0, Tag.STRIKE_PRICE, "must be whole cents on FLEX");
        require(
                !weekend && expiry.isAfter(today) && !expiry.isAfter(today.plusYears(MOST_FLEX_YEARS)),
                Tag.MATURITY_DAY,
                "must give a later trading day within 15 years");
    }
}
