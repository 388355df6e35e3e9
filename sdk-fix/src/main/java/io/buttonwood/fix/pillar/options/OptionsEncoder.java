package io.buttonwood.fix.pillar.options;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.Cancel;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Option;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.codec.ClockIds;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.CommonFields;
import io.buttonwood.fix.internal.OptionCodes;
import io.buttonwood.fix.internal.OptionTags;
import io.buttonwood.fix.pillar.internal.PillarLogin;
import io.buttonwood.fix.pillar.internal.PillarOptionSettings;
import io.buttonwood.fix.pillar.internal.PillarOptionTags;
import io.buttonwood.fix.pillar.internal.PillarOptionWriter;
import io.buttonwood.fix.pillar.internal.PillarTags;
import io.buttonwood.fix.pillar.internal.outcry.OutcryEncoder;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Rules;
import io.buttonwood.session.spi.Text;
import java.util.Set;

/** Writes the electronic requests (5.1 to 5.5 and 5.7 to 5.9 of the specification), and hands on the floor's. */
final class OptionsEncoder implements Encoder {
    private static final String CANCEL = "F";
    private static final String BULK_CANCEL = "0";

    private final PillarOptionSettings settings;
    private final PillarLogin login;
    private final Set<PillarOptions.Alternative> alternatives;
    private final RequestRules rules;
    private final FixWriter writer;
    private final PillarOptionWriter common;
    private final OutcryEncoder outcry;
    private final NewOrder side = new NewOrder();
    private final StringBuilder symbol = new StringBuilder();

    OptionsEncoder(PillarOptionSettings settings, Set<PillarOptions.Alternative> alternatives, RequestRules rules) {
        this.settings = settings;
        this.login = settings.login();
        this.alternatives = alternatives;
        this.rules = rules;
        this.writer = new FixWriter(login.beginString());
        this.common = new PillarOptionWriter(settings, writer);
        this.outcry = new OutcryEncoder(settings, new Rules(PillarOptions.ID), writer);
    }

    @Override
    public Identity identity(Request request) {
        return request instanceof Allocation ? Identity.PAIR : Identity.OWN_ID;
    }

    @Override
    public Frame encode(Outbound outbound) {
        if (OutcryEncoder.covers(outbound)) {
            outcry.write(outbound);
        } else {
            rules.check(outbound);
            write(outbound);
        }
        return writer.finish();
    }

    @Override
    public long generateId(Text id, long previous, long time, int tradingDate) {
        return ClockIds.compact(id, previous, time, tradingDate);
    }

    private void write(Outbound outbound) {
        Request request = outbound.request();
        if (request instanceof Cross cross) {
            cross(outbound, cross);
        } else if (request instanceof MassCancel mass) {
            bulkCancel(outbound, mass);
        } else if (request instanceof Cancel) {
            cancel(outbound, outbound.terms());
        } else if (outbound.terms().has(Field.LEGS)) {
            complex(outbound, outbound.terms());
        } else {
            single(outbound, outbound.terms());
        }
    }

    /** Writes an order, or a replace, which repeats it all. The venue takes a mere cut in quantity as a modify. */
    private void single(Outbound outbound, NewOrder order) {
        common.beginOrder(outbound, order);
        writer.character(Tags.EXEC_INST, OrderCodes.when(order, Instruction.INTERMARKET_SWEEP, 'f'));
        writer.number(Tags.ORDER_QTY, order.quantity());
        writer.character(Tags.ORD_TYPE, OrderCodes.orderType(order));
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        writer.price(Tags.PRICE, order.price());
        writer.character(Tags.SIDE, FixCodes.side(requireNonNull(order.side())));
        CommonFields.option(writer, (Option) requireNonNull(order.instrument()));
        writer.character(Tags.TIME_IN_FORCE, FixCodes.timeInForce(order.timeInForce()));
        writer.character(Tags.OPEN_CLOSE, FixCodes.openClose(order.openClose()));
        writer.price(Tags.STOP_PX, order.stopPrice());
        writer.number(Tags.MAX_FLOOR, order.displayQuantity());
        common.capacityAndClearing(order);
        writer.character(PillarTags.SELF_TRADE_TYPE, CommonFields.selfTrade(order.selfTradePrevention()));
        writer.character(
                PillarTags.ROUTING_INST,
                OrderCodes.routing(order, alternatives.contains(PillarOptions.Alternative.EXPLICIT_ROUTING)));
        writer.character(PillarTags.EXTENDED_EXEC_INST, OrderCodes.extendedExecInst(order));
        writer.text(PillarTags.INTRODUCING_BADGE_ID, settings.badge());
        writer.text(PillarTags.BILL_TO, order.fields().text(Field.BILL_TO));
        writer.character(PillarTags.ATTRIBUTED_QUOTE, OrderCodes.exposure(order));
        writer.character(PillarTags.PROACTIVE_IF_LOCKED, OrderCodes.when(order, Instruction.ROUTE_IF_LOCKED, '1'));
        writer.character(PillarTags.CANCEL_INSTEAD_OF_REPRICE, OrderCodes.repricing(order));
        writer.character(PillarTags.SUB_ID_INDICATOR, OrderCodes.when(order, Instruction.SELF_TRADE_FIRM_WIDE, '1'));
        writer.text(PillarOptionTags.AUCTION_ID, order.fields().text(Field.AUCTION_ID));
    }

    private void complex(Outbound outbound, NewOrder order) {
        common.beginOrder(outbound, order);
        writer.number(Tags.ORDER_QTY, order.quantity());
        writer.character(Tags.ORD_TYPE, OrderCodes.orderType(order));
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        writer.price(Tags.PRICE, order.netPrice());
        writer.character(Tags.TIME_IN_FORCE, FixCodes.timeInForce(order.timeInForce()));
        writer.text(Tags.SECURITY_TYPE, OptionCodes.MULTILEG);
        common.capacityAndClearing(order);
        legs(order.legs(), false);
        writer.character(PillarTags.SELF_TRADE_TYPE, CommonFields.selfTrade(order.selfTradePrevention()));
        writer.character(PillarTags.ROUTING_INST, OrderCodes.when(order, Instruction.COMPLEX_ONLY, 'C'));
        writer.character(PillarTags.EXTENDED_EXEC_INST, OrderCodes.when(order, Instruction.COMPLEX_AUCTION, 'C'));
        writer.text(PillarTags.INTRODUCING_BADGE_ID, settings.badge());
        writer.text(PillarTags.BILL_TO, order.fields().text(Field.BILL_TO));
        writer.character(PillarTags.SUB_ID_INDICATOR, OrderCodes.when(order, Instruction.SELF_TRADE_FIRM_WIDE, '1'));
        writer.text(PillarOptionTags.AUCTION_ID, order.fields().text(Field.AUCTION_ID));
    }

    private void cross(Outbound outbound, Cross cross) {
        boolean spread = cross.has(Field.LEGS);
        common.begin(spread ? OptionCodes.NEW_COMPLEX_CROSS : OptionCodes.NEW_CROSS, outbound, "", cross.fields());
        writer.number(Tags.ORDER_QTY, cross.quantity());
        if (spread) {
            writer.text(Tags.SECURITY_TYPE, OptionCodes.MULTILEG);
        } else {
            CommonFields.option(writer, (Option) requireNonNull(cross.instrument()));
        }
        writer.character(Tags.TIME_IN_FORCE, FixCodes.timeInForce(TimeInForce.IMMEDIATE_OR_CANCEL));
        common.coreSession();
        writer.text(OptionTags.CROSS_ID, outbound.clientOrderId());
        writer.character(PillarTags.SPECIAL_ORD_TYPE, OrderCodes.crossType(requireNonNull(cross.crossType())));
        writer.text(PillarTags.INTRODUCING_BADGE_ID, settings.badge());
        writer.number(OptionTags.NO_SIDES, 2);
        side(cross.terms(0, side), OptionCodes.EXPOSED, false);
        side(
                cross.terms(1, side),
                OptionCodes.COVERED,
                alternatives.contains(PillarOptions.Alternative.CONTRA_REPEATS_LEGS));
        writer.number(PillarOptionTags.ALLOCATION_PCT, cross.fields().number(Field.SURRENDER_PERCENT));
    }

    /**
     * Writes one side of a cross, which starts with tag 54 or, if it has legs, tag 11. If it is reversed, its legs and
     * net price are as the other side trades them.
     */
    private void side(NewOrder order, char role, boolean reversed) {
        Side plain = order.side();
        CommonFields.side(writer, plain);
        writer.text(Tags.ACCOUNT, plain == null ? "" : order.account());
        writer.text(Tags.CL_ORD_ID, order.clientOrderId());
        writer.text(Tags.ACCOUNT, plain == null ? order.account() : "");
        writer.character(Tags.ORD_TYPE, OrderCodes.orderType(order));
        writer.price(Tags.PRICE, plain != null ? order.price() : reversed ? -order.netPrice() : order.netPrice());
        writer.character(Tags.OPEN_CLOSE, FixCodes.openClose(order.openClose()));
        writer.character(OptionTags.COVERED_OR_UNCOVERED, role);
        writer.character(Tags.CUSTOMER_OR_FIRM, OptionCodes.capacity(order.capacity()));
        CommonFields.clearing(writer, order);
        if (plain == null) {
            legs(order.legs(), reversed);
        }
        writer.text(PillarTags.BILL_TO, order.fields().text(Field.BILL_TO));
        writer.text(
                PillarOptionTags.GIVE_UP_MARKET_MAKER, settings.marketMaker(order.capacity(), order.marketMakerId()));
    }

    /** Writes a cancel. It names a spread by its id alone. */
    private void cancel(Outbound outbound, NewOrder order) {
        common.begin(CANCEL, outbound, "", outbound.request().fields());
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        if (order.instrument() instanceof Option option) {
            writer.character(Tags.SIDE, FixCodes.side(requireNonNull(order.side())));
            writer.text(Tags.SYMBOL, option.root());
        }
    }

    private void bulkCancel(Outbound outbound, MassCancel mass) {
        CharSequence underlying = mass.underlying();
        int root = RequestRules.rootLength(underlying);
        boolean firmWide = mass.scope() == MassCancel.Scope.FIRM;
        common.begin(CANCEL, outbound, "", mass.fields());
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ORDER_ID, BULK_CANCEL);
        CommonFields.side(writer, mass.side());
        writer.text(Tags.SYMBOL, part(underlying, 0, root));
        writer.text(Tags.SYMBOL_SFX, part(underlying, Math.min(root + 1, underlying.length()), underlying.length()));
        writer.text(PillarOptionTags.TARGET_CANCEL_SENDER_COMP_ID, firmWide ? "" : login.senderCompId());
        writer.text(PillarOptionTags.TARGET_CANCEL_MPID, firmWide ? login.firm : "");
        writer.character(PillarOptionTags.BULK_ACTION, OrderCodes.bulkAction(mass.selection()));
    }

    private void legs(Rows legs, boolean reversed) {
        writer.number(OptionTags.NO_LEGS, legs.size());
        for (int leg = 0; leg < legs.size(); leg++) {
            Option option = (Option) requireNonNull(legs.instrument(leg));
            common.leg(legs, leg, option.strike(), reversed);
        }
    }

    private CharSequence part(CharSequence text, int start, int end) {
        symbol.setLength(0);
        return symbol.append(text, start, end);
    }
}
