package io.buttonwood.fix.pillar.options;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Capacity;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.internal.FieldSets;
import io.buttonwood.fix.internal.OptionRules;
import io.buttonwood.fix.pillar.internal.PillarOptionRules;
import io.buttonwood.fix.pillar.internal.PillarOptionSettings;
import io.buttonwood.fix.pillar.internal.PillarRules;
import io.buttonwood.session.spi.Rules;
import java.util.EnumSet;
import java.util.Set;

/** The rules on complex orders (5.7 and 5.9 of the specification) and on crosses (5.2 and 5.8). */
final class SpreadRules {
    private static final FieldSet COMPLEX = OrderRules.SHARED.with(Field.LEGS, Field.NET_PRICE);
    private static final FieldSet CROSS = FieldSets.CROSS.with(
            Field.LEGS, Field.TRADER, Field.DIRECTED_TO, Field.BILL_TO, Field.CONTRA_BILL_TO, Field.SURRENDER_PERCENT);
    private static final FieldSet LEG = FieldSet.of(
            Field.INSTRUMENT, Field.SIDE, Field.RATIO, Field.OPEN_CLOSE, Field.LEG_ID, Field.CONTRA_OPEN_CLOSE);
    private static final Set<Instruction> COMPLEX_INSTRUCTIONS =
            EnumSet.of(Instruction.COMPLEX_AUCTION, Instruction.COMPLEX_ONLY, Instruction.SELF_TRADE_FIRM_WIDE);
    private static final int MOST_LEGS = 12;
    private static final long LARGEST_RATIO = 65_535;

    private final PillarOptionSettings settings;
    private final Rules rules = new Rules(PillarOptions.ID);
    private final PillarRules pillar = new PillarRules(rules);
    private final OptionRules options = new OptionRules(rules);
    private final OrderRules orders;
    private final PillarOptionRules common;

    SpreadRules(PillarOptionSettings settings) {
        this.settings = settings;
        this.orders = new OrderRules(settings);
        this.common = new PillarOptionRules(settings, rules);
    }

    void complex(OrderRequest<?> order) {
        rules.only(order, COMPLEX);
        orders.singleOrComplex(order, COMPLEX_INSTRUCTIONS);
        rules.check(order.orderType() == OrderType.LIMIT, order, Field.ORDER_TYPE, "must be LIMIT on a complex order");
        common.netPrice(order);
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
                OrderCodes.crossType(type) != 0,
                cross,
                Field.CROSS_TYPE,
                "is not supported: PRICE_IMPROVEMENT takes every size");
        rules.check(
                settings.american() || contingent || type == Cross.Type.IMMEDIATE,
                cross,
                Field.CROSS_TYPE,
                OptionRules.AMERICAN_ONLY);
        options.immediate(cross);
        common.orderOrCross(cross);
        if (cross.has(Field.LEGS)) {
            legs(cross, contingent ? PillarOptionRules.LARGEST_QUANTITY : LARGEST_RATIO, type == Cross.Type.IMMEDIATE);
        } else {
            options.option(cross);
        }
        side(cross, 0, type);
        side(cross, 1, type);
        if (cross.has(Field.SURRENDER_PERCENT)) {
            rules.between(cross, Field.SURRENDER_PERCENT, 0, 100);
            rules.check(
                    type == Cross.Type.PRICE_IMPROVEMENT && OptionRules.orderType(cross, 1) == OrderType.LIMIT,
                    cross,
                    Field.SURRENDER_PERCENT,
                    "is only for a PRICE_IMPROVEMENT whose second side is a limit order");
        }
    }

    private void side(Cross cross, int row, Cross.Type type) {
        Rows sides = cross.sides();
        common.side(cross, row);
        options.onSide(
                type != Cross.Type.IMMEDIATE || sides.choice(row, Field.CAPACITY) == Capacity.CUSTOMER,
                cross,
                row,
                Field.CAPACITY,
                "must be CUSTOMER: an IMMEDIATE cross is customer to customer");
        options.sideDirection(cross, row);
        if (row == 1 && (type == Cross.Type.PRICE_IMPROVEMENT || type == Cross.Type.SOLICITATION)) {
            options.auctionContra(cross);
        } else {
            options.onSide(
                    OptionRules.orderType(cross, row) == OrderType.LIMIT,
                    cross,
                    row,
                    Field.ORDER_TYPE,
                    "must be LIMIT");
        }
        options.sidePrice(cross, row, PillarOptionRules.HIGHEST_PRICE, PillarOptionRules.HIGHEST_NET_PRICE);
    }

    private void legs(Request request, long largestRatio, boolean narrow) {
        Rows legs = request.fields().rows(Field.LEGS);
        options.mostLegs(request, MOST_LEGS);
        for (int leg = 0; leg < legs.size(); leg++) {
            long ratio = legs.number(leg, Field.RATIO);
            if (ratio > largestRatio) {
                throw rules.broken(request, Field.LEGS, leg, Field.RATIO, "must be at most " + largestRatio);
            }
            if (narrow) {
                options.narrowRatio(request, leg);
            }
            common.legQuantity(request, leg);
            common.legId(request, leg);
            options.onLeg(legs.has(leg, Field.OPEN_CLOSE), request, leg, Field.OPEN_CLOSE, "is required");
            options.onLeg(
                    !(request instanceof Cross) || legs.has(leg, Field.CONTRA_OPEN_CLOSE),
                    request,
                    leg,
                    Field.CONTRA_OPEN_CLOSE,
                    "is required");
            pillar.onlyColumns(request, Field.LEGS, leg, LEG);
        }
    }
}
