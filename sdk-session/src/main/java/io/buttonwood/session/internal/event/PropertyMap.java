package io.buttonwood.session.internal.event;

import io.buttonwood.api.Fields;
import io.buttonwood.api.Price;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects values for printing, in order, and leaves out the absent ones. */
final class PropertyMap {
    private final Map<String, Object> map = new LinkedHashMap<>();

    PropertyMap text(String name, @Nullable Object value) {
        if (value != null && !value.toString().isEmpty()) {
            map.put(name, value.toString());
        }
        return this;
    }

    PropertyMap number(String name, long value) {
        if (value != Fields.ABSENT) {
            map.put(name, value);
        }
        return this;
    }

    PropertyMap numberUnless(long absent, String name, long value) {
        return value == absent ? this : number(name, value);
    }

    PropertyMap price(String name, long price) {
        return text(name, Price.format(price));
    }

    PropertyMap list(String name, List<?> values) {
        if (!values.isEmpty()) {
            map.put(name, values);
        }
        return this;
    }

    /** Left out when false. */
    PropertyMap flag(String name, boolean value) {
        return value ? bool(name, true) : this;
    }

    PropertyMap bool(String name, boolean value) {
        map.put(name, value);
        return this;
    }

    Map<String, Object> map() {
        return Collections.unmodifiableMap(map);
    }
}
