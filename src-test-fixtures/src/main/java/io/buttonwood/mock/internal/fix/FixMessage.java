package io.buttonwood.mock.internal.fix;

import io.buttonwood.mock.internal.market.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An inbound message, split into fields but not yet judged. */
final class FixMessage {
    /** Stands for a tag that is no number. The value is then the whole field. */
    static final int BAD_TAG = 0;

    /** The tag of each data field, by the tag of its length. */
    static final Map<Integer, Integer> DATA_BY_LENGTH =
            Map.of(90, 91, 93, 89, 95, 96, 212, 213, 348, 349, 350, 351, 354, 355, 362, 363, 364, 365);

    private static final Set<Integer> SECRETS = Set.of(Tag.RAW_DATA, Tag.PASSWORD, Tag.NEW_PASSWORD);
    private static final int MAX_DIGITS = 9;

    record Entry(int tag, String value) {}

    private final String frame;
    private final List<Entry> entries;

    private FixMessage(String frame, List<Entry> entries) {
        this.frame = frame;
        this.entries = entries;
    }

    static FixMessage parse(String frame) {
        List<Entry> entries = new ArrayList<>();
        Entry previous = new Entry(BAD_TAG, "");
        int start = 0;
        while (start < frame.length()) {
            int end = frame.indexOf(Framer.SOH, start);
            end = end < 0 ? frame.length() : end;
            int equals = frame.indexOf('=', start);
            int tag = equals < 0 || equals > end || frame.charAt(start) == '0'
                    ? -1
                    : toNumber(frame.substring(start, equals));
            if (tag > 0 && DATA_BY_LENGTH.getOrDefault(previous.tag(), BAD_TAG) == tag) {
                // Data may hold the separator. If the length is wrong, the dictionary says so.
                int dataEnd = equals + 1 + toNumber(previous.value());
                end = dataEnd < frame.length() && frame.charAt(dataEnd) == Framer.SOH ? dataEnd : end;
            }
            previous = tag > 0
                    ? new Entry(tag, frame.substring(equals + 1, end))
                    : new Entry(BAD_TAG, frame.substring(start, end));
            entries.add(previous);
            start = end + 1;
        }
        return new FixMessage(frame, entries);
    }

    /** The value of up to nine digits, or -1 for anything else. */
    static int toNumber(String text) {
        boolean digits = !text.isEmpty() && text.length() <= MAX_DIGITS;
        for (int i = 0; digits && i < text.length(); i++) {
            digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return digits ? Integer.parseInt(text) : -1;
    }

    List<Entry> entries() {
        return entries;
    }

    String type() {
        return text(Tag.MSG_TYPE);
    }

    int sequenceNumber() {
        return number(Tag.MSG_SEQ_NUM);
    }

    boolean has(int tag) {
        return find(tag) != null;
    }

    @Nullable
    String find(int tag) {
        for (Entry entry : entries) {
            if (entry.tag() == tag) {
                return entry.value();
            }
        }
        return null;
    }

    /** Empty if absent. */
    String text(int tag) {
        return Objects.requireNonNullElse(find(tag), "");
    }

    /** -1 if absent or ill-formed. */
    int number(int tag) {
        return toNumber(text(tag));
    }

    boolean flag(int tag) {
        return text(tag).equals("Y");
    }

    /** Keeps only the frame, which is far smaller than its fields. Of a group, the first entry is given. */
    Terms.Source asSource() {
        String kept = frame;
        return () -> {
            Map<String, String> fields = new LinkedHashMap<>();
            parse(kept).entries.forEach(entry -> fields.putIfAbsent(Integer.toString(entry.tag()), entry.value()));
            return fields;
        };
    }

    /** With bars for separators, and no passwords. */
    String readable() {
        StringBuilder out = new StringBuilder(frame.length());
        for (Entry entry : entries) {
            if (entry.tag() != BAD_TAG) {
                out.append(entry.tag()).append('=');
            }
            out.append(SECRETS.contains(entry.tag()) ? "***" : entry.value()).append('|');
        }
        return out.toString();
    }
}
