package io.buttonwood.binary.internal;

import io.buttonwood.api.Price;
import io.buttonwood.session.spi.Explainer;
import io.buttonwood.session.spi.Explanation;
import io.buttonwood.session.spi.Explanation.Entry;
import io.buttonwood.session.spi.Frame;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Frames and explains messages from their layouts. A dialect says which layout a message has, and what values mean. */
public abstract class LayoutExplainer implements Explainer {
    /** With no checksum, only a modest length tells a message of a new type from noise. */
    private static final int LONGEST_UNKNOWN = 1024;

    /** More than any venue's limit of rows. */
    private static final int LONGEST_GROUP = 8192;

    private final Layout header;
    private final Column statedLength;

    /** A type of message: its table and perhaps, after that, a repeated one. */
    public record Shape(
            String name, Layout layout, @Nullable Group group) {}

    /** A repeated table, and the column that says how often it comes. */
    public record Group(Column count, Layout row) {}

    protected LayoutExplainer(Layout header, Column statedLength) {
        this.header = header;
        this.statedLength = statedLength;
    }

    /** Returns the shape of the message that has this header, or null if its type is unknown. */
    protected abstract @Nullable Shape shape(byte[] bytes, int start);

    /** Returns whether a header of an unknown type is like the venue's others. */
    protected abstract boolean couldBeHeader(byte[] bytes, int start);

    /** Returns what a value means, or empty text. The message is at 0, and the column's table at {@code start}. */
    protected abstract String meaning(Column column, byte[] message, int start);

    @Override
    public final int frameLength(byte[] bytes, int offset, int length) {
        if (length < header.length()) {
            return 0;
        }
        int stated = (int) statedLength.number(bytes, offset);
        Shape shape = shape(bytes, offset);
        if (shape == null) {
            return stated >= header.length() && stated <= LONGEST_UNKNOWN && couldBeHeader(bytes, offset) ? stated : -1;
        }
        int least = shape.layout().length();
        int most = least + (shape.group() == null ? Layout.MOST_EXTRA_BYTES : LONGEST_GROUP);
        return stated >= least && stated <= most ? stated : least;
    }

    @Override
    public final Explanation explain(Frame message) {
        int length = message.length();
        List<Entry> fields = new ArrayList<>();
        if (length < header.length()) {
            addRest(message.toByteArray(), 0, length, fields);
            return new Explanation("", fields, List.of("truncated: " + length + " bytes, less than a header"));
        }
        Shape known = shape(message.bytes(), message.offset());
        Shape shape = known == null ? new Shape("", header, null) : known;
        // The copy is padded, as a meaning may rest on a column that was cut off.
        byte[] bytes = Arrays.copyOf(
                message.toByteArray(), Math.max(length, shape.layout().length()));

        add(shape.layout(), bytes, 0, length, fields);
        int expected = shape.layout().length();
        Group group = shape.group();
        List<String> faults = new ArrayList<>();
        if (group != null) {
            long rows = group.count().number(bytes, 0);
            if (rows < 0) {
                faults.add(group.count().name() + " is " + rows + ", expected 0 or more");
            }
            int first = expected;
            expected += (int) Math.max(0, rows) * group.row().length();
            for (int row = first;
                    row < Math.min(expected, length);
                    row += group.row().length()) {
                add(group.row(), bytes, row, length, fields);
            }
        }
        addRest(bytes, expected, length, fields);

        long stated = statedLength.number(bytes, 0);
        if (known == null || (group != null && length < shape.layout().length())) {
            // Only the header says how long it should be.
            expected = (int) Math.max(stated, expected);
        }
        if (stated != expected) {
            faults.add(statedLength.name() + " is " + stated + ", expected " + expected);
        }
        if (length < Math.min(stated, expected)) {
            faults.add("truncated: " + length + " bytes of " + expected);
        }
        return new Explanation(shape.name(), fields, faults);
    }

    /** Returns a time given in milliseconds since midnight, or empty if it is no time of day. */
    protected static String timeOfDay(long millis) {
        return millis < 0 || millis >= TimeUnit.DAYS.toMillis(1)
                ? ""
                : DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT)
                        .format(LocalTime.ofNanoOfDay(TimeUnit.MILLISECONDS.toNanos(millis)));
    }

    /** Formats a {@link Price}, or returns empty text if it is absent. */
    protected static String price(long price) {
        return price == Price.NONE ? "" : Price.format(price);
    }

    /** Returns a constant's name as a phrase, or empty if it is {@code UNKNOWN}. */
    protected static String words(@Nullable Enum<?> constant) {
        if (constant == null || constant.name().equals("UNKNOWN")) {
            return "";
        }
        String name = constant.name();
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Reads a one-byte code as a digit. The tables are loose about whether a small code is binary or a digit. */
    protected static char code(Column column, byte[] bytes, int start) {
        char code = column.character(bytes, start);
        boolean isNull = code == 0 && column.kind() == Column.Kind.TEXT;
        return code <= 9 && !isNull ? (char) ('0' + code) : code;
    }

    private void add(Layout layout, byte[] bytes, int start, int end, List<Entry> fields) {
        for (Column column : layout.columns()) {
            if (start + column.offset() + column.length() <= end) {
                String value = column.value(bytes, start).toString();
                fields.add(new Entry(0, column.name(), value, meaning(column, bytes, start)));
            }
        }
    }

    private static void addRest(byte[] bytes, int from, int to, List<Entry> fields) {
        if (from < to) {
            fields.add(new Entry(0, "", HexFormat.of().formatHex(bytes, from, to), "Bytes in no known field, as hex"));
        }
    }
}
