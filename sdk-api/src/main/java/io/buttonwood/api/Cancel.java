package io.buttonwood.api;

/** Cancels what is left of an order. The router supplies every field that the venue wants repeated. */
public final class Cancel extends Request {
    private static final FieldSet FIELDS =
            FieldSet.of(Field.SESSION, Field.CLIENT_ORDER_ID, Field.ORIGINAL_CLIENT_ORDER_ID, Field.TEXT, Field.TAGS);

    /** Creates an empty request, which can be reused after {@link #clear}. */
    public Cancel() {
        super(FIELDS);
    }

    /** Sets the session to send on. Left out, it is the session of the order named. */
    public Cancel session(CharSequence session) {
        fields().setText(Field.SESSION, session);
        return this;
    }

    /** Sets this request's own id, which must be unused. If it is left out or empty, one is generated. */
    public Cancel clientOrderId(CharSequence clientOrderId) {
        fields().setText(Field.CLIENT_ORDER_ID, clientOrderId);
        return this;
    }

    /** Names the order, by its first id or the id of any of its replaces. */
    public Cancel originalClientOrderId(CharSequence originalClientOrderId) {
        fields().setText(Field.ORIGINAL_CLIENT_ORDER_ID, originalClientOrderId);
        return this;
    }

    /** Returns the id that names the order, or empty if it is not set. */
    public CharSequence originalClientOrderId() {
        return fields().text(Field.ORIGINAL_CLIENT_ORDER_ID);
    }

    /** Sets free text for the venue. */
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
