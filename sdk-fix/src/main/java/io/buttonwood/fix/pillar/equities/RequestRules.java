package io.buttonwood.fix.pillar.equities;

import static io.buttonwood.api.Instruction.CASH_SETTLEMENT;
import static io.buttonwood.api.Instruction.DO_NOT_ROUTE;
import static io.buttonwood.api.Instruction.INTERMARKET_SWEEP;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.fix.internal.FieldSets;
import io.buttonwood.fix.pillar.internal.PillarRules;
import io.buttonwood.session.spi.Rules;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Checks which fields each kind of request may hold. {@link OrderRules} has the rules for an order's terms. */
final class RequestRules {
    static final int LONGEST_MARKET_MAKER_ID = 32;

    private static final FieldSet IN_REPLACE = FieldSets.REPLACE.with(
            Field.SIDE,
            Field.LOCATE_BROKER,
            Field.EXPIRE_TIME,
            Field.EFFECTIVE_TIME,
            Field.MIN_QUANTITY,
            Field.MIN_TRIGGER_QUANTITY,
            Field.PEG_OFFSET,
            Field.TEXT,
            Field.TAGS);
    private static final FieldSet IN_ORDER = IN_REPLACE.with(
            Field.INSTRUMENT,
            Field.CAPACITY,
            Field.ACCOUNT,
            Field.TRADER,
            Field.MARKET_MAKER_ID,
            Field.DESTINATION,
            Field.LOCATE_REQUIRED,
            Field.PEG,
            Field.PRIMARY_ROUTING,
            Field.SELF_TRADE_PREVENTION);
    private static final FieldSet IN_CROSS =
            FieldSets.CROSS.with(Field.INSTRUCTIONS, Field.TRADER, Field.DESTINATION, Field.LOCATE_BROKER, Field.TAGS);
    private static final FieldSet OWN_TO_SIDE = FieldSets.ANY.with(Field.SIDE, Field.ORDER_TYPE);
    private static final FieldSet SAME_ON_SIDES =
            FieldSet.of(Field.PRICE, Field.CAPACITY, Field.ACCOUNT, Field.MARKET_MAKER_ID);
    private static final FieldSet IN_BULK =
            FieldSets.MASS_CANCEL.with(Field.INSTRUMENT, Field.SIDE, Field.MARKET_MAKER_ID);
    private static final Set<Instruction> ON_CROSS = EnumSet.of(DO_NOT_ROUTE, INTERMARKET_SWEEP, CASH_SETTLEMENT);

    private final Rules rules = new Rules(PillarEquities.ID);
    private final PillarRules pillar = new PillarRules(rules);
    private final OrderRules orders;
    private final Market market;

    RequestRules(EquitiesSettings settings) {
        this.orders = new OrderRules(settings);
        this.market = settings.market();
    }

    void check(Request request) {
        if (request instanceof NewOrder order) {
            rules.only(order, IN_ORDER);
            orders.check(order);
        } else if (request instanceof CancelReplace replace) {
            rules.only(replace, IN_REPLACE);
            rules.check(!replace.fast(), replace, Field.FAST, "is not supported: send a plain replace");
        } else if (request instanceof Cancel) {
            rules.only(request, FieldSets.CANCEL);
        } else if (request instanceof MassCancel mass) {
            massCancel(mass);
        } else if (request instanceof Cross cross && market == Market.TEXAS) {
            cross(cross);
        } else {
            throw rules.unsupported(request);
        }
        pillar.id(request);
    }

    /** Checks a cross's own fields. The encoder then checks it as one order, which is how the venue sees it. */
    private void cross(Cross cross) {
        rules.only(cross, IN_CROSS);
        pillar.onlyInstructions(cross, ON_CROSS, "is not for a cross");
        boolean contingent = cross.crossType() == Cross.Type.QUALIFIED_CONTINGENT;
        rules.check(
                contingent || cross.crossType() == Cross.Type.IMMEDIATE,
                cross,
                Field.CROSS_TYPE,
                "must be IMMEDIATE or QUALIFIED_CONTINGENT");
        rules.check(
                !contingent || cross.has(Field.DESTINATION),
                cross,
                Field.DESTINATION,
                "must name the broker of a qualified contingent trade");
        Rows sides = cross.sides();
        List<Field> columns = Field.SIDES.columns();
        for (int row = 0; row < sides.size(); row++) {
            Enum<?> type = sides.choice(row, Field.ORDER_TYPE);
            rules.check(
                    type == null || type == OrderType.LIMIT,
                    cross,
                    Field.SIDES,
                    row,
                    Field.ORDER_TYPE,
                    "must be LIMIT");
            for (int i = 0; i < columns.size(); i++) {
                Field column = columns.get(i);
                if (SAME_ON_SIDES.contains(column)) {
                    pillar.sameAsFirstSide(cross, row, column);
                } else {
                    rules.check(
                            OWN_TO_SIDE.contains(column) || !sides.has(row, column),
                            cross,
                            Field.SIDES,
                            row,
                            column,
                            "is not supported");
                }
            }
        }
    }

    private void massCancel(MassCancel mass) {
        boolean cancels =
                mass.action() == MassCancel.Action.CANCEL || mass.action() == MassCancel.Action.CANCEL_AND_BLOCK;
        rules.only(mass, cancels ? IN_BULK : FieldSets.MASS_CANCEL);
        boolean firm = mass.scope() == MassCancel.Scope.FIRM;
        rules.check(
                firm || mass.action() == MassCancel.Action.CANCEL,
                mass,
                Field.SCOPE,
                "must be FIRM to block or unblock");
        if (EquityCodes.bulkCancel(mass) == 0) {
            throw rules.broken(
                    Field.SELECTION,
                    mass.selection().name(),
                    switch (mass.action()) {
                        case CANCEL ->
                            firm
                                    ? "must be ALL_BUT_CLOSING, ALL_BUT_AUCTION, AUCTION, DAY or DIRECTED for the firm"
                                    : "must be ALL, ALL_BUT_CLOSING or ALL_BUT_AUCTION for the session";
                        case CANCEL_AND_BLOCK -> "must be ALL_BUT_AUCTION to cancel and block";
                        case BLOCK, UNBLOCK -> "must be ALL to block or unblock";
                    });
        }
        if (mass.has(Field.INSTRUMENT)) {
            pillar.stock(mass);
        }
        pillar.buyOrSell(mass, "must be BUY, or SELL for every kind of sale");
        pillar.text(mass, Field.MARKET_MAKER_ID, LONGEST_MARKET_MAKER_ID);
    }
}
