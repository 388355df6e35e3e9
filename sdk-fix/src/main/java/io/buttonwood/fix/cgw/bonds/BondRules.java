package io.buttonwood.fix.cgw.bonds;

import static io.buttonwood.api.Instruction.ALL_OR_NONE;
import static io.buttonwood.api.Instruction.ATTRIBUTED;

import io.buttonwood.api.Bond;
import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.PriceType;
import io.buttonwood.api.Request;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.api.TradingSession;
import io.buttonwood.fix.arca.internal.ArcaRules;
import io.buttonwood.fix.internal.FieldSets;
import io.buttonwood.session.spi.Rules;
import java.util.EnumSet;
import java.util.Set;

/** Refuses what NYSE Bonds does not take on any day. {@link OrderTimes} has the rules that depend on the date. */
final class BondRules {
    private static final FieldSet IN_REPLACE =
            FieldSets.REPLACE.with(Field.EXPIRE_DATE, Field.EXPIRE_TIME, Field.EFFECTIVE_TIME, Field.MIN_QUANTITY);
    private static final FieldSet IN_ORDER = IN_REPLACE.with(
            Field.INSTRUMENT, Field.SIDE, Field.CAPACITY, Field.ACCOUNT, Field.CLEARING_FIRM, Field.PRICE_TYPE);
    private static final Set<Instruction> INSTRUCTIONS = EnumSet.of(ALL_OR_NONE, ATTRIBUTED);
    private static final long FINEST_TICK = Price.ONE / 1000;

    /** Epoch nanoseconds end in 2262. */
    private static final long LAST_DATE = 2261_12_31;

    private final Rules rules = new Rules(CgwBonds.ID);
    private final ArcaRules arca = new ArcaRules(rules);
    private final BondSettings settings;

    BondRules(BondSettings settings) {
        this.settings = settings;
    }

    void check(Request request) {
        if (request instanceof NewOrder order) {
            order(order);
        } else if (request instanceof CancelReplace replace) {
            rules.only(replace, IN_REPLACE);
            rules.check(!replace.fast(), replace, Field.FAST, "is not supported");
            arca.notReduceOnly(replace);
        } else if (request instanceof Cancel) {
            rules.only(request, FieldSets.CANCEL);
        } else {
            throw rules.unsupported(request);
        }
        arca.text(request, Field.CLIENT_ORDER_ID, ArcaRules.LONGEST_ID);
    }

    private void order(NewOrder order) {
        if (!(order.instrument() instanceof Bond bond)) {
            throw rules.broken(order, Field.INSTRUMENT, "is not supported: only bonds are");
        }
        rules.check(order.orderType() == OrderType.LIMIT, order, Field.ORDER_TYPE, "must be LIMIT");
        rules.only(order, IN_ORDER);
        arca.onlyInstructions(order, INSTRUCTIONS, "is not supported");
        arca.text(order, Field.ACCOUNT, ArcaRules.LONGEST_ACCOUNT);
        rules.check(order.side() == Side.BUY || order.side() == Side.SELL, order, Field.SIDE, "must be BUY or SELL");
        arca.capacity(order, settings.capacity());
        rules.between(order, Field.PRICE, ArcaRules.CENT, ArcaRules.HIGHEST_PRICE);
        rules.onTick(
                order,
                Field.PRICE,
                bond.type() == Bond.Type.CORP && settings.corporateCents() ? ArcaRules.CENT : FINEST_TICK);
        rules.check(
                order.priceType() != PriceType.DISCOUNT || bond.type() == Bond.Type.TBILL,
                order,
                Field.PRICE_TYPE,
                "is only for a TBILL");
        quantities(order);
        duration(order);
    }

    private void quantities(NewOrder order) {
        rules.between(order, Field.QUANTITY, 1, ArcaRules.LARGEST_QUANTITY);
        rules.between(order, Field.DISPLAY_QUANTITY, 1, order.quantity());
        rules.between(order, Field.MIN_QUANTITY, 1, order.quantity());
        boolean minimum = order.has(Field.MIN_QUANTITY);
        rules.check(
                !minimum || !order.has(ALL_OR_NONE) || order.minQuantity() == order.quantity(),
                order,
                Field.MIN_QUANTITY,
                "must be left out, or be the quantity, with ALL_OR_NONE");
        rules.check(
                !order.has(Field.DISPLAY_QUANTITY)
                        || !(minimum || order.has(ALL_OR_NONE) || order.timeInForce() == TimeInForce.FILL_OR_KILL),
                order,
                Field.DISPLAY_QUANTITY,
                "cannot be given with ALL_OR_NONE, FILL_OR_KILL or a minQuantity");
    }

    private void duration(NewOrder order) {
        switch (order.timeInForce()) {
            case DAY, FILL_OR_KILL, GOOD_TILL_CANCEL, GOOD_TILL_DATE -> {}
            default ->
                throw rules.broken(
                        order, Field.TIME_IN_FORCE, "must be DAY, FILL_OR_KILL, GOOD_TILL_CANCEL or GOOD_TILL_DATE");
        }
        arca.times(order);
        rules.between(order, Field.EXPIRE_DATE, 0, LAST_DATE);
        boolean early = order.worksIn(TradingSession.EARLY);
        boolean late = order.worksIn(TradingSession.LATE);
        rules.check(
                !OrderTimes.isMultiDay(order) || !(early || late),
                order,
                Field.TRADING_SESSIONS,
                "may only be CORE on a multi-day order");
        rules.check(
                !order.has(Field.EXPIRE_TIME) || !order.has(Field.TRADING_SESSIONS),
                order,
                Field.TRADING_SESSIONS,
                "cannot be given with an expireTime, which the venue would then ignore");
        if (order.has(Field.EFFECTIVE_TIME)) {
            rules.check(
                    order.timeInForce() == TimeInForce.DAY || order.has(Field.EXPIRE_TIME),
                    order,
                    Field.EFFECTIVE_TIME,
                    "is only for a DAY order, or one with an expireTime");
            rules.check(
                    order.worksIn(TradingSession.CORE) || !(early && late),
                    order,
                    Field.TRADING_SESSIONS,
                    "must be adjacent on an order with an effectiveTime");
        }
    }
}
