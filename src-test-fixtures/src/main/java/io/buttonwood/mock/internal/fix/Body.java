package io.buttonwood.mock.internal.fix;

import org.jspecify.annotations.Nullable;

/** An outbound message without its standard header and trailer. */
public final class Body {
    private final String type;
    private final StringBuilder fields = new StringBuilder();

    public Body(String type) {
        this.type = type;
    }

    /** Adds a field. FIX has no empty values, so null or empty adds nothing. */
    public Body add(int tag, @Nullable String value) {
        if (value != null && !value.isEmpty()) {
            fields.append(tag).append('=').append(value).append(Framer.SOH);
        }
        return this;
    }

    public Body add(int tag, long value) {
        return add(tag, Long.toString(value));
    }

    public String type() {
        return type;
    }

    public String fields() {
        return fields.toString();
    }
}
