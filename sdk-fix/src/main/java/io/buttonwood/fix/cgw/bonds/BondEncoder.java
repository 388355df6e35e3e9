package io.buttonwood.fix.cgw.bonds;

import static io.buttonwood.api.Instruction.ALL_OR_NONE;
import static io.buttonwood.api.Instruction.ATTRIBUTED;
import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Bond;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Field;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.PriceType;
import io.buttonwood.fix.arca.internal.ArcaFields;
import io.buttonwood.fix.arca.internal.ArcaLogin;
import io.buttonwood.fix.arca.internal.ArcaRules;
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
import io.buttonwood.session.spi.Rules;
import io.buttonwood.session.spi.Text;

/** Writes the requests of sections 7.1 to 7.3. */
final class BondEncoder implements Encoder {
    private static final char CUSIP = '1';
    private static final String MUST_MATCH = "cannot change in a replace";

    private final ArcaLogin login;
    private final BondSettings settings;
    private final FixWriter writer;
    private final OrderTimes times;
    private final Rules rules = new Rules(CgwBonds.ID);
    private final ArcaRules arca = new ArcaRules(rules);

    BondEncoder(ArcaLogin login, BondSettings settings) {
        this.login = login;
        this.settings = settings;
        this.writer = new FixWriter(login.beginString());
        this.times = new OrderTimes(settings);
    }

    @Override
    public Frame encode(Outbound outbound) {
        if (outbound.request() instanceof NewOrder order) {
            order(outbound, order);
        } else if (outbound.request() instanceof CancelReplace) {
            replace(outbound, outbound.terms());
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
        times.check(outbound);
        login.begin(writer, MsgType.NEW_ORDER_SINGLE, outbound);
        ArcaFields.onBehalfOf(writer, login, order.clearingFirm());
        ids(outbound);
        writer.text(Tags.ACCOUNT, order.account());
        terms(outbound, order);
        handling(order);
        writer.character(Tags.RULE_80A, ArcaFields.rule80A(order.capacity(), settings.capacity()));
        writer.character(ArcaTags.ATTRIBUTED_QUOTE, order.has(ATTRIBUTED) ? 'Y' : 0);
    }

    private void replace(Outbound outbound, NewOrder order) {
        checkChanges(outbound, order, outbound.previousTerms());
        times.check(outbound);
        login.begin(writer, MsgType.ORDER_CANCEL_REPLACE_REQUEST, outbound);
        ArcaFields.onBehalfOf(writer, login, order.clearingFirm());
        ids(outbound);
        terms(outbound, order);
        handling(order);
    }

    private void cancel(Outbound outbound, NewOrder order) {
        login.begin(writer, MsgType.ORDER_CANCEL_REQUEST, outbound);
        ids(outbound);
        terms(outbound, order);
    }

    private void ids(Outbound outbound) {
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        writer.text(Tags.ORDER_ID, outbound.venueOrderId());
    }

    /** Writes the terms that an order, a replace and a cancel all have. */
    private void terms(Outbound outbound, NewOrder order) {
        Bond bond = (Bond) requireNonNull(order.instrument());
        writer.character(Tags.EXEC_INST, order.has(ALL_OR_NONE) ? 'G' : 0);
        writer.character(Tags.ID_SOURCE, CUSIP);
        writer.number(Tags.ORDER_QTY, order.quantity());
        writer.character(Tags.ORD_TYPE, FixCodes.orderType(OrderType.LIMIT, false));
        writer.price(Tags.PRICE, order.price());
        writer.text(Tags.SECURITY_ID, bond.cusip());
        writer.character(Tags.SIDE, FixCodes.side(requireNonNull(order.side())));
        writer.character(Tags.TIME_IN_FORCE, FixCodes.timeInForce(OrderTimes.timeInForce(order)));
        writer.number(Tags.MAX_FLOOR, order.displayQuantity());
        writer.timestamp(Tags.EXPIRE_TIME, times.expireTime(order, outbound.tradingDate()), 0);
        writer.text(Tags.SECURITY_TYPE, bond.type().name());
        writer.timestamp(Tags.EFFECTIVE_TIME, order.effectiveTime(), 0);
        writer.character(Tags.PRICE_TYPE, order.priceType() == PriceType.DISCOUNT ? '4' : '1');
    }

    /** Writes the fields that an order and a replace have, and a cancel lacks. */
    private void handling(NewOrder order) {
        CommonFields.handling(writer);
        writer.number(Tags.MIN_QTY, order.has(ALL_OR_NONE) ? order.quantity() : order.minQuantity());
        if (OrderTimes.namesSessions(order)) {
            ArcaFields.tradingSessions(writer, order);
        }
    }

    private void checkChanges(Outbound outbound, NewOrder order, NewOrder before) {
        arca.unchanged(outbound, Field.INSTRUCTIONS, MUST_MATCH);
        arca.unchanged(outbound, Field.TIME_IN_FORCE, MUST_MATCH);
        arca.unchanged(outbound, Field.TRADING_SESSIONS, MUST_MATCH);
        rules.check(
                OrderTimes.timeInForce(order) == OrderTimes.timeInForce(before),
                order,
                Field.EFFECTIVE_TIME,
                "cannot be added to a DAY order in a replace");
    }
}
