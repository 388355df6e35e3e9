package io.buttonwood.session.internal.request.checks;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.ComplexOrder;
import io.buttonwood.api.Cross;
import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instruction;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.Option;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.session.internal.journal.FieldCodec;
import io.buttonwood.session.spi.Rules;
import java.util.List;
import java.util.function.BiConsumer;

/** Checks a request's own fields against the rules that hold on every venue. Any thread may use it. */
public final class RequestChecks {
    /** The fields of a replace that change nothing. */
    public static final FieldSet NO_CHANGE =
            FieldCodec.ROUTING.with(Field.ORIGINAL_CLIENT_ORDER_ID, Field.REDUCE_ONLY, Field.FAST);

    private static final int LONGEST_TEXT = 1024;
    private static final int MOST_TAGS = 64;

    private static final FieldSet SIGNED = FieldSet.of(Field.PEG_OFFSET, Field.NET_PRICE, Field.DELTA);
    private static final FieldSet REDUCTION = NO_CHANGE.with(Field.QUANTITY);

    private final List<BiConsumer<Request, Rules>> plugins;

    /** Each plug-in checks the requests of its own subject. It must keep no state, and pass any other request. */
    public RequestChecks(List<BiConsumer<Request, Rules>> plugins) {
        this.plugins = plugins;
    }

    /** Throws an {@link InvalidRequestException} for the first rule that the request breaks. */
    public void check(Request request, Rules rules) {
        Fields fields = request.fields();
        for (Field field = fields.first(); field != null; field = fields.after(field)) {
            switch (field.kind()) {
                case TEXT -> text(fields.text(field), field, rules);
                case TAGS -> tags(fields, rules);
                case ROWS -> rowText(field, fields.rows(field), rules);
                case PRICE, TIME -> {
                    long least = SIGNED.contains(field) ? -Long.MAX_VALUE : 1;
                    rules.check(
                            fields.number(field) >= least,
                            request,
                            field,
                            least == 1 ? "must be above zero" : "must be a price");
                }
                default -> {}
            }
        }
        rules.check(
                !request.has(Field.QUANTITY) || fields.number(Field.QUANTITY) > 0,
                request,
                Field.QUANTITY,
                "must be above zero");
        for (int i = 0; i < plugins.size(); i++) {
            plugins.get(i).accept(request, rules);
        }
        if (request instanceof OrderRequest<?> order) {
            order(order, rules);
        } else if (request instanceof Cross cross) {
            SpreadChecks.cross(cross, rules);
        } else if (request instanceof CancelReplace replace) {
            replace(replace, rules);
        } else if (request instanceof Cancel) {
            rules.require(request, Field.ORIGINAL_CLIENT_ORDER_ID);
        } else if (request instanceof MassCancel) {
            rules.require(request, Field.SCOPE);
        }
    }

    private static void replace(CancelReplace replace, Rules rules) {
        Fields fields = replace.fields();
        rules.require(replace, Field.ORIGINAL_CLIENT_ORDER_ID);
        rules.check(
                fields.firstOutside(NO_CHANGE) != null,
                replace,
                Field.ORIGINAL_CLIENT_ORDER_ID,
                "needs something to change, such as a quantity or a price");
        Field other = fields.firstOutside(REDUCTION);
        if (replace.reduceOnly() && other != null) {
            throw rules.broken(replace, other, "cannot change on a reduceOnly replace");
        }
    }

    private static void order(OrderRequest<?> order, Rules rules) {
        Fields fields = order.fields();

        boolean spread = order instanceof ComplexOrder || order.has(Field.LEGS);
        if (spread) {
            SpreadChecks.legs(order, rules);
            rules.check(!order.has(Field.SIDE), order, Field.SIDE, "is given by the legs");
            rules.check(!order.has(Field.PRICE), order, Field.PRICE, "is not for a spread: give netPrice");
        } else {
            rules.require(order, Field.INSTRUMENT);
            rules.require(order, Field.SIDE);
            rules.check(!order.has(Field.NET_PRICE), order, Field.NET_PRICE, "is only for a spread");
        }
        rules.check(
                !order.has(Field.CROSS_TYPE),
                order,
                Field.CROSS_TYPE,
                "is only for a Cross, whose sides cannot be replaced");
        rules.require(order, Field.QUANTITY);
        OrderType type = order.orderType();
        if (type == null) {
            // A forgotten price must not read as a hint to send a market order.
            throw order.has(Field.STOP_PRICE)
                    ? rules.broken(order, Field.ORDER_TYPE, "is required with a stopPrice")
                    : rules.broken(order, spread ? Field.NET_PRICE : Field.PRICE, "is required on a limit order");
        }
        presentOnlyIf(type.hasLimitPrice(), order, spread ? Field.NET_PRICE : Field.PRICE, type, rules);
        rules.check(type != OrderType.AUTO_MATCH, order, Field.ORDER_TYPE, "is only for the second side of a Cross");
        presentOnlyIf(type.hasStopPrice(), order, Field.STOP_PRICE, type, rules);
        if (order.has(Field.EXPIRE_DATE)) {
            presentOnlyIf(
                    order.timeInForce() == TimeInForce.GOOD_TILL_DATE,
                    order,
                    Field.EXPIRE_DATE,
                    order.timeInForce(),
                    rules);
            rules.check(!order.has(Field.EXPIRE_TIME), order, Field.EXPIRE_TIME, "cannot be given with an expireDate");
        } else {
            presentOnlyIf(
                    order.timeInForce() == TimeInForce.GOOD_TILL_DATE,
                    order,
                    Field.EXPIRE_TIME,
                    order.timeInForce(),
                    rules);
        }
        rules.between(order, Field.DISPLAY_QUANTITY, 0, order.quantity());
        rules.between(order, Field.MIN_QUANTITY, 0, order.quantity());
        rules.between(order, Field.MIN_TRIGGER_QUANTITY, 0, order.quantity());
        boolean shortSale =
                fields.choice(Field.SIDE) == Side.SELL_SHORT || fields.choice(Field.SIDE) == Side.SELL_SHORT_EXEMPT;
        boolean option = fields.instrument() instanceof Option;
        rules.check(!(shortSale && option), order, Field.SIDE, "is not for options: use SELL, with openClose OPEN");
        rules.check(option || !order.has(Field.OPEN_CLOSE), order, Field.OPEN_CLOSE, "is only for options");
        rules.check(
                shortSale || !order.has(Field.LOCATE_REQUIRED),
                order,
                Field.LOCATE_REQUIRED,
                "is only for short sales");
        rules.check(
                !(order.has(Instruction.HELD) && order.has(Instruction.NOT_HELD)),
                order,
                Field.INSTRUCTIONS,
                "contradict each other");
    }

    private static void presentOnlyIf(boolean needed, Request order, Field field, Enum<?> kindOfOrder, Rules rules) {
        if (order.has(field) != needed) {
            throw rules.broken(
                    order, field, (needed ? "is required on a " : "is not allowed on a ") + kindOfOrder + " order");
        }
    }

    private static void rowText(Field group, Rows rows, Rules rules) {
        for (int i = 0; i < group.columns().size(); i++) {
            Field column = group.columns().get(i);
            for (int row = 0; column.kind() == Field.Kind.TEXT && row < rows.size(); row++) {
                text(rows.text(row, column), column, rules);
            }
        }
    }

    private static void tags(Fields fields, Rules rules) {
        if (fields.tagCount() > MOST_TAGS) {
            throw rules.broken(Field.TAGS, "", "must be at most " + MOST_TAGS);
        }
        for (int i = 0; i < fields.tagCount(); i++) {
            if (fields.tagNumber(i) <= 0 || fields.tagValue(i).isEmpty()) {
                throw rules.broken(
                        Field.TAGS,
                        fields.tagNumber(i) + "=" + fields.tagValue(i),
                        "must have a number above zero, and a value");
            }
            text(fields.tagValue(i), Field.TAGS, rules);
        }
    }

    private static void text(CharSequence text, Field field, Rules rules) {
        if (text.length() > LONGEST_TEXT) {
            throw rules.broken(
                    field, text.subSequence(0, 40) + "...", "must be at most " + LONGEST_TEXT + " characters");
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > 0xFF || Character.isISOControl(c)) {
                throw rules.broken(
                        field, text, "must be printable Latin-1 text, with no separator or control character");
            }
        }
    }
}
