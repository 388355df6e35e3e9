package io.buttonwood.fix.codec;

import io.buttonwood.api.Fields;
import io.buttonwood.api.Price;
import io.buttonwood.api.RawMessage;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Text;
import java.util.Arrays;
import java.util.Objects;

/**
 * Reads the fields of one message at a time, on one thread. It parses only as far as it is asked. It never throws on
 * bad content: a field that is empty or cannot be read is absent. Of a repeated tag, the first counts.
 *
 * <p>To read a broker's own tag in a callback: {@code reader.wrap(fill.message()).string(5001)}.
 */
public final class FixReader {
    private static final int DIRECT_TAGS = 1024;

    /** For a low tag, the index of its first field, plus one, plus {@link #base}. */
    private final long[] direct = new long[DIRECT_TAGS];

    private final Text copy = new Text();
    private int[] tags = new int[64];
    private int[] starts = new int[64];
    private int[] ends = new int[64];
    private byte[] bytes = {};

    /** The count of fields in all earlier messages. It marks their entries in {@link #direct} as stale. */
    private long base;

    private int count;
    private int next;
    private int limit;

    /** Starts to read a frame, which must stay unchanged while it is read. */
    public FixReader wrap(Frame message) {
        return wrap(message.bytes(), message.offset(), message.length());
    }

    /** Starts to read a copy of an event's message. */
    public FixReader wrap(RawMessage message) {
        message.copyTo(copy.resize(message.length()), 0);
        return wrap(copy.bytes(), 0, copy.length());
    }

    private FixReader wrap(byte[] source, int offset, int length) {
        base += count;
        count = 0;
        bytes = source;
        next = offset;
        limit = offset + length;
        return this;
    }

    /** Returns whether the tag is there, with a value. */
    public boolean has(int tag) {
        return find(tag) >= 0;
    }

    /** Returns the tag's value if it is one character, and otherwise 0. */
    public char character(int tag) {
        int field = find(tag);
        return field >= 0 && ends[field] - starts[field] == 1 ? (char) (bytes[starts[field]] & 0xFF) : 0;
    }

    /** Returns whether the value is Y. */
    public boolean flag(int tag) {
        return character(tag) == 'Y';
    }

    /** Returns the value as a whole number, or {@link Fields#ABSENT}. Zeros after a decimal point are allowed. */
    public long number(int tag) {
        int field = find(tag);
        return field < 0 ? Fields.ABSENT : Decimals.whole(bytes, starts[field], ends[field]);
    }

    /** Returns the value as a {@link Price}, rounded to eight decimals, or {@link Price#NONE}. */
    public long price(int tag) {
        int field = find(tag);
        return field < 0 ? Price.NONE : Decimals.price(bytes, starts[field], ends[field]);
    }

    /** Returns whether {@link #price} loses digits. */
    public boolean isRounded(int tag) {
        int field = find(tag);
        return field >= 0 && Decimals.isRounded(bytes, starts[field], ends[field]);
    }

    /** Returns a UTC timestamp of any precision as epoch nanoseconds, or {@link Fields#ABSENT}. */
    public long timestamp(int tag) {
        int field = find(tag);
        return field < 0 ? Fields.ABSENT : Timestamps.parse(bytes, starts[field], ends[field]);
    }

    /** Copies the tag's value into the text, which is left empty if the tag is absent. */
    public Text text(int tag, Text into) {
        int field = find(tag);
        return field < 0 ? into.clear() : valueAt(field, into);
    }

    /** Returns the tag's value as a new string, which is empty if the tag is absent. */
    public String string(int tag) {
        return text(tag, new Text()).toString();
    }

    /** Returns whether the value is exactly this. */
    public boolean is(int tag, CharSequence value) {
        int field = find(tag);
        if (field < 0 || ends[field] - starts[field] != value.length()) {
            return false;
        }
        for (int i = 0; i < value.length(); i++) {
            if ((bytes[starts[field] + i] & 0xFF) != value.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the number of fields, for reading them in order. */
    public int size() {
        parseUpTo(0);
        return count;
    }

    /** Returns the tag of a field, by an index below {@link #size()}. */
    public int tagAt(int index) {
        return tags[Objects.checkIndex(index, count)];
    }

    /** Copies the value of a field, by an index below {@link #size()}. */
    public Text valueAt(int index, Text into) {
        return into.set(bytes, starts[Objects.checkIndex(index, count)], ends[index] - starts[index]);
    }

    private int find(int tag) {
        if (tag >= 0 && tag < DIRECT_TAGS) {
            if (direct[tag] <= base && next < limit) {
                parseUpTo(tag);
            }
            return (int) Math.max(0, direct[tag] - base) - 1;
        }
        for (int i = 0, size = size(); i < size; i++) {
            if (tags[i] == tag) {
                return i;
            }
        }
        return -1;
    }

    /** Indexes fields until it has found this tag. With 0, it reads to the end. */
    private void parseUpTo(int wanted) {
        byte[] source = bytes;
        int to = limit;
        int at = next;
        int last = count == 0 ? 0 : tags[count - 1];
        while (at < to) {
            int tag = 0;
            for (int digit; at < to && (digit = source[at] - '0') >= 0 && digit <= 9 && tag < 100_000_000; at++) {
                tag = tag * 10 + digit;
            }
            if (at == to || source[at] != '=' || tag == 0) {
                at = LongWords.findSeparator(source, at, to) + 1;
                continue;
            }
            int start = at + 1;
            int end = Tags.isData(tag, last) ? endOfData(start) : LongWords.findSeparator(source, start, to);
            at = end + 1;
            if (end > start) {
                add(tag, start, end);
                last = tag;
                if (tag == wanted) {
                    break;
                }
            }
        }
        next = at;
    }

    /** Returns the first separator at or after a data field's stated end. An impossible length counts as 0. */
    private int endOfData(int start) {
        long length = Decimals.whole(bytes, starts[count - 1], ends[count - 1]);
        return LongWords.findSeparator(
                bytes, length >= 0 && length < limit - start ? start + (int) length : start, limit);
    }

    private void add(int tag, int start, int end) {
        if (count == tags.length) {
            tags = Arrays.copyOf(tags, 2 * count);
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
        }
        tags[count] = tag;
        starts[count] = start;
        ends[count] = end;
        count++;
        if (tag < DIRECT_TAGS && direct[tag] <= base) {
            direct[tag] = base + count;
        }
    }
}
