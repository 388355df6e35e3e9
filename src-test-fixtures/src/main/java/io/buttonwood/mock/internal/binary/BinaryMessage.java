package io.buttonwood.mock.internal.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.buttonwood.mock.internal.binary.Layout.Slot;
import io.buttonwood.mock.internal.market.Terms;
import io.buttonwood.mock.internal.venue.ClientConnection;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One message, or one entry of it, read and written by the names in its layout. */
public final class BinaryMessage implements Terms.Source {
    private final Layout layout;
    private final byte[] bytes;
    private final int start;

    BinaryMessage(Layout layout, byte[] bytes, int start) {
        this.layout = layout;
        this.bytes = bytes;
        this.start = start;
    }

    public int type() {
        return layout.type();
    }

    public boolean is(Layout other) {
        return layout.equals(other);
    }

    /** Returns whether this variant of the message has the field. */
    public boolean has(String field) {
        return layout.has(field);
    }

    public long number(String field) {
        Slot slot = layout.slot(field);
        long value = slot.kind() == 'i' && bytes[start + slot.offset()] < 0 ? -1 : 0;
        for (int i = 0; i < slot.length(); i++) {
            value = (value << 8) | (bytes[start + slot.offset() + i] & 0xFF);
        }
        return value;
    }

    /** Returns a text field without its padding. */
    public String text(String field) {
        Slot slot = layout.slot(field);
        int length = slot.length();
        while (length > 0 && bytes[start + slot.offset() + length - 1] == 0) {
            length--;
        }
        return new String(bytes, start + slot.offset(), length, ISO_8859_1);
    }

    /** Returns a view of a field's bytes, to read or write. */
    public ByteBuffer buffer(String field) {
        Slot slot = layout.slot(field);
        return ByteBuffer.wrap(bytes, start + slot.offset(), slot.length());
    }

    public BinaryMessage set(String field, long value) {
        Slot slot = layout.slot(field);
        for (int i = 0; i < slot.length(); i++) {
            bytes[start + slot.offset() + i] = (byte) (value >> (8 * (slot.length() - 1 - i)));
        }
        return this;
    }

    /** Sets a text field. Text that is too long is cut, as a venue cuts its reasons. */
    public BinaryMessage set(String field, String text) {
        buffer(field)
                .put(Arrays.copyOf(text.getBytes(ISO_8859_1), layout.slot(field).length()));
        return this;
    }

    /** Repeats fields of a request under their own names. */
    public BinaryMessage echo(BinaryMessage request, String... fields) {
        for (String field : fields) {
            buffer(field).put(request.buffer(field));
        }
        return this;
    }

    public int entries() {
        Layout entry = layout.entry();
        return entry == null ? 0 : (bytes.length - layout.length()) / entry.length();
    }

    public BinaryMessage entry(int index) {
        Layout entry = requireNonNull(layout.entry());
        return new BinaryMessage(entry, bytes, layout.length() + index * entry.length());
    }

    /** Returns the first filler that is not zero or text field that is not printable and left-justified, or null. */
    public @Nullable String illFormedField() {
        for (Slot slot : layout.slots()) {
            if (slot.kind() == 'z' && !text(slot.name()).isEmpty()) {
                return slot.name();
            }
            if (slot.kind() == 'a' && !isWellFormed(text(slot.name()))) {
                return slot.name();
            }
        }
        return null;
    }

    /** Returns the numeric fields, and the other fields that are not empty. */
    @Override
    public Map<String, String> fields() {
        Map<String, String> fields = new LinkedHashMap<>();
        for (Slot slot : layout.slots()) {
            String value = switch (slot.kind()) {
                case 'u', 'i' -> Long.toString(number(slot.name()));
                case 'a' -> text(slot.name());
                default -> HexFormat.of().formatHex(text(slot.name()).getBytes(ISO_8859_1));
            };
            if (!value.isEmpty()) {
                fields.put(slot.name(), value);
            }
        }
        return fields;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(layout.name()).append('|');
        appendFields(text);
        for (int i = 0; i < entries(); i++) {
            entry(i).appendFields(text);
        }
        return text.toString();
    }

    BinaryMessage copy() {
        return new BinaryMessage(layout, bytes.clone(), start);
    }

    void writeTo(ClientConnection connection) {
        connection.send(bytes, this::toString);
    }

    private void appendFields(StringBuilder text) {
        fields().forEach((name, value) ->
                text.append(name).append('=').append(value).append('|'));
    }

    private static boolean isWellFormed(String text) {
        return !text.startsWith(" ") && text.chars().allMatch(c -> c >= ' ' && c <= '~');
    }
}
