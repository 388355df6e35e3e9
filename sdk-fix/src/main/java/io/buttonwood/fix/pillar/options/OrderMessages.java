package io.buttonwood.fix.pillar.options;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Option;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.Symbols;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.OptionTags;
import io.buttonwood.fix.pillar.internal.PillarCodes;
import io.buttonwood.fix.pillar.internal.PillarLogin;
import io.buttonwood.fix.pillar.internal.PillarOptionTags;
import io.buttonwood.fix.pillar.internal.PillarTags;
import io.buttonwood.session.spi.Outbound;
import org.jspecify.annotations.Nullable;

/** Writes the electronic requests: 5.1 to 5.5 and 5.7 to 5.9 of the specification. */
final class OrderMessages {
    private static final char CORE_SESSION = '2';
    private static final char EXPOSED = 'E';
    private static final char COVERED = 'C';
    private static final String BULK_CANCEL = "0";

    private final Venue venue;
    private final PillarLogin login;
    private final FixWriter writer;
    private final NewOrder side = new NewOrder();
    private final StringBuilder symbol = new StringBuilder();

    OrderMessages(Venue venue, FixWriter writer) {
        this.venue = venue;
        this.login = venue.login();
        this.writer = writer;
    }

    void write(Outbound outbound) {
        Request request = outbound.request();
        if (request instanceof Cross cross) {
            cross(outbound, cross);
        } else if (request instanceof MassCancel mass) {
            bulkCancel(outbound, mass);
        } else if (request instanceof Cancel) {
            cancel(outbound, outbound.terms());
        } else if (outbound.terms().has(Field.LEGS)) {
            complex(outbound, outbound.terms(), request instanceof CancelReplace);
        } else {
            single(outbound, outbound.terms(), request instanceof CancelReplace);
        }
    }

    /** A replace repeats the whole order. The venue takes one that only lowers the quantity as a modify. */
    private void single(Outbound outbound, NewOrder order, boolean replace) {
        begin(replace ? Codes.REPLACE : Codes.NEW_ORDER, outbound, order);
        writer.text(Tags.ACCOUNT, order.account());
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.character(Tags.EXEC_INST, Codes.when(order, Instruction.INTERMARKET_SWEEP, 'f'));
        writer.number(Tags.ORDER_QTY, order.quantity());
        writer.character(Tags.ORD_TYPE, Codes.orderType(order));
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        writer.price(Tags.PRICE, order.price());
        writer.character(Tags.SIDE, FixCodes.side(requireNonNull(order.side())));
        series(order.instrument());
        writer.character(Tags.TIME_IN_FORCE, FixCodes.timeInForce(order.timeInForce()));
        writer.character(Tags.OPEN_CLOSE, FixCodes.openClose(order.openClose()));
        writer.price(Tags.STOP_PX, order.stopPrice());
        writer.number(Tags.MAX_FLOOR, order.displayQuantity());
        writer.character(Tags.CUSTOMER_OR_FIRM, Codes.capacity(order.capacity()));
        coreSession();
        clearing(order);
        writer.character(PillarTags.SELF_TRADE_TYPE, PillarCodes.selfTrade(order.selfTradePrevention()));
        writer.character(
                PillarTags.ROUTING_INST, Codes.routing(order, venue.uses(PillarOptions.Alternative.EXPLICIT_ROUTING)));
        writer.character(PillarTags.EXTENDED_EXEC_INST, Codes.extendedExecInst(order));
        writer.text(PillarTags.INTRODUCING_BADGE_ID, venue.badge());
        writer.text(PillarTags.BILL_TO, order.fields().text(Field.BILL_TO));
        writer.character(PillarTags.ATTRIBUTED_QUOTE, Codes.exposure(order));
        writer.character(PillarTags.PROACTIVE_IF_LOCKED, Codes.when(order, Instruction.ROUTE_IF_LOCKED, '1'));
        writer.character(PillarTags.CANCEL_INSTEAD_OF_REPRICE, Codes.repricing(order));
        writer.character(PillarTags.SUB_ID_INDICATOR, Codes.when(order, Instruction.SELF_TRADE_FIRM_WIDE, '1'));
        writer.text(PillarOptionTags.AUCTION_ID, order.fields().text(Field.AUCTION_ID));
    }

    private void complex(Outbound outbound, NewOrder order, boolean replace) {
        begin(replace ? Codes.REPLACE_COMPLEX : Codes.NEW_COMPLEX, outbound, order);
        writer.text(Tags.ACCOUNT, order.account());
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.number(Tags.ORDER_QTY, order.quantity());
        writer.character(Tags.ORD_TYPE, Codes.orderType(order));
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        writer.price(Tags.PRICE, order.netPrice());
        writer.character(Tags.TIME_IN_FORCE, FixCodes.timeInForce(order.timeInForce()));
        writer.text(Tags.SECURITY_TYPE, Codes.MULTILEG);
        writer.character(Tags.CUSTOMER_OR_FIRM, Codes.capacity(order.capacity()));
        coreSession();
        clearing(order);
        legs(order.legs(), false);
        writer.character(PillarTags.SELF_TRADE_TYPE, PillarCodes.selfTrade(order.selfTradePrevention()));
        writer.character(PillarTags.ROUTING_INST, Codes.when(order, Instruction.COMPLEX_ONLY, 'C'));
        writer.character(PillarTags.EXTENDED_EXEC_INST, Codes.when(order, Instruction.COMPLEX_AUCTION, 'C'));
        writer.text(PillarTags.INTRODUCING_BADGE_ID, venue.badge());
        writer.text(PillarTags.BILL_TO, order.fields().text(Field.BILL_TO));
        writer.character(PillarTags.SUB_ID_INDICATOR, Codes.when(order, Instruction.SELF_TRADE_FIRM_WIDE, '1'));
        writer.text(PillarOptionTags.AUCTION_ID, order.fields().text(Field.AUCTION_ID));
    }

    private void cross(Outbound outbound, Cross cross) {
        boolean spread = cross.has(Field.LEGS);
        begin(spread ? Codes.NEW_COMPLEX_CROSS : Codes.NEW_CROSS, outbound, "", cross.fields());
        writer.number(Tags.ORDER_QTY, cross.quantity());
        if (spread) {
            writer.text(Tags.SECURITY_TYPE, Codes.MULTILEG);
        } else {
            series(cross.instrument());
        }
        writer.character(Tags.TIME_IN_FORCE, FixCodes.timeInForce(TimeInForce.IMMEDIATE_OR_CANCEL));
        coreSession();
        writer.text(OptionTags.CROSS_ID, outbound.clientOrderId());
        writer.character(PillarTags.SPECIAL_ORD_TYPE, Codes.crossType(requireNonNull(cross.crossType())));
        writer.text(PillarTags.INTRODUCING_BADGE_ID, venue.badge());
        writer.number(OptionTags.NO_SIDES, 2);
        side(cross.terms(0, side), EXPOSED, false);
        side(cross.terms(1, side), COVERED, venue.uses(PillarOptions.Alternative.CONTRA_REPEATS_LEGS));
        writer.number(PillarOptionTags.ALLOCATION_PCT, cross.fields().number(Field.SURRENDER_PERCENT));
    }

    /** A side starts with tag 54 or, if it has legs, tag 11. Reversed, a spread is as the other side trades it. */
    private void side(NewOrder order, char role, boolean reversed) {
        Side plain = order.side();
        writer.character(Tags.SIDE, plain == null ? 0 : FixCodes.side(plain));
        writer.text(Tags.ACCOUNT, plain == null ? "" : order.account());
        writer.text(Tags.CL_ORD_ID, order.clientOrderId());
        writer.text(Tags.ACCOUNT, plain == null ? order.account() : "");
        writer.character(Tags.ORD_TYPE, Codes.orderType(order));
        writer.price(Tags.PRICE, plain != null ? order.price() : reversed ? -order.netPrice() : order.netPrice());
        writer.character(Tags.OPEN_CLOSE, FixCodes.openClose(order.openClose()));
        writer.character(OptionTags.COVERED_OR_UNCOVERED, role);
        writer.character(Tags.CUSTOMER_OR_FIRM, Codes.capacity(order.capacity()));
        clearing(order);
        if (plain == null) {
            legs(order.legs(), reversed);
        }
        writer.text(PillarTags.BILL_TO, order.fields().text(Field.BILL_TO));
        writer.text(PillarOptionTags.GIVE_UP_MARKET_MAKER, venue.marketMaker(order.capacity(), order.marketMakerId()));
    }

    /** A spread is named by its id alone. */
    private void cancel(Outbound outbound, NewOrder order) {
        begin(Codes.CANCEL, outbound, "", outbound.request().fields());
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        if (order.instrument() instanceof Option option) {
            writer.character(Tags.SIDE, FixCodes.side(requireNonNull(order.side())));
            writer.text(Tags.SYMBOL, option.root());
        }
    }

    private void bulkCancel(Outbound outbound, MassCancel mass) {
        Side only = mass.side();
        CharSequence underlying = mass.underlying();
        int root = RequestRules.rootLength(underlying);
        boolean firmWide = mass.scope() == MassCancel.Scope.FIRM;
        begin(Codes.CANCEL, outbound, "", mass.fields());
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ORDER_ID, BULK_CANCEL);
        writer.character(Tags.SIDE, only == null ? 0 : FixCodes.side(only));
        writer.text(Tags.SYMBOL, part(underlying, 0, root));
        writer.text(Tags.SYMBOL_SFX, part(underlying, Math.min(root + 1, underlying.length()), underlying.length()));
        writer.text(PillarOptionTags.TARGET_CANCEL_SENDER_COMP_ID, firmWide ? "" : login.senderCompId());
        writer.text(PillarOptionTags.TARGET_CANCEL_MPID, firmWide ? login.firm() : "");
        writer.character(PillarOptionTags.BULK_ACTION, Codes.bulkAction(mass.selection()));
    }

    private void begin(String msgType, Outbound outbound, NewOrder order) {
        begin(msgType, outbound, venue.marketMaker(order.capacity(), order.marketMakerId()), order.fields());
    }

    private void begin(String msgType, Outbound outbound, CharSequence marketMaker, Fields fields) {
        login.begin(writer, msgType, outbound);
        writer.text(Tags.SENDER_SUB_ID, marketMaker);
        writer.text(PillarTags.ON_BEHALF_OF_SUB_ID, fields.text(Field.TRADER));
        writer.text(Tags.DELIVER_TO_COMP_ID, fields.text(Field.DIRECTED_TO));
    }

    private void series(@Nullable Instrument instrument) {
        Option option = (Option) requireNonNull(instrument);
        writer.text(Tags.SYMBOL, option.root());
        writer.text(Tags.SECURITY_TYPE, Codes.OPTION);
        Symbols.series(writer, option);
    }

    private void coreSession() {
        writer.number(Tags.NO_TRADING_SESSIONS, 1);
        writer.character(Tags.TRADING_SESSION_ID, CORE_SESSION);
    }

    private void clearing(NewOrder order) {
        writer.text(OptionTags.CLEARING_FIRM, order.clearingFirm());
        writer.text(OptionTags.CLEARING_ACCOUNT, order.clearingAccount());
        writer.text(OptionTags.OPTIONAL_DATA, order.clearingData());
    }

    private void legs(Rows legs, boolean reversed) {
        writer.number(OptionTags.NO_LEGS, legs.size());
        for (int leg = 0; leg < legs.size(); leg++) {
            Option option = (Option) requireNonNull(legs.instrument(leg));
            boolean buys = (legs.choice(leg, Field.SIDE) == Side.BUY) != reversed;
            writer.text(OptionTags.LEG_SYMBOL, option.root());
            writer.character(
                    OptionTags.LEG_POSITION_EFFECT, FixCodes.openClose((OpenClose) legs.choice(leg, Field.OPEN_CLOSE)));
            writer.text(OptionTags.LEG_CFI_CODE, option.putCall() == PutCall.CALL ? "OC" : "OP");
            writer.number(OptionTags.LEG_MATURITY_DATE, Symbols.expiry(option));
            writer.price(OptionTags.LEG_STRIKE_PRICE, option.strike());
            writer.number(OptionTags.LEG_RATIO_QTY, legs.number(leg, Field.RATIO));
            writer.character(OptionTags.LEG_SIDE, FixCodes.side(buys ? Side.BUY : Side.SELL));
            writer.text(OptionTags.LEG_REF_ID, legs.text(leg, Field.LEG_ID));
        }
    }

    private CharSequence part(CharSequence text, int start, int end) {
        symbol.setLength(0);
        return symbol.append(text, start, end);
    }
}
