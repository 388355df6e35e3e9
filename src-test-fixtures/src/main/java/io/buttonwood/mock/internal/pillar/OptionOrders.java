package io.buttonwood.mock.internal.pillar;

import static io.buttonwood.mock.internal.fix.Tag.AUCTION_ID;
import static io.buttonwood.mock.internal.fix.Tag.BADGE;
import static io.buttonwood.mock.internal.fix.Tag.CROSS_ID;
import static io.buttonwood.mock.internal.fix.Tag.CUSTOMER_OR_FIRM;
import static io.buttonwood.mock.internal.fix.Tag.EXTENDED_EXEC_INST;
import static io.buttonwood.mock.internal.fix.Tag.GIVE_UP_MARKET_MAKER;
import static io.buttonwood.mock.internal.fix.Tag.LEG_CFI_CODE;
import static io.buttonwood.mock.internal.fix.Tag.LEG_MATURITY_DATE;
import static io.buttonwood.mock.internal.fix.Tag.LEG_POSITION_EFFECT;
import static io.buttonwood.mock.internal.fix.Tag.LEG_RATIO_QTY;
import static io.buttonwood.mock.internal.fix.Tag.LEG_REF_ID;
import static io.buttonwood.mock.internal.fix.Tag.LEG_SIDE;
import static io.buttonwood.mock.internal.fix.Tag.LEG_STRIKE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.LEG_SYMBOL;
import static io.buttonwood.mock.internal.fix.Tag.MATURITY_DAY;
import static io.buttonwood.mock.internal.fix.Tag.NO_LEGS;
import static io.buttonwood.mock.internal.fix.Tag.ORDER_QTY;
import static io.buttonwood.mock.internal.fix.Tag.ORD_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.PERCENTAGE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.PERCENTAGE_STRIKE;
import static io.buttonwood.mock.internal.fix.Tag.PRICE;
import static io.buttonwood.mock.internal.fix.Tag.REF_DELTA;
import static io.buttonwood.mock.internal.fix.Tag.SENDER_SUB_ID;
import static io.buttonwood.mock.internal.fix.Tag.SIDE;
import static io.buttonwood.mock.internal.fix.Tag.SPECIAL_ORD_TYPE;
import static io.buttonwood.mock.internal.fix.Tag.STOCK_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.STOCK_QTY;
import static io.buttonwood.mock.internal.fix.Tag.STOP_PX;
import static io.buttonwood.mock.internal.fix.Tag.STRIKE_PRICE;
import static io.buttonwood.mock.internal.fix.Tag.SYMBOL;
import static io.buttonwood.mock.internal.fix.Tag.TIED_TO_STOCK;
import static io.buttonwood.mock.internal.fix.Tag.TIME_IN_FORCE;
import static io.buttonwood.mock.internal.pillar.Reasons.need;
import static io.buttonwood.mock.internal.pillar.Reasons.require;

import io.buttonwood.api.Option;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.NyseCodes;
import io.buttonwood.mock.internal.market.Handling;
import io.buttonwood.mock.internal.market.Leg;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Spread;
import io.buttonwood.mock.internal.market.Terms;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;

/** The rules of an option order beyond its single values: single or complex, electronic, open outcry or a cross's side. */
final class OptionOrders {
    static final int MOST_CONTRACTS = 999_999;

    private static final int MOST_LEGS = 12;
    private static final int MOST_OUTCRY_LEGS = 20;
    private static final int MOST_RATIO = 65_535;
    private static final int MOST_UNEVEN = 3;
    private static final int MOST_FLEX_YEARS = 15;
    private static final long HIGHEST_LEG_REF_ID = 4_294_967_295L;
    private static final long HIGHEST_NET_PRICE = 21_474_836 * Fields.CENT;
    private static final long HIGHEST_STOCK_PRICE = 1_000_000_000 * Price.ONE - 100;

    private OptionOrders() {}

    static Terms terms(Login login, FixMessage order, LocalDate today) throws Refusal {
        boolean outcry = Fields.isOutcry(order);
        boolean cross = order.has(CROSS_ID);
        int maker = cross ? GIVE_UP_MARKET_MAKER : SENDER_SUB_ID;
        require(
                order.has(maker) == order.is(CUSTOMER_OR_FIRM, "3", "4"),
                maker,
                "goes with 204=3 or 4, and only with those");
        require(order.number(ORDER_QTY) > 0, ORDER_QTY, "must be above zero");
        require(!order.has(AUCTION_ID) || order.is(TIME_IN_FORCE, "5"), AUCTION_ID, "needs 59=5");
        require(
                order.has(STOP_PX) == order.is(ORD_TYPE, "3", "4"),
                STOP_PX,
                "goes with 40=3 or 4, and only with those");
        Spread spread = order.has(NO_LEGS) ? spread(order) : Spread.NONE;
        if (outcry) {
            checkOutcry(order, today);
        } else {
            for (FixMessage series : Fields.seriesFields(order)) {
                require(!Fields.isFlex(series.text(SYMBOL)), SYMBOL, "is FLEX, which trades only by open outcry");
            }
        }
        long price = limit(order);
        return new Terms(
                order.has(NO_LEGS) ? spread.legs().get(0).instrument() : Fields.series(order),
                NyseCodes.side(order, SIDE),
                order.number(ORDER_QTY),
                type(order, price),
                price,
                Fields.premium(order, STOP_PX),
                NyseCodes.timeInForce(order),
                null,
                outcry || cross
                        ? Handling.HELD
                        : login.handling(order, order.is(TIME_IN_FORCE, "5") || order.is(EXTENDED_EXEC_INST, "8")),
                new Ticket(login, order),
                spread);
    }

    /** A cabinet order's prices are a cent or less, to any of the eight decimals. */
    static long premium(FixMessage order, FixMessage message, int tag) throws Refusal {
        return order.is(SPECIAL_ORD_TYPE, "9")
                ? Fields.price(message, tag, 1, Fields.CENT)
                : Fields.premium(message, tag);
    }

    /** An order that is priced as a percentage has no limit in dollars. */
    private static long limit(FixMessage order) throws Refusal {
        long given = Fields.decimal(order, PRICE);
        if (order.has(PERCENTAGE_PRICE)) {
            require(
                    given == 0 || (given == Price.NONE && (order.has(NO_LEGS) || order.is(ORD_TYPE, "1"))),
                    PRICE,
                    "must be 0 with tag 20031");
            return Price.NONE;
        }
        require(
                order.is(ORD_TYPE, "9") || order.has(PRICE) == order.is(ORD_TYPE, "2", "4"),
                PRICE,
                "goes with a limit, and only with that");
        if (!order.has(NO_LEGS)) {
            return premium(order, order, PRICE);
        }
        require(
                given == Price.NONE || (given % Fields.CENT == 0 && Math.abs(given) <= HIGHEST_NET_PRICE),
                PRICE,
                "must be whole cents, within 214748.36");
        return given;
    }

    private static OrderType type(FixMessage order, long price) {
        if (order.has(STOP_PX)) {
            return price == Price.NONE ? OrderType.STOP : OrderType.STOP_LIMIT;
        }
        if (price == Price.NONE) {
            return OrderType.MARKET;
        }
        return order.is(ORD_TYPE, "9") ? OrderType.AUTO_MATCH : OrderType.LIMIT;
    }

    private static Spread spread(FixMessage order) throws Refusal {
        boolean outcry = Fields.isOutcry(order);
        int mostLegs = outcry ? MOST_OUTCRY_LEGS : MOST_LEGS;
        int mostRatio = outcry || order.is(SPECIAL_ORD_TYPE, "Q") ? MOST_CONTRACTS : MOST_RATIO;
        List<FixMessage> entries = Fields.legs(order);
        require(entries.size() == order.number(NO_LEGS), NO_LEGS, "must be followed by all its legs");
        require(entries.size() >= 2 && entries.size() <= mostLegs, NO_LEGS, "must be from 2 to " + mostLegs);
        List<FixMessage> series = Fields.seriesFields(order);
        List<Leg> legs = new ArrayList<>();
        Set<Long> refIds = new HashSet<>();
        for (FixMessage entry : entries) {
            need(
                    entry,
                    LEG_POSITION_EFFECT,
                    LEG_CFI_CODE,
                    LEG_MATURITY_DATE,
                    LEG_STRIKE_PRICE,
                    LEG_RATIO_QTY,
                    LEG_SIDE,
                    LEG_REF_ID);
            long refId = Long.parseLong(entry.text(LEG_REF_ID));
            long ratio = entry.number(LEG_RATIO_QTY);
            require(
                    refId > 0 && refId <= HIGHEST_LEG_REF_ID && refIds.add(refId),
                    LEG_REF_ID,
                    "must be unique, from 1 to 4294967295");
            require(ratio > 0 && ratio <= mostRatio, LEG_RATIO_QTY, "must be from 1 to " + mostRatio);
            require(ratio * order.number(ORDER_QTY) <= MOST_CONTRACTS, ORDER_QTY, "gives a leg over 999999 contracts");
            require(
                    Fields.underlying(entry.text(LEG_SYMBOL)).equals(Fields.underlying(order.text(LEG_SYMBOL))),
                    LEG_SYMBOL,
                    "must have one underlying on all legs");
            FixMessage fields = series.get(legs.size());
            legs.add(new Leg(Fields.series(fields), NyseCodes.side(fields, SIDE), ratio));
        }
        LongSummaryStatistics ratios = legs.stream().mapToLong(Leg::ratio).summaryStatistics();
        boolean anyRatio = outcry || order.is(TIME_IN_FORCE, "5") || order.is(SPECIAL_ORD_TYPE, "P", "Q", "S");
        require(anyRatio || ratios.getMax() <= MOST_UNEVEN * ratios.getMin(), LEG_RATIO_QTY, "must be within 3:1");
        return new Spread(legs);
    }

    private static void checkOutcry(FixMessage order, LocalDate today) throws Refusal {
        need(order, BADGE);
        if (order.flag(TIED_TO_STOCK)) {
            need(order, REF_DELTA, STOCK_PRICE, STOCK_QTY);
        }
        Fields.price(order, STOCK_PRICE, 100, HIGHEST_STOCK_PRICE);
        for (FixMessage fields : Fields.seriesFields(order)) {
            boolean flex = Fields.isFlex(fields.text(SYMBOL));
            for (int tag : List.of(PERCENTAGE_STRIKE, PERCENTAGE_PRICE)) {
                require(fields.has(tag) == order.has(tag), tag, "must be on every leg or on none");
                require(flex || !fields.has(tag), tag, "needs a FLEX root");
                Fields.premium(fields, tag);
            }
            if (flex) {
                checkFlex(Fields.series(fields), today);
            }
        }
    }

    private static void checkFlex(Option series, LocalDate today) throws Refusal {
        LocalDate expiry = series.expiry();
        boolean weekend = expiry.getDayOfWeek() == DayOfWeek.SATURDAY || expiry.getDayOfWeek() == DayOfWeek.SUNDAY;
        require(series.strike() % Fields.CENT == 0, STRIKE_PRICE, "must be whole cents on FLEX");
        require(
                !weekend && expiry.isAfter(today) && !expiry.isAfter(today.plusYears(MOST_FLEX_YEARS)),
                MATURITY_DAY,
                "must give a later trading day within 15 years");
    }
}
