package io.buttonwood.cli.send;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Request;
import io.buttonwood.api.Rows;
import io.buttonwood.cli.terminal.Json;
import io.buttonwood.cli.terminal.Lines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Makes a request of a line of JSON. It knows the kinds of field, and no field by name. */
final class RequestParser {
    /** The fields by which a user tells one request from another. */
    static final List<Field> NAMES = List.of(Field.SESSION, Field.CLIENT_ORDER_ID, Field.ORIGINAL_CLIENT_ORDER_ID);

    /** An array counts, so that it is refused as JSON. A title in brackets does not. */
    private static final Pattern JSON_START =
            Pattern.compile("\\h*(\\{\\h*([\"'}\\u201C]|\\w+\\h*:|$)|\\[\\h*([{\\]]|$))");

    /** Beyond this, writing out an exponent could fill the heap, and no field could hold the number. */
    private static final int LARGEST_SCALE = 40;

    private RequestParser() {}

    static boolean looksLikeJson(Lines.Line line) {
        return JSON_START.matcher(line.text()).lookingAt();
    }

    /** Sets one field from its JSON, which a basket's cell may hold. */
    static void set(Fields fields, Field field, String json) {
        set(fields, field, tree(json, "a cell must be one JSON value"));
    }

    static Row parse(Lines.Line line) {
        if (line.fault() != null) {
            return new Row.Bad(line.number(), line.fault(), Map.of());
        }
        Map<Field, String> names = new EnumMap<>(Field.class);
        try {
            JsonNode object = object(line.text());
            for (Field field : NAMES) {
                if (object.path(field.propertyName()).isTextual()) {
                    names.put(field, object.path(field.propertyName()).textValue());
                }
            }
            return new Row.Good(line.number(), request(object));
        } catch (IllegalArgumentException e) {
            return new Row.Bad(line.number(), String.valueOf(e.getMessage()), names);
        }
    }

    private static JsonNode object(String text) {
        if (!text.stripLeading().startsWith("{")) {
            throw new IllegalArgumentException("a line must be one JSON object, not " + Excerpt.of(text.strip()));
        }
        return tree(text, "a line must be one JSON object");
    }

    private static JsonNode tree(String text, String rule) {
        try (JsonParser parser = Json.MAPPER.createParser(text.strip())) {
            JsonNode object = Json.MAPPER.readTree(parser);
            String rest = text.strip().substring((int) parser.currentLocation().getCharOffset());
            if (!rest.isEmpty()) {
                throw new IllegalArgumentException(rule + ", and " + Excerpt.of(rest) + " follows it");
            }
            return object;
        } catch (JsonEOFException e) {
            throw new IllegalArgumentException("the JSON object does not end on this line", e);
        } catch (JsonProcessingException e) {
            // The library's advice on its own settings is of no use here.
            String cause = e.getOriginalMessage()
                    .replaceFirst("(?s)(: enable `| \\(not recognized| \\(for \\w+ starting).*", "");
            throw new IllegalArgumentException("not valid JSON: " + cause, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Request request(JsonNode object) {
        JsonNode type = object.path(RequestTypes.KEY);
        Request request = RequestTypes.blank(type.asText());
        if (request == null) {
            throw new IllegalArgumentException(
                    RequestTypes.KEY + (type.isMissingNode() ? " is required, and" : " " + type) + " must be one of "
                            + RequestTypes.names());
        }
        fill(request.fields(), RequestTypes.nameOf(request), ((ObjectNode) object).without(RequestTypes.KEY));
        return request;
    }

    /** Sets the fields from an object's keys. The owner is the name of what they belong to, for errors. */
    private static void fill(Fields fields, String owner, JsonNode object) {
        for (Map.Entry<String, JsonNode> entry : object.properties()) {
            Field field = field(entry.getKey(), fields, owner);
            if (!entry.getValue().isNull()) {
                set(fields, field, entry.getValue());
            }
        }
    }

    private static Field field(String key, Fields fields, String owner) {
        for (Field field : Field.values()) {
            if (field.propertyName().equals(key) && fields.allows(field)) {
                return field;
            }
        }
        List<String> keys = Arrays.stream(Field.values())
                .filter(fields::allows)
                .map(Field::propertyName)
                .toList();
        String advice = keys.stream()
                .filter(key.replaceAll("[ _-]", "")::equalsIgnoreCase)
                .findFirst()
                .map(near -> ": did you mean " + near + "?")
                .orElse(", whose keys are " + keys);
        throw new IllegalArgumentException(Excerpt.of(key) + " is not a key of a " + owner + advice);
    }

    private static void set(Fields fields, Field field, JsonNode value) {
        switch (field.kind()) {
            case NUMBER -> fields.parse(field, text(value.isNumber(), field, value, "a number"));
            case PRICE ->
                fields.parse(field, text(value.isNumber() || value.isTextual(), field, value, "a string or a number"));
            case FLAG -> fields.parse(field, text(value.isBoolean(), field, value, "true or false"));
            case TEXT, INSTRUMENT, CHOICE, DATE, TIME ->
                fields.parse(field, text(value.isTextual(), field, value, "a string"));
            case CHOICES -> {
                expect(value.isArray(), field, value, "an array of strings");
                // On a replace, an empty set takes the place of the order's.
                if (fields.allows(Field.ORIGINAL_CLIENT_ORDER_ID)) {
                    fields.setNumber(field, 0);
                }
                for (JsonNode name : value) {
                    expect(name.isTextual(), field, value, "an array of strings");
                    fields.parse(field, name.textValue());
                }
            }
            case ROWS -> {
                expect(value.isArray(), field, value, "an array of objects");
                Rows rows = fields.rows(field);
                for (JsonNode row : value) {
                    expect(row.isObject(), field, row, "an array of objects");
                    Fields values = rows.newRow();
                    try {
                        fill(values, "row", row);
                    } catch (IllegalArgumentException e) {
                        throw new IllegalArgumentException(
                                "row " + (rows.size() + 1) + " of " + field.propertyName() + ": " + e.getMessage(), e);
                    }
                    rows.add(values);
                }
            }
            case TAGS -> {
                String shape = "an object of tag numbers and strings, such as {\"5001\":\"X\"}";
                expect(value.isObject(), field, value, shape);
                for (Map.Entry<String, JsonNode> tag : value.properties()) {
                    expect(tag.getKey().matches("[0-9]+") && tag.getValue().isTextual(), field, value, shape);
                    fields.parse(field, tag.getKey() + "=" + tag.getValue().textValue());
                }
            }
        }
    }

    private static String text(boolean rightType, Field field, JsonNode value, String expected) {
        expect(rightType, field, value, expected);
        return value.isNumber() && Math.abs((long) value.decimalValue().scale()) <= LARGEST_SCALE
                ? value.decimalValue().toPlainString()
                : value.asText();
    }

    private static void expect(boolean holds, Field field, JsonNode value, String expected) {
        if (!holds) {
            throw new IllegalArgumentException(
                    field.propertyName() + " must be " + expected + ", not " + Excerpt.shorten(value.toString()));
        }
    }
}
