package io.buttonwood.cli.send;

import io.buttonwood.api.Field;
import io.buttonwood.cli.terminal.EditDistance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a basket's column holds: a field of the request, one tag ({@code tags.5001}), or a field of one row of a group
 * ({@code legs.1.side}). The last two have a {@code parent}, and a {@code number} in it. The type has no field.
 */
record Column(@Nullable Field parent, int number, @Nullable Field field) {
    static final Column TYPE = new Column(null, 0, null);

    private static final Pattern PUNCTUATION = Pattern.compile("[\\s_.\\[\\]-]");
    private static final Pattern NUMBERED = Pattern.compile("([a-z]+?)s?([0-9]{1,9})([a-z]*)");
    private static final Map<String, Field> FIELDS = RequestTypes.fields().stream()
            .collect(Collectors.toMap(field -> key(field.propertyName()), field -> field));

    /** What traders call some columns. These are only suggested, as firms differ in what they mean by them. */
    private static final Map<String, Field> SYNONYMS = Map.ofEntries(
            Map.entry("symbol", Field.INSTRUMENT),
            Map.entry("ticker", Field.INSTRUMENT),
            Map.entry("security", Field.INSTRUMENT),
            Map.entry("qty", Field.QUANTITY),
            Map.entry("orderqty", Field.QUANTITY),
            Map.entry("shares", Field.QUANTITY),
            Map.entry("size", Field.QUANTITY),
            Map.entry("px", Field.PRICE),
            Map.entry("limitprice", Field.PRICE),
            Map.entry("tif", Field.TIME_IN_FORCE),
            Map.entry("id", Field.CLIENT_ORDER_ID),
            Map.entry("orderid", Field.CLIENT_ORDER_ID),
            Map.entry("clordid", Field.CLIENT_ORDER_ID),
            Map.entry("origclordid", Field.ORIGINAL_CLIENT_ORDER_ID));

    /** Returns the column that a heading names, or null if it names none. */
    static @Nullable Column named(String heading) {
        String key = key(heading);
        if (key.equals(RequestTypes.KEY)) {
            return TYPE;
        } else if (FIELDS.containsKey(key)) {
            return new Column(null, 0, FIELDS.get(key));
        }
        return numbered(key).stream()
                .filter(column -> key(column.name()).equals(plural(key)))
                .findFirst()
                .orElse(null);
    }

    /** Returns the valid name that is most like this heading. */
    static String nearest(String heading) {
        String key = key(Excerpt.shorten(heading));
        if (SYNONYMS.containsKey(key)) {
            return SYNONYMS.get(key).propertyName();
        }
        List<String> names = new ArrayList<>();
        numbered(key).forEach(column -> names.add(column.name()));
        if (names.isEmpty()) {
            names.add(RequestTypes.KEY);
            RequestTypes.fields().forEach(field -> names.add(field.propertyName()));
            for (Field group : RequestTypes.fields()) {
                group.columns().forEach(field -> names.add(new Column(group, 1, field).name()));
            }
        }
        // What stands in brackets, as in "Price (USD)", is no misspelling.
        String word = key.replaceFirst("\\(.*", "");
        return Collections.min(names, Comparator.comparingInt(name -> EditDistance.between(word, key(name), false)));
    }

    /** Returns a name without its case, spaces and punctuation. */
    static String key(String name) {
        return PUNCTUATION.matcher(Cells.withPlainSpaces(name)).replaceAll("").toLowerCase(Locale.ROOT);
    }

    String name() {
        if (field == null) {
            return RequestTypes.KEY;
        } else if (parent == null) {
            return field.propertyName();
        }
        return parent.propertyName() + "." + number + (parent == field ? "" : "." + field.propertyName());
    }

    boolean holdsNumber() {
        return field != null && (field.kind() == Field.Kind.NUMBER || field.kind() == Field.Kind.PRICE);
    }

    /** Returns all the columns of the tag, or of the group's row, that the key starts with. */
    private static List<Column> numbered(String key) {
        Matcher parts = NUMBERED.matcher(key);
        Field parent = parts.matches() ? FIELDS.get(parts.group(1) + "s") : null;
        if (parent == null) {
            return List.of();
        }
        int number = Integer.parseInt(parts.group(2));
        List<Field> fields = parent.kind() == Field.Kind.TAGS ? List.of(parent) : parent.columns();
        return fields.stream().map(field -> new Column(parent, number, field)).toList();
    }

    /** Makes a group's name plural, so that "Leg 1 Side" is as good as "legs.1.side". */
    private static String plural(String key) {
        return NUMBERED.matcher(key).replaceFirst("$1s$2$3");
    }
}
