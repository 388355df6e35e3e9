package io.buttonwood.cli.send;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Equity;
import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Request;
import io.buttonwood.cli.terminal.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes out a request, to show what was understood of a row. */
final class RequestText {
    private RequestText() {}

    /** Returns a line that {@code send} reads back as the same request. */
    static String json(Request request) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put(RequestTypes.KEY, RequestTypes.nameOf(request));
        object.putAll(object(request.fields()));
        return Json.line(object);
    }

    /** Returns lines that use the names of a basket's columns. Each row of a group has a line of its own. */
    static List<String> text(Row.Good row) {
        Fields fields = row.request().fields();
        List<String> lines = new ArrayList<>();
        lines.add("line " + row.line() + ": " + RequestTypes.nameOf(row.request()) + pairs(fields));
        for (Field field : given(fields)) {
            for (int i = 0;
                    field.kind() == Field.Kind.ROWS && i < fields.rows(field).size();
                    i++) {
                lines.add("    " + field.propertyName() + "." + (i + 1) + ":"
                        + pairs(fields.rows(field).get(i)));
            }
        }
        return lines;
    }

    private static String pairs(Fields fields) {
        StringBuilder text = new StringBuilder();
        for (Field field : given(fields)) {
            String name = " " + field.propertyName();
            switch (field.kind()) {
                case ROWS -> {}
                case TAGS ->
                    tags(fields).forEach((tag, value) -> text.append(name + "." + tag + "=" + Printable.quote(value)));
                case TEXT -> text.append(name + "=" + Printable.quote(fields.text(field)));
                case CHOICES -> text.append(name + "=[" + fields.format(field) + "]");
                default -> text.append(name + "=" + value(fields, field));
            }
        }
        return text.toString();
    }

    private static Map<String, Object> object(Fields fields) {
        Map<String, Object> object = new LinkedHashMap<>();
        given(fields).forEach(field -> object.put(field.propertyName(), value(fields, field)));
        return object;
    }

    private static Object value(Fields fields, Field field) {
        return switch (field.kind()) {
            case NUMBER -> fields.number(field);
            case FLAG -> fields.number(field) != 0;
            case CHOICES ->
                field.choices().stream()
                        .filter(choice -> fields.includes(field, choice))
                        .map(Enum::name)
                        .toList();
            case TAGS -> tags(fields);
            case ROWS ->
                IntStream.range(0, fields.rows(field).size())
                        .mapToObj(i -> object(fields.rows(field).get(i)))
                        .toList();
            case INSTRUMENT -> symbol(requireNonNull(fields.instrument()));
            case PRICE, TIME, DATE, CHOICE, TEXT -> fields.format(field);
        };
    }

    /** BRK-B keeps its spelling, as BRK.PRB would get past the venues that refuse to choose what it means. */
    private static String symbol(Instrument instrument) {
        return instrument instanceof Equity stock && stock.isAmbiguous()
                ? stock.root() + stock.suffix().replaceFirst("^PR", "-").replaceFirst("WI$", "#")
                : instrument.symbol();
    }

    private static Map<String, String> tags(Fields fields) {
        Map<String, String> tags = new LinkedHashMap<>();
        for (int i = 0; i < fields.tagCount(); i++) {
            tags.put(Integer.toString(fields.tagNumber(i)), fields.tagValue(i).toString());
        }
        return tags;
    }

    private static List<Field> given(Fields fields) {
        return Arrays.stream(Field.values()).filter(fields::has).toList();
    }
}
