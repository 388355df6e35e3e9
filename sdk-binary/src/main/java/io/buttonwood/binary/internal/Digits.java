package io.buttonwood.binary.internal;

/** Reads whole numbers from text fields, without allocating. */
public final class Digits {
    private Digits() {}

    /** Returns the number in this range of the text, or -1 unless the range has digits and nothing else. */
    public static int parse(CharSequence text, int from, int to) {
        int value = from < to ? 0 : -1;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c < '0' || c > '9') {
                return -1;
            }
            value = value * 10 + c - '0';
        }
        return value;
    }
}
