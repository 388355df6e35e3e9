package io.buttonwood.fix.plain;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Equity;
import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.session.spi.Rules;

/** Refuses what plain FIX cannot carry. */
final class PlainRules {
    private static final FieldSet CARRIED = Rules.ROUTER_FIELDS.with(
            Field.CLIENT_ORDER_ID,
            Field.ORIGINAL_CLIENT_ORDER_ID,
            Field.INSTRUMENT,
            Field.SIDE,
            Field.QUANTITY,
            Field.ORDER_TYPE,
            Field.PRICE,
            Field.STOP_PRICE,
            Field.TIME_IN_FORCE,
            Field.EXPIRE_DATE,
            Field.EXPIRE_TIME,
            Field.DISPLAY_QUANTITY,
            Field.MIN_QUANTITY,
            Field.INSTRUCTIONS,
            Field.CAPACITY,
            Field.OPEN_CLOSE,
            Field.ACCOUNT,
            Field.DESTINATION,
            Field.LOCATE_REQUIRED,
            Field.TEXT,
            Field.TAGS);
    private static final Instruction[] INSTRUCTIONS = Instruction.values();
    private static final long NANOS_PER_MILLI = 1_000_000;
    private static final long CENT = Price.ONE / 100;
    private static final long FINEST_TICK = Price.ONE / 10_000;

    private final PlainLogin login;
    private final Rules rules;

    PlainRules(PlainLogin login) {
        this.login = login;
        this.rules = new Rules(login.dialectId());
    }

    /** Returns whether the ledger must know this tag's value, so that it can only be set through its typed field. */
    static boolean hasOwnField(int tag) {
        return switch (tag) {
            case Tags.ACCOUNT,
                    Tags.CL_ORD_ID,
                    Tags.ORDER_ID,
                    Tags.ORDER_QTY,
                    Tags.ORD_TYPE,
                    Tags.ORIG_CL_ORD_ID,
                    Tags.PRICE,
                    Tags.SIDE,
                    Tags.SYMBOL,
                    Tags.TEXT,
                    Tags.TIME_IN_FORCE,
                    Tags.TRANSACT_TIME,
                    Tags.SYMBOL_SFX,
                    Tags.OPEN_CLOSE,
                    Tags.STOP_PX,
                    Tags.EX_DESTINATION,
                    Tags.MIN_QTY,
                    Tags.MAX_FLOOR,
                    Tags.LOCATE_REQD,
                    Tags.EXPIRE_TIME,
                    Tags.MATURITY_MONTH_YEAR,
                    Tags.STRIKE_PRICE,
                    Tags.EXPIRE_DATE -> true;
            default -> false;
        };
    }

    void check(Request request) {
        if (!(request instanceof NewOrder || request instanceof Cancel || request instanceof CancelReplace)) {
            throw rules.unsupported(request);
        }
        rules.only(request, CARRIED);
        checkPrice(request, Field.PRICE);
        checkPrice(request, Field.STOP_PRICE);
        Fields fields = request.fields();
        rules.check(
                !request.has(Field.EXPIRE_TIME) || fields.number(Field.EXPIRE_TIME) % NANOS_PER_MILLI == 0,
                request,
                Field.EXPIRE_TIME,
                "must be in whole milliseconds");
        for (int i = 0; request.has(Field.INSTRUCTIONS) && i < INSTRUCTIONS.length; i++) {
            Instruction instruction = INSTRUCTIONS[i];
            if (fields.includes(Field.INSTRUCTIONS, instruction) && PlainCodes.instruction(instruction) == 0) {
                throw rules.broken(Field.INSTRUCTIONS, instruction.name(), "is not supported");
            }
        }
        for (int i = 0; i < fields.tagCount(); i++) {
            int tag = fields.tagNumber(i);
            if (Tags.isEnvelope(tag) || Tags.dataTagOf(tag) != 0 || hasOwnField(tag) || isWritten(tag, request)) {
                throw alreadyWritten(fields, i);
            }
        }
        if (request instanceof NewOrder order) {
            checkOrder(order);
        }
    }

    /** Refuses an unscaled price: {@code limit(182)} compiles, but means 0.00000182 and would sell at any price. */
    private void checkPrice(Request request, Field field) {
        if (login.tickSize != 0) {
            rules.onTick(request, field, login.tickSize);
        } else if (request.has(field)) {
            long price = request.fields().number(field);
            rules.check(
                    price >= CENT || price % FINEST_TICK == 0,
                    request,
                    field,
                    "is under a cent with more than four decimals: make it with Price.of, or set a finer tickSize");
        }
    }

    /** Refuses a cancel's tag that the order's series also writes. Only the engine knows a cancel's instrument. */
    void checkCancel(Cancel cancel, NewOrder order) {
        Fields fields = cancel.fields();
        for (int i = 0; i < fields.tagCount(); i++) {
            if (isSeries(fields.tagNumber(i), order)) {
                throw alreadyWritten(fields, i);
            }
        }
    }

    private InvalidRequestException alreadyWritten(Fields fields, int index) {
        return rules.broken(
                Field.TAGS,
                fields.tagNumber(index) + "=" + fields.tagValue(index),
                "is a tag that the dialect or the session's settings already write");
    }

    private void checkOrder(NewOrder order) {
        boolean option = order.instrument() instanceof Option;
        rules.check(
                option || order.instrument() instanceof Equity,
                order,
                Field.INSTRUMENT,
                "is not supported: only stocks and options are");
        rules.check(
                PlainCodes.orderType(order, login.version) != 0,
                order,
                Field.TIME_IN_FORCE,
                "is only for market and limit orders");
        Capacity capacity = order.capacity();
        if (capacity != null) {
            rules.check(
                    PlainCodes.capacity(capacity, login.version) != 0,
                    order,
                    Field.CAPACITY,
                    "is not supported: give the broker's own value as a tag");
            rules.check(
                    option || (capacity != Capacity.CUSTOMER && capacity != Capacity.FIRM),
                    order,
                    Field.CAPACITY,
                    "is only for options: use AGENCY or PRINCIPAL");
        }
        for (int i = 0; i < login.orderTags.size(); i++) {
            PlainLogin.Tag tag = login.orderTags.get(i);
            if (isWrittenFor(tag.number(), order)) {
                throw rules.broken(
                        Field.TAGS,
                        tag.number() + "=" + tag.value(),
                        "is in the session's orderTags, and this order's own fields write it too");
            }
        }
    }

    private boolean isWritten(int tag, Request request) {
        return PlainLogin.contains(login.headerTags, tag)
                || (request instanceof NewOrder order
                        && (PlainLogin.contains(login.orderTags, tag) || isWrittenFor(tag, order)));
    }

    /** Returns whether this order's fields write the tag. If they do not, it is free for a broker's own value. */
    private boolean isWrittenFor(int tag, NewOrder order) {
        return switch (tag) {
            case Tags.EXEC_INST -> order.has(Field.INSTRUCTIONS);
            case Tags.RULE_80A, Tags.CUSTOMER_OR_FIRM, Tags.ORDER_CAPACITY, Tags.ORDER_RESTRICTIONS ->
                order.has(Field.CAPACITY);
            default -> isSeries(tag, order);
        };
    }

    private boolean isSeries(int tag, NewOrder order) {
        boolean option = order.instrument() instanceof Option;
        return switch (tag) {
            case Tags.SECURITY_TYPE -> option;
            case Tags.PUT_OR_CALL, Tags.MATURITY_DAY -> option && login.version == FixVersion.FIX42;
            case Tags.CFI_CODE, Tags.MATURITY_DATE -> option && login.version == FixVersion.FIX44;
            default -> false;
        };
    }
}
