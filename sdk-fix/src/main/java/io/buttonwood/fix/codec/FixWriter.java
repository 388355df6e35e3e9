package io.buttonwood.fix.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.buttonwood.api.Fields;
import io.buttonwood.api.Price;
import io.buttonwood.api.Printable;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Text;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Writes one message at a time, on one thread: {@link #begin}, a call for each field, {@link #finish}. A call whose
 * value is absent (empty text, the character 0, {@link Fields#ABSENT}) writes nothing.
 */
public final class FixWriter {
    /** The body starts here, and the first two fields are put before it once its length is known. */
    private static final int BODY = 32;

    /** Room for a tag and any number. */
    private static final int FIELD_ROOM = 48;

    /** The bytes of "tag=", for each low tag. */
    private static final long[] ENCODED_TAGS =
            IntStream.range(0, 1024).mapToLong(FixWriter::encode).toArray();

    /** The three characters of each number below 1,000. Most numbers in a message are that small. */
    private static final int[] TRIPLES = IntStream.range(0, 1000)
            .map(n -> (int) ((LongWords.digits(n) | LongWords.ZEROS) >>> 40))
            .toArray();

    private final byte[] prefix;
    private final byte[] second = new byte[3 * Long.BYTES];
    private final Frame frame = new Frame();
    private long secondFrom;
    private long secondUntil;
    private String cachedSender = "";
    private String cachedTarget = "";
    private byte[] compIds = {};
    private byte[] bytes = new byte[1024];
    private int at;

    /** Creates a writer for a BeginString (8), such as {@code FIX.4.2}. */
    public FixWriter(String beginString) {
        if (!beginString.matches("FIXT?\\.[0-9]\\.[0-9]")) {
            throw new IllegalArgumentException(Printable.quote(beginString) + " must be a FIX version such as FIX.4.2");
        }
        prefix = ("8=" + beginString + "\u00019=").getBytes(ISO_8859_1);
    }

    /** Starts a message whose first field will be its type. */
    public FixWriter begin() {
        at = BODY;
        return this;
    }

    /** Starts a message of this type. */
    public FixWriter begin(char msgType) {
        return begin().character(Tags.MSG_TYPE, msgType);
    }

    /** Writes one character, which must be Latin-1 and not the separator. */
    public FixWriter character(int tag, char value) {
        if (value != 0) {
            int start = tag(tag, 0);
            bytes[start] = checked(tag, value);
            end(start + 1);
        }
        return this;
    }

    /**
     * Writes text.
     *
     * @throws IllegalArgumentException if it holds the separator or is not Latin-1
     */
    public FixWriter text(int tag, CharSequence value) {
        // Each usual class has a loop of its own, in which the compiler can inline length and charAt.
        if (value instanceof String string) {
            return string.isEmpty() ? this : string(tag, string);
        } else if (value instanceof StringBuilder builder) {
            return builder(tag, builder);
        }
        return value.isEmpty() ? this : other(tag, value);
    }

    /** Writes tags 49 and 56, which are encoded once for as long as they stay the same. */
    public FixWriter compIds(String sender, String target) {
        if (sender.equals(cachedSender) && target.equals(cachedTarget)) {
            makeRoom(compIds.length);
            System.arraycopy(compIds, 0, bytes, at, compIds.length);
            at += compIds.length;
            return this;
        }
        int start = at;
        text(Tags.SENDER_COMP_ID, sender).text(Tags.TARGET_COMP_ID, target);
        compIds = Arrays.copyOfRange(bytes, start, at);
        cachedSender = sender;
        cachedTarget = target;
        return this;
    }

    /** Writes bytes unchecked, as for a data field after its length. */
    public FixWriter raw(int tag, Text value) {
        if (!value.isEmpty()) {
            int start = tag(tag, value.length());
            System.arraycopy(value.bytes(), 0, bytes, start, value.length());
            end(start + value.length());
        }
        return this;
    }

    /** Writes a whole number. */
    public FixWriter number(int tag, long value) {
        return value == Fields.ABSENT ? this : end(digits(sign(tag(tag, 0), value), Math.abs(value), 1));
    }

    /** Writes a number that is not negative, with leading zeros up to the width. */
    public FixWriter padded(int tag, long value, int width) {
        return end(digits(tag(tag, width), value, width));
    }

    /** Writes a {@link Price} exactly, with no trailing zeros. */
    public FixWriter price(int tag, long price) {
        if (price == Price.NONE) {
            return this;
        }
        long size = Math.abs(price);
        int point = digits(sign(tag(tag, 0), price), size / Price.ONE, 1);
        int fraction = (int) (size % Price.ONE);
        if (fraction == 0) {
            return end(point);
        }
        long digits = LongWords.digits(fraction);
        bytes[point] = '.';
        LongWords.putLong(bytes, point + 1, digits | LongWords.ZEROS);
        return end(point + 1 + Price.DECIMALS - Long.numberOfLeadingZeros(digits) / Byte.SIZE);
    }

    /** Writes epoch nanoseconds as UTC, cut to 0, 3, 6 or 9 decimals of a second. */
    public FixWriter timestamp(int tag, long epochNanos, int decimals) {
        if (epochNanos == Fields.ABSENT) {
            return this;
        }
        if (epochNanos < secondFrom || epochNanos >= secondUntil) {
            cacheSecond(epochNanos);
        }
        int start = tag(tag, 0);
        for (int i = 0; i < 3 * Long.BYTES; i += Long.BYTES) {
            LongWords.putLong(bytes, start + i, LongWords.getLong(second, i));
        }
        int point = start + Timestamps.WHOLE_SECONDS_LENGTH;
        int nanos = (int) (epochNanos - secondFrom);
        bytes[point] = '.';
        return end(
                switch (decimals) {
                    case 0 -> point;
                    case 3 -> digits(point + 1, nanos / 1_000_000, 3);
                    case 6 -> digits(point + 1, nanos / 1000, 6);
                    case 9 -> digits(point + 1, nanos, 9);
                    default ->
                        throw new IllegalArgumentException("a timestamp has 0, 3, 6 or 9 decimals, not " + decimals);
                });
    }

    /** Adds the version, length and checksum. The frame is valid until the next {@link #begin}. */
    public Frame finish() {
        int start = BODY - 1;
        bytes[start] = LongWords.SOH;
        int rest = at - BODY;
        do {
            bytes[--start] = (byte) ('0' + rest % 10);
            rest /= 10;
        } while (rest > 0);
        start -= prefix.length;
        System.arraycopy(prefix, 0, bytes, start, prefix.length);
        padded(Tags.CHECK_SUM, LongWords.checksum(bytes, start, at), 3);
        return frame.wrap(bytes, start, at - start);
    }

    // These three stay apart: as one method, the loop's calls are virtual wherever it is not inlined.
    private FixWriter string(int tag, String value) {
        int length = value.length();
        int start = tag(tag, length);
        byte[] target = bytes;
        for (int i = 0; i < length; i++) {
            target[start + i] = checked(tag, value.charAt(i));
        }
        return end(start + length);
    }

    private FixWriter builder(int tag, StringBuilder value) {
        int length = value.length();
        if (length == 0) {
            return this;
        }
        int start = tag(tag, length);
        byte[] target = bytes;
        for (int i = 0; i < length; i++) {
            target[start + i] = checked(tag, value.charAt(i));
        }
        return end(start + length);
    }

    private FixWriter other(int tag, CharSequence value) {
        int length = value.length();
        int start = tag(tag, length);
        byte[] target = bytes;
        for (int i = 0; i < length; i++) {
            target[start + i] = checked(tag, value.charAt(i));
        }
        return end(start + length);
    }

    /** Writes "tag=", and returns where the value starts. For speed, {@link #at} moves only when the field ends. */
    private int tag(int tag, int extraRoom) {
        makeRoom(extraRoom);
        if (tag < ENCODED_TAGS.length) {
            LongWords.putLong(bytes, at, ENCODED_TAGS[tag]);
            return at + (tag < 10 ? 2 : tag < 100 ? 3 : tag < 1000 ? 4 : 5);
        }
        int end = digits(at, tag, 1);
        bytes[end] = '=';
        return end + 1;
    }

    private void makeRoom(int extra) {
        if (at + FIELD_ROOM + extra > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (at + FIELD_ROOM + extra));
        }
    }

    private void cacheSecond(long epochNanos) {
        long epochSecond = Math.floorDiv(epochNanos, Timestamps.NANOS_PER_SECOND);
        Timestamps.formatSecond(epochSecond, second);
        secondFrom = epochSecond * Timestamps.NANOS_PER_SECOND;
        secondUntil = secondFrom + Timestamps.NANOS_PER_SECOND;
    }

    private FixWriter end(int valueEnd) {
        bytes[valueEnd] = LongWords.SOH;
        at = valueEnd + 1;
        return this;
    }

    /** Writes a minus if there is one, and returns where the digits start. */
    private int sign(int start, long value) {
        if (value >= 0) {
            return start;
        }
        bytes[start] = '-';
        return start + 1;
    }

    /**
     * Writes digits, and returns where they end. The width comes from branches, which the processor predicts. It can
     * therefore start on the next field before these digits are worked out.
     */
    private int digits(int start, long value, int minWidth) {
        if (value >= 1000 || minWidth > 3) {
            return manyDigits(start, value, minWidth);
        }
        int width = Math.max(minWidth, value < 10 ? 1 : value < 100 ? 2 : 3);
        LongWords.putLong(bytes, start, TRIPLES[(int) value] >>> (Byte.SIZE * (3 - width)));
        return start + width;
    }

    private int manyDigits(int start, long value, int minWidth) {
        if (value >= LongWords.EIGHT_DIGITS || minWidth > Long.BYTES) {
            return manyDigits(
                    digits(start, value / LongWords.EIGHT_DIGITS, Math.max(1, minWidth - Long.BYTES)),
                    value % LongWords.EIGHT_DIGITS,
                    Long.BYTES);
        }
        int width = Math.max(
                minWidth,
                value < 10_000 ? 4 : value < 100_000 ? 5 : value < 1_000_000 ? 6 : value < 10_000_000 ? 7 : 8);
        LongWords.putLong(
                bytes, start, (LongWords.digits((int) value) | LongWords.ZEROS) >>> (Byte.SIZE * (Long.BYTES - width)));
        return start + width;
    }

    private static byte checked(int tag, char c) {
        if (c == LongWords.SOH || c > 0xFF) {
            throw new IllegalArgumentException("tag " + tag + " must be Latin-1 text without the separator");
        }
        return (byte) c;
    }

    private static long encode(int tag) {
        String text = tag + "=";
        long word = 0;
        for (int i = 0; i < text.length(); i++) {
            word |= (long) text.charAt(i) << (8 * i);
        }
        return word;
    }
}
