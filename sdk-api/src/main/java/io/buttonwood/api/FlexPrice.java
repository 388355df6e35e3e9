package io.buttonwood.api;

/**
 * Gives the dollar terms of a FLEX trade whose premium or strike was a percentage. It must be accepted before the trade
 * is allocated, and changes no order or position. The answer is {@link RequestAccepted} or {@link RequestRejected}.
 */
public final class FlexPrice extends Request {
    private static final FieldSet FIELDS = FieldSet.of(
            Field.SESSION,
            Field.CLIENT_ORDER_ID,
            Field.ORIGINAL_CLIENT_ORDER_ID,
            Field.TRADE_ID,
            Field.LEG_ID,
            Field.PRICE,
            Field.STRIKE,
            Field.REFERENCE_PRICE);

    /** Creates an empty request, which can be reused after {@link #clear}. */
    public FlexPrice() {
        super(FIELDS);
    }

    /** Sets the session to send on. Left out, it is the session of the order named. */
    public FlexPrice session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** Sets this request's own id, which must be unused. If it is left out or empty, one is generated. */
    public FlexPrice clientOrderId(CharSequence clientOrderId) {
        fields().setText(Field.CLIENT_ORDER_ID, clientOrderId);
        return this;
    }

    /** Names the order, the trade and the leg of this fill. */
    public FlexPrice of(Fill fill) {
        fields().setText(Field.LEG_ID, fill.legId());
        return originalClientOrderId(fill.order().clientOrderId()).tradeId(fill.tradeId());
    }

    /** Names the {@link FloorTrade}, or its order. */
    public FlexPrice originalClientOrderId(CharSequence originalClientOrderId) {
        fields().setText(Field.ORIGINAL_CLIENT_ORDER_ID, originalClientOrderId);
        return this;
    }

    /** Names the trade by its {@link Fill#tradeId()}. It is needed only if the order named has several trades. */
    public FlexPrice tradeId(CharSequence tradeId) {
        fields().setText(Field.TRADE_ID, tradeId);
        return this;
    }

    /** Returns the trade's id, or empty if it is not set. */
    public CharSequence tradeId() {
        return fields().text(Field.TRADE_ID);
    }

    /** Sets the premium in dollars, as a {@link Price}. It is required if the premium was a percentage. */
    public FlexPrice price(long price) {
        fields().setNumber(Field.PRICE, price);
        return this;
    }

    /** Returns the premium in dollars, or {@link Price#NONE} if it is not set. */
    public long price() {
        return fields().number(Field.PRICE);
    }

    /** Sets the strike in dollars, as a {@link Price}. It is required if the strike was a percentage. */
    public FlexPrice strike(long strike) {
        fields().setNumber(Field.STRIKE, strike);
        return this;
    }

    /** Returns the strike in dollars, or {@link Price#NONE} if it is not set. */
    public long strike() {
        return fields().number(Field.STRIKE);
    }

    /** Sets the underlying's {@link Price}, of which the percentages were taken. It is required. */
    public FlexPrice referencePrice(long referencePrice) {
        fields().setNumber(Field.REFERENCE_PRICE, referencePrice);
        return this;
    }

    /** Returns the underlying's price, or {@link Price#NONE} if it is not set. */
    public long referencePrice() {
        return fields().number(Field.REFERENCE_PRICE);
    }

    @Override
    public FlexPrice clear() {
        fields().clear();
        return this;
    }
}
