package io.buttonwood.fix.cgw.options;

import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.arca.internal.ArcaRules;
import io.buttonwood.fix.internal.FieldSets;
import io.buttonwood.fix.internal.OptionCodes;
import io.buttonwood.fix.internal.OptionRules;
import io.buttonwood.session.spi.Rules;
import java.util.EnumSet;
import java.util.Set;

/** The rules on a single order (7.1 and 7.10 of the specification) and on a floor cross (4.5). */
final class OrderRules {
    private static final FieldSet ONE_SERIES = FieldSets.OPTION_ORDER.with(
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

    private final CgwSettings settings;
    private final Rules rules = new Rules(CgwOptions.ID);
    private final ArcaRules arca = new ArcaRules(rules);
    private final OptionRules options = new OptionRules(rules);
    private final PartyRules parties;

    OrderRules(CgwSettings settings) {
        this.settings = settings;
        this.parties = new PartyRules(settings);
    }

    void single(OrderRequest<?> order) {
        rules.only(order, SINGLE);
        arca.onlyInstructions(order, SINGLE_INSTRUCTIONS, "is not supported");
        oneSeries(order);
        options.cents(order, Field.STOP_PRICE, HIGHEST_STOP);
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
            rules.check(!settings.american(), order, Field.DISPLAY_QUANTITY, OptionRules.ARCA_ONLY);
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
        arca.onlyInstructions(order, FLOOR_INSTRUCTIONS, "is not supported");
        oneSeries(order);
        arca.text(order, Field.TRADE_ID, LONGEST_TRADE_ID);
        rules.check(order.orderType() == OrderType.LIMIT, order, Field.ORDER_TYPE, "must be LIMIT on a floor trade");
        rules.check(order.timeInForce() == TimeInForce.DAY, order, Field.TIME_IN_FORCE, "must be DAY on a floor trade");
    }

    private void oneSeries(OrderRequest<?> order) {
        options.option(order);
        arca.text(order, Field.CLIENT_ORDER_ID, ArcaRules.LONGEST_ID);
        rules.require(order, Field.OPEN_CLOSE);
        rules.between(order, Field.QUANTITY, 1, ArcaRules.LARGEST_QUANTITY);
        options.cents(order, Field.PRICE, ArcaRules.HIGHEST_PRICE);
        rules.between(order, Field.MULTIPLIER, 1, Integer.MAX_VALUE);
        options.coreOnly(order);
        parties.order(order);
    }

    /** Checks the instructions that go in ExecInst (18). */
    private void routing(OrderRequest<?> order, boolean limit) {
        boolean immediate = limit && order.timeInForce() == TimeInForce.IMMEDIATE_OR_CANCEL;
        options.needs(
                order, Instruction.INTERMARKET_SWEEP, immediate, "is only for an immediate-or-cancel limit order");
        options.needs(order, Instruction.ROUTE_IMMEDIATE, immediate, "is only for an immediate-or-cancel limit order");
        options.needs(
                order,
                Instruction.ROUTE_IMMEDIATE,
                !order.has(Instruction.DO_NOT_ROUTE)
                        && !order.has(Instruction.BLIND)
                        && !order.has(Instruction.INTERMARKET_SWEEP),
                "cannot be given with DO_NOT_ROUTE, BLIND or INTERMARKET_SWEEP");
        options.needs(order, Instruction.BLIND, limit, "is only for limit orders");
        options.needs(order, Instruction.DO_NOT_ROUTE, limit, "is only for limit orders");
        options.needs(order, Instruction.ADD_LIQUIDITY_ONLY, !settings.american(), OptionRules.ARCA_ONLY);
        options.needs(
                order,
                Instruction.ADD_LIQUIDITY_ONLY,
                limit && order.timeInForce() == TimeInForce.DAY,
                "is only for a day limit order");
    }

    /** Checks the instructions that go in ExtendedPNP (9417), which holds one value and needs 18=6. */
    private void posting(OrderRequest<?> order) {
        boolean posts = CgwCodes.isPostNoPreference(order) && !order.has(Instruction.INTERMARKET_SWEEP);
        String rule = "needs DO_NOT_ROUTE or ADD_LIQUIDITY_ONLY, and no INTERMARKET_SWEEP";
        options.needs(order, Instruction.REPRICE, posts, rule);
        options.needs(order, Instruction.BLIND, posts, "cannot be given with INTERMARKET_SWEEP");
        options.needs(order, Instruction.DISPLAYED_ONLY, posts, rule);
        options.needs(order, Instruction.REPRICE, order.timeInForce() == TimeInForce.DAY, "is only for a day order");
        options.needs(order, Instruction.REPORT_REPRICING, order.has(Instruction.REPRICE), "needs REPRICE");
        options.needs(order, Instruction.DISPLAYED_ONLY, !settings.american(), OptionRules.ARCA_ONLY);
        options.needs(order, Instruction.BLIND, !order.has(Instruction.REPRICE), "cannot be given with REPRICE");
        options.needs(
                order,
                Instruction.DISPLAYED_ONLY,
                !order.has(Instruction.REPRICE) && !order.has(Instruction.BLIND),
                "cannot be given with REPRICE or BLIND");
    }

    /** Checks the instructions that go in ExtendedExecInst (9416), which holds one value. */
    private void exposure(OrderRequest<?> order) {
        options.exposure(order);
        boolean free = !order.has(Instruction.EXPOSE) && !order.has(Instruction.DO_NOT_EXPOSE);
        options.needs(order, Instruction.ADD_LIQUIDITY_ONLY, free, "cannot be given with EXPOSE or DO_NOT_EXPOSE");
    }

    private void selfTrade(OrderRequest<?> order) {
        SelfTradePrevention prevention = order.selfTradePrevention();
        boolean maker = OptionCodes.isMarketMaker(order.capacity());
        if (prevention == SelfTradePrevention.NONE) {
            rules.check(
                    !maker || !CgwCodes.isPostNoPreference(order) || order.has(Instruction.INTERMARKET_SWEEP),
                    order,
                    Field.SELF_TRADE_PREVENTION,
                    "is not possible on a market maker's order that does not route");
        } else if (prevention != null) {
            options.noDecrement(order);
            rules.check(maker, order, Field.SELF_TRADE_PREVENTION, OptionRules.ONLY_MARKET_MAKERS);
        }
    }
}
