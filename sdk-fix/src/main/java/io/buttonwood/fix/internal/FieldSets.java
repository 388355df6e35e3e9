package io.buttonwood.fix.internal;

import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.session.spi.Rules;

/** The fields that all of NYSE's FIX gateways carry in each kind of request. A dialect adds its own to them. */
public final class FieldSets {
    public static final FieldSet ANY = Rules.ROUTER_FIELDS.with(Field.CLIENT_ORDER_ID);
    public static final FieldSet CANCEL = ANY.with(Field.ORIGINAL_CLIENT_ORDER_ID);
    public static final FieldSet MASS_CANCEL = ANY.with(Field.ACTION, Field.SCOPE, Field.SELECTION);
    public static final FieldSet REPLACE = CANCEL.with(
            Field.QUANTITY,
            Field.ORDER_TYPE,
            Field.PRICE,
            Field.TIME_IN_FORCE,
            Field.TRADING_SESSIONS,
            Field.DISPLAY_QUANTITY,
            Field.INSTRUCTIONS,
            Field.FAST,
            Field.REDUCE_ONLY);
    public static final FieldSet CROSS = ANY.with(
            Field.CROSS_TYPE,
            Field.INSTRUMENT,
            Field.QUANTITY,
            Field.SIDES,
            Field.TIME_IN_FORCE,
            Field.TRADING_SESSIONS);
    public static final FieldSet OPTION_REPLACE = REPLACE.with(Field.NET_PRICE, Field.STOP_PRICE);
    /** What single and complex option orders share. */
    public static final FieldSet OPTION_ORDER = ANY.with(
            Field.QUANTITY,
            Field.ORDER_TYPE,
            Field.TIME_IN_FORCE,
            Field.INSTRUCTIONS,
            Field.CAPACITY,
            Field.ACCOUNT,
            Field.CLEARING_FIRM,
            Field.CLEARING_ACCOUNT,
            Field.MARKET_MAKER_ID,
            Field.TRADER,
            Field.TRADING_SESSIONS);

    private FieldSets() {}
}
