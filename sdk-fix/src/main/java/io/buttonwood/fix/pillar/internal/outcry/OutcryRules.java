package io.buttonwood.fix.pillar.internal.outcry;

import static io.buttonwood.fix.internal.GatewayRules.CENT;
import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorRequest;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Option;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.internal.FieldSets;
import io.buttonwood.fix.internal.OptionRules;
import io.buttonwood.fix.pillar.internal.PillarOptionRules;
import io.buttonwood.fix.pillar.internal.PillarOptionSettings;
import io.buttonwood.fix.pillar.internal.PillarRules;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Rules;
import java.util.EnumSet;
import java.util.Set;

/** Checks floor orders (5.1 to 5.4 and 7 of the specification). It is safe on any thread. */
public final class OutcryRules {
    private static final FieldSet ORDER = FieldSets.OPTION_ORDER.with(Field.CLEARING_DATA);
    private static final Field[] ONE_SERIES = {Field.INSTRUMENT, Field.SIDE, Field.PRICE, Field.OPEN_CLOSE};
    /** The fields that only a floor order's replace may have. */
    private static final Field[] FLOOR_ONLY = {
        Field.TEXT, Field.DELTA, Field.STOCK_PRICE, Field.STOCK_QUANTITY, Field.PACKAGE_ID
    };

    private static final FieldSet SINGLE =
            ORDER.with(FLOOR_ONLY).with(ONE_SERIES).with(Field.PRICE_TYPE);
    private static final FieldSet COMPLEX = ORDER.with(FLOOR_ONLY).with(Field.LEGS, Field.NET_PRICE, Field.PRICE_TYPE);
    private static final FieldSet CLEARING =
            ORDER.with(ONE_SERIES).with(Field.FLOOR_ORDER_ID, Field.SELF_TRADE_PREVENTION);
    private static final FieldSet REPLACE = FieldSets.CANCEL
            .with(FLOOR_ONLY)
            .with(Field.QUANTITY, Field.ORDER_TYPE, Field.PRICE, Field.NET_PRICE)
            .with(Field.TIME_IN_FORCE, Field.TRADING_SESSIONS, Field.INSTRUCTIONS);
    private static final Set<Instruction> SINGLE_INSTRUCTIONS =
            EnumSet.of(Instruction.OPEN_OUTCRY, Instruction.TIED_HEDGE, Instruction.CABINET);
    private static final Set<Instruction> COMPLEX_INSTRUCTIONS =
            EnumSet.of(Instruction.OPEN_OUTCRY, Instruction.TIED_HEDGE);
    private static final Set<Instruction> CLEARING_INSTRUCTIONS = EnumSet.of(Instruction.CLEAR_THE_BOOK);
    private static final int MOST_LEGS = 20;
    private static final long MILLIONTH = Price.ONE / 1_000_000;
    private static final long HIGHEST_STOCK_PRICE = 1_000_000_000 * Price.ONE - MILLIONTH;
    private static final long LARGEST_STOCK_QUANTITY = 999_999_999;
    /** With its sign and eight decimals, it fits the field's 16 characters. */
    private static final long LARGEST_DELTA = 999_999 * Price.ONE;

    private static final long HIGHEST_PACKAGE_ID = 9_999_999_999L;

    private final PillarOptionSettings settings;
    private final Rules rules;
    private final PillarRules pillar;
    private final OptionRules options;
    private final PillarOptionRules common;
    private final FloorTradeRules trades;

    public OutcryRules(PillarOptionSettings settings, Rules rules) {
        this.settings = settings;
        this.rules = rules;
        this.pillar = new PillarRules(rules);
        this.options = new OptionRules(rules);
        this.common = new PillarOptionRules(settings, rules);
        this.trades = new FloorTradeRules(settings, rules);
    }

    /** Returns whether the request's own fields show that it is for the floor. */
    public static boolean covers(Request request) {
        if (request instanceof OrderRequest<?> order) {
            return order.has(Instruction.OPEN_OUTCRY) || order.has(Instruction.CLEAR_THE_BOOK);
        }
        for (int i = 0; request instanceof CancelReplace && i < FLOOR_ONLY.length; i++) {
            if (request.has(FLOOR_ONLY[i])) {
                return true;
            }
        }
        return request instanceof FloorTrade || request instanceof FlexPrice || request instanceof Allocation;
    }

    /** Checks the own fields of a request that it {@link #covers}. */
    public void check(Request request) {
        rules.check(
                !settings.badge().isEmpty(), request, Field.SESSION, "needs a floor broker's badge for open outcry");
        pillar.id(request);
        if (request instanceof CancelReplace) {
            rules.only(request, REPLACE);
        } else if (request instanceof FloorRequest) {
            throw rules.unsupported(request);
        } else if (request instanceof OrderRequest<?> order) {
            order(order);
        } else {
            trades.check(request);
        }
    }

    /** Applies the rules that depend on the order that is named, or on the date. */
    void check(Outbound outbound, NewOrder share) {
        Request request = outbound.request();
        NewOrder terms = outbound.terms();
        if (request instanceof CancelReplace) {
            rules.check(
                    terms.has(Instruction.OPEN_OUTCRY)
                            && outbound.previousTerms().has(Instruction.OPEN_OUTCRY),
                    request,
                    Field.INSTRUCTIONS,
                    "cannot move an order to or from the floor");
        } else if (!(request instanceof OrderRequest)) {
            trades.check(outbound, share);
            return;
        }
        for (int leg = terms.has(Field.LEGS) ? 0 : -1; leg < terms.legs().size(); leg++) {
            Flex.checkExpiry(series(terms, leg), outbound.tradingDate(), rules);
        }
    }

    /** Returns the series of a leg or, with -1, of a single order. */
    static Option series(OrderRequest<?> order, int leg) {
        return (Option) requireNonNull(
                leg < 0 ? order.fields().instrument() : order.legs().instrument(leg));
    }

    /** Checks the range and tick of a single order's price, or of a trade's. */
    static void price(Request request, boolean cabinet, Rules rules) {
        rules.between(request, Field.PRICE, cabinet ? 1 : CENT, cabinet ? CENT : PillarOptionRules.HIGHEST_PRICE);
        rules.onTick(request, Field.PRICE, cabinet ? 1 : CENT);
    }

    private void order(OrderRequest<?> order) {
        common.order(order);
        if (!order.has(Instruction.OPEN_OUTCRY)) {
            clearTheBook(order);
            return;
        }
        boolean spread = order.has(Field.LEGS);
        boolean limit = order.orderType() == OrderType.LIMIT;
        rules.only(order, spread ? COMPLEX : SINGLE);
        pillar.onlyInstructions(
                order, spread ? COMPLEX_INSTRUCTIONS : SINGLE_INSTRUCTIONS, "is not for this OPEN_OUTCRY order");
        rules.check(order.timeInForce() == TimeInForce.DAY, order, Field.TIME_IN_FORCE, "must be DAY on the floor");
        rules.check(
                limit || order.orderType() == OrderType.MARKET,
                order,
                Field.ORDER_TYPE,
                "must be LIMIT or MARKET on the floor");
        rules.check(
                !order.has(Field.PRICE_TYPE)
                        || (limit && Flex.hasPercentagePrice(order) && !order.has(Instruction.CABINET)),
                order,
                Field.PRICE_TYPE,
                "can only be PERCENT_OF_UNDERLYING, on a limit order that is not CABINET");
        pillar.text(order, Field.TEXT, PillarRules.LONGEST_TEXT);
        rules.between(order, Field.PACKAGE_ID, 1, HIGHEST_PACKAGE_ID);
        tiedToStock(order, limit);
        if (spread) {
            legs(order);
        } else {
            oneSeries(order);
            Flex.checkSeries(series(order, -1), order, rules);
        }
    }

    private void oneSeries(OrderRequest<?> order) {
        options.option(order);
        rules.require(order, Field.OPEN_CLOSE);
        price(order, order.has(Instruction.CABINET), rules);
    }

    private void tiedToStock(OrderRequest<?> order, boolean limit) {
        if (order.has(Field.DELTA) || order.has(Field.STOCK_PRICE) || order.has(Field.STOCK_QUANTITY)) {
            rules.require(order, Field.DELTA);
            rules.require(order, Field.STOCK_QUANTITY);
            rules.check(
                    !limit || order.has(Field.STOCK_PRICE), order, Field.STOCK_PRICE, "is required on a limit order");
            rules.between(order, Field.DELTA, -LARGEST_DELTA, LARGEST_DELTA);
            rules.between(order, Field.STOCK_PRICE, MILLIONTH, HIGHEST_STOCK_PRICE);
            rules.onTick(order, Field.STOCK_PRICE, MILLIONTH);
            rules.between(order, Field.STOCK_QUANTITY, 1, LARGEST_STOCK_QUANTITY);
        }
    }

    private void legs(OrderRequest<?> order) {
        Rows legs = order.legs();
        options.mostLegs(order, MOST_LEGS);
        common.netPrice(order);
        long netCents = 0;
        for (int leg = 0; leg < legs.size(); leg++) {
            long ratio = legs.number(leg, Field.RATIO);
            common.legQuantity(order, leg);
            options.onLeg(legs.has(leg, Field.OPEN_CLOSE), order, leg, Field.OPEN_CLOSE, "is required");
            options.onLeg(!legs.has(leg, Field.MULTIPLIER), order, leg, Field.MULTIPLIER, "is not supported");
            common.legId(order, leg);
            options.onLeg(
                    series(order, leg).hasPercentageStrike() == series(order, 0).hasPercentageStrike(),
                    order,
                    leg,
                    Field.INSTRUMENT,
                    "must have a percentage strike if any leg has");
            Flex.checkSeries(series(order, leg), order, rules);
            if (legs.has(leg, Field.PRICE)) {
                long percentage = legs.number(leg, Field.PRICE);
                options.onLeg(
                        percentage >= CENT && percentage <= PillarOptionRules.HIGHEST_PRICE && percentage % CENT == 0,
                        order,
                        leg,
                        Field.PRICE,
                        "must be a multiple of 0.01, from 0.01 to 9999.99");
                netCents += percentage / CENT * (legs.choice(leg, Field.SIDE) == Side.BUY ? ratio : -ratio);
            }
        }
        // Only the legs' percentages are sent.
        rules.check(
                !Flex.hasPercentagePrice(order) || netCents == order.netPrice() / CENT,
                order,
                Field.NET_PRICE,
                "must be the net of the legs' percentages");
    }

    private void clearTheBook(OrderRequest<?> order) {
        rules.only(order, CLEARING);
        rules.require(order, Field.FLOOR_ORDER_ID);
        pillar.onlyInstructions(order, CLEARING_INSTRUCTIONS, "cannot be given with CLEAR_THE_BOOK");
        oneSeries(order);
        rules.check(!Flex.isFlex(series(order, -1)), order, Field.INSTRUMENT, "is a FLEX series, which has no book");
        rules.check(order.orderType() == OrderType.LIMIT, order, Field.ORDER_TYPE, "must be LIMIT to clear the book");
        rules.check(
                order.timeInForce() == TimeInForce.IMMEDIATE_OR_CANCEL,
                order,
                Field.TIME_IN_FORCE,
                "must be IMMEDIATE_OR_CANCEL to clear the book");
        options.noDecrement(order);
    }
}
