package io.buttonwood.api;

/**
 * Reports what an approved open outcry order traded in the crowd: one request for each price, and on a spread for each
 * leg. The answer is a {@link Fill} of the order, or {@link RequestRejected}.
 */
public final class FloorTrade extends Request {
    /** What traded with what, as the tape shows it. */
    public enum Condition {
        SINGLE_LEG,
        SPREAD_WITH_SPREAD,
        SPREAD_WITH_SINGLE_LEGS,
        STOCK_SPREAD_WITH_STOCK_SPREAD,
        STOCK_SPREAD_WITH_SINGLE_LEGS
    }

    private static final FieldSet FIELDS = FieldSet.of(
            Field.SESSION,
            Field.CLIENT_ORDER_ID,
            Field.ORIGINAL_CLIENT_ORDER_ID,
            Field.LEG_ID,
            Field.QUANTITY,
            Field.PRICE,
            Field.CONDITION);

    /** Makes one with no values. Keep it, and {@link #clear} it between uses. */
    public FloorTrade() {
        super(FIELDS);
    }

    /** Optional, as it follows the order. */
    public FloorTrade session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** This request's own id, which must be unused. Left out or empty, one is generated. */
    public FloorTrade clientOrderId(CharSequence clientOrderId) {
        fields().setText(Field.CLIENT_ORDER_ID, clientOrderId);
        return this;
    }

    /** Names the order, by any id of its chain. */
    public FloorTrade originalClientOrderId(CharSequence originalClientOrderId) {
        fields().setText(Field.ORIGINAL_CLIENT_ORDER_ID, originalClientOrderId);
        return this;
    }

    /** The leg that traded. Required on a complex order. */
    public FloorTrade legId(CharSequence legId) {
        fields().setText(Field.LEG_ID, legId);
        return this;
    }

    public CharSequence legId() {
        return fields().text(Field.LEG_ID);
    }

    /** Contracts, on a spread too. */
    public FloorTrade quantity(long quantity) {
        fields().setNumber(Field.QUANTITY, quantity);
        return this;
    }

    public long quantity() {
        return fields().number(Field.QUANTITY);
    }

    /** A {@link Price}, which is a percentage if the order's is. */
    public FloorTrade price(long price) {
        fields().setNumber(Field.PRICE, price);
        return this;
    }

    public long price() {
        return fields().number(Field.PRICE);
    }

    /** Required on a spread. On a single order it is {@link Condition#SINGLE_LEG} if left out. */
    public FloorTrade condition(Condition condition) {
        fields().setNumber(Field.CONDITION, condition.ordinal());
        return this;
    }

    public Condition condition() {
        return fields().choice(Field.CONDITION) instanceof Condition given ? given : Condition.SINGLE_LEG;
    }

    @Override
    public FloorTrade clear() {
        fields().clear();
        return this;
    }
}
