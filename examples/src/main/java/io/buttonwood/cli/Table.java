package io.buttonwood.cli;

import io.buttonwood.api.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Lays out rows of properties, for a terminal or a spreadsheet. */
final class Table {
    /** What a spreadsheet would run, unless it is a plain number. */
    private static final Pattern FORMULA = Pattern.compile("(?!-?[0-9]+(\\.[0-9]+)?$)\\h*[=+@-].*");

    /** Where a semicolon is the separator, a spreadsheet starts a new cell at one, quoted or not. */
    private static final Pattern FORMULA_AFTER_SEMICOLON = Pattern.compile(";(?=[\\h\"]*[=+@-])");

    /** A number is aligned to the right. */
    record Column(String key, String heading, boolean number) {}

    private Table() {}

    static List<String> text(List<Column> columns, List<Map<String, Object>> rows) {
        List<StringJoiner> lines = Stream.generate(() -> new StringJoiner("  "))
                .limit(rows.size() + 1L)
                .toList();
        for (Column column : columns) {
            List<String> cells = Stream.concat(
                            Stream.of(column.heading()), rows.stream().map(row -> cell(row, column.key())))
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            for (int i = 0; i < cells.size(); i++) {
                String cell = cells.get(i);
                lines.get(i).add(column.number() ? " ".repeat(width - cell.length()) + cell : pad(cell, width));
            }
        }
        return lines.stream().map(line -> line.toString().stripTrailing()).toList();
    }

    static List<String> csv(List<String> keys, List<Map<String, Object>> rows) {
        List<String> lines = new ArrayList<>();
        lines.add(CSVFormat.RFC4180.format(keys.toArray()));
        for (Map<String, Object> row : rows) {
            lines.add(CSVFormat.RFC4180.format(
                    keys.stream().map(key -> defuse(cell(row, key))).toArray()));
        }
        return lines;
    }

    /** The value, safe to print. Empty if absent. */
    static String cell(Map<String, Object> row, String key) {
        return Printable.of(row.getOrDefault(key, "").toString());
    }

    static String pad(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    private static String defuse(String cell) {
        return (FORMULA.matcher(cell).matches() ? "'" : "")
                + FORMULA_AFTER_SEMICOLON.matcher(cell).replaceAll(";'");
    }
}
