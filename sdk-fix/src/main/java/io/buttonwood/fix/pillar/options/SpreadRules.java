package io.buttonwood.fix.pillar.options;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Option;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.internal.LegRules;
import io.buttonwood.session.spi.Rules;
import java.util.EnumSet;
import java.util.Set;

/** The rules on complex orders (5.7 and 5.9 of the specification) and on crosses (5.2 and 5.8). */
final class SpreadRules {
    private static final FieldSet COMPLEX = OrderRules.SHARED.with(Field.LEGS, Field.NET_PRICE);
    private static final FieldSet CROSS = Rules.ROUTER_FIELDS.with(
            Field.CLIENT_ORDER_ID,
            Field.CROSS_TYPE,
            Field.INSTRUMENT,
            Field.LEGS,
            Field.QUANTITY,
            Field.SIDES,
            Field.TIME_IN_FORCE,
            Field.TRADING_SESSIONS,
            Field.TRADER,
            Field.DIRECTED_TO,
            Field.BILL_TO,
            Field.CONTRA_BILL_TO,
            Field.SURRENDER_PERCENT);
    private static final FieldSet LEG = FieldSet.of(
            Field.INSTRUMENT, Field.SIDE, Field.RATIO, Field.OPEN_CLOSE, Field.LEG_ID, Field.CONTRA_OPEN_CLOSE);
    private static final Set<Instruction> COMPLEX_INSTRUCTIONS =
            EnumSet.of(Instruction.COMPLEX_AUCTION, Instruction.COMPLEX_ONLY, Instruction.SELF_TRADE_FIRM_WIDE);
    private static final int MOST_LEGS = 12;

    private static final long LARGEST_RATIO = 65_535;
    private static final long HIGHEST_LEG_ID = 4_294_967_295L;
    private static final long HIGHEST_NET_PRICE = 21_474_836 * OrderRules.CENT;

    private final Venue venue;
    private final Rules rules;
    private final OrderRules orders;
    private final PartyRules parties;
    private final LegRules shared;

    SpreadRules(Venue venue, Rules rules) {
        this.venue = venue;
        this.rules = rules;
        this.orders = new OrderRules(venue, rules);
        this.parties = new PartyRules(venue, rules);
        this.shared = new LegRules(rules);
    }

    void complex(OrderRequest<?> order) {
        rules.only(order, COMPLEX);
        orders.shared(order, COMPLEX_INSTRUCTIONS);
        rules.check(order.orderType() == OrderType.LIMIT, order, Field.ORDER_TYPE, "must be LIMIT on a complex order");
        rules.between(order, Field.NET_PRICE, -HIGHEST_NET_PRICE, HIGHEST_NET_PRICE);
        rules.onTick(order, Field.NET_PRICE, OrderRules.CENT);
        switch (order.timeInForce()) {
            case DAY, GOOD_TILL_CANCEL, IMMEDIATE_OR_CANCEL, GOOD_TILL_CROSS -> {}
            case AT_THE_OPENING, FILL_OR_KILL, GOOD_TILL_DATE, AT_THE_CLOSE ->
                throw rules.broken(order, Field.TIME_IN_FORCE, "is not supported on a complex order");
        }
        legs(order, LARGEST_RATIO, order.timeInForce() != TimeInForce.GOOD_TILL_CROSS);
    }

    void cross(Cross cross) {
        rules.only(cross, CROSS);
        Cross.Type type = requireNonNull(cross.crossType());
        boolean contingent = type == Cross.Type.QUALIFIED_CONTINGENT;
        rules.check(
                Codes.crossType(type) != 0,
                cross,
                Field.CROSS_TYPE,
                "is not supported: PRICE_IMPROVEMENT takes every size");
        rules.check(
                venue.american() || contingent || type == Cross.Type.IMMEDIATE,
                cross,
                Field.CROSS_TYPE,
                OrderRules.AMERICAN_ONLY);
        shared.immediate(cross);
        orders.anyOrder(cross);
        if (cross.has(Field.LEGS)) {
            legs(cross, contingent ? OrderRules.LARGEST_QUANTITY : LARGEST_RATIO, type == Cross.Type.IMMEDIATE);
        } else {
            rules.check(cross.instrument() instanceof Option, cross, Field.INSTRUMENT, "must be an option");
        }
        side(cross, 0, type);
        side(cross, 1, type);
        if (cross.has(Field.SURRENDER_PERCENT)) {
            rules.between(cross, Field.SURRENDER_PERCENT, 0, 100);
            rules.check(
                    type == Cross.Type.PRICE_IMPROVEMENT && LegRules.orderType(cross, 1) == OrderType.LIMIT,
                    cross,
                    Field.SURRENDER_PERCENT,
                    "is only for a PRICE_IMPROVEMENT whose second side is a limit order");
        }
    }

    private void side(Cross cross, int row, Cross.Type type) {
        Rows sides = cross.sides();

        parties.side(cross, row);
        shared.onSide(
                type != Cross.Type.IMMEDIATE || sides.choice(row, Field.CAPACITY) == Capacity.CUSTOMER,
                cross,
                row,
                Field.CAPACITY,
                "must be CUSTOMER: an IMMEDIATE cross is customer to customer");
        shared.direction(cross, row);

        if (row == 1 && (type == Cross.Type.PRICE_IMPROVEMENT || type == Cross.Type.SOLICITATION)) {
            shared.auctionContra(cross);
        } else {
            shared.onSide(
                    LegRules.orderType(cross, row) == OrderType.LIMIT, cross, row, Field.ORDER_TYPE, "must be LIMIT");
        }
        shared.price(cross, row, OrderRules.HIGHEST_PRICE, HIGHEST_NET_PRICE);
    }

    private void legs(Request request, long largestRatio, boolean narrow) {
        Rows legs = request.fields().rows(Field.LEGS);
        shared.mostLegs(request, MOST_LEGS);
        for (int leg = 0; leg < legs.size(); leg++) {
            long ratio = legs.number(leg, Field.RATIO);
            if (ratio > largestRatio) {
                throw rules.broken(request, Field.LEGS, leg, Field.RATIO, "must be at most " + largestRatio);
            }
            if (narrow) {
                shared.narrowRatio(request, leg);
            }
            shared.onLeg(
                    ratio * request.fields().number(Field.QUANTITY) <= OrderRules.LARGEST_QUANTITY,
                    request,
                    leg,
                    Field.RATIO,
                    "times the quantity must be at most 999999");
            shared.onLeg(
                    PartyRules.isNumber(legs.text(leg, Field.LEG_ID), HIGHEST_LEG_ID),
                    request,
                    leg,
                    Field.LEG_ID,
                    "must be a number from 1 to 4294967295, with no leading zero");
            shared.onLeg(legs.has(leg, Field.OPEN_CLOSE), request, leg, Field.OPEN_CLOSE, "is required");
            shared.onLeg(
                    !(request instanceof Cross) || legs.has(leg, Field.CONTRA_OPEN_CLOSE),
                    request,
                    leg,
                    Field.CONTRA_OPEN_CLOSE,
                    "is required");
            for (int i = 0; i < Field.LEGS.columns().size(); i++) {
                Field column = Field.LEGS.columns().get(i);
                shared.onLeg(LEG.contains(column) || !legs.has(leg, column), request, leg, column, "is not supported");
            }
        }
    }
}
