package io.buttonwood.api;

import java.time.LocalDate;

/** Changes an order. Set only what changes: the rest comes from the order, or from the replace still pending on it. */
public final class CancelReplace extends Request {
    private static final FieldSet FIELDS = FieldSet.of(
            Field.SESSION,
            Field.CLIENT_ORDER_ID,
            Field.ORIGINAL_CLIENT_ORDER_ID,
            Field.SIDE,
            Field.LOCATE_BROKER,
            Field.QUANTITY,
            Field.ORDER_TYPE,
            Field.PRICE,
            Field.STOP_PRICE,
            Field.TIME_IN_FORCE,
            Field.EXPIRE_DATE,
            Field.EXPIRE_TIME,
            Field.EFFECTIVE_TIME,
            Field.TRADING_SESSIONS,
            Field.DISPLAY_QUANTITY,
            Field.MIN_QUANTITY,
            Field.INSTRUCTIONS,
            Field.PEG_OFFSET,
            Field.MIN_TRIGGER_QUANTITY,
            Field.REDUCE_ONLY,
            Field.FAST,
            Field.DISCRETION_OFFSET,
            Field.NET_PRICE,
            Field.DELTA,
            Field.STOCK_PRICE,
            Field.STOCK_QUANTITY,
            Field.PACKAGE_ID,
            Field.TEXT,
            Field.TAGS);

    /** Makes one with no values. Keep it, and {@link #clear} it between uses. */
    public CancelReplace() {
        super(FIELDS);
    }

    /** The session to send on. Left out, it is that of the order named, or else routes decide. */
    public CancelReplace session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** This request's own id, which must be unused. Left out or empty, one is generated. */
    public CancelReplace clientOrderId(CharSequence clientOrderId) {
        fields().setText(Field.CLIENT_ORDER_ID, clientOrderId);
        return this;
    }

    /** Names the order, by any id of its chain. */
    public CancelReplace originalClientOrderId(CharSequence originalClientOrderId) {
        fields().setText(Field.ORIGINAL_CLIENT_ORDER_ID, originalClientOrderId);
        return this;
    }

    public CharSequence originalClientOrderId() {
        return fields().text(Field.ORIGINAL_CLIENT_ORDER_ID);
    }

    /** Shares, contracts or bonds, counting those already filled. */
    public CancelReplace quantity(long quantity) {
        fields().setNumber(Field.QUANTITY, quantity);
        return this;
    }

    /** Changes one kind of sale into another. */
    public CancelReplace side(Side side) {
        fields().setNumber(Field.SIDE, side.ordinal());
        return this;
    }

    /** See {@link NewOrder#locateBroker}. */
    public CancelReplace locateBroker(CharSequence locateBroker) {
        fields().setText(Field.LOCATE_BROKER, locateBroker);
        return this;
    }

    /** A price that the new type does not have is dropped. */
    public CancelReplace orderType(OrderType orderType) {
        fields().setNumber(Field.ORDER_TYPE, orderType.ordinal());
        return this;
    }

    /** The limit {@link Price}. */
    public CancelReplace price(long price) {
        fields().setNumber(Field.PRICE, price);
        return this;
    }

    /** The {@link Price} that sets the order off. */
    public CancelReplace stopPrice(long stopPrice) {
        fields().setNumber(Field.STOP_PRICE, stopPrice);
        return this;
    }

    /** A venue may allow only some changes of it. */
    public CancelReplace timeInForce(TimeInForce timeInForce) {
        fields().setNumber(Field.TIME_IN_FORCE, timeInForce.ordinal());
        return this;
    }

    /** The last trading day of a good-till-date order. */
    public CancelReplace expireDate(LocalDate expireDate) {
        fields().setDate(Field.EXPIRE_DATE, expireDate);
        return this;
    }

    /** When a good-till-date order ends, in epoch nanoseconds. */
    public CancelReplace expireTime(long expireTime) {
        fields().setNumber(Field.EXPIRE_TIME, expireTime);
        return this;
    }

    /** See {@link NewOrder#effectiveTime(long)}. */
    public CancelReplace effectiveTime(long effectiveTime) {
        fields().setNumber(Field.EFFECTIVE_TIME, effectiveTime);
        return this;
    }

    /** Adds to a set of trading sessions that takes the place of the order's. */
    public CancelReplace tradingSession(TradingSession part) {
        fields().include(Field.TRADING_SESSIONS, part);
        return this;
    }

    /** The most to show at once; 0 hides the order. */
    public CancelReplace displayQuantity(long displayQuantity) {
        fields().setNumber(Field.DISPLAY_QUANTITY, displayQuantity);
        return this;
    }

    /** The least that one trade may be for. */
    public CancelReplace minQuantity(long minQuantity) {
        fields().setNumber(Field.MIN_QUANTITY, minQuantity);
        return this;
    }

    /** Adds to a set of instructions that takes the place of the order's. */
    public CancelReplace instruction(Instruction instruction) {
        fields().include(Field.INSTRUCTIONS, instruction);
        return this;
    }

    /** See {@link NewOrder#pegOffset(long)}. */
    public CancelReplace pegOffset(long pegOffset) {
        fields().setNumber(Field.PEG_OFFSET, pegOffset);
        return this;
    }

    /** See {@link NewOrder#minTriggerQuantity(long)}. */
    public CancelReplace minTriggerQuantity(long minTriggerQuantity) {
        fields().setNumber(Field.MIN_TRIGGER_QUANTITY, minTriggerQuantity);
        return this;
    }

    /** Uses the venue's own message for lowering a quantity in place. Nothing else may change. */
    public CancelReplace reduceOnly(boolean reduceOnly) {
        fields().setNumber(Field.REDUCE_ONLY, reduceOnly ? 1 : 0);
        return this;
    }

    public boolean reduceOnly() {
        return fields().number(Field.REDUCE_ONLY) == 1;
    }

    /** See {@link NewOrder#discretionOffset(long)}. */
    public CancelReplace discretionOffset(long discretionOffset) {
        fields().setNumber(Field.DISCRETION_OFFSET, discretionOffset);
        return this;
    }

    /** The new limit of a complex order. */
    public CancelReplace netPrice(long netPrice) {
        fields().setNumber(Field.NET_PRICE, netPrice);
        return this;
    }

    /** See {@link OrderRequest#tiedToStock}. With no stock price, the order keeps the one that it has. */
    public CancelReplace tiedToStock(long delta, long stockPrice, long stockQuantity) {
        OrderRequest.tie(fields(), delta, stockPrice, stockQuantity);
        return this;
    }

    /** See {@link OrderRequest#packageId}. */
    public CancelReplace packageId(long packageId) {
        fields().setNumber(Field.PACKAGE_ID, packageId);
        return this;
    }

    /** Uses the venue's fast replace, after which the order keeps its id. */
    public CancelReplace fast(boolean fast) {
        fields().setNumber(Field.FAST, fast ? 1 : 0);
        return this;
    }

    public boolean fast() {
        return fields().number(Field.FAST) == 1;
    }

    /** Free text for the venue. */
    public CancelReplace text(CharSequence text) {
        fields().setText(Field.TEXT, text);
        return this;
    }

    /** Changes one of the order's tags, or adds one. The others are sent again as they were. */
    public CancelReplace tag(int number, CharSequence value) {
        fields().addTag(number, value);
        return this;
    }

    @Override
    public CancelReplace clear() {
        fields().clear();
        return this;
    }
}
