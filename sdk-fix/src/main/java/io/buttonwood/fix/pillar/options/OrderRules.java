package io.buttonwood.fix.pillar.options;

import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.internal.FieldSets;
import io.buttonwood.fix.internal.OptionRules;
import io.buttonwood.fix.pillar.internal.PillarOptionRules;
import io.buttonwood.fix.pillar.internal.PillarOptionSettings;
import io.buttonwood.fix.pillar.internal.PillarRules;
import io.buttonwood.session.spi.Rules;
import java.util.EnumSet;
import java.util.Set;

/** The rules on a single order (5.1 and 5.5 of the specification), and those that all orders share. */
final class OrderRules {
    /** What single and complex orders share. */
    static final FieldSet SHARED = FieldSets.OPTION_ORDER.with(
            Field.CLEARING_DATA, Field.SELF_TRADE_PREVENTION, Field.DIRECTED_TO, Field.AUCTION_ID, Field.BILL_TO);

    private static final FieldSet SINGLE = SHARED.with(
            Field.INSTRUMENT, Field.SIDE, Field.PRICE, Field.OPEN_CLOSE, Field.STOP_PRICE, Field.DISPLAY_QUANTITY);
    private static final Set<Instruction> SINGLE_INSTRUCTIONS = EnumSet.of(
            Instruction.ADD_LIQUIDITY_ONLY,
            Instruction.INTERMARKET_SWEEP,
            Instruction.DO_NOT_ROUTE,
            Instruction.ROUTE_IMMEDIATE,
            Instruction.ROUTE_IF_LOCKED,
            Instruction.REPRICE,
            Instruction.REPORT_REPRICING,
            Instruction.REPRICE_ONCE,
            Instruction.CANCEL_INSTEAD_OF_REPRICE,
            Instruction.IMBALANCE_OFFSET,
            Instruction.EXPOSE,
            Instruction.EXPOSE_CAPACITY,
            Instruction.EXPOSE_FIRM,
            Instruction.DO_NOT_EXPOSE,
            Instruction.SELF_TRADE_FIRM_WIDE);
    private static final int LONGEST_AUCTION_ID = 20;

    private final PillarOptionSettings settings;
    private final Rules rules = new Rules(PillarOptions.ID);
    private final PillarRules pillar = new PillarRules(rules);
    private final OptionRules options = new OptionRules(rules);
    private final PillarOptionRules common;

    OrderRules(PillarOptionSettings settings) {
        this.settings = settings;
        this.common = new PillarOptionRules(settings, rules);
    }

    void single(OrderRequest<?> order) {
        rules.only(order, SINGLE);
        singleOrComplex(order, SINGLE_INSTRUCTIONS);
        options.option(order);
        rules.require(order, Field.OPEN_CLOSE);
        options.cents(order, Field.PRICE, PillarOptionRules.HIGHEST_PRICE);
        options.cents(order, Field.STOP_PRICE, PillarOptionRules.HIGHEST_PRICE);
        rules.between(order, Field.DISPLAY_QUANTITY, 1, order.quantity());
        switch (order.timeInForce()) {
            case DAY, GOOD_TILL_CANCEL, AT_THE_OPENING, IMMEDIATE_OR_CANCEL -> {}
            case GOOD_TILL_CROSS ->
                rules.check(settings.american(), order, Field.TIME_IN_FORCE, OptionRules.AMERICAN_ONLY);
            case FILL_OR_KILL, GOOD_TILL_DATE, AT_THE_CLOSE ->
                throw rules.broken(order, Field.TIME_IN_FORCE, "is not supported");
        }
        if (order.has(Field.INSTRUCTIONS)) {
            routing(order);
            repricing(order);
            exposure(order);
        }
    }

    /** Applies the rules that single and complex orders share. */
    void singleOrComplex(OrderRequest<?> order, Set<Instruction> carried) {
        pillar.onlyInstructions(order, carried, "is not supported");
        common.order(order);
        options.noDecrement(order);
        if (order.has(Field.AUCTION_ID)) {
            rules.check(settings.american(), order, Field.AUCTION_ID, OptionRules.AMERICAN_ONLY);
            rules.check(
                    order.timeInForce() == TimeInForce.GOOD_TILL_CROSS,
                    order,
                    Field.AUCTION_ID,
                    "is only for a good-till-cross order");
            pillar.text(order, Field.AUCTION_ID, LONGEST_AUCTION_ID);
        }
    }

    /** Checks the instructions that go in tags 9303 and 9416, which hold one value each. */
    private void routing(OrderRequest<?> order) {
        boolean mayRoute = !OrderCodes.isNonRoutable(order) && !order.has(Instruction.INTERMARKET_SWEEP);
        String rule = "cannot be given with DO_NOT_ROUTE, ADD_LIQUIDITY_ONLY or INTERMARKET_SWEEP";
        options.needs(order, Instruction.ROUTE_IMMEDIATE, mayRoute, rule);
        options.needs(order, Instruction.ROUTE_IF_LOCKED, mayRoute, rule);
        // ROUTE_IF_LOCKED is sent with 9303=R, which would make an IOC routable.
        options.needs(
                order,
                Instruction.ROUTE_IF_LOCKED,
                OrderCodes.rests(order),
                "is only for a day or good-till-cancel order");
        options.needs(
                order,
                Instruction.ROUTE_IMMEDIATE,
                order.timeInForce() == TimeInForce.IMMEDIATE_OR_CANCEL,
                "is only for an immediate-or-cancel order");
        options.needs(order, Instruction.ADD_LIQUIDITY_ONLY, !settings.american(), OptionRules.ARCA_ONLY);
        options.needs(
                order,
                Instruction.IMBALANCE_OFFSET,
                !order.has(Instruction.ADD_LIQUIDITY_ONLY),
                "cannot be given with ADD_LIQUIDITY_ONLY");
    }

    /** Checks the instructions that go in CancelInsteadOfReprice (20003). */
    private void repricing(OrderRequest<?> order) {
        boolean reprices = order.has(Instruction.REPRICE);
        options.needs(order, Instruction.REPRICE_ONCE, reprices, "needs REPRICE");
        options.needs(order, Instruction.REPORT_REPRICING, reprices, "needs REPRICE");
        options.needs(order, Instruction.CANCEL_INSTEAD_OF_REPRICE, !reprices, "cannot be given with REPRICE");
        options.needs(
                order,
                Instruction.REPORT_REPRICING,
                settings.reportsRepricing(),
                "needs a session with repricingUpdates");
    }

    /** Checks the instructions that go in AttributedQuote (20001). */
    private void exposure(OrderRequest<?> order) {
        options.needs(order, Instruction.EXPOSE, settings.american(), OptionRules.AMERICAN_ONLY);
        options.needs(order, Instruction.DO_NOT_EXPOSE, settings.american(), OptionRules.AMERICAN_ONLY);
        options.exposure(order);
    }
}
