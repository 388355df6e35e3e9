package io.buttonwood.binary.utp;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Capacity;
import io.buttonwood.api.Equity;
import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.session.spi.Rules;

/** Refuses what the messages cannot carry. {@link OrderTypeRules} refuses combinations that the venue lacks. */
final class UtpRules {
    static final String CAPACITY_RULE = "must be AGENCY, PRINCIPAL, RISKLESS_PRINCIPAL or ERROR_ACCOUNT";

    private static final FieldSet CARRIED = Rules.ROUTER_FIELDS.with(
            Field.CLIENT_ORDER_ID,
            Field.ORIGINAL_CLIENT_ORDER_ID,
            Field.INSTRUMENT,
            Field.SIDE,
            Field.QUANTITY,
            Field.ORDER_TYPE,
            Field.PRICE,
            Field.TIME_IN_FORCE,
            Field.DISPLAY_QUANTITY,
            Field.MIN_QUANTITY,
            Field.INSTRUCTIONS,
            Field.CAPACITY,
            Field.ACCOUNT,
            Field.PEG,
            Field.PEG_OFFSET,
            Field.MIN_TRIGGER_QUANTITY,
            Field.SELF_TRADE_PREVENTION,
            Field.SELF_TRADE_ID,
            Field.CLEARING_FIRM,
            Field.TRADER,
            Field.REDUCE_ONLY);
    private static final FieldSet CARRIED_IN_BULK =
            Rules.ROUTER_FIELDS.with(Field.CLIENT_ORDER_ID, Field.ACTION, Field.SCOPE, Field.SELECTION);

    private static final long HIGHEST_PRICE = Price.of("999999.99");
    private static final long PENNY = Price.of("0.01");
    private static final long RETAIL_TICK = Price.of("0.001");
    private static final long SUB_DOLLAR_TICK = Price.of("0.0001");
    private static final long MOST_SHARES = 5_000_000;
    private static final long MOST_AUCTION_SHARES = 25_000_000;
    private static final long MOST_IN_FIELD = 0xFFFF_FFFFL;
    private static final Instrument BRK_A = Equity.of("BRK", "A");

    private final UtpSettings settings;
    private final Rules rules = new Rules(UtpDirect.ID);
    private final OrderTypeRules orderTypes;

    UtpRules(UtpSettings settings) {
        this.settings = settings;
        this.orderTypes = new OrderTypeRules(settings, rules);
    }

    void check(Request request) {
        if (request instanceof NewOrder order) {
            order(order);
        } else if (request instanceof MassCancel mass) {
            massCancel(mass);
        } else if (request instanceof Cancel || request instanceof CancelReplace) {
            rules.only(request, CARRIED);
            rules.check(!request.has(Field.SIDE), request, Field.SIDE, "cannot change in a replace");
        } else {
            throw rules.unsupported(request);
        }
        OrderIds.checkForm(request, rules);
    }

    private void massCancel(MassCancel request) {
        rules.only(request, CARRIED_IN_BULK);
        if (UtpCodes.bulkCancelCode(request) != 0) {
            return;
        }
        MassCancel.Action action = request.action();
        boolean session = request.scope() == MassCancel.Scope.SESSION;
        rules.check(
                !session || action == MassCancel.Action.CANCEL,
                request,
                Field.SCOPE,
                "must be FIRM to block or unblock");
        String offered = switch (action) {
            case CANCEL -> session ? "ALL_BUT_CLOSING" : "ALL_BUT_AUCTION, AUCTION or DAY";
            case CANCEL_AND_BLOCK -> "ALL_BUT_AUCTION";
            case BLOCK, UNBLOCK -> "ALL";
        };
        throw rules.broken(
                Field.SELECTION,
                request.selection().name(),
                "must be " + offered + " for " + action + " with the scope " + request.scope());
    }

    private void order(NewOrder order) {
        rules.check(UtpCodes.orderType(order) != 0, order, Field.ORDER_TYPE, "must be MARKET or LIMIT");
        rules.check(
                UtpCodes.timeInForce(order.timeInForce()) != 0,
                order,
                Field.TIME_IN_FORCE,
                "must be DAY, IMMEDIATE_OR_CANCEL, AT_THE_OPENING or AT_THE_CLOSE");
        symbol(order);
        rules.only(order, CARRIED);
        Capacity capacity = settings.capacity(order);
        rules.check(
                capacity != null && UtpCodes.capacity(capacity) != 0,
                order,
                Field.CAPACITY,
                CAPACITY_RULE + ", on the order or in the session's settings");
        ascii(order, Field.ACCOUNT, UtpField.ACCOUNT);
        ascii(order, Field.TRADER, UtpField.SENDER_SUB_ID);
        ascii(order, Field.SELF_TRADE_ID, UtpField.CLIENT_ID);
        rules.maxLength(order, Field.CLEARING_FIRM, UtpField.CLEARING_FIRM.length);
        rules.check(isMnemonic(order.clearingFirm()), order, Field.CLEARING_FIRM, "must be capital letters or digits");

        Routing routing = Routing.of(order);
        if (routing == null) {
            throw rules.broken(order, Field.INSTRUCTIONS, "is not supported, alone or in this combination");
        }
        quantity(order, routing);
        prices(order, routing);
        orderTypes.check(order, routing);
    }

    private void symbol(NewOrder order) {
        if (!(order.instrument() instanceof Equity stock)) {
            throw rules.broken(order, Field.INSTRUMENT, "is not supported: only stocks are");
        }
        rules.check(
                stock.symbol().length() <= UtpField.SYMBOL.length
                        && isWithin(stock.root(), 'A', 'Z')
                        && isWithin(stock.suffix(), 'A', 'Z'),
                order,
                Field.INSTRUMENT,
                "must be letters, and at most 11 characters with its suffix and the space before that");
    }

    private void quantity(NewOrder order, Routing routing) {
        boolean auction = routing == Routing.CO
                || order.timeInForce() == TimeInForce.AT_THE_OPENING
                || order.timeInForce() == TimeInForce.AT_THE_CLOSE;
        long onPillar = auction ? MOST_AUCTION_SHARES : MOST_SHARES;
        rules.between(order, Field.QUANTITY, 1, settings.isOnPillar(order) ? onPillar : MOST_IN_FIELD);
    }

    /** Checks the prices. These ticks and bounds also keep one within the venue's ten characters and four bytes. */
    private void prices(NewOrder order, Routing routing) {
        boolean improves = routing == Routing.RPI;
        rules.check(
                order.has(Field.PEG_OFFSET) == improves,
                order,
                Field.PEG_OFFSET,
                improves ? "is required on a RETAIL_PROVIDER order" : "is only for a RETAIL_PROVIDER order");
        long ordinary = order.price() >= Price.ONE ? PENNY : SUB_DOLLAR_TICK;
        long tick = BRK_A.equals(order.instrument()) ? PENNY : improves ? RETAIL_TICK : ordinary;
        rules.onTick(order, Field.PRICE, tick);
        rules.between(order, Field.PRICE, SUB_DOLLAR_TICK, HIGHEST_PRICE);
        rules.onTick(order, Field.PEG_OFFSET, tick);
        rules.between(order, Field.PEG_OFFSET, 0, HIGHEST_PRICE);
    }

    private void ascii(NewOrder order, Field field, UtpField wire) {
        rules.maxLength(order, field, wire.length);
        rules.check(isWithin(order.fields().text(field), ' ', '~'), order, field, "must be ASCII");
    }

    /** Returns whether the text is capitals and digits. The tables say "Alpha", as of many fields that hold digits. */
    private static boolean isMnemonic(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < 'A' || c > 'Z') && (c < '0' || c > '9')) {
                return false;
            }
        }
        return true;
    }

    private static boolean isWithin(CharSequence text, char lowest, char highest) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < lowest || text.charAt(i) > highest) {
                return false;
            }
        }
        return true;
    }
}
