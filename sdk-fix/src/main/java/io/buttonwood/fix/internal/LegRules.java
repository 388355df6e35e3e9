package io.buttonwood.fix.internal;

import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.session.spi.Rules;

/** The rules on legs and on the sides of a cross that all of NYSE's option gateways have. */
public final class LegRules {
    private static final long CENT = Price.ONE / 100;
    private static final int WIDEST_RATIO = 3;

    private final Rules rules;

    public LegRules(Rules rules) {
        this.rules = rules;
    }

    /** A side that gives none is a limit order. */
    public static OrderType orderType(Cross cross, int row) {
        return cross.sides().choice(row, Field.ORDER_TYPE) instanceof OrderType given ? given : OrderType.LIMIT;
    }

    public void onSide(boolean holds, Cross cross, int row, Field field, String rule) {
        rules.check(holds, cross, Field.SIDES, row, field, rule);
    }

    public void onLeg(boolean holds, Request request, int row, Field field, String rule) {
        rules.check(holds, request, Field.LEGS, row, field, rule);
    }

    public void immediate(Cross cross) {
        rules.check(
                !cross.has(Field.TIME_IN_FORCE)
                        || cross.fields().choice(Field.TIME_IN_FORCE) == TimeInForce.IMMEDIATE_OR_CANCEL,
                cross,
                Field.TIME_IN_FORCE,
                "must be IMMEDIATE_OR_CANCEL on a cross");
    }

    /** A side buys or sells, and opens or closes, unless the legs say so. */
    public void direction(Cross cross, int row) {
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

    /** A side's price or, with legs, its net price. */
    public void price(Cross cross, int row, long highest, long highestNet) {
        boolean spread = cross.has(Field.LEGS);
        Field field = spread ? Field.NET_PRICE : Field.PRICE;
        if (!cross.sides().has(row, field)) {
            return;
        }
        long price = cross.sides().number(row, field);
        onSide(price % CENT == 0, cross, row, field, "must be a multiple of 0.01");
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

    /** The contra side of an auction, which may leave its price to the venue. */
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
