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

    /** Creates an empty request, which can be reused after {@link #clear}. */
    public CancelReplace() {
        super(FIELDS);
    }

    /** Sets the session to send on. Left out, it is the session of the order named. */
    public CancelReplace session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** Sets this request's own id, which must be unused. If it is left out or empty, one is generated. */
    public CancelReplace clientOrderId(CharSequence clientOrderId) {
        fields().setText(Field.CLIENT_ORDER_ID, clientOrderId);
        return this;
    }

    /** Names the order, by its first id or the id of any of its replaces. */
    public CancelReplace originalClientOrderId(CharSequence originalClientOrderId) {
        fields().setText(Field.ORIGINAL_CLIENT_ORDER_ID, originalClientOrderId);
        return this;
    }

    /** Returns the id that names the order, or empty if it is not set. */
    public CharSequence originalClientOrderId() {
        return fields().text(Field.ORIGINAL_CLIENT_ORDER_ID);
    }

    /** Sets the new total quantity in shares, contracts or bonds, including what is already filled. */
    public CancelReplace quantity(long quantity) {
        fields().setNumber(Field.QUANTITY, quantity);
        return this;
    }

    /** Sets the new side, to change one kind of sale into another. */
    public CancelReplace side(Side side) {
        fields().setNumber(Field.SIDE, side.ordinal());
        return this;
    }

    /** Sets the firm that has lent the stock for a short sale. */
    public CancelReplace locateBroker(CharSequence locateBroker) {
        fields().setText(Field.LOCATE_BROKER, locateBroker);
        return this;
    }

    /** Sets the new order type. A limit or stop price that the new type does not take is dropped. */
    public CancelReplace orderType(OrderType orderType) {
        fields().setNumber(Field.ORDER_TYPE, orderType.ordinal());
        return this;
    }

    /** Sets the new limit {@link Price}. */
    public CancelReplace price(long price) {
        fields().setNumber(Field.PRICE, price);
        return this;
    }

    /** Sets the new {@link Price} that triggers a stop order. */
    public CancelReplace stopPrice(long stopPrice) {
        fields().setNumber(Field.STOP_PRICE, stopPrice);
        return this;
    }

    /** Sets the new time in force. A venue may allow only some changes. */
    public CancelReplace timeInForce(TimeInForce timeInForce) {
        fields().setNumber(Field.TIME_IN_FORCE, timeInForce.ordinal());
        return this;
    }

    /** Sets the last trading day of a good-till-date order. */
    public CancelReplace expireDate(LocalDate expireDate) {
        fields().setDate(Field.EXPIRE_DATE, expireDate);
        return this;
    }

    /** Sets when a good-till-date order ends, in epoch nanoseconds. */
    public CancelReplace expireTime(long expireTime) {
        fields().setNumber(Field.EXPIRE_TIME, expireTime);
        return this;
    }

    /** Sets when the order starts to work, in epoch nanoseconds. */
    public CancelReplace effectiveTime(long effectiveTime) {
        fields().setNumber(Field.EFFECTIVE_TIME, effectiveTime);
        return this;
    }

    /** Adds a trading session. Those added replace all the order's trading sessions. */
    public CancelReplace tradingSession(TradingSession part) {
        fields().include(Field.TRADING_SESSIONS, part);
        return this;
    }

    /** Sets the largest quantity to show at once. With 0, the order is hidden. */
    public CancelReplace displayQuantity(long displayQuantity) {
        fields().setNumber(Field.DISPLAY_QUANTITY, displayQuantity);
        return this;
    }

    /** Sets the smallest quantity that one trade may be for. */
    public CancelReplace minQuantity(long minQuantity) {
        fields().setNumber(Field.MIN_QUANTITY, minQuantity);
        return this;
    }

    /** Adds an instruction. Those added replace all the order's instructions. */
    public CancelReplace instruction(Instruction instruction) {
        fields().include(Field.INSTRUCTIONS, instruction);
        return this;
    }

    /** Sets the new distance from the pegged price. See {@link NewOrder#pegOffset(long)}. */
    public CancelReplace pegOffset(long pegOffset) {
        fields().setNumber(Field.PEG_OFFSET, pegOffset);
        return this;
    }

    /** Sets the smallest total quantity on the other side that lets this order trade. */
    public CancelReplace minTriggerQuantity(long minTriggerQuantity) {
        fields().setNumber(Field.MIN_TRIGGER_QUANTITY, minTriggerQuantity);
        return this;
    }

    /** Sets whether to use the venue's own message for lowering a quantity in place. Nothing else may then change. */
    public CancelReplace reduceOnly(boolean reduceOnly) {
        fields().setNumber(Field.REDUCE_ONLY, reduceOnly ? 1 : 0);
        return this;
    }

    /** Returns whether the replace uses the venue's message for lowering a quantity. It is false unless set. */
    public boolean reduceOnly() {
        return fields().number(Field.REDUCE_ONLY) == 1;
    }

    /** Sets how far beyond its limit the order may trade unseen. See {@link NewOrder#discretionOffset(long)}. */
    public CancelReplace discretionOffset(long discretionOffset) {
        fields().setNumber(Field.DISCRETION_OFFSET, discretionOffset);
        return this;
    }

    /** Sets the new limit {@link Price} of a complex order: above zero for a debit, and below for a credit. */
    public CancelReplace netPrice(long netPrice) {
        fields().setNumber(Field.NET_PRICE, netPrice);
        return this;
    }

    /** Changes the terms of {@link OrderRequest#tiedToStock}. With no stock price, the order keeps the one it has. */
    public CancelReplace tiedToStock(long delta, long stockPrice, long stockQuantity) {
        OrderRequest.tie(fields(), delta, stockPrice, stockQuantity);
        return this;
    }

    /** Sets the number that links floor orders. See {@link OrderRequest#packageId}. */
    public CancelReplace packageId(long packageId) {
        fields().setNumber(Field.PACKAGE_ID, packageId);
        return this;
    }

    /** Sets whether to use the venue's fast replace, after which the order keeps its id. */
    public CancelReplace fast(boolean fast) {
        fields().setNumber(Field.FAST, fast ? 1 : 0);
        return this;
    }

    /** Returns whether the replace uses the venue's fast replace. It is false unless set. */
    public boolean fast() {
        return fields().number(Field.FAST) == 1;
    }

    /** Sets free text for the venue. */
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
