package io.buttonwood.session.spi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;

/** Reusable Latin-1 text. It allocates only to grow. */
public final class Text implements CharSequence {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private byte[] bytes = new byte[24];
    private int length;

    /** Empties the text, and keeps its memory. */
    public Text clear() {
        length = 0;
        return this;
    }

    /** Replaces the content with a copy of the text. A character outside Latin-1 becomes a question mark. */
    public Text set(CharSequence text) {
        return clear().append(text);
    }

    /** Replaces the content with a copy of a range of Latin-1 bytes. */
    public Text set(byte[] source, int offset, int count) {
        return clear().append(source, offset, count);
    }

    /** Appends a range of Latin-1 bytes. */
    public Text append(byte[] source, int offset, int count) {
        int at = length;
        System.arraycopy(source, offset, resize(at + count), at, count);
        return this;
    }

    /** Appends text. A character outside Latin-1 becomes a question mark. */
    public Text append(CharSequence text) {
        if (text instanceof Text other) {
            return append(other.bytes, 0, other.length);
        }
        int at = length;
        int count = text.length();
        byte[] target = resize(at + count);
        for (int i = 0; i < count; i++) {
            target[at + i] = latin1(text.charAt(i));
        }
        return this;
    }

    /** Appends a character, or a question mark if it is outside Latin-1. */
    public Text append(char c) {
        int at = length;
        resize(at + 1)[at] = latin1(c);
        return this;
    }

    /** Appends a number, read as unsigned, in capitals and with leading zeros up to the width. */
    public Text appendNumber(long number, int radix, int width) {
        if (radix == 10 && number >= 0) {
            return appendDecimal(number, width);
        }
        int digits = 1;
        for (long rest = Long.divideUnsigned(number, radix); rest != 0; rest /= radix) {
            digits++;
        }
        int start = length;
        byte[] target = resize(start + Math.max(digits, width));
        long rest = number;
        for (int i = length - 1; i >= start; i--) {
            int digit = (int) Long.remainderUnsigned(rest, radix);
            target[i] = (byte) (digit < 10 ? '0' + digit : 'A' + digit - 10);
            rest = Long.divideUnsigned(rest, radix);
        }
        return this;
    }

    /** Sets the length, keeping what fits, and returns the backing array for the caller to fill. */
    public byte[] resize(int newLength) {
        if (newLength > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(newLength, 2 * bytes.length));
        }
        length = newLength;
        return bytes;
    }

    /** Returns the backing array, of which the first {@link #length()} bytes count. */
    public byte[] bytes() {
        return bytes;
    }

    /** Returns whether the other text has the same characters. */
    public boolean contentEquals(Text other) {
        return Arrays.equals(bytes, 0, length, other.bytes, 0, other.length);
    }

    /** Returns a well-mixed hash of the content. */
    public int contentHash() {
        long hash = length;
        int at = 0;
        for (; at + Long.BYTES <= length; at += Long.BYTES) {
            hash = mix(hash, (long) LONGS.get(bytes, at));
        }
        long rest = 0;
        for (; at < length; at++) {
            rest = rest << Byte.SIZE | (bytes[at] & 0xFF);
        }
        return (int) mix(mix(hash, rest), 0);
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public char charAt(int index) {
        return (char) (bytes[Objects.checkIndex(index, length)] & 0xFF);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return toString().substring(start, end);
    }

    @Override
    public String toString() {
        return new String(bytes, 0, length, ISO_8859_1);
    }

    /** A division by a constant is several times quicker than one by a radix. */
    private Text appendDecimal(long number, int width) {
        int digits = 1;
        for (long bound = 10; digits < 19 && number >= bound; bound *= 10) {
            digits++;
        }
        int start = length;
        byte[] target = resize(start + Math.max(digits, width));
        long rest = number;
        for (int i = length - 1; i >= start; i--, rest /= 10) {
            target[i] = (byte) ('0' + rest % 10);
        }
        return this;
    }

    private static long mix(long hash, long word) {
        long product = (hash ^ word) * 0x9E3779B97F4A7C15L;
        return product ^ product >>> Integer.SIZE;
    }

    private static byte latin1(char c) {
        return (byte) (c <= 0xFF ? c : '?');
    }
}
