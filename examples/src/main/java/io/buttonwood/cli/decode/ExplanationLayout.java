package io.buttonwood.cli.decode;

import io.buttonwood.api.Printable;
import io.buttonwood.cli.decode.DecodeOutput.Place;
import io.buttonwood.cli.terminal.Json;
import io.buttonwood.cli.terminal.Table;
import io.buttonwood.session.spi.Explanation;
import io.buttonwood.session.spi.Explanation.Entry;
import java.util.LinkedHashMap;
import java.util.Map;

/** Formats a message. Only a faulty one shows its place, so that sound ones read the same however they were saved. */
final class ExplanationLayout {
    private static final int TAG_WIDTH = 7;
    /** A longer value moves only its own meaning to the right, and does not widen the column. */
    private static final int WIDEST_VALUE = 20;

    private ExplanationLayout() {}

    /** Returns the message as one line of JSON, with no line break. */
    static String json(long number, Place place, Explanation explanation) {
        Map<String, Object> message = new LinkedHashMap<>();
        message.put("message", number);
        Json.putUnlessEmpty(message, "name", explanation.name());
        if (!explanation.faults().isEmpty()) {
            message.put(place.unit(), place.number());
            message.put("faults", explanation.faults());
        }
        message.put(
                "fields",
                explanation.fields().stream().map(ExplanationLayout::properties).toList());
        return Json.line(message);
    }

    private static Map<String, Object> properties(Entry entry) {
        Map<String, Object> field = new LinkedHashMap<>();
        if (entry.tag() != 0) {
            field.put("tag", entry.tag());
        }
        Json.putUnlessEmpty(field, "name", entry.name());
        field.put("value", entry.value());
        Json.putUnlessEmpty(field, "meaning", entry.meaning());
        return field;
    }

    /** Returns the message as lines of text, each with its line break. */
    static String text(long number, Place place, Explanation explanation) {
        String title = explanation.name().isEmpty() ? "(unknown type)" : Printable.of(explanation.name());
        StringBuilder lines = new StringBuilder("#").append(number).append(' ').append(title);
        lines.append(explanation.faults().isEmpty() ? "" : ", at " + place).append('\n');
        explanation
                .faults()
                .forEach(fault ->
                        lines.append("  FAULT: ").append(Printable.of(fault)).append('\n'));

        int nameWidth = 0;
        int valueWidth = 0;
        boolean tagged = false;
        for (Entry entry : explanation.fields()) {
            nameWidth = Math.max(nameWidth, name(entry).length());
            int width =
                    entry.meaning().isEmpty() ? 0 : Printable.of(entry.value()).length();
            valueWidth = Math.max(valueWidth, width > WIDEST_VALUE ? 0 : width);
            tagged |= entry.tag() != 0;
        }
        for (Entry entry : explanation.fields()) {
            String tag = entry.tag() == 0 ? "" : Integer.toString(entry.tag());
            String value = Printable.of(entry.value());
            lines.append(tagged ? " ".repeat(Math.max(0, TAG_WIDTH - tag.length())) + tag : "")
                    .append("  ");
            if (!entry.meaning().isEmpty()) {
                value = Table.pad(value, valueWidth) + "  " + Printable.of(entry.meaning());
            }
            lines.append(value.isEmpty() ? name(entry) : Table.pad(name(entry), nameWidth) + "  " + value)
                    .append('\n');
        }
        return lines.toString();
    }

    private static String name(Entry entry) {
        return entry.name().isEmpty() ? "(unknown)" : Printable.of(entry.name());
    }
}
