package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** An order for one instrument. As the terms of a complex order, it has legs and a net price in the place of that. */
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

    /** Makes one with no values. Keep it, and {@link #clear} it between uses. */
    public NewOrder() {
        super(FIELDS);
    }

    /** Required. */
    public NewOrder instrument(Instrument instrument) {
        fields().setInstrument(instrument);
        return this;
    }

    public @Nullable Instrument instrument() {
        return fields().instrument();
    }

    /** The shares in one option contract, where they are not 100. */
    public NewOrder multiplier(long multiplier) {
        fields().setNumber(Field.MULTIPLIER, multiplier);
        return this;
    }

    public long multiplier() {
        return fields().number(Field.MULTIPLIER);
    }

    /** Sets the side and the quantity, in shares, contracts or bonds. */
    public NewOrder buy(long quantity) {
        return side(Side.BUY).quantity(quantity);
    }

    /** Likewise for a long sale. For a short one, use {@link #side(Side)}. */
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

    /** Required, unless {@link #buy} or {@link #sell} gives it. */
    public NewOrder side(Side side) {
        fields().setNumber(Field.SIDE, side.ordinal());
        return this;
    }

    public @Nullable Side side() {
        return (Side) fields().choice(Field.SIDE);
    }

    /** The limit {@link Price}. */
    public NewOrder price(long price) {
        fields().setNumber(Field.PRICE, price);
        return this;
    }

    public long price() {
        return fields().number(Field.PRICE);
    }

    /** The {@link Price} that sets a stop order off. */
    public NewOrder stopPrice(long stopPrice) {
        fields().setNumber(Field.STOP_PRICE, stopPrice);
        return this;
    }

    public long stopPrice() {
        return fields().number(Field.STOP_PRICE);
    }

    /** The most to show at once; 0 hides the order. */
    public NewOrder displayQuantity(long displayQuantity) {
        fields().setNumber(Field.DISPLAY_QUANTITY, displayQuantity);
        return this;
    }

    public long displayQuantity() {
        return fields().number(Field.DISPLAY_QUANTITY);
    }

    /** For an option. */
    public NewOrder openClose(OpenClose openClose) {
        fields().setNumber(Field.OPEN_CLOSE, openClose.ordinal());
        return this;
    }

    public @Nullable OpenClose openClose() {
        return (OpenClose) fields().choice(Field.OPEN_CLOSE);
    }

    /** On a short sale: whether the broker must find the stock to borrow. */
    public NewOrder locateRequired(boolean locateRequired) {
        fields().setNumber(Field.LOCATE_REQUIRED, locateRequired ? 1 : 0);
        return this;
    }

    /** On a short sale: the firm that has lent the stock. */
    public NewOrder locateBroker(CharSequence locateBroker) {
        fields().setText(Field.LOCATE_BROKER, locateBroker);
        return this;
    }

    /** How far the displayed quantity may vary at random. */
    public NewOrder displayRange(long displayRange) {
        fields().setNumber(Field.DISPLAY_RANGE, displayRange);
        return this;
    }

    public long displayRange() {
        return fields().number(Field.DISPLAY_RANGE);
    }

    /** How much further than its limit the order will go unseen, as a {@link Price} above zero on either side. */
    public NewOrder discretionOffset(long discretionOffset) {
        fields().setNumber(Field.DISCRETION_OFFSET, discretionOffset);
        return this;
    }

    public long discretionOffset() {
        return fields().number(Field.DISCRETION_OFFSET);
    }

    /** When the order starts to work, in epoch nanoseconds. */
    public NewOrder effectiveTime(long effectiveTime) {
        fields().setNumber(Field.EFFECTIVE_TIME, effectiveTime);
        return this;
    }

    public long effectiveTime() {
        return fields().number(Field.EFFECTIVE_TIME);
    }

    /** When to pass the order to the stock's listing market. */
    public NewOrder primaryRouting(PrimaryRouting primaryRouting) {
        fields().setNumber(Field.PRIMARY_ROUTING, primaryRouting.ordinal());
        return this;
    }

    public @Nullable PrimaryRouting primaryRouting() {
        return (PrimaryRouting) fields().choice(Field.PRIMARY_ROUTING);
    }

    /** Left out, a bond's price is a percentage of par, and any other is in dollars. */
    public NewOrder priceType(PriceType priceType) {
        fields().setNumber(Field.PRICE_TYPE, priceType.ordinal());
        return this;
    }

    public @Nullable PriceType priceType() {
        return (PriceType) fields().choice(Field.PRICE_TYPE);
    }

    /** The market maker who is to have preference. */
    public NewOrder directedTo(CharSequence directedTo) {
        fields().setText(Field.DIRECTED_TO, directedTo);
        return this;
    }

    public CharSequence directedTo() {
        return fields().text(Field.DIRECTED_TO);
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

    /** Makes this the immediate-or-cancel order that clears the book for an open outcry order, named by any of its ids. */
    public NewOrder clearTheBook(CharSequence floorOrderId) {
        fields().setText(Field.FLOOR_ORDER_ID, floorOrderId);
        return instruction(Instruction.CLEAR_THE_BOOK).timeInForce(TimeInForce.IMMEDIATE_OR_CANCEL);
    }
}
