package io.buttonwood.api;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The fields that all kinds of order share. An absent number reads as {@link Fields#ABSENT}, and absent text as empty.
 *
 * @param <R> the subclass, which each setter returns
 */
public abstract class OrderRequest<R extends OrderRequest<R>> extends Request {
    static final FieldSet SHARED = FieldSet.of(
            Field.SESSION,
            Field.CLIENT_ORDER_ID,
            Field.QUANTITY,
            Field.ORDER_TYPE,
            Field.TIME_IN_FORCE,
            Field.EXPIRE_DATE,
            Field.EXPIRE_TIME,
            Field.MIN_QUANTITY,
            Field.INSTRUCTIONS,
            Field.CAPACITY,
            Field.ACCOUNT,
            Field.DESTINATION,
            Field.USER_REF,
            Field.TEXT,
            Field.TAGS,
            Field.SELF_TRADE_PREVENTION,
            Field.SELF_TRADE_ID,
            Field.CLEARING_FIRM,
            Field.CLEARING_ACCOUNT,
            Field.CLEARING_DATA,
            Field.MARKET_MAKER_ID,
            Field.TRADER,
            Field.LEGS,
            Field.NET_PRICE,
            Field.TRADING_SESSIONS,
            Field.AUCTION_ID,
            Field.BILL_TO,
            Field.PRICE_TYPE,
            Field.DELTA,
            Field.STOCK_PRICE,
            Field.STOCK_QUANTITY,
            Field.PACKAGE_ID);

    OrderRequest(FieldSet allowed) {
        super(allowed);
    }

    /** Sets the session to send on. If it is left out, the routes decide. */
    public final R session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return self();
    }

    /** Sets this request's own id, which must be unused. If it is left out or empty, one is generated. */
    public final R clientOrderId(CharSequence clientOrderId) {
        fields().setText(Field.CLIENT_ORDER_ID, clientOrderId);
        return self();
    }

    /** Sets the quantity, in shares, contracts, bonds or whole spreads. */
    public final R quantity(long quantity) {
        fields().setNumber(Field.QUANTITY, quantity);
        return self();
    }

    /** Returns the quantity, or {@link Fields#ABSENT} if it is not set. */
    public final long quantity() {
        return fields().number(Field.QUANTITY);
    }

    /** Sets the order type. Left out, an order with a price and no stop price is a limit order. */
    public final R orderType(OrderType orderType) {
        fields().setNumber(Field.ORDER_TYPE, orderType.ordinal());
        return self();
    }

    /** Sets how long the order works. Left out, it is {@link TimeInForce#DAY}. */
    public final R timeInForce(TimeInForce timeInForce) {
        fields().setNumber(Field.TIME_IN_FORCE, timeInForce.ordinal());
        return self();
    }

    /** Sets the last trading day of a good-till-date order. */
    public final R expireDate(LocalDate expireDate) {
        fields().setDate(Field.EXPIRE_DATE, expireDate);
        return self();
    }

    /** Sets when a good-till-date order ends, in epoch nanoseconds. */
    public final R expireTime(long expireTime) {
        fields().setNumber(Field.EXPIRE_TIME, expireTime);
        return self();
    }

    /** Returns when the order ends, in epoch nanoseconds, or {@link Fields#ABSENT} if it is not set. */
    public final long expireTime() {
        return fields().number(Field.EXPIRE_TIME);
    }

    /** Sets the smallest quantity that one trade may be for. */
    public final R minQuantity(long minQuantity) {
        fields().setNumber(Field.MIN_QUANTITY, minQuantity);
        return self();
    }

    /** Returns the smallest quantity that one trade may be for, or {@link Fields#ABSENT} if it is not set. */
    public final long minQuantity() {
        return fields().number(Field.MIN_QUANTITY);
    }

    /** Adds an instruction. */
    public final R instruction(Instruction instruction) {
        fields().include(Field.INSTRUCTIONS, instruction);
        return self();
    }

    /** Returns whether the order has this instruction. */
    public final boolean has(Instruction instruction) {
        return fields().includes(Field.INSTRUCTIONS, instruction);
    }

    /** Returns the order type. If it is not set, this is LIMIT for a price with no stop price, and otherwise null. */
    public final @Nullable OrderType orderType() {
        if (!has(Field.ORDER_TYPE) && (has(Field.PRICE) || has(Field.NET_PRICE)) && !has(Field.STOP_PRICE)) {
            return OrderType.LIMIT;
        }
        return (OrderType) fields().choice(Field.ORDER_TYPE);
    }

    /** Returns how long the order works, which is {@link TimeInForce#DAY} unless it was set. */
    public final TimeInForce timeInForce() {
        return fields().choice(Field.TIME_IN_FORCE) instanceof TimeInForce given ? given : TimeInForce.DAY;
    }

    /** Sets for whom the order trades. Most venues require it, on the order or as a setting of the session. */
    public final R capacity(Capacity capacity) {
        fields().setNumber(Field.CAPACITY, capacity.ordinal());
        return self();
    }

    /** Returns for whom the order trades, or null if it is not set. */
    public final @Nullable Capacity capacity() {
        return (Capacity) fields().choice(Field.CAPACITY);
    }

    /** Sets the account at the venue or broker. The router keeps positions by account. */
    public final R account(CharSequence account) {
        fields().setText(Field.ACCOUNT, account);
        return self();
    }

    /** Returns the account, or empty if it is not set. */
    public final CharSequence account() {
        return fields().text(Field.ACCOUNT);
    }

    /** Sets the market or strategy that a broker should route to, by the broker's name for it. */
    public final R destination(CharSequence destination) {
        fields().setText(Field.DESTINATION, destination);
        return self();
    }

    /** Returns the market or strategy that a broker should route to, or empty if it is not set. */
    public final CharSequence destination() {
        return fields().text(Field.DESTINATION);
    }

    /** Sets a number of your own. It is journaled, is never sent, and comes back on each of the order's events. */
    public final R userRef(long userRef) {
        fields().setNumber(Field.USER_REF, userRef);
        return self();
    }

    /** Returns your own number for the order, or 0 if it is not set. */
    public final long userRef() {
        return has(Field.USER_REF) ? fields().number(Field.USER_REF) : 0;
    }

    /** Sets what the venue does if the order would trade with another of the same firm. */
    public final R selfTradePrevention(SelfTradePrevention selfTradePrevention) {
        fields().setNumber(Field.SELF_TRADE_PREVENTION, selfTradePrevention.ordinal());
        return self();
    }

    /** Returns what the venue does about a self-trade, or null if it is not set. */
    public final @Nullable SelfTradePrevention selfTradePrevention() {
        return (SelfTradePrevention) fields().choice(Field.SELF_TRADE_PREVENTION);
    }

    /** Sets the id for self-trade prevention. Orders with the same id count as one firm's. */
    public final R selfTradeId(CharSequence selfTradeId) {
        fields().setText(Field.SELF_TRADE_ID, selfTradeId);
        return self();
    }

    /** Returns the id for self-trade prevention, or empty if it is not set. */
    public final CharSequence selfTradeId() {
        return fields().text(Field.SELF_TRADE_ID);
    }

    /** Sets the member that clears the trade, if it is not the session's firm. */
    public final R clearingFirm(CharSequence clearingFirm) {
        fields().setText(Field.CLEARING_FIRM, clearingFirm);
        return self();
    }

    /** Returns the member that clears the trade, or empty if it is not set. */
    public final CharSequence clearingFirm() {
        return fields().text(Field.CLEARING_FIRM);
    }

    /** Sets the desk or person within the firm, which the venue repeats in its reports. */
    public final R trader(CharSequence trader) {
        fields().setText(Field.TRADER, trader);
        return self();
    }

    /** Returns the desk or person within the firm, or empty if it is not set. */
    public final CharSequence trader() {
        return fields().text(Field.TRADER);
    }

    /** Sets free text for the venue. */
    public final R text(CharSequence text) {
        fields().setText(Field.TEXT, text);
        return self();
    }

    /** Adds a field of the broker's own. Tags go out in the order added, so repeats can form a group. */
    public final R tag(int number, CharSequence value) {
        fields().addTag(number, value);
        return self();
    }

    @Override
    public final R clear() {
        fields().clear();
        return self();
    }

    /** Sets the clearing number to give the trade up to, if not the firm's own. */
    public final R clearingAccount(CharSequence clearingAccount) {
        fields().setText(Field.CLEARING_ACCOUNT, clearingAccount);
        return self();
    }

    /** Returns the clearing number to give the trade up to, or empty if it is not set. */
    public final CharSequence clearingAccount() {
        return fields().text(Field.CLEARING_ACCOUNT);
    }

    /** Sets free text that is passed on to the clearing house. */
    public final R clearingData(CharSequence clearingData) {
        fields().setText(Field.CLEARING_DATA, clearingData);
        return self();
    }

    /** Returns the free text for the clearing house, or empty if it is not set. */
    public final CharSequence clearingData() {
        return fields().text(Field.CLEARING_DATA);
    }

    /** Sets the market maker whose order it is, if not the session's. */
    public final R marketMakerId(CharSequence marketMakerId) {
        fields().setText(Field.MARKET_MAKER_ID, marketMakerId);
        return self();
    }

    /** Returns the market maker whose order it is, or empty if it is not set. */
    public final CharSequence marketMakerId() {
        return fields().text(Field.MARKET_MAKER_ID);
    }

    /** Adds a part of the day in which the order works. With none, it works in the core session. */
    public final R tradingSession(TradingSession part) {
        fields().include(Field.TRADING_SESSIONS, part);
        return self();
    }

    /** Returns whether the order works in this part of the day. */
    public final boolean worksIn(TradingSession part) {
        return has(Field.TRADING_SESSIONS)
                ? fields().includes(Field.TRADING_SESSIONS, part)
                : part == TradingSession.CORE;
    }

    /** Sets the auction that a good-till-cross order answers, by its id in market data. */
    public final R auctionId(CharSequence auctionId) {
        fields().setText(Field.AUCTION_ID, auctionId);
        return self();
    }

    /** Sets the firm that gets the venue's credits. */
    public final R billTo(CharSequence billTo) {
        fields().setText(Field.BILL_TO, billTo);
        return self();
    }

    /**
     * Makes a floor order depend on a trade in the stock. The delta is a signed {@link Price}. A market order may give
     * {@link Price#NONE} for the stock's price.
     */
    public final R tiedToStock(long delta, long stockPrice, long stockQuantity) {
        tie(fields(), delta, stockPrice, stockQuantity);
        return self();
    }

    /** Sets a number that links floor orders which cannot be sent as one spread. */
    public final R packageId(long packageId) {
        fields().setNumber(Field.PACKAGE_ID, packageId);
        return self();
    }

    /** Returns the legs of a complex order. A single order has none. */
    public final Rows legs() {
        return fields().rows(Field.LEGS);
    }

    /** Returns a complex order's limit, which is above zero for a debit, or {@link Price#NONE} if it is not set. */
    public final long netPrice() {
        return fields().number(Field.NET_PRICE);
    }

    @SuppressWarnings("unchecked") // each final subclass gives its own type
    final R self() {
        return (R) this;
    }

    static void tie(Fields fields, long delta, long stockPrice, long stockQuantity) {
        fields.setNumber(Field.DELTA, delta);
        fields.setNumber(Field.STOCK_PRICE, stockPrice);
        fields.setNumber(Field.STOCK_QUANTITY, stockQuantity);
        if (stockPrice == Price.NONE) {
            fields.remove(Field.STOCK_PRICE);
        }
    }
}
