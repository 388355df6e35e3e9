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

    /** This request's values by {@link Field}, for dialects, file readers and other generic code. */
    public final Fields fields() {
        return fields;
    }

    /** Whether the field has a value. */
    public final boolean has(Field field) {
        return fields.has(field);
    }

    /** Empty if it names none. */
    public final CharSequence session() {
        return fields.text(Field.SESSION);
    }

    /** Empty if it has none. Sending never fills it in. */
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
