package io.buttonwood.fix.gccg;

import static io.buttonwood.api.Instruction.ATTRIBUTED;
import static io.buttonwood.api.Instruction.BLIND;
import static io.buttonwood.api.Instruction.DO_NOT_ROUTE;
import static io.buttonwood.api.Instruction.INTERMARKET_SWEEP;
import static io.buttonwood.api.Instruction.MARKET_MAKER_QUOTE;
import static io.buttonwood.api.Instruction.PASSIVE_DISCRETION;
import static io.buttonwood.api.Instruction.POST_REMAINDER;
import static io.buttonwood.api.Instruction.ROUTE_IF_LOCKED;
import static java.util.Objects.requireNonNull;

import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.Side;
import io.buttonwood.fix.arca.internal.ArcaFields;
import io.buttonwood.fix.arca.internal.ArcaLogin;
import io.buttonwood.fix.arca.internal.ArcaTags;
import io.buttonwood.fix.codec.ClockIds;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.CommonFields;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Text;

/** Writes the requests of sections 5.4, 5.5 and 7.1 to 7.4. */
final class GccgEncoder implements Encoder {
    private static final char RELATED_TO_DISPLAYED_PRICE = '0';
    private static final char CROSS_AND_POST = '5';
    private static final String SWEEP_AND_POST_AS_PRINTED = "f 5";

    private final ArcaLogin login;
    private final GccgSettings settings;
    private final FixWriter writer;
    private final OutboundRules rules = new OutboundRules();
    private final NewOrder buyer = new NewOrder();
    private final NewOrder seller = new NewOrder();

    GccgEncoder(ArcaLogin login, GccgSettings settings) {
        this.login = login;
        this.settings = settings;
        this.writer = new FixWriter(login.beginString());
    }

    @Override
    public Identity identity(Request request) {
        boolean keepsId = request instanceof Cross || (request instanceof CancelReplace replace && replace.fast());
        return keepsId ? Identity.ORDER_KEEPS_ID : Identity.OWN_ID;
    }

    @Override
    public Frame encode(Outbound outbound) {
        Request request = outbound.request();
        if (request instanceof NewOrder order) {
            order(outbound, order);
        } else if (request instanceof CancelReplace replace) {
            if (replace.fast()) {
                fastReplace(outbound, outbound.terms());
            } else {
                replace(outbound, outbound.terms());
            }
        } else if (request instanceof Cross cross) {
            cross(outbound, cross);
        } else if (request instanceof MassCancel mass) {
            bulkCancel(outbound, mass);
        } else {
            cancel(outbound, outbound.terms());
        }
        ArcaFields.transactTime(writer, login, outbound);
        return writer.finish();
    }

    @Override
    public long generateId(Text id, long previous, long time, int tradingDate) {
        return ClockIds.digits(id, previous, time, tradingDate);
    }

    private void order(Outbound outbound, NewOrder order) {
        rules.times(outbound);
        OrderKind kind = OrderKind.of(order);
        begin(outbound, MsgType.NEW_ORDER_SINGLE, order);
        writer.text(Tags.ACCOUNT, order.account());
        terms(order, kind);
        writer.text(Tags.EXEC_BROKER, GccgCodes.execBroker(order, kind));
        writer.number(Tags.MIN_QTY, order.minQuantity());
        writer.character(Tags.LOCATE_REQD, FixCodes.flag(order, Field.LOCATE_REQUIRED));
        qualifiers(outbound, order, kind);
        writer.character(ArcaTags.NO_SELF_TRADE, ArcaFields.selfTrade(order.selfTradePrevention()));
        writer.number(GccgTags.DISPLAY_RANGE, order.displayRange());
        writer.character(GccgTags.PASSIVE_DISCRETION, order.has(PASSIVE_DISCRETION) ? '0' : 0);
        writer.character(ArcaTags.EXTENDED_EXEC_INST, GccgCodes.extendedExecInst(order));
        writer.character(ArcaTags.EXTENDED_PNP, order.has(BLIND) ? 'B' : 0);
        writer.character(ArcaTags.ATTRIBUTED_QUOTE, order.has(ATTRIBUTED) ? 'Y' : 0);
        writer.character(GccgTags.PROACTIVE_IF_LOCKED, order.has(ROUTE_IF_LOCKED) ? 'Y' : 0);
    }

    private void replace(Outbound outbound, NewOrder order) {
        rules.times(outbound);
        rules.replace(outbound);
        OrderKind kind = OrderKind.of(order);
        begin(outbound, MsgType.ORDER_CANCEL_REPLACE_REQUEST, order);
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        writer.text(Tags.ORDER_ID, outbound.venueOrderId());
        terms(order, kind);
        qualifiers(outbound, order, kind);
    }

    private void fastReplace(Outbound outbound, NewOrder order) {
        rules.fastReplace(outbound);
        begin(outbound, MsgType.ORDER_CANCEL_REPLACE_REQUEST, order);
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.firstClientOrderId());
        writer.text(Tags.ORDER_ID, outbound.venueOrderId());
        terms(order, OrderKind.of(order));
        ArcaFields.tradingSessions(writer, order);
        writer.character(ArcaTags.EXTENDED_EXEC_INST, ArcaTags.FAST_REPLACE);
        writer.character(ArcaTags.EXTENDED_PNP, order.has(BLIND) ? 'B' : 0);
    }

    /**
     * Writes a cancel. Whatever it has must match the order, and it therefore leaves out the optional terms. A cross
     * has no one side to repeat.
     */
    private void cancel(Outbound outbound, NewOrder order) {
        login.begin(writer, MsgType.ORDER_CANCEL_REQUEST, outbound);
        writer.text(Tags.SENDER_SUB_ID, subId(order));
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        writer.text(Tags.ORDER_ID, outbound.venueOrderId());
        writer.number(Tags.ORDER_QTY, order.quantity() > 0 ? order.quantity() : Fields.ABSENT);
        writer.character(Tags.SIDE, order.has(Field.CROSS_TYPE) ? 0 : FixCodes.side(requireNonNull(order.side())));
        CommonFields.stock(writer, order);
    }

    private void cross(Outbound outbound, Cross cross) {
        int buyersRow = cross.sides().choice(0, Field.SIDE) == Side.BUY ? 0 : 1;
        cross.terms(buyersRow, buyer);
        cross.terms(1 - buyersRow, seller);
        begin(outbound, MsgType.NEW_ORDER_SINGLE, buyer);
        writer.text(Tags.ACCOUNT, buyer.account());
        writer.text(Tags.EXEC_INST, execInst(cross));
        CommonFields.handling(writer);
        writer.number(Tags.ORDER_QTY, cross.quantity());
        writer.character(Tags.ORD_TYPE, FixCodes.orderType(OrderType.LIMIT, false));
        writer.price(Tags.PRICE, buyer.price());
        writer.character(Tags.RULE_80A, GccgCodes.crossCapacity(capacity(buyer), capacity(seller)));
        writer.character(Tags.SIDE, seller.side() == Side.SELL_SHORT ? GccgCodes.CROSS_SHORT : GccgCodes.CROSS);
        CommonFields.stock(writer, cross);
        writer.character(Tags.TIME_IN_FORCE, cross.has(POST_REMAINDER) ? CROSS_AND_POST : GccgCodes.timeInForce(buyer));
        ArcaFields.tradingSessions(writer, buyer);
    }

    private void bulkCancel(Outbound outbound, MassCancel mass) {
        boolean firm = mass.scope() == MassCancel.Scope.FIRM;
        login.begin(writer, MsgType.ORDER_CANCEL_REQUEST, outbound);
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        // OrigClOrdID is required, though there is no order to name.
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ORDER_ID, firm ? ArcaTags.CANCEL_PERMIT : ArcaTags.CANCEL_SESSION);
        writer.text(Tags.ACCOUNT, firm ? login.firm : "");
        CommonFields.side(writer, mass.side());
        CommonFields.stock(writer, mass);
    }

    private void begin(Outbound outbound, char msgType, NewOrder order) {
        login.begin(writer, msgType, outbound);
        writer.text(Tags.SENDER_SUB_ID, subId(order));
        ArcaFields.onBehalfOf(writer, login, order.clearingFirm());
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
    }

    /** Writes the terms that an order and both kinds of replace have. */
    private void terms(NewOrder order, OrderKind kind) {
        writer.text(Tags.EXEC_INST, GccgCodes.execInst(order, kind));
        CommonFields.handling(writer);
        writer.number(Tags.ORDER_QTY, order.quantity());
        writer.character(Tags.ORD_TYPE, GccgCodes.orderType(order, kind));
        writer.price(Tags.PRICE, order.price());
        writer.character(Tags.RULE_80A, capacity(order));
        writer.character(Tags.SIDE, GccgCodes.side(order));
        CommonFields.stock(writer, order);
        writer.character(Tags.TIME_IN_FORCE, GccgCodes.timeInForce(order));
    }

    /** Writes the terms that an order and a plain replace have, and a fast replace lacks. */
    private void qualifiers(Outbound outbound, NewOrder order, OrderKind kind) {
        // An offset of zero is no offset, but a replace must repeat the tag if the order had it.
        boolean pegged = kind == OrderKind.PEGGED && (isOffset(order) || isOffset(outbound.previousTerms()));
        long discretion = kind == OrderKind.QUOTE ? order.pegOffset() : order.discretionOffset();
        writer.number(Tags.MAX_FLOOR, order.displayQuantity());
        writer.timestamp(Tags.EXPIRE_TIME, order.expireTime(), 0);
        writer.timestamp(Tags.EFFECTIVE_TIME, order.effectiveTime(), 0);
        writer.price(Tags.PEG_DIFFERENCE, pegged ? GccgCodes.offset(order, order.pegOffset()) : Price.NONE);
        if (namesSessions(order, kind)) {
            ArcaFields.tradingSessions(writer, order);
        }
        writer.character(Tags.DISCRETION_INST, discretion == Price.NONE ? 0 : RELATED_TO_DISPLAYED_PRICE);
        writer.price(Tags.DISCRETION_OFFSET, GccgCodes.offset(order, discretion));
    }

    /**
     * Returns whether the order lists its trading sessions. Listing them turns an on-open order into an auction only
     * order. An expire time without them makes a Day+ order.
     */
    private static boolean namesSessions(NewOrder order, OrderKind kind) {
        return switch (order.timeInForce()) {
            case AT_THE_CLOSE -> false;
            case AT_THE_OPENING -> order.has(Field.TRADING_SESSIONS);
            case GOOD_TILL_DATE -> order.has(Field.TRADING_SESSIONS) || kind.isCoreOnly();
            default -> true;
        };
    }

    private static boolean isOffset(NewOrder order) {
        return order.has(Field.PEG_OFFSET) && order.pegOffset() != 0;
    }

    private String execInst(Cross cross) {
        if (cross.peg() != null) {
            return GccgCodes.MIDPOINT;
        } else if (cross.has(INTERMARKET_SWEEP)) {
            return cross.has(POST_REMAINDER) && settings.sweepAndPostAsPrinted()
                    ? SWEEP_AND_POST_AS_PRINTED
                    : GccgCodes.SWEEP;
        }
        return cross.has(DO_NOT_ROUTE) || cross.has(POST_REMAINDER) ? GccgCodes.POST_NO_PREFERENCE : "";
    }

    private char capacity(NewOrder order) {
        return order.has(Field.TAGS)
                ? order.fields().tagValue(0).charAt(0)
                : ArcaFields.rule80A(order.capacity(), settings.capacity());
    }

    private CharSequence subId(NewOrder order) {
        if (!order.has(MARKET_MAKER_QUOTE)) {
            return order.trader();
        }
        return order.has(Field.MARKET_MAKER_ID) ? order.marketMakerId() : settings.marketMakerId();
    }
}
