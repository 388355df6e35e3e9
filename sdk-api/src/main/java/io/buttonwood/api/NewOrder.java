package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** An order for one instrument. When it holds a complex order's terms, it has legs and a net price instead. */
public final class NewOrder extends OrderRequest<NewOrder> {
    private static final FieldSet FIELDS = SHARED.with(
            Field.INSTRUMENT,
            Field.SIDE,
            Field.PRICE,
            Field.STOP_PRICE,
            Field.DISPLAY_QUANTITY,
            Field.OPEN_CLOSE,
            Field.LOCATE_REQUIRED,
            Field.LOCATE_BROKER,
            Field.PEG,
            Field.PEG_OFFSET,
            Field.MIN_TRIGGER_QUANTITY,
            Field.CROSS_TYPE,
            Field.EFFECTIVE_TIME,
            Field.DISCRETION_OFFSET,
            Field.DISPLAY_RANGE,
            Field.PRIMARY_ROUTING,
            Field.FLOOR_ORDER_ID,
            Field.DIRECTED_TO,
            Field.MULTIPLIER,
            Field.TRADE_ID,
            Field.CONTRA_ID,
            Field.TRADE_CONDITION,
            Field.PART_OF_SPREAD,
            Field.CAP_STRATEGY);

    /** Creates an empty request, which can be reused after {@link #clear}. */
    public NewOrder() {
        super(FIELDS);
    }

    /** Sets the instrument to trade. It is required. */
    public NewOrder instrument(Instrument instrument) {
        fields().setInstrument(instrument);
        return this;
    }

    /** Returns the instrument, or null if it is not set. */
    public @Nullable Instrument instrument() {
        return fields().instrument();
    }

    /** Sets the number of shares in one option contract, where it is not 100. */
    public NewOrder multiplier(long multiplier) {
        fields().setNumber(Field.MULTIPLIER, multiplier);
        return this;
    }

    /** Returns the number of shares in one option contract, or {@link Fields#ABSENT} if it is not set. */
    public long multiplier() {
        return fields().number(Field.MULTIPLIER);
    }

    /** Makes this an order to buy a quantity of shares, contracts or bonds. */
    public NewOrder buy(long quantity) {
        return side(Side.BUY).quantity(quantity);
    }

    /** Makes this a long sale of so many shares, contracts or bonds. For a short sale, use {@link #side(Side)}. */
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

    /** Sets the side. It is required, and {@link #buy} and {@link #sell} also set it. */
    public NewOrder side(Side side) {
        fields().setNumber(Field.SIDE, side.ordinal());
        return this;
    }

    /** Returns the side, or null if it is not set. */
    public @Nullable Side side() {
        return (Side) fields().choice(Field.SIDE);
    }

    /** Sets the limit {@link Price}. */
    public NewOrder price(long price) {
        fields().setNumber(Field.PRICE, price);
        return this;
    }

    /** Returns the limit price, or {@link Price#NONE} if it is not set. */
    public long price() {
        return fields().number(Field.PRICE);
    }

    /** Sets the {@link Price} that triggers a stop order. */
    public NewOrder stopPrice(long stopPrice) {
        fields().setNumber(Field.STOP_PRICE, stopPrice);
        return this;
    }

    /** Returns the stop price, or {@link Price#NONE} if it is not set. */
    public long stopPrice() {
        return fields().number(Field.STOP_PRICE);
    }

    /** Sets the largest quantity to show at once. With 0, the order is hidden. */
    public NewOrder displayQuantity(long displayQuantity) {
        fields().setNumber(Field.DISPLAY_QUANTITY, displayQuantity);
        return this;
    }

    /** Returns the largest quantity to show at once, or {@link Fields#ABSENT} if it is not set. */
    public long displayQuantity() {
        return fields().number(Field.DISPLAY_QUANTITY);
    }

    /** Sets whether an option trade opens or closes a position. */
    public NewOrder openClose(OpenClose openClose) {
        fields().setNumber(Field.OPEN_CLOSE, openClose.ordinal());
        return this;
    }

    /** Returns whether the order opens or closes a position, or null if it is not set. */
    public @Nullable OpenClose openClose() {
        return (OpenClose) fields().choice(Field.OPEN_CLOSE);
    }

    /** Sets whether the broker must find the stock to borrow for a short sale. */
    public NewOrder locateRequired(boolean locateRequired) {
        fields().setNumber(Field.LOCATE_REQUIRED, locateRequired ? 1 : 0);
        return this;
    }

    /** Sets the firm that has lent the stock for a short sale. */
    public NewOrder locateBroker(CharSequence locateBroker) {
        fields().setText(Field.LOCATE_BROKER, locateBroker);
        return this;
    }

    /** Sets how far the displayed quantity may vary at random. */
    public NewOrder displayRange(long displayRange) {
        fields().setNumber(Field.DISPLAY_RANGE, displayRange);
        return this;
    }

    /** Returns how far the displayed quantity may vary, or {@link Fields#ABSENT} if it is not set. */
    public long displayRange() {
        return fields().number(Field.DISPLAY_RANGE);
    }

    /** Sets how far beyond its limit the order may trade unseen, as a {@link Price} above zero for a buy or a sell. */
    public NewOrder discretionOffset(long discretionOffset) {
        fields().setNumber(Field.DISCRETION_OFFSET, discretionOffset);
        return this;
    }

    /** Returns how far beyond its limit the order may trade, or {@link Price#NONE} if it is not set. */
    public long discretionOffset() {
        return fields().number(Field.DISCRETION_OFFSET);
    }

    /** Sets when the order starts to work, in epoch nanoseconds. */
    public NewOrder effectiveTime(long effectiveTime) {
        fields().setNumber(Field.EFFECTIVE_TIME, effectiveTime);
        return this;
    }

    /** Returns when the order starts to work, in epoch nanoseconds, or {@link Fields#ABSENT} if it is not set. */
    public long effectiveTime() {
        return fields().number(Field.EFFECTIVE_TIME);
    }

    /** Sets when the venue passes the order to the stock's listing market. */
    public NewOrder primaryRouting(PrimaryRouting primaryRouting) {
        fields().setNumber(Field.PRIMARY_ROUTING, primaryRouting.ordinal());
        return this;
    }

    /** Returns when the venue passes the order to the listing market, or null if it is not set. */
    public @Nullable PrimaryRouting primaryRouting() {
        return (PrimaryRouting) fields().choice(Field.PRIMARY_ROUTING);
    }

    /** Sets what the price means. Left out, a bond's price is a percentage of par, and any other is in dollars. */
    public NewOrder priceType(PriceType priceType) {
        fields().setNumber(Field.PRICE_TYPE, priceType.ordinal());
        return this;
    }

    /** Returns what the price means, or null if it is not set. */
    public @Nullable PriceType priceType() {
        return (PriceType) fields().choice(Field.PRICE_TYPE);
    }

    /** Sets the market maker who is to have preference. */
    public NewOrder directedTo(CharSequence directedTo) {
        fields().setText(Field.DIRECTED_TO, directedTo);
        return this;
    }

    /** Returns the market maker who is to have preference, or empty if there is none. */
    public CharSequence directedTo() {
        return fields().text(Field.DIRECTED_TO);
    }

    /** Sets the market price that the order follows. */
    public NewOrder peg(Peg peg) {
        fields().setNumber(Field.PEG, peg.ordinal());
        return this;
    }

    /** Returns the market price that the order follows, or null if it is not pegged. */
    public @Nullable Peg peg() {
        return (Peg) fields().choice(Field.PEG);
    }

    /** Sets the {@link Price} offset from the peg. Above zero is more aggressive, and zero differs from absent. */
    public NewOrder pegOffset(long pegOffset) {
        fields().setNumber(Field.PEG_OFFSET, pegOffset);
        return this;
    }

    /** Returns the distance from the pegged price, or {@link Price#NONE} if it is not set. */
    public long pegOffset() {
        return fields().number(Field.PEG_OFFSET);
    }

    /** Sets the smallest total quantity on the other side that lets this order trade. */
    public NewOrder minTriggerQuantity(long minTriggerQuantity) {
        fields().setNumber(Field.MIN_TRIGGER_QUANTITY, minTriggerQuantity);
        return this;
    }

    /** Returns the smallest total on the other side that lets this order trade, or {@link Fields#ABSENT}. */
    public long minTriggerQuantity() {
        return fields().number(Field.MIN_TRIGGER_QUANTITY);
    }

    /** Makes this the immediate-or-cancel order that clears the book for the open outcry order with this id. */
    public NewOrder clearTheBook(CharSequence floorOrderId) {
        fields().setText(Field.FLOOR_ORDER_ID, floorOrderId);
        return instruction(Instruction.CLEAR_THE_BOOK).timeInForce(TimeInForce.IMMEDIATE_OR_CANCEL);
    }
}
