package io.buttonwood.session.internal.request.checks;

import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.Option;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.session.spi.Rules;
import java.util.Objects;

/** Checks the legs of a spread and the sides of a cross. It keeps no state, so any thread may use it. */
final class SpreadChecks {
    private static final int MOST_LEGS = 64;
    private static final long LARGEST_RATIO = 1_000_000;

    private SpreadChecks() {}

    static void legs(Request request, Rules rules) {
        Rows legs = request.fields().rows(Field.LEGS);
        if (legs.size() < 2 || legs.size() > MOST_LEGS) {
            throw rules.broken(Field.LEGS, "", "must be at least 2, and at most " + MOST_LEGS);
        }
        rules.check(!request.has(Field.INSTRUMENT), request, Field.INSTRUMENT, "cannot be given with legs");
        for (int leg = 0; leg < legs.size(); leg++) {
            rules.check(
                    legs.instrument(leg) instanceof Option,
                    request,
                    Field.LEGS,
                    leg,
                    Field.INSTRUMENT,
                    "must be an option");
            Enum<?> side = legs.choice(leg, Field.SIDE);
            rules.check(
                    side == Side.BUY || side == Side.SELL, request, Field.LEGS, leg, Field.SIDE, "must be BUY or SELL");
            long ratio = legs.number(leg, Field.RATIO);
            rules.check(
                    ratio >= 1 && ratio <= LARGEST_RATIO,
                    request,
                    Field.LEGS,
                    leg,
                    Field.RATIO,
                    "must be from 1 to 1000000");
            rules.check(
                    request instanceof Cross || !legs.has(leg, Field.CONTRA_OPEN_CLOSE),
                    request,
                    Field.LEGS,
                    leg,
                    Field.CONTRA_OPEN_CLOSE,
                    "is only for a cross");
            rules.check(
                    legs.has(leg, Field.LEG_ID) == legs.has(0, Field.LEG_ID),
                    request,
                    Field.LEGS,
                    leg,
                    Field.LEG_ID,
                    "must be given on all legs or on none");
            for (int other = 0; other < leg; other++) {
                rules.check(
                        !Objects.equals(legs.instrument(leg), legs.instrument(other)),
                        request,
                        Field.LEGS,
                        leg,
                        Field.INSTRUMENT,
                        "is in an earlier leg too");
                rules.check(
                        !isSameText(legs, leg, other, Field.LEG_ID),
                        request,
                        Field.LEGS,
                        leg,
                        Field.LEG_ID,
                        "is on an earlier leg too");
            }
        }
    }

    static void cross(Cross cross, Rules rules) {
        rules.require(cross, Field.CROSS_TYPE);
        rules.require(cross, Field.QUANTITY);
        boolean spread = cross.has(Field.LEGS);
        if (spread) {
            legs(cross, rules);
        } else {
            rules.require(cross, Field.INSTRUMENT);
        }
        Rows sides = cross.sides();
        if (sides.size() != 2) {
            throw rules.broken(Field.SIDES, "", "must be exactly two");
        }
        Field price = spread ? Field.NET_PRICE : Field.PRICE;
        Field otherPrice = spread ? Field.PRICE : Field.NET_PRICE;
        for (int side = 0; side < 2; side++) {
            rules.check(
                    sides.has(side, Field.SIDE) != spread,
                    cross,
                    Field.SIDES,
                    side,
                    Field.SIDE,
                    spread ? "is given by the legs" : "is required");
            rules.check(
                    !sides.has(side, otherPrice),
                    cross,
                    Field.SIDES,
                    side,
                    otherPrice,
                    spread ? "is not for a spread: give netPrice" : "is only for a spread");
            boolean priced = !(sides.choice(side, Field.ORDER_TYPE) instanceof OrderType type) || type.hasLimitPrice();
            rules.check(
                    sides.has(side, price) == priced,
                    cross,
                    Field.SIDES,
                    side,
                    price,
                    priced ? "is required" : "is not allowed on that order type");
            rules.check(
                    spread || !priced || sides.number(side, price) > 0,
                    cross,
                    Field.SIDES,
                    side,
                    price,
                    "must be above zero");
        }
        rules.check(
                spread || (sides.choice(0, Field.SIDE) == Side.BUY) != (sides.choice(1, Field.SIDE) == Side.BUY),
                cross,
                Field.SIDES,
                1,
                Field.SIDE,
                "must be the opposite of the first");
        rules.check(
                !isSameText(sides, 1, 0, Field.CLIENT_ORDER_ID),
                cross,
                Field.SIDES,
                1,
                Field.CLIENT_ORDER_ID,
                "is the first side's too");
    }

    private static boolean isSameText(Rows rows, int row, int other, Field column) {
        return rows.has(row, column) && CharSequence.compare(rows.text(row, column), rows.text(other, column)) == 0;
    }
}
