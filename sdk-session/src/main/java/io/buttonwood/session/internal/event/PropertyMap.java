package io.buttonwood.session.internal.event;

import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Price;
import io.buttonwood.api.Rows;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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

    /** Adds a repeating group, as a list with a map for each row. */
    PropertyMap rows(String name, Rows rows) {
        return list(
                name,
                IntStream.range(0, rows.size())
                        .mapToObj(row -> of(rows.get(row)))
                        .toList());
    }

    PropertyMap fields(Fields fields) {
        for (Field field = fields.first(); field != null; field = fields.after(field)) {
            switch (field.kind()) {
                case NUMBER -> number(field.propertyName(), fields.number(field));
                case FLAG -> bool(field.propertyName(), fields.number(field) != 0);
                case ROWS -> rows(field.propertyName(), fields.rows(field));
                default -> text(field.propertyName(), fields.format(field));
            }
        }
        return this;
    }

    /** Adds a flag only if it is true. */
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

    private static Map<String, Object> of(Fields fields) {
        PropertyMap row = new PropertyMap();
        for (Field field = fields.first(); field != null; field = fields.after(field)) {
            row.map.put(
                    field.propertyName(),
                    field.kind() == Field.Kind.NUMBER ? fields.number(field) : fields.format(field));
        }
        return row.map();
    }
}
