package io.buttonwood.fix.pillar.options;

import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Option;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.api.TradingSession;
import io.buttonwood.fix.pillar.internal.PillarRules;
import io.buttonwood.session.spi.Rules;
import java.util.EnumSet;
import java.util.Set;

/** The rules on a single order (5.1 and 5.5 of the specification), and those that all orders share. */
final class OrderRules {
    static final String ARCA_ONLY = "is only on NYSE Arca Options";
    static final String AMERICAN_ONLY = "is only on NYSE American Options";
    static final long CENT = Price.ONE / 100;
    static final long HIGHEST_PRICE = 999_999 * CENT;
    static final long LARGEST_QUANTITY = 999_999;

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
            Field.CLEARING_DATA,
            Field.MARKET_MAKER_ID,
            Field.TRADER,
            Field.TRADING_SESSIONS,
            Field.SELF_TRADE_PREVENTION,
            Field.DIRECTED_TO,
            Field.AUCTION_ID,
            Field.BILL_TO);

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

    private final Venue venue;
    private final Rules rules;
    private final PillarRules pillar;
    private final PartyRules parties;

    OrderRules(Venue venue, Rules rules) {
        this.venue = venue;
        this.rules = rules;
        this.pillar = new PillarRules(rules);
        this.parties = new PartyRules(venue, rules);
    }

    void single(OrderRequest<?> order) {
        rules.only(order, SINGLE);
        shared(order, SINGLE_INSTRUCTIONS);
        rules.check(order.fields().instrument() instanceof Option, order, Field.INSTRUMENT, "must be an option");
        rules.require(order, Field.OPEN_CLOSE);
        price(order, Field.PRICE);
        price(order, Field.STOP_PRICE);
        rules.between(order, Field.DISPLAY_QUANTITY, 1, order.quantity());
        switch (order.timeInForce()) {
            case DAY, GOOD_TILL_CANCEL, AT_THE_OPENING, IMMEDIATE_OR_CANCEL -> {}
            case GOOD_TILL_CROSS -> rules.check(venue.american(), order, Field.TIME_IN_FORCE, AMERICAN_ONLY);
            case FILL_OR_KILL, GOOD_TILL_DATE, AT_THE_CLOSE ->
                throw rules.broken(order, Field.TIME_IN_FORCE, "is not supported");
        }
        if (order.has(Field.INSTRUCTIONS)) {
            routing(order);
            repricing(order);
            exposure(order);
        }
    }

    /** For a single or complex order. */
    void shared(OrderRequest<?> order, Set<Instruction> carried) {
        pillar.onlyInstructions(order, carried, "is not supported");
        anyOrder(order);
        parties.order(order);
        rules.check(
                order.selfTradePrevention() != SelfTradePrevention.DECREMENT,
                order,
                Field.SELF_TRADE_PREVENTION,
                "is not supported");
        if (order.has(Field.AUCTION_ID)) {
            rules.check(venue.american(), order, Field.AUCTION_ID, AMERICAN_ONLY);
            rules.check(
                    order.timeInForce() == TimeInForce.GOOD_TILL_CROSS,
                    order,
                    Field.AUCTION_ID,
                    "is only for a good-till-cross order");
            pillar.text(order, Field.AUCTION_ID, LONGEST_AUCTION_ID);
        }
    }

    /** For a cross too. */
    void anyOrder(Request order) {
        pillar.id(order);
        parties.firms(order);
        rules.between(order, Field.QUANTITY, 1, LARGEST_QUANTITY);
        rules.check(
                !order.fields().includes(Field.TRADING_SESSIONS, TradingSession.EARLY)
                        && !order.fields().includes(Field.TRADING_SESSIONS, TradingSession.LATE),
                order,
                Field.TRADING_SESSIONS,
                "must be CORE");
    }

    private void price(Request order, Field field) {
        rules.between(order, field, CENT, HIGHEST_PRICE);
        rules.onTick(order, field, CENT);
    }

    /** Tags 9303 and 9416, which hold one value each. */
    private void routing(OrderRequest<?> order) {
        boolean mayRoute = !Codes.staysHere(order) && !order.has(Instruction.INTERMARKET_SWEEP);
        String rule = "cannot be given with DO_NOT_ROUTE, ADD_LIQUIDITY_ONLY or INTERMARKET_SWEEP";
        needs(order, Instruction.ROUTE_IMMEDIATE, mayRoute, rule);
        needs(order, Instruction.ROUTE_IF_LOCKED, mayRoute, rule);
        // Its 9303=R would make an IOC routable.
        needs(order, Instruction.ROUTE_IF_LOCKED, Codes.rests(order), "is only for a day or good-till-cancel order");
        needs(
                order,
                Instruction.ROUTE_IMMEDIATE,
                order.timeInForce() == TimeInForce.IMMEDIATE_OR_CANCEL,
                "is only for an immediate-or-cancel order");
        needs(order, Instruction.ADD_LIQUIDITY_ONLY, !venue.american(), ARCA_ONLY);
        needs(
                order,
                Instruction.IMBALANCE_OFFSET,
                !order.has(Instruction.ADD_LIQUIDITY_ONLY),
                "cannot be given with ADD_LIQUIDITY_ONLY");
    }

    /** Tag 20003. */
    private void repricing(OrderRequest<?> order) {
        boolean reprices = order.has(Instruction.REPRICE);
        needs(order, Instruction.REPRICE_ONCE, reprices, "needs REPRICE");
        needs(order, Instruction.REPORT_REPRICING, reprices, "needs REPRICE");
        needs(order, Instruction.CANCEL_INSTEAD_OF_REPRICE, !reprices, "cannot be given with REPRICE");
        needs(order, Instruction.REPORT_REPRICING, venue.reportsRepricing(), "needs a session with repricingUpdates");
    }

    /** Tag 20001. */
    private void exposure(OrderRequest<?> order) {
        boolean exposed = order.has(Instruction.EXPOSE);
        needs(order, Instruction.EXPOSE, venue.american(), AMERICAN_ONLY);
        needs(order, Instruction.DO_NOT_EXPOSE, venue.american(), AMERICAN_ONLY);
        needs(order, Instruction.EXPOSE_CAPACITY, exposed, "needs EXPOSE");
        needs(order, Instruction.EXPOSE_FIRM, exposed, "needs EXPOSE");
        needs(order, Instruction.DO_NOT_EXPOSE, !exposed, "cannot be given with EXPOSE");
    }

    private void needs(OrderRequest<?> order, Instruction instruction, boolean holds, String rule) {
        if (!holds && order.has(instruction)) {
            throw rules.broken(Field.INSTRUCTIONS, instruction.name(), rule);
        }
    }
}
