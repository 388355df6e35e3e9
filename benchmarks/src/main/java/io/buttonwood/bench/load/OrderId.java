package io.buttonwood.bench.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;

/** A client order id that counts up in place, so that making one costs every engine the same, and next to nothing. */
public final class OrderId implements CharSequence {
    public static final int LENGTH = 10;

    private final byte[] bytes;

    public OrderId(long number) {
        bytes = String.format(Locale.ROOT, "A%09d", number).getBytes(ISO_8859_1);
    }

    /** Returns the number in an id, or -1 if the id is not one of ours. */
    public static long number(CharSequence id) {
        if (id.length() != LENGTH || id.charAt(0) != 'A') {
            return -1;
        }
        long number = 0;
        for (int i = 1; i < LENGTH; i++) {
            number = number * 10 + id.charAt(i) - '0';
        }
        return number;
    }

    public OrderId next() {
        int at = LENGTH - 1;
        while (bytes[at] == '9') {
            bytes[at--] = '0';
        }
        bytes[at]++;
        return this;
    }

    public byte[] bytes() {
        return bytes;
    }

    @Override
    public int length() {
        return LENGTH;
    }

    @Override
    public char charAt(int index) {
        return (char) bytes[index];
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return toString().substring(start, end);
    }

    @Override
    public String toString() {
        return new String(bytes, ISO_8859_1);
    }
}
