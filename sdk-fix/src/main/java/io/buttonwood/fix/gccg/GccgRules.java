package io.buttonwood.fix.gccg;

import static io.buttonwood.api.Instruction.DO_NOT_ROUTE;
import static io.buttonwood.api.Instruction.INTERMARKET_SWEEP;
import static io.buttonwood.api.Instruction.MARKET_MAKER_QUOTE;
import static io.buttonwood.api.Instruction.POST_REMAINDER;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Peg;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.arca.internal.ArcaFields;
import io.buttonwood.fix.arca.internal.ArcaLogin;
import io.buttonwood.fix.arca.internal.ArcaRules;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.FieldSets;
import io.buttonwood.session.spi.Rules;
import java.util.EnumSet;
import java.util.Set;

/** Refuses what the messages cannot carry. {@link OrderTypeRules} refuses combinations that the venue lacks. */
final class GccgRules {
    private static final FieldSet IN_REPLACE = FieldSets.REPLACE.with(
            Field.EXPIRE_TIME, Field.EFFECTIVE_TIME, Field.MIN_QUANTITY, Field.PEG_OFFSET, Field.DISCRETION_OFFSET);
    private static final FieldSet IN_ORDER = IN_REPLACE.with(
            Field.INSTRUMENT,
            Field.SIDE,
            Field.CAPACITY,
            Field.ACCOUNT,
            Field.TRADER,
            Field.MARKET_MAKER_ID,
            Field.CLEARING_FIRM,
            Field.LOCATE_REQUIRED,
            Field.PEG,
            Field.DISPLAY_RANGE,
            Field.PRIMARY_ROUTING,
            Field.SELF_TRADE_PREVENTION,
            Field.TAGS);
    private static final FieldSet IN_CROSS = FieldSets.CROSS.with(Field.INSTRUCTIONS, Field.PEG);
    private static final FieldSet IN_SIDE = FieldSets.ANY.with(
            Field.SIDE, Field.ORDER_TYPE, Field.PRICE, Field.CAPACITY, Field.ACCOUNT, Field.CLEARING_FIRM);
    private static final FieldSet IN_BULK = FieldSets.MASS_CANCEL.with(Field.INSTRUMENT, Field.SIDE);

    private static final Set<Instruction> ON_CROSS = EnumSet.of(DO_NOT_ROUTE, INTERMARKET_SWEEP, POST_REMAINDER);
    private static final String RULE_80A_CODES = "ACDEFJKMNPUY";
    private static final int LONGEST_SUB_ID = 10;
    private static final long SUB_DOLLAR_TICK = Price.ONE / 10_000;
    private static final long LARGEST_OFFSET = 999_999 * ArcaRules.CENT;
    private static final long ROUND_LOT = 100;

    private final Rules rules = new Rules(GccgEquities.ID);
    private final ArcaRules arca = new ArcaRules(rules);
    private final OrderTypeRules orderTypes = new OrderTypeRules(rules);
    private final ArcaLogin login;
    private final GccgSettings settings;

    GccgRules(ArcaLogin login, GccgSettings settings) {
        this.login = login;
        this.settings = settings;
    }

    void check(Request request) {
        if (request instanceof NewOrder order) {
            order(order);
        } else if (request instanceof CancelReplace replace) {
            rules.only(replace, IN_REPLACE);
            arca.notReduceOnly(replace);
        } else if (request instanceof Cancel) {
            rules.only(request, FieldSets.CANCEL);
        } else if (request instanceof Cross cross) {
            cross(cross);
        } else if (request instanceof MassCancel mass) {
            massCancel(mass);
        } else {
            throw rules.unsupported(request);
        }
        rules.maxLength(request, Field.CLIENT_ORDER_ID, ArcaRules.LONGEST_ID);
    }

    private void order(NewOrder order) {
        rules.check(
                !order.has(Field.EXPIRE_DATE),
                order,
                Field.EXPIRE_DATE,
                "is not supported: an order ends today, so give an expireTime");
        rules.only(order, IN_ORDER);
        arca.stock(order);
        rules.between(order, Field.QUANTITY, 1, ArcaRules.LARGEST_QUANTITY);
        rules.between(order, Field.PRICE, SUB_DOLLAR_TICK, ArcaRules.HIGHEST_PRICE);
        rules.onTick(order, Field.PRICE, tick(order.price()));
        rules.between(order, Field.PEG_OFFSET, -LARGEST_OFFSET, LARGEST_OFFSET);
        rules.onTick(order, Field.PEG_OFFSET, ArcaRules.CENT);
        rules.between(order, Field.DISCRETION_OFFSET, ArcaRules.CENT, LARGEST_OFFSET);
        rules.onTick(order, Field.DISCRETION_OFFSET, ArcaRules.CENT);
        rules.between(order, Field.MIN_QUANTITY, ROUND_LOT, ArcaRules.LARGEST_QUANTITY);
        rules.between(order, Field.DISPLAY_QUANTITY, ROUND_LOT, ArcaRules.LARGEST_QUANTITY);
        rules.between(order, Field.DISPLAY_RANGE, 0, ArcaRules.LARGEST_QUANTITY);
        rules.maxLength(order, Field.ACCOUNT, ArcaRules.LONGEST_ACCOUNT);
        arca.times(order);
        capacity(order);
        subId(order);
        orderTypes.check(order);
    }

    private void capacity(NewOrder order) {
        Fields fields = order.fields();
        if (!order.has(Field.TAGS)) {
            arca.capacity(order, settings.capacity());
            return;
        }
        rules.check(
                fields.tagCount() == 1
                        && fields.tagNumber(0) == Tags.RULE_80A
                        && fields.tagValue(0).length() == 1
                        && RULE_80A_CODES.indexOf(fields.tagValue(0).charAt(0)) >= 0,
                order,
                Field.TAGS,
                "may only be tag 47, with one of the letters " + RULE_80A_CODES);
        rules.check(!order.has(Field.CAPACITY), order, Field.CAPACITY, "cannot be given with tag 47");
    }

    private void subId(NewOrder order) {
        rules.maxLength(order, Field.TRADER, LONGEST_SUB_ID);
        rules.maxLength(order, Field.MARKET_MAKER_ID, LONGEST_SUB_ID);
        if (order.has(MARKET_MAKER_QUOTE)) {
            rules.check(
                    !order.has(Field.TRADER),
                    order,
                    Field.TRADER,
                    "is not for a quote, whose tag 50 is its marketMakerId");
            rules.check(
                    order.has(Field.MARKET_MAKER_ID)
                            || !settings.marketMakerId().isEmpty(),
                    order,
                    Field.MARKET_MAKER_ID,
                    "is required on a quote, unless the session has one");
        } else {
            rules.check(
                    !order.has(Field.MARKET_MAKER_ID),
                    order,
                    Field.MARKET_MAKER_ID,
                    "is only for a MARKET_MAKER_QUOTE");
        }
    }

    private void cross(Cross cross) {
        rules.only(cross, IN_CROSS);
        rules.check(cross.crossType() == Cross.Type.IMMEDIATE, cross, Field.CROSS_TYPE, "must be IMMEDIATE");
        arca.stock(cross);
        rules.between(cross, Field.QUANTITY, 1, ArcaRules.LARGEST_QUANTITY);
        arca.onlyInstructions(cross, ON_CROSS, "is not supported");
        rules.check(
                cross.peg() == null || cross.peg() == Peg.MIDPOINT, cross, Field.PEG, "must be MIDPOINT on a cross");
        rules.check(
                cross.peg() == null || !(cross.has(INTERMARKET_SWEEP) || cross.has(POST_REMAINDER)),
                cross,
                Field.INSTRUCTIONS,
                "may only be DO_NOT_ROUTE on a midpoint cross");
        Enum<?> timeInForce = cross.fields().choice(Field.TIME_IN_FORCE);
        rules.check(
                timeInForce == null
                        || timeInForce == TimeInForce.DAY
                        || (timeInForce == TimeInForce.IMMEDIATE_OR_CANCEL && !cross.has(POST_REMAINDER)),
                cross,
                Field.TIME_IN_FORCE,
                "must be DAY or, without POST_REMAINDER, IMMEDIATE_OR_CANCEL");
        side(cross, 0);
        side(cross, 1);
    }

    private void side(Cross cross, int row) {
        Rows sides = cross.sides();
        arca.onlyColumns(cross, Field.SIDES, row, IN_SIDE);
        Enum<?> type = sides.choice(row, Field.ORDER_TYPE);
        long price = sides.number(row, Field.PRICE);
        onSide(type == null || type == OrderType.LIMIT, cross, row, Field.ORDER_TYPE, "must be LIMIT");
        onSide(
                price <= ArcaRules.HIGHEST_PRICE && price % tick(price) == 0,
                cross,
                row,
                Field.PRICE,
                "must be at most 99999.99, in cents or, below 1.00, in steps of 0.0001");
        onSide(sides.choice(row, Field.SIDE) != Side.SELL_SHORT_EXEMPT, cross, row, Field.SIDE, "is not supported");
        onSide(
                ArcaFields.rule80A(sides.choice(row, Field.CAPACITY), settings.capacity()) != 0,
                cross,
                row,
                Field.CAPACITY,
                ArcaRules.CAPACITY_RULE);
        onSide(
                sides.text(row, Field.ACCOUNT).length() <= ArcaRules.LONGEST_ACCOUNT,
                cross,
                row,
                Field.ACCOUNT,
                "must be at most 10 characters");
        // The venue has one order for both sides.
        arca.sameAsFirstSide(cross, row, Field.PRICE);
        arca.sameAsFirstSide(cross, row, Field.ACCOUNT);
        arca.sameAsFirstSide(cross, row, Field.CLEARING_FIRM);
    }

    private void onSide(boolean holds, Cross cross, int row, Field field, String rule) {
        rules.check(holds, cross, Field.SIDES, row, field, rule);
    }

    private void massCancel(MassCancel mass) {
        rules.only(mass, IN_BULK);
        rules.check(mass.action() == MassCancel.Action.CANCEL, mass, Field.ACTION, "must be CANCEL");
        rules.check(mass.selection() == MassCancel.Selection.ALL, mass, Field.SELECTION, "must be ALL");
        if (mass.scope() == MassCancel.Scope.FIRM) {
            arca.permit(mass, login);
            rules.check(!mass.has(Field.INSTRUMENT), mass, Field.INSTRUMENT, "needs the scope SESSION");
            rules.check(!mass.has(Field.SIDE), mass, Field.SIDE, "needs the scope SESSION");
        } else if (mass.has(Field.INSTRUMENT)) {
            arca.stock(mass);
        }
        arca.buyOrSell(mass, "must be BUY or SELL");
    }

    private static long tick(long price) {
        return price < Price.ONE ? SUB_DOLLAR_TICK : ArcaRules.CENT;
    }
}
