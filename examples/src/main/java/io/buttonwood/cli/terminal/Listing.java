package io.buttonwood.cli.terminal;

import io.buttonwood.cli.terminal.Table.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Prints any number of items as a table, JSON lines or CSV, and holds only one batch of them. */
public final class Listing<T> {
    /** Enough to settle a table's widths, and to make the writes few. */
    private static final int BATCH_ROWS = 1000;

    private static final int BATCH_CHARACTERS = 1 << 20;

    public enum Format {
        TEXT,
        JSON,
        CSV
    }

    /** How one kind of item is shown. */
    public interface Layout<T> {
        List<Column> columns();

        /** Returns the CSV's columns. They are fixed, so that a script finds each in the same place every time. */
        List<String> csvKeys();

        Map<String, Object> row(T item, Format format);
    }

    private final Layout<T> layout;
    private final Format format;
    private final Consumer<String> out;
    private final Table table;
    private final List<Map<String, Object>> batch = new ArrayList<>();
    private long characters;
    private boolean begun;

    /** Each piece given to {@code out} is whole lines, without the last line's break. */
    public Listing(Layout<T> layout, Format format, Consumer<String> out) {
        this.layout = layout;
        this.format = format;
        this.out = out;
        this.table = new Table(layout.columns());
    }

    public void add(T item) {
        Map<String, Object> row = layout.row(item, format);
        batch.add(row);
        for (Object value : row.values()) {
            characters += value instanceof String text ? text.length() : 0;
        }
        if (batch.size() >= BATCH_ROWS || characters >= BATCH_CHARACTERS) {
            flush();
        }
    }

    public boolean isEmpty() {
        return !begun && batch.isEmpty();
    }

    /** Prints what is held. With no items at all, that is the headings. */
    public void flush() {
        List<String> lines = switch (format) {
            case TEXT -> table.lines(batch);
            case JSON -> batch.stream().map(Json::line).toList();
            case CSV -> csv();
        };
        batch.clear();
        characters = 0;
        begun = true;
        if (!lines.isEmpty()) {
            out.accept(String.join("\n", lines));
        }
    }

    private List<String> csv() {
        List<String> lines = new ArrayList<>();
        if (!begun) {
            lines.add(CsvWriter.header(layout.csvKeys()));
        }
        batch.forEach(row -> lines.add(CsvWriter.row(layout.csvKeys(), row)));
        return lines;
    }
}
