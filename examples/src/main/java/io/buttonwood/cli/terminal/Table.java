package io.buttonwood.cli.terminal;

import io.buttonwood.api.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Aligns rows of properties for a terminal. Rows may come in batches, and then a column only ever widens. */
public final class Table {
    /** A column, which is aligned to the right if it holds a number. */
    public record Column(String key, String heading, boolean number) {}

    private final List<Column> columns;
    private final int[] widths;
    private boolean headed;

    Table(List<Column> columns) {
        this.columns = columns;
        this.widths = new int[columns.size()];
    }

    /** Returns a batch of rows as aligned lines. The first batch has the headings above it. */
    List<String> lines(List<Map<String, Object>> rows) {
        List<List<String>> cells = new ArrayList<>();
        if (!headed) {
            cells.add(columns.stream().map(Column::heading).toList());
            headed = true;
        }
        rows.forEach(row -> cells.add(
                columns.stream().map(column -> cell(row, column.key())).toList()));
        for (List<String> row : cells) {
            Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
        }
        return cells.stream().map(this::line).toList();
    }

    /** Returns a row's value in a form that is safe to print, or empty if it is absent. */
    public static String cell(Map<String, Object> row, String key) {
        return Printable.of(row.getOrDefault(key, "").toString());
    }

    public static String pad(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    private String line(List<String> cells) {
        StringJoiner line = new StringJoiner("  ");
        for (int i = 0; i < widths.length; i++) {
            String cell = cells.get(i);
            if (columns.get(i).number()) {
                line.add(" ".repeat(widths[i] - cell.length()) + cell);
            } else {
                line.add(i == widths.length - 1 ? cell : pad(cell, widths[i]));
            }
        }
        return line.toString().stripTrailing();
    }
}
