package io.buttonwood.api;

/** Cancels what is left of an order. The router supplies every field that the venue wants repeated. */
public final class Cancel extends Request {
    private static final FieldSet FIELDS =
            FieldSet.of(Field.SESSION, Field.CLIENT_ORDER_ID, Field.ORIGINAL_CLIENT_ORDER_ID, Field.TEXT, Field.TAGS);

    /** Makes one with no values. Keep it, and {@link #clear} it between uses. */
    public Cancel() {
        super(FIELDS);
    }

    /** The session to send on. Left out, it is that of the order named, or else routes decide. */
    public Cancel session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** This request's own id, which must be unused. Left out or empty, one is generated. */
    public Cancel clientOrderId(CharSequence clientOrderId) {
        fields().setText(Field.CLIENT_ORDER_ID, clientOrderId);
        return this;
    }

    /** Names the order, by any id of its chain. */
    public Cancel originalClientOrderId(CharSequence originalClientOrderId) {
        fields().setText(Field.ORIGINAL_CLIENT_ORDER_ID, originalClientOrderId);
        return this;
    }

    public CharSequence originalClientOrderId() {
        return fields().text(Field.ORIGINAL_CLIENT_ORDER_ID);
    }

    /** Free text for the venue. */
    public Cancel text(CharSequence text) {
        fields().setText(Field.TEXT, text);
        return this;
    }

    /** Adds a field of the broker's own. The order's tags are not repeated on a cancel. */
    public Cancel tag(int number, CharSequence value) {
        fields().addTag(number, value);
        return this;
    }

    @Override
    public Cancel clear() {
        fields().clear();
        return this;
    }
}
