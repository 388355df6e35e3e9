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

    /** Creates an empty request, which can be reused after {@link #clear}. */
    public FloorTrade() {
        super(FIELDS);
    }

    /** Sets the session to send on. Left out, it is the session of the order named. */
    public FloorTrade session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** Sets this request's own id, which must be unused. If it is left out or empty, one is generated. */
    public FloorTrade clientOrderId(CharSequence clientOrderId) {
        fields().setText(Field.CLIENT_ORDER_ID, clientOrderId);
        return this;
    }

    /** Names the order, by its first id or the id of any of its replaces. */
    public FloorTrade originalClientOrderId(CharSequence originalClientOrderId) {
        fields().setText(Field.ORIGINAL_CLIENT_ORDER_ID, originalClientOrderId);
        return this;
    }

    /** Sets the id of the leg that traded. It is required on a complex order. */
    public FloorTrade legId(CharSequence legId) {
        fields().setText(Field.LEG_ID, legId);
        return this;
    }

    /** Returns the id of the leg that traded, or empty if it is not set. */
    public CharSequence legId() {
        return fields().text(Field.LEG_ID);
    }

    /** Sets the quantity traded. It counts contracts, even on a spread. */
    public FloorTrade quantity(long quantity) {
        fields().setNumber(Field.QUANTITY, quantity);
        return this;
    }

    /** Returns the contracts traded, or {@link Fields#ABSENT} if they are not set. */
    public long quantity() {
        return fields().number(Field.QUANTITY);
    }

    /** Sets the trade's {@link Price}, which is a percentage if the order's price is. */
    public FloorTrade price(long price) {
        fields().setNumber(Field.PRICE, price);
        return this;
    }

    /** Returns the trade's price, or {@link Price#NONE} if it is not set. */
    public long price() {
        return fields().number(Field.PRICE);
    }

    /** Sets what traded with what. It is required on a spread, and is otherwise {@link Condition#SINGLE_LEG}. */
    public FloorTrade condition(Condition condition) {
        fields().setNumber(Field.CONDITION, condition.ordinal());
        return this;
    }

    /** Returns what traded with what, which is {@link Condition#SINGLE_LEG} unless it was set. */
    public Condition condition() {
        return fields().choice(Field.CONDITION) instanceof Condition given ? given : Condition.SINGLE_LEG;
    }

    @Override
    public FloorTrade clear() {
        fields().clear();
        return this;
    }
}
