package io.buttonwood.api;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** An order for one instrument. An absent number reads as {@link Fields#ABSENT}, absent text as empty. */
public final class NewOrder extends Request {
    private static final FieldSet FIELDS = FieldSet.of(
            Field.SESSION,
            Field.CLIENT_ORDER_ID,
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
            Field.USER_REF,
            Field.PEG,
            Field.PEG_OFFSET,
            Field.MIN_TRIGGER_QUANTITY,
            Field.SELF_TRADE_PREVENTION,
            Field.SELF_TRADE_ID,
            Field.CLEARING_FIRM,
            Field.TRADER,
            Field.TEXT,
            Field.TAGS);

    public NewOrder() {
        super(FIELDS);
    }

    /** The session to send on. Optional if the router has only one, or the request names an order. */
    public NewOrder session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** This request's own id, which must be unused. Left out or empty, one is generated. */
    public NewOrder clientOrderId(CharSequence clientOrderId) {
        fields().setText(Field.CLIENT_ORDER_ID, clientOrderId);
        return this;
    }

    public NewOrder instrument(Instrument instrument) {
        fields().setInstrument(instrument);
        return this;
    }

    public @Nullable Instrument instrument() {
        return fields().instrument();
    }

    public NewOrder buy(long quantity) {
        return side(Side.BUY).quantity(quantity);
    }

    public NewOrder sell(long quantity) {
        return side(Side.SELL).quantity(quantity);
    }

    /** Makes this a limit order at a {@link Price}. */
    public NewOrder limit(long price) {
        return orderType(OrderType.LIMIT).price(price);
    }

    /** Makes this a market order, and removes any limit price. */
    public NewOrder market() {
        fields().remove(Field.PRICE);
        return orderType(OrderType.MARKET);
    }

    public NewOrder side(Side side) {
        fields().setNumber(Field.SIDE, side.ordinal());
        return this;
    }

    public @Nullable Side side() {
        return (Side) fields().choice(Field.SIDE);
    }

    /** Shares, contracts or bonds. */
    public NewOrder quantity(long quantity) {
        fields().setNumber(Field.QUANTITY, quantity);
        return this;
    }

    public long quantity() {
        return fields().number(Field.QUANTITY);
    }

    /** Optional for an order that has a price and no stop price, which is a limit order. */
    public NewOrder orderType(OrderType orderType) {
        fields().setNumber(Field.ORDER_TYPE, orderType.ordinal());
        return this;
    }

    /** The limit {@link Price}. */
    public NewOrder price(long price) {
        fields().setNumber(Field.PRICE, price);
        return this;
    }

    public long price() {
        return fields().number(Field.PRICE);
    }

    public NewOrder stopPrice(long stopPrice) {
        fields().setNumber(Field.STOP_PRICE, stopPrice);
        return this;
    }

    public long stopPrice() {
        return fields().number(Field.STOP_PRICE);
    }

    /** {@link TimeInForce#DAY} if left out. */
    public NewOrder timeInForce(TimeInForce timeInForce) {
        fields().setNumber(Field.TIME_IN_FORCE, timeInForce.ordinal());
        return this;
    }

    /** The last trading day of a good-till-date order. */
    public NewOrder expireDate(LocalDate expireDate) {
        fields().setDate(Field.EXPIRE_DATE, expireDate);
        return this;
    }

    /** When a good-till-date order ends, in epoch nanoseconds. */
    public NewOrder expireTime(long expireTime) {
        fields().setNumber(Field.EXPIRE_TIME, expireTime);
        return this;
    }

    public long expireTime() {
        return fields().number(Field.EXPIRE_TIME);
    }

    /** The most to show at once; 0 hides the order. */
    public NewOrder displayQuantity(long displayQuantity) {
        fields().setNumber(Field.DISPLAY_QUANTITY, displayQuantity);
        return this;
    }

    public long displayQuantity() {
        return fields().number(Field.DISPLAY_QUANTITY);
    }

    /** The least that one trade may be for. */
    public NewOrder minQuantity(long minQuantity) {
        fields().setNumber(Field.MIN_QUANTITY, minQuantity);
        return this;
    }

    public long minQuantity() {
        return fields().number(Field.MIN_QUANTITY);
    }

    /** Adds an instruction. */
    public NewOrder instruction(Instruction instruction) {
        fields().include(Field.INSTRUCTIONS, instruction);
        return this;
    }

    public boolean has(Instruction instruction) {
        return fields().includes(Field.INSTRUCTIONS, instruction);
    }

    public @Nullable OrderType orderType() {
        if (!has(Field.ORDER_TYPE) && has(Field.PRICE) && !has(Field.STOP_PRICE)) {
            return OrderType.LIMIT;
        }
        return (OrderType) fields().choice(Field.ORDER_TYPE);
    }

    public TimeInForce timeInForce() {
        return fields().choice(Field.TIME_IN_FORCE) instanceof TimeInForce given ? given : TimeInForce.DAY;
    }

    public NewOrder capacity(Capacity capacity) {
        fields().setNumber(Field.CAPACITY, capacity.ordinal());
        return this;
    }

    public @Nullable Capacity capacity() {
        return (Capacity) fields().choice(Field.CAPACITY);
    }

    public NewOrder openClose(OpenClose openClose) {
        fields().setNumber(Field.OPEN_CLOSE, openClose.ordinal());
        return this;
    }

    public @Nullable OpenClose openClose() {
        return (OpenClose) fields().choice(Field.OPEN_CLOSE);
    }

    public NewOrder account(CharSequence account) {
        fields().setText(Field.ACCOUNT, account);
        return this;
    }

    public CharSequence account() {
        return fields().text(Field.ACCOUNT);
    }

    /** The market or strategy that a broker should route to, by the broker's name for it. */
    public NewOrder destination(CharSequence destination) {
        fields().setText(Field.DESTINATION, destination);
        return this;
    }

    public CharSequence destination() {
        return fields().text(Field.DESTINATION);
    }

    /** On a short sale: whether the broker must find the stock to borrow. */
    public NewOrder locateRequired(boolean locateRequired) {
        fields().setNumber(Field.LOCATE_REQUIRED, locateRequired ? 1 : 0);
        return this;
    }

    /** Any number. It is journaled, never sent, and comes back on each of the order's events. */
    public NewOrder userRef(long userRef) {
        fields().setNumber(Field.USER_REF, userRef);
        return this;
    }

    public long userRef() {
        return has(Field.USER_REF) ? fields().number(Field.USER_REF) : 0;
    }

    /** The market price that the order follows. */
    public NewOrder peg(Peg peg) {
        fields().setNumber(Field.PEG, peg.ordinal());
        return this;
    }

    public @Nullable Peg peg() {
        return (Peg) fields().choice(Field.PEG);
    }

    /** How far from the price that it follows, as a {@link Price}: above zero is more aggressive. Zero is not absent. */
    public NewOrder pegOffset(long pegOffset) {
        fields().setNumber(Field.PEG_OFFSET, pegOffset);
        return this;
    }

    public long pegOffset() {
        return fields().number(Field.PEG_OFFSET);
    }

    /** The least that the orders on the other side must add up to for this one to trade. */
    public NewOrder minTriggerQuantity(long minTriggerQuantity) {
        fields().setNumber(Field.MIN_TRIGGER_QUANTITY, minTriggerQuantity);
        return this;
    }

    public long minTriggerQuantity() {
        return fields().number(Field.MIN_TRIGGER_QUANTITY);
    }

    /** What to do if it would trade with another order of the same firm. */
    public NewOrder selfTradePrevention(SelfTradePrevention selfTradePrevention) {
        fields().setNumber(Field.SELF_TRADE_PREVENTION, selfTradePrevention.ordinal());
        return this;
    }

    public @Nullable SelfTradePrevention selfTradePrevention() {
        return (SelfTradePrevention) fields().choice(Field.SELF_TRADE_PREVENTION);
    }

    /** Orders with the same id count as one firm's for self-trade prevention. */
    public NewOrder selfTradeId(CharSequence selfTradeId) {
        fields().setText(Field.SELF_TRADE_ID, selfTradeId);
        return this;
    }

    public CharSequence selfTradeId() {
        return fields().text(Field.SELF_TRADE_ID);
    }

    /** The member that clears the trade, if it is not the session's firm. */
    public NewOrder clearingFirm(CharSequence clearingFirm) {
        fields().setText(Field.CLEARING_FIRM, clearingFirm);
        return this;
    }

    public CharSequence clearingFirm() {
        return fields().text(Field.CLEARING_FIRM);
    }

    /** A desk or person within the firm, which the venue repeats in its reports. */
    public NewOrder trader(CharSequence trader) {
        fields().setText(Field.TRADER, trader);
        return this;
    }

    public CharSequence trader() {
        return fields().text(Field.TRADER);
    }

    /** Free text for the venue. */
    public NewOrder text(CharSequence text) {
        fields().setText(Field.TEXT, text);
        return this;
    }

    /** Adds a field of the broker's own. Tags go out in the order added, so repeats can form a group. */
    public NewOrder tag(int number, CharSequence value) {
        fields().addTag(number, value);
        return this;
    }

    @Override
    public NewOrder clear() {
        fields().clear();
        return this;
    }
}
