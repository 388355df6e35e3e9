package io.buttonwood.binary.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One message's table, declared once, a call for each row. Encoder and decoder use the columns that the calls return,
 * and {@link #describe} prints from the same table. It must not change after {@link #end}.
 */
public final class Layout {
    /** A later version may add fields to a message, though not this many bytes of them. */
    public static final int MOST_EXTRA_BYTES = 64;

    private final String name;
    private final List<Column> columns = new ArrayList<>();
    private int length;

    public Layout(String name) {
        this.name = name;
    }

    /** Adds a big-endian number of 1, 2, 4 or 8 bytes. */
    public Column unsigned(String field, int bytes) {
        return add(field, bytes, Column.Kind.UNSIGNED);
    }

    public Column signed(String field, int bytes) {
        return add(field, bytes, Column.Kind.SIGNED);
    }

    /** Adds ASCII text, which is left-justified and padded with zero bytes. */
    public Column text(String field, int bytes) {
        return add(field, bytes, Column.Kind.TEXT);
    }

    /** Adds bytes that hold no field. */
    public Layout filler(int bytes) {
        length += bytes;
        return this;
    }

    /** Checks that the rows add up to the total that the venue states. */
    public Layout end(int total) {
        if (length != total) {
            throw new IllegalStateException(name + " adds up to " + length + " bytes, not " + total);
        }
        return this;
    }

    public String name() {
        return name;
    }

    public int length() {
        return length;
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    /** Zeroes a message, so that unused fields and fillers are null. */
    public void clear(byte[] bytes, int start) {
        Arrays.fill(bytes, start, start + length, (byte) 0);
    }

    /** Returns each field's value by name, in order: a Long or a String. */
    public Map<String, Object> describe(byte[] bytes, int start) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Column column : columns) {
            values.put(column.name(), column.value(bytes, start));
        }
        return values;
    }

    private Column add(String field, int bytes, Column.Kind kind) {
        Column column = new Column(field, length, bytes, kind);
        columns.add(column);
        length += bytes;
        return column;
    }
}
