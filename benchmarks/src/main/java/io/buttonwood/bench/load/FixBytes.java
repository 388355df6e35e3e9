package io.buttonwood.bench.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Just enough FIX for the stub and the bare socket, which trust what they read. */
public final class FixBytes {
    public static final byte SOH = 1;
    public static final int TRAILER = "10=000|".length();

    private static final int LENGTH_AT = "8=FIX.4.4|9=".length();

    private FixBytes() {}

    /** Returns the length of the message at this index, or 0 if some of it is still to come. */
    public static int frame(byte[] bytes, int start, int end) {
        int body = 0;
        int at = start + LENGTH_AT;
        for (; at < end && bytes[at] != SOH; at++) {
            body = body * 10 + bytes[at] - '0';
        }
        int length = at + 1 + body + TRAILER - start;
        return start + length <= end ? length : 0;
    }

    /** Returns where the value of a two-digit tag starts, or -1. */
    public static int find(byte[] bytes, int from, int end, int tag) {
        int tens = '0' + tag / 10;
        int units = '0' + tag % 10;
        for (int at = from; at + 3 < end; at++) {
            if (bytes[at] == SOH && bytes[at + 1] == tens && bytes[at + 2] == units && bytes[at + 3] == '=') {
                return at + 4;
            }
        }
        return -1;
    }

    public static int find(byte[] message, int tag) {
        return find(message, 0, message.length, tag);
    }

    /** Reads the digits of a value as one number, passing over a decimal point or a letter. */
    public static long digits(byte[] bytes, int start) {
        long number = 0;
        for (int at = start; bytes[at] != SOH; at++) {
            if (bytes[at] >= '0' && bytes[at] <= '9') {
                number = number * 10 + bytes[at] - '0';
            }
        }
        return number;
    }

    public static void putDigits(byte[] bytes, int start, int width, int number) {
        int rest = number;
        for (int at = start + width - 1; at >= start; at--) {
            bytes[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
    }

    /** Corrects the checksum. */
    public static void seal(byte[] message) {
        int sum = 0;
        for (int at = 0; at < message.length - TRAILER; at++) {
            sum += message[at];
        }
        putDigits(message, message.length - 4, 3, sum & 255);
    }

    /** Returns a tag's value as a new string. */
    public static String text(byte[] message, int tag) {
        int start = find(message, tag);
        int end = start;
        while (message[end] != SOH) {
            end++;
        }
        return new String(message, start, end - start, ISO_8859_1);
    }
}
