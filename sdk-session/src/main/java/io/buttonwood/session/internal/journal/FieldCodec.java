package io.buttonwood.session.internal.journal;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Field;
import io.buttonwood.api.FieldSet;
import io.buttonwood.api.Fields;
import io.buttonwood.session.spi.Text;
import java.nio.ByteOrder;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * Writes and reads a request's fields as bytes, for the journal, the ledger and the queue between threads. Each field
 * is its ordinal (1 byte) and its value. Text and symbols are a length (2) and Latin-1. Tags are a count (2) and pairs
 * of number (4) and text. A choice or flag takes one byte, any other number eight, and rows are as {@link RowCodec}
 * says. Any thread may write, but an instance reads on one thread only.
 */
public final class FieldCodec {
    /** The fields that address a request, and are not part of an order's terms. */
    public static final FieldSet ROUTING = FieldSet.of(Field.SESSION, Field.CLIENT_ORDER_ID);

    private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;
    private static final Field[] FIELDS = Field.values();

    private final InstrumentCache instruments = new InstrumentCache();
    private final RowCodec rows = new RowCodec(instruments);
    private final UnsafeBuffer view = new UnsafeBuffer(new byte[0]);
    private final Text text = new Text();

    /** Returns how many bytes {@link #write} takes when it leaves nothing out. */
    public static int length(Fields fields) {
        int length = 0;
        for (Field field = fields.first(); field != null; field = fields.after(field)) {
            length += 1
                    + switch (field.kind()) {
                        case TEXT -> Short.BYTES + fields.text(field).length();
                        case INSTRUMENT ->
                            Short.BYTES
                                    + requireNonNull(fields.instrument())
                                            .symbol()
                                            .length();
                        case TAGS -> tagsLength(fields);
                        case ROWS -> RowCodec.length(field, fields.rows(field));
                        case CHOICE, FLAG -> 1;
                        case NUMBER, PRICE, TIME, DATE, CHOICES -> Long.BYTES;
                    };
        }
        return length;
    }

    /** Writes the fields that are not left out, and returns the index after the last byte. */
    public static int write(Fields fields, FieldSet leftOut, MutableDirectBuffer buffer, int start) {
        int at = start;
        for (Field field = fields.first(); field != null; field = fields.after(field)) {
            if (leftOut.contains(field)) {
                continue;
            }
            buffer.putByte(at++, (byte) field.ordinal());
            switch (field.kind()) {
                case TEXT -> at = writeText(buffer, at, fields.text(field));
                case INSTRUMENT ->
                    at = writeText(
                            buffer, at, requireNonNull(fields.instrument()).symbol());
                case TAGS -> at = writeTags(fields, buffer, at);
                case ROWS -> at = RowCodec.write(field, fields.rows(field), buffer, at);
                case CHOICE, FLAG -> buffer.putByte(at++, (byte) fields.number(field));
                case NUMBER, PRICE, TIME, DATE, CHOICES -> {
                    buffer.putLong(at, fields.number(field), ORDER);
                    at += Long.BYTES;
                }
            }
        }
        return at;
    }

    /** Forgets the instruments that it has read, which would otherwise pile up over months. */
    public void forgetInstruments() {
        instruments.clear();
    }

    public void read(byte[] bytes, int offset, int length, Fields into) {
        view.wrap(bytes);
        read(view, offset, length, into);
    }

    /** Replaces all the values in {@code into}. */
    public void read(DirectBuffer buffer, int offset, int length, Fields into) {
        into.clear();
        int at = offset;
        while (at < offset + length) {
            Field field = FIELDS[buffer.getByte(at++)];
            switch (field.kind()) {
                case TEXT -> {
                    at = readText(buffer, at, text);
                    into.setText(field, text);
                }
                case INSTRUMENT -> {
                    at = readText(buffer, at, text);
                    into.setInstrument(instruments.get(text));
                }
                case TAGS -> at = readTags(buffer, at, into);
                case ROWS -> at = rows.read(buffer, at, into.rows(field));
                case CHOICE, FLAG -> into.setNumber(field, buffer.getByte(at++));
                case NUMBER, PRICE, TIME, DATE, CHOICES -> {
                    into.setNumber(field, buffer.getLong(at, ORDER));
                    at += Long.BYTES;
                }
            }
        }
    }

    static int writeText(MutableDirectBuffer buffer, int at, CharSequence value) {
        int length = value.length();
        buffer.putShort(at, (short) length, ORDER);
        if (value instanceof Text text) {
            buffer.putBytes(at + Short.BYTES, text.bytes(), 0, length);
        } else {
            for (int i = 0; i < length; i++) {
                buffer.putByte(at + Short.BYTES + i, (byte) value.charAt(i));
            }
        }
        return at + Short.BYTES + length;
    }

    static int readText(DirectBuffer buffer, int at, Text into) {
        int length = buffer.getShort(at, ORDER) & 0xFFFF;
        buffer.getBytes(at + Short.BYTES, into.resize(length), 0, length);
        return at + Short.BYTES + length;
    }

    private static int tagsLength(Fields fields) {
        int length = Short.BYTES;
        for (int i = 0; i < fields.tagCount(); i++) {
            length += Integer.BYTES + Short.BYTES + fields.tagValue(i).length();
        }
        return length;
    }

    private static int writeTags(Fields fields, MutableDirectBuffer buffer, int start) {
        buffer.putShort(start, (short) fields.tagCount(), ORDER);
        int at = start + Short.BYTES;
        for (int i = 0; i < fields.tagCount(); i++) {
            buffer.putInt(at, fields.tagNumber(i), ORDER);
            at = writeText(buffer, at + Integer.BYTES, fields.tagValue(i));
        }
        return at;
    }

    private int readTags(DirectBuffer buffer, int start, Fields into) {
        int at = start + Short.BYTES;
        for (int count = buffer.getShort(start, ORDER); count > 0; count--) {
            int number = buffer.getInt(at, ORDER);
            at = readText(buffer, at + Integer.BYTES, text);
            into.addTag(number, text);
        }
        return at;
    }
}
