package io.buttonwood.fix.cgw.options;

import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Option;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.api.TradingSession;
import io.buttonwood.fix.arca.internal.ArcaRules;
import io.buttonwood.fix.internal.Capacities;
import io.buttonwood.session.spi.Rules;
import java.util.EnumSet;
import java.util.Set;

/** The rules on a single order (7.1 and 7.10 of the specification) and on a floor cross (4.5). */
final class OrderRules {
    static final String ARCA_ONLY = "is only on NYSE Arca Options";

    /** What single and complex orders share. */
    static final FieldSet SHARED = Rules.ROUTER_FIELDS.with(
            Field.CLIENT_ORDER_ID,
            Field.QUANTITY,
            Field.ORDER_TYPE,
            Field.TIME_IN_FORCE,
            Field.INSTRUCTIONS,
            Field.CAPACITY,
            Field.ACCOUNT,
            Field.CLEARING_FIRM,
            Field.CLEARING_ACCOUNT,
            Field.MARKET_MAKER_ID,
            Field.TRADER,
            Field.TRADING_SESSIONS);

    private static final FieldSet ONE_SERIES = SHARED.with(
            Field.INSTRUMENT, Field.SIDE, Field.PRICE, Field.OPEN_CLOSE, Field.MULTIPLIER, Field.CLEARING_DATA);
    private static final FieldSet SINGLE =
            ONE_SERIES.with(Field.STOP_PRICE, Field.DISPLAY_QUANTITY, Field.DIRECTED_TO, Field.SELF_TRADE_PREVENTION);
    private static final FieldSet FLOOR = ONE_SERIES.with(
            Field.TRADE_ID, Field.CONTRA_ID, Field.TRADE_CONDITION, Field.PART_OF_SPREAD, Field.CAP_STRATEGY);
    private static final Set<Instruction> SINGLE_INSTRUCTIONS = EnumSet.of(
            Instruction.ALL_OR_NONE,
            Instruction.ADD_LIQUIDITY_ONLY,
            Instruction.INTERMARKET_SWEEP,
            Instruction.DO_NOT_ROUTE,
            Instruction.ROUTE_IMMEDIATE,
            Instruction.BLIND,
            Instruction.REPRICE,
            Instruction.REPORT_REPRICING,
            Instruction.DISPLAYED_ONLY,
            Instruction.EXPOSE,
            Instruction.EXPOSE_CAPACITY,
            Instruction.EXPOSE_FIRM,
            Instruction.DO_NOT_EXPOSE);
    private static final Set<Instruction> FLOOR_INSTRUCTIONS = EnumSet.of(Instruction.CLEAR_THE_BOOK);
    private static final int LONGEST_TRADE_ID = 9;
    private static final long HIGHEST_STOP = 99_999 * Price.ONE;

    private final Venue venue;
    private final Rules rules;
    private final ArcaRules arca;
    private final PartyRules parties;

    OrderRules(Venue venue, Rules rules) {
        this.venue = venue;
        this.rules = rules;
        this.arca = new ArcaRules(rules);
        this.parties = new PartyRules(venue, rules);
    }

    static void coreOnly(Request request, Rules rules) {
        Fields fields = request.fields();
        rules.check(
                !fields.includes(Field.TRADING_SESSIONS, TradingSession.EARLY)
                        && !fields.includes(Field.TRADING_SESSIONS, TradingSession.LATE),
                request,
                Field.TRADING_SESSIONS,
                "must be CORE");
    }

    void single(OrderRequest<?> order) {
        rules.only(order, SINGLE);
        arca.onlyInstructions(order, SINGLE_INSTRUCTIONS);
        oneSeries(order);
        rules.between(order, Field.STOP_PRICE, ArcaRules.CENT, HIGHEST_STOP);
        rules.onTick(order, Field.STOP_PRICE, ArcaRules.CENT);
        boolean limit = order.orderType() == OrderType.LIMIT;
        boolean plain = limit || order.orderType() == OrderType.MARKET;
        switch (order.timeInForce()) {
            case DAY, GOOD_TILL_CANCEL -> {}
            case AT_THE_OPENING ->
                rules.check(plain, order, Field.TIME_IN_FORCE, "is only for market and limit orders");
            case IMMEDIATE_OR_CANCEL, FILL_OR_KILL, GOOD_TILL_CROSS ->
                rules.check(limit, order, Field.TIME_IN_FORCE, "is only for limit orders");
            case GOOD_TILL_DATE, AT_THE_CLOSE -> throw rules.broken(order, Field.TIME_IN_FORCE, "is not supported");
        }
        rules.check(
                plain || !order.has(Field.DIRECTED_TO),
                order,
                Field.DIRECTED_TO,
                "is only for market and limit orders");
        if (order.has(Field.DISPLAY_QUANTITY)) {
            rules.check(!venue.american(), order, Field.DISPLAY_QUANTITY, ARCA_ONLY);
            rules.between(order, Field.DISPLAY_QUANTITY, 1, order.quantity());
            rules.check(
                    limit && order.timeInForce() != TimeInForce.IMMEDIATE_OR_CANCEL,
                    order,
                    Field.DISPLAY_QUANTITY,
                    "is only for a limit order that is not immediate-or-cancel");
        }
        if (order.has(Field.INSTRUCTIONS)) {
            routing(order, limit);
            posting(order);
            exposure(order);
        }
        selfTrade(order);
    }

    void floor(OrderRequest<?> order) {
        rules.only(order, FLOOR);
        arca.onlyInstructions(order, FLOOR_INSTRUCTIONS);
        oneSeries(order);
        arca.text(order, Field.TRADE_ID, LONGEST_TRADE_ID);
        rules.check(order.orderType() == OrderType.LIMIT, order, Field.ORDER_TYPE, "must be LIMIT on a floor trade");
        rules.check(order.timeInForce() == TimeInForce.DAY, order, Field.TIME_IN_FORCE, "must be DAY on a floor trade");
    }

    private void oneSeries(OrderRequest<?> order) {
        rules.check(order.fields().instrument() instanceof Option, order, Field.INSTRUMENT, "must be an option");
        arca.text(order, Field.CLIENT_ORDER_ID, ArcaRules.LONGEST_ID);
        rules.require(order, Field.OPEN_CLOSE);
        rules.between(order, Field.QUANTITY, 1, ArcaRules.LARGEST_QUANTITY);
        rules.between(order, Field.PRICE, ArcaRules.CENT, ArcaRules.HIGHEST_PRICE);
        rules.onTick(order, Field.PRICE, ArcaRules.CENT);
        rules.between(order, Field.MULTIPLIER, 1, Integer.MAX_VALUE);
        coreOnly(order, rules);
        parties.order(order);
    }

    /** Tag 18. */
    private void routing(OrderRequest<?> order, boolean limit) {
        boolean immediate = limit && order.timeInForce() == TimeInForce.IMMEDIATE_OR_CANCEL;
        needs(order, Instruction.INTERMARKET_SWEEP, immediate, "is only for an immediate-or-cancel limit order");
        needs(order, Instruction.ROUTE_IMMEDIATE, immediate, "is only for an immediate-or-cancel limit order");
        needs(
                order,
                Instruction.ROUTE_IMMEDIATE,
                !order.has(Instruction.DO_NOT_ROUTE)
                        && !order.has(Instruction.BLIND)
                        && !order.has(Instruction.INTERMARKET_SWEEP),
                "cannot be given with DO_NOT_ROUTE, BLIND or INTERMARKET_SWEEP");
        needs(order, Instruction.BLIND, limit, "is only for limit orders");
        needs(order, Instruction.DO_NOT_ROUTE, limit, "is only for limit orders");
        needs(order, Instruction.ADD_LIQUIDITY_ONLY, !venue.american(), ARCA_ONLY);
        needs(
                order,
                Instruction.ADD_LIQUIDITY_ONLY,
                limit && order.timeInForce() == TimeInForce.DAY,
                "is only for a day limit order");
    }

    /** Tag 9417, which holds one value and goes with 18=6. */
    private void posting(OrderRequest<?> order) {
        boolean posts = Codes.isPostNoPreference(order) && !order.has(Instruction.INTERMARKET_SWEEP);
        String rule = "needs DO_NOT_ROUTE or ADD_LIQUIDITY_ONLY, and no INTERMARKET_SWEEP";
        needs(order, Instruction.REPRICE, posts, rule);
        needs(order, Instruction.BLIND, posts, "cannot be given with INTERMARKET_SWEEP");
        needs(order, Instruction.DISPLAYED_ONLY, posts, rule);
        needs(order, Instruction.REPRICE, order.timeInForce() == TimeInForce.DAY, "is only for a day order");
        needs(order, Instruction.REPORT_REPRICING, order.has(Instruction.REPRICE), "needs REPRICE");
        needs(order, Instruction.DISPLAYED_ONLY, !venue.american(), ARCA_ONLY);
        needs(order, Instruction.BLIND, !order.has(Instruction.REPRICE), "cannot be given with REPRICE");
        needs(
                order,
                Instruction.DISPLAYED_ONLY,
                !order.has(Instruction.REPRICE) && !order.has(Instruction.BLIND),
                "cannot be given with REPRICE or BLIND");
    }

    /** Tag 9416, which holds one value. */
    private void exposure(OrderRequest<?> order) {
        boolean exposed = order.has(Instruction.EXPOSE);
        needs(order, Instruction.EXPOSE_CAPACITY, exposed, "needs EXPOSE");
        needs(order, Instruction.EXPOSE_FIRM, exposed, "needs EXPOSE");
        needs(order, Instruction.DO_NOT_EXPOSE, !exposed, "cannot be given with EXPOSE");
        needs(
                order,
                Instruction.ADD_LIQUIDITY_ONLY,
                !exposed && !order.has(Instruction.DO_NOT_EXPOSE),
                "cannot be given with EXPOSE or DO_NOT_EXPOSE");
    }

    private void selfTrade(OrderRequest<?> order) {
        SelfTradePrevention prevention = order.selfTradePrevention();
        boolean maker = Capacities.isMarketMaker(order.capacity());
        if (prevention == SelfTradePrevention.NONE) {
            rules.check(
                    !maker || !Codes.isPostNoPreference(order) || order.has(Instruction.INTERMARKET_SWEEP),
                    order,
                    Field.SELF_TRADE_PREVENTION,
                    "is not possible on a market maker's order that does not route");
        } else if (prevention != null) {
            rules.check(
                    prevention != SelfTradePrevention.DECREMENT,
                    order,
                    Field.SELF_TRADE_PREVENTION,
                    "is not supported");
            rules.check(maker, order, Field.SELF_TRADE_PREVENTION, "is only for a market maker's capacity");
        }
    }

    private void needs(OrderRequest<?> order, Instruction instruction, boolean holds, String rule) {
        if (!holds && order.has(instruction)) {
            throw rules.broken(Field.INSTRUCTIONS, instruction.name(), rule);
        }
    }
}
