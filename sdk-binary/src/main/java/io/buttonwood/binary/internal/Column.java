package io.buttonwood.binary.internal;

import io.buttonwood.api.Printable;
import io.buttonwood.session.spi.Text;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * One field of a {@link Layout}. Each method takes the index at which the message starts. It is a record so that, in
 * a static final, the compiler treats its offset as a constant.
 */
public record Column(String name, int offset, int length, Kind kind) {
    /** How the bytes are read. */
    public enum Kind {
        UNSIGNED,
        SIGNED,
        TEXT
    }

    private static final VarHandle SHORTS = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    public long number(byte[] bytes, int start) {
        int at = start + offset;
        long value = switch (length) {
            case 1 -> bytes[at];
            case 2 -> (short) SHORTS.get(bytes, at);
            case 4 -> (int) INTS.get(bytes, at);
            default -> (long) LONGS.get(bytes, at);
        };
        return kind == Kind.SIGNED ? value : value & -1L >>> spareBits();
    }

    /** Writes a number. It throws if the number does not fit, though the dialect's rules should have refused it. */
    public void put(byte[] bytes, int start, long value) {
        long kept = kind == Kind.SIGNED ? value << spareBits() >> spareBits() : value << spareBits() >>> spareBits();
        if (kept != value) {
            throw new IllegalArgumentException(name + " cannot hold " + value);
        }
        int at = start + offset;
        switch (length) {
            case 1 -> bytes[at] = (byte) value;
            case 2 -> SHORTS.set(bytes, at, (short) value);
            case 4 -> INTS.set(bytes, at, (int) value);
            default -> LONGS.set(bytes, at, value);
        }
    }

    /** Returns the field's first byte, which is 0 if the field is null. */
    public char character(byte[] bytes, int start) {
        return (char) (bytes[start + offset] & 0xFF);
    }

    public void putCharacter(byte[] bytes, int start, char value) {
        bytes[start + offset] = (byte) value;
    }

    /** Returns the value as a String or a Long, for printing. It allocates. */
    Object value(byte[] bytes, int start) {
        return kind == Kind.TEXT ? text(bytes, start, new Text()).toString() : (Object) number(bytes, start);
    }

    /** Copies the field's text, up to the first zero byte and without trailing spaces. */
    public Text text(byte[] bytes, int start, Text into) {
        int from = start + offset;
        int end = from;
        while (end < from + length && bytes[end] != 0) {
            end++;
        }
        while (end > from && bytes[end - 1] == ' ') {
            end--;
        }
        return into.set(bytes, from, end - from);
    }

    /** Writes into a cleared message. Throws if it does not fit, though the dialect's rules should have refused it first. */
    public void putText(byte[] bytes, int start, CharSequence value) {
        int count = value.length();
        if (count > length) {
            throw new IllegalArgumentException(name + " cannot hold " + Printable.quote(value));
        }
        // A loop for each usual class, so that the compiler can inline its charAt.
        if (value instanceof StringBuilder builder) {
            for (int i = 0; i < count; i++) {
                bytes[start + offset + i] = (byte) builder.charAt(i);
            }
        } else if (value instanceof String string) {
            for (int i = 0; i < count; i++) {
                bytes[start + offset + i] = (byte) string.charAt(i);
            }
        } else {
            for (int i = 0; i < count; i++) {
                bytes[start + offset + i] = (byte) value.charAt(i);
            }
        }
    }

    private int spareBits() {
        return Long.SIZE - length * Byte.SIZE;
    }
}
