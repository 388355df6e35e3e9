package io.buttonwood.mock.internal.binary;

import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One of a venue's message tables. Both protocols start a message with two bytes of type and two of length, so the
 * fields here start at the fifth byte.
 *
 * <p>A field is written {@code Name:k9}: its kind, then its length in bytes. The kinds are {@code u} unsigned and
 * {@code i} signed big-endian numbers, {@code a} text padded with nulls, {@code x} bytes, and {@code z} filler.
 */
public final class Layout {
    static final int HEADER = 4;

    record Slot(String name, char kind, int offset, int length) {}

    private final String name;
    private final int type;
    private final int length;
    private final Map<String, Slot> slots = new LinkedHashMap<>();
    private final @Nullable Layout entry;

    private Layout(String name, int type, int start, int length, String fields, @Nullable Layout entry) {
        this.name = name;
        this.type = type;
        this.length = length;
        this.entry = entry;
        int offset = start;
        for (String field : fields.isEmpty() ? new String[0] : fields.split(" ", -1)) {
            int colon = field.indexOf(':');
            Slot slot = new Slot(
                    field.substring(0, colon),
                    field.charAt(colon + 1),
                    offset,
                    Integer.parseInt(field.substring(colon + 2)));
            slots.put(slot.name(), slot);
            offset += slot.length();
        }
        if (offset != length) {
            throw new IllegalArgumentException(name + " has " + offset + " bytes of fields, not " + length);
        }
    }

    /** Declares a message. Its fields must add up to the length, which is the total in the venue's table. */
    public static Layout of(String name, int type, int length, String fields) {
        return new Layout(name, type, HEADER, length, fields, null);
    }

    /** Declares a message whose fields are followed by any number of entries. */
    public static Layout of(String name, int type, int length, String fields, int entryLength, String entryFields) {
        return new Layout(name, type, HEADER, length, fields, new Layout(name, 0, 0, entryLength, entryFields, null));
    }

    public int type() {
        return type;
    }

    public BinaryMessage create() {
        return create(0);
    }

    /** Creates a message with its header written and every other byte zero. */
    public BinaryMessage create(int entries) {
        ByteBuffer bytes = ByteBuffer.allocate(entry == null ? length : length + entries * entry.length);
        return new BinaryMessage(
                this,
                bytes.putShort((short) type).putShort((short) bytes.capacity()).array(),
                0);
    }

    String name() {
        return name;
    }

    int length() {
        return length;
    }

    boolean allowsLength(int actual) {
        return entry == null ? actual == length : actual >= length && (actual - length) % entry.length == 0;
    }

    @Nullable
    Layout entry() {
        return entry;
    }

    Collection<Slot> slots() {
        return slots.values();
    }

    boolean has(String field) {
        return slots.containsKey(field);
    }

    Slot slot(String field) {
        Slot slot = slots.get(field);
        if (slot == null) {
            throw new IllegalArgumentException(name + " has no field " + field);
        }
        return slot;
    }
}
