package io.buttonwood.fix.codec;

import io.buttonwood.api.Printable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The names of tags and of their values, in the form that {@link FixExplainer#with} describes. Immutable. */
final class TagDictionary {
    static final TagDictionary NONE = new TagDictionary(Map.of());
    static final String MASK = "***";

    private static final String KEEP = "...";
    private static final Pattern LINE = Pattern.compile("([1-9][0-9]{0,8})\\s+([^\\s=;]+)(?:\\s+(.*))?");
    private static final Definition UNKNOWN = new Definition("", Map.of(), false);

    private final Map<Integer, Definition> definitions;

    private record Definition(String name, Map<String, String> values, boolean secret) {}

    private TagDictionary(Map<Integer, Definition> definitions) {
        this.definitions = definitions;
    }

    TagDictionary with(String text) {
        Map<Integer, Definition> all = new HashMap<>(definitions);
        // A line that ends in a semicolon goes on in the next, unless that starts a tag of its own.
        for (String line : text.replaceAll(";\\h*\\R\\h*(?=[^\\s=]+=)", "; ")
                .lines()
                .map(String::strip)
                .toList()) {
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            Matcher parts = LINE.matcher(line);
            if (!parts.matches()) {
                throw bad(line, "it must start with a tag's number and name");
            }
            int tag = Integer.parseInt(parts.group(1));
            all.put(tag, define(parts, all.getOrDefault(tag, UNKNOWN)));
        }
        return new TagDictionary(Map.copyOf(all));
    }

    /** Returns the tag's name, or empty text if it is unknown. */
    String name(int tag) {
        return definitions.getOrDefault(tag, UNKNOWN).name();
    }

    boolean isSecret(int tag) {
        return definitions.getOrDefault(tag, UNKNOWN).secret();
    }

    /** Returns a value's meaning, or empty text. A field such as ExecInst holds several values, with spaces between. */
    String meaning(int tag, String value) {
        Map<String, String> values = definitions.getOrDefault(tag, UNKNOWN).values();
        String whole = values.get(value);
        if (whole != null || values.isEmpty()) {
            return whole == null ? "" : whole;
        }
        List<String> parts = List.of(value.split(" ", -1));
        return parts.stream().anyMatch(values::containsKey)
                ? parts.stream().map(part -> values.getOrDefault(part, "?")).collect(Collectors.joining(" + "))
                : "";
    }

    private static Definition define(Matcher line, Definition before) {
        Map<String, String> values = new HashMap<>();
        boolean secret = false;
        for (String spaced : Objects.requireNonNullElse(line.group(3), "").split(";", -1)) {
            String item = spaced.strip();
            int equals = item.indexOf('=');
            if (item.equals(KEEP)) {
                before.values().forEach(values::putIfAbsent);
                secret |= before.secret();
            } else if (item.equals(MASK)) {
                secret = true;
            } else if (equals > 0) {
                values.put(
                        item.substring(0, equals).strip(),
                        item.substring(equals + 1).strip());
            } else if (!item.isEmpty()) {
                throw bad(line.group(), Printable.quote(item) + " must be VALUE=MEANING, " + KEEP + " or " + MASK);
            }
        }
        return new Definition(line.group(2), Map.copyOf(values), secret);
    }

    private static IllegalArgumentException bad(String line, String rule) {
        return new IllegalArgumentException("in the line " + Printable.quote(line) + ", " + rule);
    }
}
