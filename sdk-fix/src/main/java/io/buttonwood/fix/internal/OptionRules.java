package io.buttonwood.fix.internal;

import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Option;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.api.SelfTradePrevention;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.api.TradingSession;
import io.buttonwood.session.spi.Rules;

/** The checks of orders, legs and crosses that NYSE's option gateways share. They allocate only when they fail. */
public final class OptionRules {
    public static final String ARCA_ONLY = "is only on NYSE Arca Options";
    public static final String AMERICAN_ONLY = "is only on NYSE American Options";
    public static final String ONLY_MARKET_MAKERS = "is only for a market maker's capacity";

    private static final String NEEDS_MARKET_MAKER = "is required in a market maker's capacity, here or on the session";
    private static final String CAPACITY_RULE =
            "must be CUSTOMER, FIRM, BROKER_DEALER, MARKET_MAKER, AWAY_MARKET_MAKER or PROFESSIONAL_CUSTOMER";
    private static final int WIDEST_RATIO = 3;

    private final Rules rules;

    public OptionRules(Rules rules) {
        this.rules = rules;
    }

    /** Returns the order type of one side of a cross, which is LIMIT if the side gives none. */
    public static OrderType orderType(Cross cross, int row) {
        return cross.sides().choice(row, Field.ORDER_TYPE) instanceof OrderType given ? given : OrderType.LIMIT;
    }

    public void onSide(boolean holds, Cross cross, int row, Field field, String rule) {
        rules.check(holds, cross, Field.SIDES, row, field, rule);
    }

    public void onLeg(boolean holds, Request request, int row, Field field, String rule) {
        rules.check(holds, request, Field.LEGS, row, field, rule);
    }

    /** Refuses an order that has the instruction, unless the condition holds. */
    public void needs(OrderRequest<?> order, Instruction instruction, boolean holds, String rule) {
        if (!holds && order.has(instruction)) {
            throw rules.broken(Field.INSTRUCTIONS, instruction.name(), rule);
        }
    }

    public void option(Request request) {
        rules.check(request.fields().instrument() instanceof Option, request, Field.INSTRUMENT, "must be an option");
    }

    /** Refuses a price that is not in whole cents, from one cent to the highest. */
    public void cents(Request request, Field field, long highest) {
        rules.between(request, field, GatewayRules.CENT, highest);
        rules.onTick(request, field, GatewayRules.CENT);
    }

    public void coreOnly(Request request) {
        boolean extended = request.fields().includes(Field.TRADING_SESSIONS, TradingSession.EARLY)
                || request.fields().includes(Field.TRADING_SESSIONS, TradingSession.LATE);
        rules.check(!extended, request, Field.TRADING_SESSIONS, "must be CORE");
    }

    /** Checks that the instructions about exposing an order (BOLD) agree with each other. */
    public void exposure(OrderRequest<?> order) {
        boolean exposed = order.has(Instruction.EXPOSE);
        needs(order, Instruction.EXPOSE_CAPACITY, exposed, "needs EXPOSE");
        needs(order, Instruction.EXPOSE_FIRM, exposed, "needs EXPOSE");
        needs(order, Instruction.DO_NOT_EXPOSE, !exposed, "cannot be given with EXPOSE");
    }

    public void noDecrement(OrderRequest<?> order) {
        boolean decrement = order.selfTradePrevention() == SelfTradePrevention.DECREMENT;
        rules.check(!decrement, order, Field.SELF_TRADE_PREVENTION, "is not supported");
    }

    public void capacity(OrderRequest<?> order) {
        rules.check(OptionCodes.capacity(order.capacity()) != 0, order, Field.CAPACITY, CAPACITY_RULE);
    }

    public void capacity(Request request, Field group, int row) {
        Enum<?> capacity = request.fields().rows(group).choice(row, Field.CAPACITY);
        rules.check(OptionCodes.capacity(capacity) != 0, request, group, row, Field.CAPACITY, CAPACITY_RULE);
    }

    /** Requires a market maker's id, on the order or the session, in that capacity, and refuses one in any other. */
    public void marketMaker(OrderRequest<?> order, String sessionsId) {
        boolean maker = OptionCodes.isMarketMaker(order.capacity());
        boolean named = order.has(Field.MARKET_MAKER_ID) || (maker && !sessionsId.isEmpty());
        rules.check(maker == named, order, Field.MARKET_MAKER_ID, maker ? NEEDS_MARKET_MAKER : ONLY_MARKET_MAKERS);
    }

    /** Applies the rule on a market maker's id to one side of a cross or one row of an allocation. */
    public void marketMaker(Request request, Field group, int row, String sessionsId) {
        Rows rows = request.fields().rows(group);
        boolean maker = OptionCodes.isMarketMaker(rows.choice(row, Field.CAPACITY));
        boolean named = rows.has(row, Field.MARKET_MAKER_ID) || (maker && !sessionsId.isEmpty());
        String rule = maker ? NEEDS_MARKET_MAKER : ONLY_MARKET_MAKERS;
        rules.check(maker == named, request, group, row, Field.MARKET_MAKER_ID, rule);
    }

    public void immediate(Cross cross) {
        rules.check(
                !cross.has(Field.TIME_IN_FORCE)
                        || cross.fields().choice(Field.TIME_IN_FORCE) == TimeInForce.IMMEDIATE_OR_CANCEL,
                cross,
                Field.TIME_IN_FORCE,
                "must be IMMEDIATE_OR_CANCEL on a cross");
    }

    /** Checks that a side buys or sells, and opens or closes. On a spread, the legs say that instead. */
    public void sideDirection(Cross cross, int row) {
        Rows sides = cross.sides();
        boolean spread = cross.has(Field.LEGS);
        onSide(
                sides.has(row, Field.OPEN_CLOSE) != spread,
                cross,
                row,
                Field.OPEN_CLOSE,
                spread ? "is given by the legs" : "is required");
        Enum<?> side = sides.choice(row, Field.SIDE);
        onSide(spread || side == Side.BUY || side == Side.SELL, cross, row, Field.SIDE, "must be BUY or SELL");
    }

    /** Checks the tick and range of a side's price or, with legs, of its net price. */
    public void sidePrice(Cross cross, int row, long highest, long highestNet) {
        boolean spread = cross.has(Field.LEGS);
        Field field = spread ? Field.NET_PRICE : Field.PRICE;
        if (!cross.sides().has(row, field)) {
            return;
        }
        long price = cross.sides().number(row, field);
        onSide(price % GatewayRules.CENT == 0, cross, row, field, "must be a multiple of 0.01");
        if (Math.abs(price) > (spread ? highestNet : highest)) {
            throw rules.broken(
                    cross,
                    Field.SIDES,
                    row,
                    field,
                    spread
                            ? "must be from " + Price.format(-highestNet) + " to " + Price.format(highestNet)
                            : "must be at most " + Price.format(highest));
        }
    }

    /** Checks the order type of an auction's contra side, which may leave its price to the venue. */
    public void auctionContra(Cross cross) {
        OrderType type = orderType(cross, 1);
        onSide(
                type == OrderType.LIMIT
                        || type == OrderType.AUTO_MATCH
                        || (type == OrderType.MARKET && !cross.has(Field.LEGS)),
                cross,
                1,
                Field.ORDER_TYPE,
                "must be LIMIT, AUTO_MATCH or, with no legs, MARKET");
    }

    public void mostLegs(Request request, int most) {
        if (request.fields().rows(Field.LEGS).size() > most) {
            throw rules.broken(Field.LEGS, "", "must be at most " + most);
        }
    }

    public void narrowRatio(Request request, int leg) {
        Rows legs = request.fields().rows(Field.LEGS);
        for (int other = 0; other < legs.size(); other++) {
            onLeg(
                    legs.number(leg, Field.RATIO) <= WIDEST_RATIO * legs.number(other, Field.RATIO),
                    request,
                    leg,
                    Field.RATIO,
                    "must be at most 3 times the smallest");
        }
    }
}
