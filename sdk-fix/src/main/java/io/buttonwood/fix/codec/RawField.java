package io.buttonwood.fix.codec;

import java.util.ArrayList;
import java.util.List;

/**
 * A field just as it was sent. Unlike {@link FixReader}, splitting into these passes over nothing.
 *
 * @param tag 0 for a piece that is not tag=value, all of which is then the value
 * @param value a character for each byte
 * @param start where its tag starts
 * @param end just after its separator, which is past the message's end if it has none
 */
record RawField(int tag, String value, int start, int end) {
    /** Splits a message that is given as a character for each byte. */
    static List<RawField> split(String message) {
        List<RawField> fields = new ArrayList<>();
        RawField last = new RawField(0, "", 0, 0);
        while (last.end < message.length()) {
            last = last.next(message);
            fields.add(last);
        }
        return fields;
    }

    /** Returns the value as a count, or -1. Leading zeros are allowed. */
    int count() {
        return number(value, 0, value.length());
    }

    /** Returns whether this is the data field whose length the other gives. */
    boolean isDataAfter(RawField before) {
        return tag != 0 && Tags.dataTagOf(before.tag) == tag;
    }

    private RawField next(String message) {
        int to = separator(message, end);
        int equals = end;
        while (equals < to && message.charAt(equals) != '=') {
            equals++;
        }
        int nextTag = equals < to ? number(message, end, equals) : -1;
        if (nextTag <= 0) {
            return new RawField(0, message.substring(end, to), end, to + 1);
        }
        int from = equals + 1;
        if (Tags.dataTagOf(tag) == nextTag && count() >= 0 && count() < message.length() - from) {
            to = message.charAt(from + count()) == LongWords.SOH ? from + count() : to;
        }
        return new RawField(nextTag, message.substring(from, to), end, to + 1);
    }

    private static int separator(String message, int from) {
        int at = message.indexOf(LongWords.SOH, from);
        return at < 0 ? message.length() : at;
    }

    private static int number(String text, int from, int to) {
        int number = from < to ? 0 : -1;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c < '0' || c > '9' || number >= 100_000_000) {
                return -1;
            }
            number = number * 10 + c - '0';
        }
        return number;
    }
}
