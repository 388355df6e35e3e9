package io.buttonwood.fix.cgw.options;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OpenClose;
import io.buttonwood.api.Option;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.fix.arca.internal.ArcaLogin;
import io.buttonwood.fix.arca.internal.ArcaTags;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.Symbols;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.CommonFields;
import io.buttonwood.fix.internal.OptionCodes;
import io.buttonwood.fix.internal.OptionTags;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Text;

/** Writes complex orders (8.9 of the specification) and crosses (9.1). */
final class SpreadMessages {
    private static final char AS_DEFINED_ON_ORDER = 'S';
    private static final char AS_DEFINED = 'B';
    private static final char PNP_PLUS = 'M';

    private final CgwSettings settings;
    private final ArcaLogin login;
    private final FixWriter writer;
    private final SingleMessages singles;
    private final NewOrder side = new NewOrder();
    private final Text marketMaker = new Text();

    SpreadMessages(CgwSettings settings, FixWriter writer, SingleMessages singles) {
        this.singles = singles;
        this.settings = settings;
        this.login = settings.login();
        this.writer = writer;
    }

    void write(Outbound outbound) {
        if (outbound.request() instanceof Cancel) {
            cancel(outbound, outbound.terms());
        } else if (outbound.request() instanceof CancelReplace replace) {
            replace(outbound, outbound.terms(), replace.fast());
        } else {
            order(outbound, outbound.terms());
        }
    }

    void cross(Outbound outbound, Cross cross) {
        boolean spread = cross.has(Field.LEGS);
        login.begin(writer, spread ? OptionCodes.NEW_COMPLEX_CROSS : OptionCodes.NEW_CROSS, outbound);
        writer.text(Tags.ON_BEHALF_OF_COMP_ID, login.onBehalfOfCompId);
        writer.text(OptionTags.CROSS_ID, outbound.clientOrderId());
        if (spread) {
            writer.text(Tags.SECURITY_TYPE, OptionCodes.MULTILEG);
        } else {
            SingleMessages.series(writer, cross.instrument());
        }
        writer.text(CgwTags.SECURITY_EXCHANGE, settings.exchange());
        writer.number(Tags.ORDER_QTY, cross.quantity());
        writer.character(Tags.TIME_IN_FORCE, FixCodes.timeInForce(TimeInForce.IMMEDIATE_OR_CANCEL));
        writer.timestamp(Tags.TRANSACT_TIME, outbound.time(), login.timeDecimals());
        writer.character(CgwTags.SPECIAL_ORD_TYPE, CgwCodes.crossType(requireNonNull(cross.crossType())));
        writer.number(OptionTags.NO_SIDES, 2);
        side(cross.terms(0, side), OptionCodes.EXPOSED, false);
        side(cross.terms(1, side), OptionCodes.COVERED, settings.uses(CgwOptions.Alternative.CONTRA_REPEATS_LEGS));
    }

    private void order(Outbound outbound, NewOrder order) {
        login.begin(writer, OptionCodes.NEW_COMPLEX, outbound);
        singles.sender(order);
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ACCOUNT, order.account());
        terms(order, AS_DEFINED_ON_ORDER);
        writer.text(OptionTags.CLEARING_FIRM, order.clearingFirm());
        writer.text(OptionTags.CLEARING_ACCOUNT, order.clearingAccount());
        writer.character(ArcaTags.EXTENDED_EXEC_INST, CgwCodes.extendedExecInst(order));
        legs(order, false);
    }

    private void replace(Outbound outbound, NewOrder order, boolean fast) {
        login.begin(writer, OptionCodes.REPLACE_COMPLEX, outbound);
        singles.replaceIds(outbound, fast);
        terms(order, AS_DEFINED);
        writer.character(ArcaTags.EXTENDED_EXEC_INST, fast ? ArcaTags.FAST_REPLACE : 0);
        legs(order, false);
    }

    private void cancel(Outbound outbound, NewOrder order) {
        Option first = (Option) requireNonNull(order.legs().instrument(0));
        login.begin(writer, MsgType.ORDER_CANCEL_REQUEST, outbound);
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        writer.text(Tags.SYMBOL, first.root());
        writer.text(
                Tags.SECURITY_TYPE,
                settings.uses(CgwOptions.Alternative.COMPLEX_CANCEL_AS_LEG)
                        ? OptionCodes.OPTION
                        : OptionCodes.MULTILEG);
        Symbols.series(writer, first);
        writer.text(CgwTags.SECURITY_EXCHANGE, settings.exchange());
        writer.character(Tags.SIDE, AS_DEFINED);
        writer.number(Tags.ORDER_QTY, order.quantity());
    }

    private void terms(NewOrder order, char asDefined) {
        writer.text(Tags.SECURITY_TYPE, OptionCodes.MULTILEG);
        writer.text(CgwTags.SECURITY_EXCHANGE, settings.exchange());
        writer.character(Tags.SIDE, settings.uses(CgwOptions.Alternative.COMPLEX_SIDE) ? asDefined : 0);
        writer.number(Tags.ORDER_QTY, order.quantity());
        writer.character(Tags.ORD_TYPE, CgwCodes.orderType(order));
        writer.price(Tags.PRICE, CgwCodes.netPrice(order.netPrice()));
        writer.character(Tags.TIME_IN_FORCE, CgwCodes.timeInForce(order));
        writer.character(Tags.EXEC_INST, order.has(Instruction.IMPROVE_ON_LEGS) ? PNP_PLUS : 0);
        writer.character(Tags.CUSTOMER_OR_FIRM, CgwCodes.capacity(order.capacity()));
    }

    /** Writes one side of a cross. If it is reversed, its legs and net price are as the other side trades them. */
    private void side(NewOrder order, char role, boolean reversed) {
        Side plain = order.side();
        writer.text(Tags.CL_ORD_ID, order.clientOrderId());
        writer.text(Tags.ACCOUNT, order.account());
        writer.character(Tags.ORD_TYPE, CgwCodes.orderType(order));
        writer.price(
                Tags.PRICE,
                plain != null ? order.price() : reversed ? order.netPrice() : CgwCodes.netPrice(order.netPrice()));
        writer.raw(Tags.SENDER_SUB_ID, settings.marketMaker(order.capacity(), order.marketMakerId(), marketMaker));
        CommonFields.side(writer, plain);
        writer.character(Tags.OPEN_CLOSE, FixCodes.openClose(order.openClose()));
        writer.character(OptionTags.COVERED_OR_UNCOVERED, role);
        writer.character(Tags.CUSTOMER_OR_FIRM, CgwCodes.capacity(order.capacity()));
        CommonFields.clearing(writer, order);
        if (order.has(Field.LEGS)) {
            legs(order, reversed);
        }
    }

    private void legs(NewOrder order, boolean reversed) {
        Rows legs = order.legs();
        writer.number(OptionTags.NO_LEGS, legs.size());
        for (int leg = 0; leg < legs.size(); leg++) {
            Option option = (Option) requireNonNull(legs.instrument(leg));

            writer.text(OptionTags.LEG_SYMBOL, option.root());
            writer.text(OptionTags.LEG_CFI_CODE, OptionCodes.cfiCode(option));
            writer.text(CgwTags.LEG_SECURITY_TYPE, order.has(Field.CROSS_TYPE) ? "" : OptionCodes.OPTION);
            writer.number(OptionTags.LEG_MATURITY_DATE, Symbols.expiry(option));
            writer.price(OptionTags.LEG_STRIKE_PRICE, option.strike());
            writer.number(CgwTags.LEG_CONTRACT_MULTIPLIER, legs.number(leg, Field.MULTIPLIER));
            writer.number(OptionTags.LEG_RATIO_QTY, legs.number(leg, Field.RATIO));
            writer.character(OptionTags.LEG_SIDE, OptionCodes.legSide(legs, leg, reversed));
            writer.character(
                    OptionTags.LEG_POSITION_EFFECT, FixCodes.openClose((OpenClose) legs.choice(leg, Field.OPEN_CLOSE)));
            writer.text(OptionTags.LEG_REF_ID, legs.text(leg, Field.LEG_ID));
        }
    }
}
