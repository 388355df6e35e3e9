package io.buttonwood.session.internal.journal;

import io.buttonwood.api.Field;
import io.buttonwood.api.Fields;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Rows;
import io.buttonwood.session.spi.Text;
import java.nio.ByteOrder;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;

/**
 * A repeating group as bytes: the number of rows (4), then each column in use as its ordinal (1) and a value for every
 * row, then -1 (1). Values are as in {@link FieldCodec}. An absent one is empty text, -1 in one byte, or ABSENT.
 */
final class RowCodec {
    private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;
    private static final Field[] FIELDS = Field.values();
    private static final byte NONE = -1;

    private final InstrumentCache instruments;
    private final Text text = new Text();

    RowCodec(InstrumentCache instruments) {
        this.instruments = instruments;
    }

    static int length(Field group, Rows rows) {
        int length = Integer.BYTES + 1;
        for (int i = 0; i < group.columns().size(); i++) {
            Field column = group.columns().get(i);
            if (rows.uses(column)) {
                length += 1 + columnLength(rows, column);
            }
        }
        return length;
    }

    /** Writes a group's rows, and returns the index after the last byte. */
    static int write(Field group, Rows rows, MutableDirectBuffer buffer, int start) {
        buffer.putInt(start, rows.size(), ORDER);
        int at = start + Integer.BYTES;
        for (int i = 0; i < group.columns().size(); i++) {
            Field column = group.columns().get(i);
            if (rows.uses(column)) {
                buffer.putByte(at, (byte) column.ordinal());
                at = writeColumn(rows, column, buffer, at + 1);
            }
        }
        buffer.putByte(at, NONE);
        return at + 1;
    }

    /** Reads into a group with no rows, and returns where it ended. */
    int read(DirectBuffer buffer, int start, Rows into) {
        for (int count = buffer.getInt(start, ORDER); count > 0; count--) {
            into.add();
        }
        int at = start + Integer.BYTES;
        while (buffer.getByte(at) != NONE) {
            at = readColumn(buffer, at + 1, FIELDS[buffer.getByte(at)], into);
        }
        return at + 1;
    }

    private static int columnLength(Rows rows, Field column) {
        return switch (column.kind()) {
            case TEXT, INSTRUMENT -> {
                int length = 0;
                for (int row = 0; row < rows.size(); row++) {
                    length += Short.BYTES + textOf(rows, row, column).length();
                }
                yield length;
            }
            case CHOICE, FLAG -> rows.size();
            default -> rows.size() * Long.BYTES;
        };
    }

    private static int writeColumn(Rows rows, Field column, MutableDirectBuffer buffer, int start) {
        int at = start;
        switch (column.kind()) {
            case TEXT, INSTRUMENT -> {
                for (int row = 0; row < rows.size(); row++) {
                    at = FieldCodec.writeText(buffer, at, textOf(rows, row, column));
                }
            }
            case CHOICE, FLAG -> {
                for (int row = 0; row < rows.size(); row++) {
                    buffer.putByte(at++, (byte) Math.max(NONE, rows.number(row, column)));
                }
            }
            default -> {
                for (int row = 0; row < rows.size(); row++) {
                    buffer.putLong(at, rows.number(row, column), ORDER);
                    at += Long.BYTES;
                }
            }
        }
        return at;
    }

    private int readColumn(DirectBuffer buffer, int start, Field column, Rows into) {
        int at = start;
        switch (column.kind()) {
            case TEXT, INSTRUMENT -> {
                for (int row = 0; row < into.size(); row++) {
                    at = FieldCodec.readText(buffer, at, text);
                    if (column.kind() == Field.Kind.TEXT) {
                        into.setText(row, column, text);
                    } else if (!text.isEmpty()) {
                        into.setInstrument(row, instruments.get(text));
                    }
                }
            }
            case CHOICE, FLAG -> {
                for (int row = 0; row < into.size(); row++) {
                    byte value = buffer.getByte(at++);
                    into.setNumber(row, column, value == NONE ? Fields.ABSENT : value);
                }
            }
            default -> {
                for (int row = 0; row < into.size(); row++) {
                    into.setNumber(row, column, buffer.getLong(at, ORDER));
                    at += Long.BYTES;
                }
            }
        }
        return at;
    }

    private static CharSequence textOf(Rows rows, int row, Field column) {
        if (column.kind() == Field.Kind.TEXT) {
            return rows.text(row, column);
        }
        Instrument instrument = rows.instrument(row);
        return instrument == null ? "" : instrument.symbol();
    }
}
