package io.buttonwood.fix.plain;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Equity;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Option;
import io.buttonwood.api.PutCall;
import io.buttonwood.fix.codec.ClockIds;
import io.buttonwood.fix.codec.FixCodes;
import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.Symbols;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.internal.CommonFields;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Outbound;
import io.buttonwood.session.spi.Text;
import org.jspecify.annotations.Nullable;

/** Writes new orders, cancels and replaces. */
final class PlainEncoder implements Encoder {
    private static final Instruction[] INSTRUCTIONS = Instruction.values();
    private static final char MARKET_MAKER_IN_SECURITY = '5';

    private final PlainLogin login;
    private final PlainRules rules;
    private final FixWriter writer;
    private final Text instructions = new Text();

    PlainEncoder(PlainLogin login, PlainRules rules) {
        this.rules = rules;
        this.login = login;
        this.writer = new FixWriter(login.beginString());
    }

    @Override
    public Frame encode(Outbound outbound) {
        if (outbound.request() instanceof Cancel cancel) {
            cancel(outbound, cancel);
        } else {
            order(
                    outbound,
                    outbound.request() instanceof NewOrder
                            ? MsgType.NEW_ORDER_SINGLE
                            : MsgType.ORDER_CANCEL_REPLACE_REQUEST);
        }
        return writer.finish();
    }

    @Override
    public long generateId(Text id, long previous, long time, int tradingDate) {
        return ClockIds.compact(id, previous, time, tradingDate);
    }

    private void order(Outbound outbound, char msgType) {
        NewOrder order = outbound.terms();
        Fields fields = order.fields();
        begin(outbound, msgType);
        if (CommonFields.indexOfTag(fields, Tags.HANDL_INST) < 0
                && !PlainLogin.contains(login.orderTags, Tags.HANDL_INST)) {
            CommonFields.handling(writer);
        }
        writer.raw(Tags.EXEC_INST, instructions(order));
        writer.number(Tags.MIN_QTY, order.minQuantity());
        writer.number(Tags.MAX_FLOOR, order.displayQuantity());
        writer.text(Tags.EX_DESTINATION, order.destination());
        instrumentSideAndQuantity(outbound);
        writer.character(Tags.LOCATE_REQD, FixCodes.flag(order, Field.LOCATE_REQUIRED));
        writer.character(Tags.ORD_TYPE, PlainCodes.orderType(order, login.version));
        writer.price(Tags.PRICE, order.price());
        writer.price(Tags.STOP_PX, order.stopPrice());
        writer.character(Tags.TIME_IN_FORCE, PlainCodes.timeInForce(order.timeInForce(), login.version));
        writer.number(Tags.EXPIRE_DATE, fields.number(Field.EXPIRE_DATE));
        writer.timestamp(Tags.EXPIRE_TIME, order.expireTime(), login.timeDecimals());
        capacity(order.capacity());
        writer.character(Tags.OPEN_CLOSE, FixCodes.openClose(order.openClose()));
        writer.text(Tags.TEXT, fields.text(Field.TEXT));
        PlainLogin.write(login.orderTags, writer);
        CommonFields.tags(writer, fields);
    }

    private void cancel(Outbound outbound, Cancel cancel) {
        rules.checkCancel(cancel, outbound.terms());
        begin(outbound, MsgType.ORDER_CANCEL_REQUEST);
        instrumentSideAndQuantity(outbound);
        writer.text(Tags.TEXT, cancel.fields().text(Field.TEXT));
        CommonFields.tags(writer, cancel.fields());
    }

    private void begin(Outbound outbound, char msgType) {
        login.begin(writer, msgType, outbound);
        writer.text(Tags.CL_ORD_ID, outbound.clientOrderId());
        writer.text(Tags.ORIG_CL_ORD_ID, outbound.previousClientOrderId());
        writer.text(Tags.ORDER_ID, outbound.venueOrderId());
        writer.text(Tags.ACCOUNT, outbound.terms().account());
    }

    private void instrumentSideAndQuantity(Outbound outbound) {
        NewOrder order = outbound.terms();
        if (order.instrument() instanceof Option option) {
            option(option);
        } else if (order.instrument() instanceof Equity equity) {
            Symbols.equity(writer, equity);
        }
        writer.character(Tags.SIDE, FixCodes.side(requireNonNull(order.side())));
        writer.timestamp(Tags.TRANSACT_TIME, outbound.time(), login.timeDecimals());
        writer.number(Tags.ORDER_QTY, order.quantity());
    }

    private void option(Option option) {
        writer.text(Tags.SYMBOL, option.root());
        writer.text(Tags.SECURITY_TYPE, "OPT");
        if (login.version == FixVersion.FIX42) {
            Symbols.series(writer, option);
        } else {
            writer.text(Tags.CFI_CODE, option.putCall() == PutCall.CALL ? "OCXXXX" : "OPXXXX");
            writer.number(Tags.MATURITY_DATE, Symbols.expiry(option));
            writer.price(Tags.STRIKE_PRICE, option.strike());
        }
    }

    private void capacity(@Nullable Capacity capacity) {
        if (capacity == null) {
            return;
        }
        char code = PlainCodes.capacity(capacity, login.version);
        if (login.version == FixVersion.FIX42) {
            writer.character(Character.isDigit(code) ? Tags.CUSTOMER_OR_FIRM : Tags.RULE_80A, code);
        } else {
            writer.character(Tags.ORDER_CAPACITY, code);
            writer.character(Tags.ORDER_RESTRICTIONS, capacity == Capacity.MARKET_MAKER ? MARKET_MAKER_IN_SECURITY : 0);
        }
    }

    private Text instructions(NewOrder order) {
        instructions.clear();
        if (!order.has(Field.INSTRUCTIONS)) {
            return instructions;
        }
        for (Instruction instruction : INSTRUCTIONS) {
            if (order.has(instruction)) {
                instructions.append(instructions.isEmpty() ? "" : " ").append(PlainCodes.instruction(instruction));
            }
        }
        return instructions;
    }
}
