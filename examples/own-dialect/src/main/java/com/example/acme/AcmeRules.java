package com.example.acme;

import io.buttonwood.api.Cancel;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Equity;
import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderType;
import io.buttonwood.api.Price;
import io.buttonwood.api.Request;
import io.buttonwood.api.Side;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.session.spi.Rules;

/** What Acme would reject, refused before it is sent. */
final class AcmeRules {
    private static final Rules RULES = new Rules(Acme.ID);
    private static final long CENT = Price.of("0.01");

    /** Exactly what the encoder writes. Any other field is refused, so none is ever dropped unseen. */
    private static final FieldSet CARRIED = Rules.ROUTER_FIELDS.with(
            Field.CLIENT_ORDER_ID,
            Field.ORIGINAL_CLIENT_ORDER_ID,
            Field.ACCOUNT,
            Field.INSTRUMENT,
            Field.SIDE,
            Field.QUANTITY,
            Field.ORDER_TYPE,
            Field.PRICE,
            Field.TIME_IN_FORCE,
            Field.LOCATE_BROKER,
            Field.DESTINATION);

    private AcmeRules() {}

    static void check(Request request) {
        if (!(request instanceof NewOrder || request instanceof Cancel || request instanceof CancelReplace)) {
            throw RULES.unsupported(request);
        }
        RULES.only(request, CARRIED);
        RULES.maxLength(request, Field.CLIENT_ORDER_ID, 20);
        RULES.onTick(request, Field.PRICE, CENT);
        // A replace comes here once more, as the whole order that it would make.
        if (request instanceof NewOrder order) {
            checkOrder(order);
        }
    }

    private static void checkOrder(NewOrder order) {
        RULES.require(order, Field.ACCOUNT);
        RULES.check(order.instrument() instanceof Equity, order, Field.INSTRUMENT, "must be a stock");
        RULES.check(
                order.orderType() == OrderType.LIMIT || order.orderType() == OrderType.MARKET,
                order,
                Field.ORDER_TYPE,
                "must be LIMIT or MARKET");
        RULES.check(
                order.timeInForce() == TimeInForce.DAY || order.timeInForce() == TimeInForce.IMMEDIATE_OR_CANCEL,
                order,
                Field.TIME_IN_FORCE,
                "must be DAY or IMMEDIATE_OR_CANCEL");
        RULES.check(
                order.side() != Side.SELL_SHORT || order.has(Field.LOCATE_BROKER),
                order,
                Field.LOCATE_BROKER,
                "is required on a short sale");
        RULES.check(AcmeEncoder.strategy(order) != 0, order, Field.DESTINATION, "must be VWAP or TWAP, or left out");
    }
}
