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

    /** The bytes of "tag=", with their count in the top byte. */
    private static final long[] ENCODED_TAGS =
            IntStream.range(0, 1024).mapToLong(FixWriter::encode).toArray();

    private final byte[] prefix;
    private final byte[] second = new byte[Timestamps.WHOLE_SECONDS_LENGTH];
    private final Frame frame = new Frame();
    private long cachedSecond = Long.MIN_VALUE;
    private String cachedSender = "";
    private String cachedTarget = "";
    private byte[] compIds = {};
    private byte[] bytes = new byte[1024];
    private int at;

    /** The begin string is the value of tag 8, such as {@code FIX.4.2}. */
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

    public FixWriter begin(char msgType) {
        return begin().character(Tags.MSG_TYPE, msgType);
    }

    public FixWriter character(int tag, char value) {
        if (value != 0) {
            tag(tag, 0);
            bytes[at++] = checked(tag, value);
            end();
        }
        return this;
    }

    /**
     * Writes text.
     *
     * @throws IllegalArgumentException if it holds the separator or is not Latin-1
     */
    public FixWriter text(int tag, CharSequence value) {
        int length = value.length();
        if (length > 0) {
            tag(tag, length);
            byte[] target = bytes;
            int start = at;
            // A loop for each usual class, so that the compiler can inline its charAt.
            if (value instanceof StringBuilder builder) {
                for (int i = 0; i < length; i++) {
                    target[start + i] = checked(tag, builder.charAt(i));
                }
            } else if (value instanceof String string) {
                for (int i = 0; i < length; i++) {
                    target[start + i] = checked(tag, string.charAt(i));
                }
            } else {
                for (int i = 0; i < length; i++) {
                    target[start + i] = checked(tag, value.charAt(i));
                }
            }
            at = start + length;
            end();
        }
        return this;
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
            tag(tag, value.length());
            System.arraycopy(value.bytes(), 0, bytes, at, value.length());
            at += value.length();
            end();
        }
        return this;
    }

    public FixWriter number(int tag, long value) {
        if (value != Fields.ABSENT) {
            tag(tag, 0);
            digits(sign(value), 1);
            end();
        }
        return this;
    }

    /** Writes a number that is not negative, with leading zeros up to the width. */
    public FixWriter padded(int tag, long value, int width) {
        tag(tag, width);
        digits(value, width);
        return end();
    }

    /** Writes a {@link Price} exactly, with no trailing zeros. */
    public FixWriter price(int tag, long price) {
        if (price == Price.NONE) {
            return this;
        }
        tag(tag, 0);
        long size = sign(price);
        digits(size / Price.ONE, 1);
        int fraction = (int) (size % Price.ONE);
        if (fraction != 0) {
            long digits = Swar.digits(fraction);
            bytes[at++] = '.';
            Swar.putLong(bytes, at, digits | Swar.ZEROS);
            at += Price.DECIMALS - Long.numberOfLeadingZeros(digits) / Byte.SIZE;
        }
        return end();
    }

    /** Writes epoch nanoseconds as UTC, cut to 0, 3, 6 or 9 decimals of a second. */
    public FixWriter timestamp(int tag, long epochNanos, int decimals) {
        if (epochNanos == Fields.ABSENT) {
            return this;
        }
        long epochSecond = Math.floorDiv(epochNanos, Timestamps.NANOS_PER_SECOND);
        if (epochSecond != cachedSecond) {
            Timestamps.formatSecond(epochSecond, second);
            cachedSecond = epochSecond;
        }
        tag(tag, 0);
        System.arraycopy(second, 0, bytes, at, second.length);
        at += second.length;
        long nanos = epochNanos - epochSecond * Timestamps.NANOS_PER_SECOND;
        if (decimals != 0) {
            bytes[at++] = '.';
            digits(
                    switch (decimals) {
                        case 3 -> nanos / 1_000_000;
                        case 6 -> nanos / 1000;
                        case 9 -> nanos;
                        default ->
                            throw new IllegalArgumentException(
                                    "a timestamp has 0, 3, 6 or 9 decimals, not " + decimals);
                    },
                    decimals);
        }
        return end();
    }

    /** Adds the version, length and checksum. The frame is valid until the next {@link #begin}. */
    public Frame finish() {
        int start = BODY - 1;
        bytes[start] = Swar.SOH;
        int rest = at - BODY;
        do {
            bytes[--start] = (byte) ('0' + rest % 10);
            rest /= 10;
        } while (rest > 0);
        start -= prefix.length;
        System.arraycopy(prefix, 0, bytes, start, prefix.length);
        padded(Tags.CHECK_SUM, Swar.checksum(bytes, start, at), 3);
        return frame.wrap(bytes, start, at - start);
    }

    private void tag(int tag, int extraRoom) {
        makeRoom(extraRoom);
        if (tag < ENCODED_TAGS.length) {
            long encoded = ENCODED_TAGS[tag];
            Swar.putLong(bytes, at, encoded);
            at += (int) (encoded >>> 56);
        } else {
            digits(tag, 1);
            bytes[at++] = '=';
        }
    }

    private void makeRoom(int extra) {
        if (at + FIELD_ROOM + extra > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (at + FIELD_ROOM + extra));
        }
    }

    private FixWriter end() {
        bytes[at++] = Swar.SOH;
        return this;
    }

    /** Writes a minus if there is one, and returns the size. */
    private long sign(long value) {
        if (value < 0) {
            bytes[at++] = '-';
        }
        return Math.abs(value);
    }

    private void digits(long value, int minWidth) {
        if (value < Swar.EIGHT_DIGITS && minWidth <= Long.BYTES) {
            long digits = Swar.digits((int) value);
            int width = Math.max(minWidth, Long.BYTES - Long.numberOfTrailingZeros(digits) / Byte.SIZE);
            Swar.putLong(bytes, at, (digits | Swar.ZEROS) >>> (Byte.SIZE * (Long.BYTES - width)));
            at += width;
        } else {
            digits(value / Swar.EIGHT_DIGITS, Math.max(1, minWidth - Long.BYTES));
            digits(value % Swar.EIGHT_DIGITS, Long.BYTES);
        }
    }

    private static byte checked(int tag, char c) {
        if (c == Swar.SOH || c > 0xFF) {
            throw new IllegalArgumentException("tag " + tag + " must be Latin-1 text without the separator");
        }
        return (byte) c;
    }

    private static long encode(int tag) {
        String text = tag + "=";
        long word = (long) text.length() << 56;
        for (int i = 0; i < text.length(); i++) {
            word |= (long) text.charAt(i) << (8 * i);
        }
        return word;
    }
}
