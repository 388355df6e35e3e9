package io.buttonwood.api;

/**
 * Something to ask of a venue. A request is mutable, and not safe to share between threads. Sending neither changes
 * nor keeps it, so one instance can be filled in and sent again and again without allocating.
 */
public abstract class Request {
    private final Fields fields;

    Request(FieldSet allowed) {
        fields = new Fields(allowed);
    }

    /** Returns this request's values by {@link Field}, for dialects, file readers and other generic code. */
    public final Fields fields() {
        return fields;
    }

    /** Returns whether the field has a value. */
    public final boolean has(Field field) {
        return fields.has(field);
    }

    /** Returns the name of the session to send on, or empty if it is not set. */
    public final CharSequence session() {
        return fields.text(Field.SESSION);
    }

    /** Returns the request's own id, or empty if it is not set. Sending never fills it in. */
    public final CharSequence clientOrderId() {
        return fields.text(Field.CLIENT_ORDER_ID);
    }

    /** Removes every value. */
    public abstract Request clear();

    @Override
    public final String toString() {
        return getClass().getSimpleName() + fields;
    }
}
