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

    /** Makes one with no values. Keep it, and {@link #clear} it between uses. */
    public FlexPrice() {
        super(FIELDS);
    }

    /** Optional, as it follows the order. */
    public FlexPrice session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** This request's own id, which must be unused. Left out or empty, one is generated. */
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

    /** The {@link Fill#tradeId()}. Needed only if an order with several trades is named. */
    public FlexPrice tradeId(CharSequence tradeId) {
        fields().setText(Field.TRADE_ID, tradeId);
        return this;
    }

    public CharSequence tradeId() {
        return fields().text(Field.TRADE_ID);
    }

    /** The premium in dollars. Required if it was a percentage. */
    public FlexPrice price(long price) {
        fields().setNumber(Field.PRICE, price);
        return this;
    }

    public long price() {
        return fields().number(Field.PRICE);
    }

    /** The strike in dollars. Required if it was a percentage. */
    public FlexPrice strike(long strike) {
        fields().setNumber(Field.STRIKE, strike);
        return this;
    }

    public long strike() {
        return fields().number(Field.STRIKE);
    }

    /** The underlying's price, of which the percentages were taken. Required. */
    public FlexPrice referencePrice(long referencePrice) {
        fields().setNumber(Field.REFERENCE_PRICE, referencePrice);
        return this;
    }

    public long referencePrice() {
        return fields().number(Field.REFERENCE_PRICE);
    }

    @Override
    public FlexPrice clear() {
        fields().clear();
        return this;
    }
}
