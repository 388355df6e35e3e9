package com.example.acme;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.Equity;
import io.buttonwood.api.Field;
import io.buttonwood.api.NewOrder;
import io.buttonwood.fix.codec.ClockIds;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.Symbols;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Text;

/** A line for each row of Acme's tables. The writer leaves out a value that is absent. */
final class AcmeEncoder implements Encoder {
    private static final int LOCATE_BROKER = 5700;
    private static final int STRATEGY = 6000;
    private static final char AUTOMATED = '1';

    private final Acme session;
    private final FixWriter writer;

    AcmeEncoder(Acme session) {
        this.session = session;
        this.writer = new FixWriter(session.beginString());
    }

    @Override
    public Frame encode(Outbound outbound) {
        NewOrder order = outbound.terms();
        char type = outbound.request() instanceof NewOrder
                ? MsgType.NEW_ORDER_SINGLE
                : outbound.request() instanceof Cancel
                        ? MsgType.ORDER_CANCEL_REQUEST
                        : MsgType.ORDER_CANCEL_REPLACE_REQUEST;

        session.begin(writer, type, outbound.sequenceNumber(), outbound.time());
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        writer.text(Tags.ACCOUNT, order.account());
        Symbols.equity(writer, (Equity) requireNonNull(order.instrument()));
        writer.character(Tags.SIDE, FixCodes.side(requireNonNull(order.side())));
        writer.number(Tags.ORDER_QTY, order.quantity());
        writer.timestamp(Tags.TRANSACT_TIME, outbound.time(), session.timeDecimals());
        if (type != MsgType.ORDER_CANCEL_REQUEST) {
            writer.character(Tags.HANDL_INST, AUTOMATED);
            writer.character(Tags.ORD_TYPE, FixCodes.orderType(requireNonNull(order.orderType()), false));
            writer.price(Tags.PRICE, order.price());
            writer.character(Tags.TIME_IN_FORCE, FixCodes.timeInForce(order.timeInForce()));
            writer.text(LOCATE_BROKER, order.fields().text(Field.LOCATE_BROKER));
            writer.character(STRATEGY, strategy(order));
        }
        return writer.finish();
    }

    @Override
    public long generateId(Text id, long previous, long time, int tradingDate) {
        return ClockIds.compact(id, previous, time, tradingDate);
    }

    /** Returns Acme's code for the order's destination, or 0 if it has no such strategy. With none, it goes direct. */
    static char strategy(NewOrder order) {
        CharSequence name = order.destination();
        return name.isEmpty() ? 'D' : "VWAP".contentEquals(name) ? 'V' : "TWAP".contentEquals(name) ? 'T' : 0;
    }
}
