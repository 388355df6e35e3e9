package io.buttonwood.fix.codec;

import static io.buttonwood.fix.codec.Decimals.isDigit;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Finds where messages start and end in a stream. The outcome is the same wherever the stream was split. */
public final class FixFramer {
    /** The result of {@link #scan} for a message that announces a length over the limit. */
    public static final int TOO_LARGE = Integer.MIN_VALUE;

    static final int TRAILER = "10=000|".length();
    private static final byte[] START = "8=FIX".getBytes(ISO_8859_1);
    private static final int LONGEST_BEGIN_STRING = 16;
    private static final int MOST_LENGTH_DIGITS = 16;

    private FixFramer() {}

    /**
     * Looks for a message at the front of the stream.
     *
     * @return the length of a message whose length and checksum are right; 0 if more bytes are needed;
     *     {@link #TOO_LARGE}; or minus the number of damaged bytes to skip
     */
    public static int scan(byte[] bytes, int offset, int length, int maxFrameBytes) {
        int end = offset + length;
        if (!couldStart(bytes, offset, end)) {
            return skip(bytes, offset, end);
        }
        int at = LongWords.findSeparator(bytes, offset, Math.min(end, offset + LONGEST_BEGIN_STRING));
        if (at == offset + LONGEST_BEGIN_STRING) {
            return skip(bytes, offset, end);
        } else if (at + 3 > end) {
            return 0;
        } else if (bytes[at + 1] != '9' || bytes[at + 2] != '=') {
            return skip(bytes, offset, end);
        }
        at += 3;
        int digitsFrom = at;
        long bodyLength = 0;
        for (; at < end && isDigit(bytes[at]) && at - digitsFrom < MOST_LENGTH_DIGITS; at++) {
            bodyLength = bodyLength * 10 + bytes[at] - '0';
            if (at + 2 - offset + bodyLength + TRAILER > maxFrameBytes) {
                return TOO_LARGE;
            }
        }
        if (at == end) {
            return 0;
        } else if (at == digitsFrom || bytes[at] != LongWords.SOH) {
            return skip(bytes, offset, end);
        }
        int trailer = at + 1 + (int) bodyLength;
        if (trailer + TRAILER > end) {
            return 0;
        }
        int stated = statedChecksum(bytes, trailer);
        if (stated < 0) {
            return skip(bytes, offset, end);
        }
        int frameLength = trailer + TRAILER - offset;
        return stated == LongWords.checksum(bytes, offset, trailer) ? frameLength : -frameLength;
    }

    /** Returns the checksum in the trailer that starts here, or -1 if none does. */
    private static int statedChecksum(byte[] bytes, int at) {
        boolean shaped = bytes[at - 1] == LongWords.SOH
                && bytes[at] == '1'
                && bytes[at + 1] == '0'
                && bytes[at + 2] == '='
                && isDigit(bytes[at + 3])
                && isDigit(bytes[at + 4])
                && isDigit(bytes[at + 5])
                && bytes[at + 6] == LongWords.SOH;
        return shaped ? (bytes[at + 3] - '0') * 100 + (bytes[at + 4] - '0') * 10 + bytes[at + 5] - '0' : -1;
    }

    private static int skip(byte[] bytes, int offset, int end) {
        int at = offset + 1;
        while (!couldStart(bytes, at, end)) {
            at++;
        }
        return offset - at;
    }

    private static boolean couldStart(byte[] bytes, int at, int end) {
        for (int i = 0; i < START.length && at + i < end; i++) {
            if (bytes[at + i] != START[i]) {
                return false;
            }
        }
        return true;
    }
}
