package io.buttonwood.fix.cgw.options;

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
import io.buttonwood.fix.arca.internal.ArcaRules;
import io.buttonwood.fix.internal.AllowedText;
import io.buttonwood.fix.internal.FieldSets;
import io.buttonwood.fix.internal.OptionRules;
import io.buttonwood.session.spi.Rules;
import java.util.EnumSet;
import java.util.Set;

/** The rules on complex orders (8 of the specification) and on crosses (9.1). */
final class SpreadRules {
    static final int LONGEST_COMPLEX_ID = 25;

    private static final FieldSet COMPLEX = FieldSets.OPTION_ORDER.with(Field.LEGS, Field.NET_PRICE);
    private static final FieldSet CROSS = FieldSets.CROSS.with(Field.LEGS);
    private static final Set<Instruction> COMPLEX_INSTRUCTIONS =
            EnumSet.of(Instruction.COMPLEX_AUCTION, Instruction.IMPROVE_ON_LEGS);
    private static final int MOST_LEGS = 5;
    private static final int LONGEST_LEG_ID = 10;
    private static final int LONGEST_CROSS_ID = 20;
    private static final long HIGHEST_CROSS_NET_PRICE = 999_999 * ArcaRules.CENT;

    /** The tables give no limit for these orders. This is the most that a report can count. */
    private static final long LARGEST_QUANTITY = 100_000_000;

    private final CgwSettings settings;
    private final Rules rules = new Rules(CgwOptions.ID);
    private final ArcaRules arca = new ArcaRules(rules);
    private final OptionRules options = new OptionRules(rules);
    private final PartyRules parties;

    SpreadRules(CgwSettings settings) {
        this.settings = settings;
        this.parties = new PartyRules(settings);
    }

    void complex(OrderRequest<?> order) {
        rules.only(order, COMPLEX);
        arca.onlyInstructions(order, COMPLEX_INSTRUCTIONS, "is not supported");
        options.needs(order, Instruction.IMPROVE_ON_LEGS, !settings.american(), OptionRules.ARCA_ONLY);
        arca.text(order, Field.CLIENT_ORDER_ID, LONGEST_COMPLEX_ID);
        rules.between(order, Field.QUANTITY, 1, LARGEST_QUANTITY);
        rules.check(order.orderType() == OrderType.LIMIT, order, Field.ORDER_TYPE, "must be LIMIT on a complex order");
        rules.onTick(order, Field.NET_PRICE, ArcaRules.CENT);
        switch (order.timeInForce()) {
            case DAY, GOOD_TILL_CANCEL, IMMEDIATE_OR_CANCEL, FILL_OR_KILL, GOOD_TILL_CROSS -> {}
            case AT_THE_OPENING, GOOD_TILL_DATE, AT_THE_CLOSE ->
                throw rules.broken(order, Field.TIME_IN_FORCE, "is not supported on a complex order");
        }
        options.coreOnly(order);
        parties.order(order);
        legs(order);
    }

    void cross(Cross cross) {
        rules.only(cross, CROSS);
        Cross.Type type = requireNonNull(cross.crossType());
        rules.check(CgwCodes.crossType(type) != 0, cross, Field.CROSS_TYPE, "is not supported");
        rules.check(
                settings.american() || type == Cross.Type.QUALIFIED_CONTINGENT,
                cross,
                Field.CROSS_TYPE,
                OptionRules.AMERICAN_ONLY);
        rules.check(
                AllowedText.isDigits(cross.clientOrderId(), LONGEST_CROSS_ID),
                cross,
                Field.CLIENT_ORDER_ID,
                "must be at most 20 digits on a cross");
        rules.between(cross, Field.QUANTITY, leastQuantity(type), LARGEST_QUANTITY);
        options.immediate(cross);
        options.coreOnly(cross);
        if (cross.has(Field.LEGS)) {
            legs(cross);
        } else {
            options.option(cross);
        }
        side(cross, 0);
        side(cross, 1);
        orderTypes(cross, type);
    }

    private void side(Cross cross, int row) {
        Rows sides = cross.sides();
        boolean spread = cross.has(Field.LEGS);
        parties.row(cross, Field.SIDES, row);
        arca.text(cross, Field.SIDES, row, Field.CLIENT_ORDER_ID, spread ? LONGEST_COMPLEX_ID : ArcaRules.LONGEST_ID);
        options.onSide(
                sides.has(row, Field.CLEARING_FIRM)
                        || settings.uses(CgwOptions.Alternative.CROSS_WITHOUT_CLEARING_FIRM),
                cross,
                row,
                Field.CLEARING_FIRM,
                "is required");
        options.sideDirection(cross, row);
        options.sidePrice(cross, row, ArcaRules.HIGHEST_PRICE, HIGHEST_CROSS_NET_PRICE);
    }

    private void orderTypes(Cross cross, Cross.Type type) {
        boolean spread = cross.has(Field.LEGS);
        OrderType first = OptionRules.orderType(cross, 0);
        OrderType contra = OptionRules.orderType(cross, 1);
        if (type == Cross.Type.QUALIFIED_CONTINGENT) {
            options.onSide(
                    first == OrderType.LIMIT || (first == OrderType.MARKET && !spread),
                    cross,
                    0,
                    Field.ORDER_TYPE,
                    "must be LIMIT or, with no legs, MARKET");
            options.onSide(contra == first, cross, 1, Field.ORDER_TYPE, "must be the same as the first side's");
            return;
        }
        options.onSide(first == OrderType.LIMIT, cross, 0, Field.ORDER_TYPE, "must be LIMIT");
        options.onSide(
                contra == OrderType.LIMIT || type != Cross.Type.SOLICITATION,
                cross,
                1,
                Field.ORDER_TYPE,
                "must be LIMIT on a solicitation");
        options.auctionContra(cross);
        options.onSide(
                !spread || cross.sides().choice(1, Field.CAPACITY) != Capacity.CUSTOMER,
                cross,
                1,
                Field.CAPACITY,
                "is not allowed on the contra side of a complex auction");
    }

    private void legs(Request request) {
        Rows legs = request.fields().rows(Field.LEGS);
        boolean cross = request instanceof Cross;
        options.mostLegs(request, MOST_LEGS);
        for (int leg = 0; leg < legs.size(); leg++) {
            options.onLeg(
                    isSameUnderlying(root(legs, 0), root(legs, leg)),
                    request,
                    leg,
                    Field.INSTRUMENT,
                    "must have the first leg's underlying");
            options.narrowRatio(request, leg);
            options.onLeg(
                    AllowedText.isDigits(legs.text(leg, Field.LEG_ID), LONGEST_LEG_ID),
                    request,
                    leg,
                    Field.LEG_ID,
                    "must be at most 10 digits");
            options.onLeg(cross || legs.has(leg, Field.OPEN_CLOSE), request, leg, Field.OPEN_CLOSE, "is required");
            if (legs.has(leg, Field.MULTIPLIER)) {
                options.onLeg(!cross, request, leg, Field.MULTIPLIER, "is not supported on a cross");
                options.onLeg(
                        legs.number(leg, Field.MULTIPLIER) > 0, request, leg, Field.MULTIPLIER, "must be above zero");
            }
        }
    }

    private static long leastQuantity(Cross.Type type) {
        return switch (type) {
            case FACILITATION -> 50;
            case SOLICITATION -> 500;
            case QUALIFIED_CONTINGENT -> 1000;
            case PRICE_IMPROVEMENT, IMMEDIATE -> 1;
        };
    }

    private static String root(Rows legs, int leg) {
        return ((Option) requireNonNull(legs.instrument(leg))).root();
    }

    /** Compares two roots without the digit that an adjusted or mini series adds. */
    private static boolean isSameUnderlying(String root, String other) {
        int letters = letters(root);
        return letters == letters(other) && root.regionMatches(0, other, 0, letters);
    }

    private static int letters(String root) {
        int length = root.length();
        while (length > 0 && Character.isDigit(root.charAt(length - 1))) {
            length--;
        }
        return length;
    }
}
