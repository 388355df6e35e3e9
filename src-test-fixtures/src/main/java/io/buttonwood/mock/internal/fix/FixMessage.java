package io.buttonwood.mock.internal.fix;

import io.buttonwood.api.Price;
import io.buttonwood.mock.internal.market.Refusal;
import io.buttonwood.mock.internal.market.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An inbound message, split into fields but not yet checked. */
public final class FixMessage {
    /** Stands for a tag that is no number. The value is then the whole field. */
    static final int BAD_TAG = 0;

    /** The tag of each data field, by the tag of its length. */
    static final Map<Integer, Integer> DATA_BY_LENGTH =
            Map.of(90, 91, 93, 89, 95, 96, 212, 213, 348, 349, 350, 351, 354, 355, 362, 363, 364, 365);

    /** A message with no fields, from which the venue builds its own. */
    public static final FixMessage EMPTY = of(List.of());

    private static final Set<Integer> SECRETS = Set.of(Tag.RAW_DATA, Tag.PASSWORD, Tag.NEW_PASSWORD);
    private static final int MAX_DIGITS = 9;

    public record Entry(int tag, String value) {}

    private final String frame;
    private final List<Entry> entries;

    private FixMessage(String frame, List<Entry> entries) {
        this.frame = frame;
        this.entries = entries;
    }

    public static FixMessage parse(String frame) {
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

    /** Parses up to nine digits. Returns -1 for anything else. */
    static int toNumber(String text) {
        boolean digits = !text.isEmpty() && text.length() <= MAX_DIGITS;
        for (int i = 0; digits && i < text.length(); i++) {
            digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return digits ? Integer.parseInt(text) : -1;
    }

    public List<Entry> entries() {
        return entries;
    }

    public String type() {
        return text(Tag.MSG_TYPE);
    }

    public int sequenceNumber() {
        return number(Tag.MSG_SEQ_NUM);
    }

    public boolean has(int tag) {
        return find(tag) != null;
    }

    public @Nullable String find(int tag) {
        for (Entry entry : entries) {
            if (entry.tag() == tag) {
                return entry.value();
            }
        }
        return null;
    }

    /** Returns a tag's value, or the empty string if it is absent. */
    public String text(int tag) {
        return Objects.requireNonNullElse(find(tag), "");
    }

    /** Returns a tag's value as a number, or -1 if it is absent or ill-formed. */
    public int number(int tag) {
        return toNumber(text(tag));
    }

    /** Reads a decimal as a {@link Price}, which is {@link Price#NONE} if the tag is absent. */
    public long decimal(int tag) throws Refusal {
        try {
            return has(tag) ? Price.of(text(tag)) : Price.NONE;
        } catch (IllegalArgumentException e) {
            throw Refusal.broken("tag " + tag + ": " + e.getMessage());
        }
    }

    public boolean flag(int tag) {
        return text(tag).equals("Y");
    }

    /** Returns whether a tag has one of these values. An absent tag has the empty value. */
    public boolean is(int tag, String... values) {
        return List.of(values).contains(text(tag));
    }

    /** Returns a message of only the fields with these tags. */
    public FixMessage select(IntPredicate tags) {
        return of(entries.stream().filter(entry -> tags.test(entry.tag())).toList());
    }

    /** Returns these fields followed by the other's. A tag that is in both is read from this message. */
    public FixMessage plus(FixMessage other) {
        return of(Stream.concat(entries.stream(), other.entries.stream()).toList());
    }

    public FixMessage plus(int tag, String value) {
        return plus(of(List.of(new Entry(tag, value))));
    }

    /** Adds a field, unless the message already has the tag or the value is empty. */
    public FixMessage withDefault(int tag, String value) {
        return has(tag) || value.isEmpty() ? this : plus(tag, value);
    }

    /** Returns the group's entries that come straight after its counter. Each begins with the same tag. */
    public List<FixMessage> group(int counter, Set<Integer> members) {
        List<Entry> run = entries.stream()
                .dropWhile(entry -> entry.tag() != counter)
                .skip(1)
                .takeWhile(entry -> members.contains(entry.tag()))
                .toList();
        List<FixMessage> group = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= run.size(); end++) {
            if (end == run.size() || run.get(end).tag() == run.get(0).tag()) {
                group.add(of(run.subList(start, end)));
                start = end;
            }
        }
        return group;
    }

    /** Returns each side of a cross as one message: its entry of NoSides (552), then the shared fields. */
    public List<FixMessage> sides(Set<Integer> partyTags, Set<Integer> legTags) {
        Set<Integer> sideTags = new HashSet<>(partyTags);
        sideTags.addAll(legTags);
        FixMessage shared = select(tag -> !sideTags.contains(tag));
        return group(Tag.NO_SIDES, sideTags).stream()
                .map(side -> side.plus(shared))
                .toList();
    }

    private static FixMessage of(List<Entry> entries) {
        StringBuilder frame = new StringBuilder();
        entries.forEach(entry ->
                frame.append(entry.tag()).append('=').append(entry.value()).append(Framer.SOH));
        return new FixMessage(frame.toString(), entries);
    }

    /** Wraps the raw frame, which takes far less memory than its fields. A repeated tag gives its first value. */
    public Terms.Source asSource() {
        String kept = frame;
        return () -> {
            Map<String, String> fields = new LinkedHashMap<>();
            parse(kept).entries.forEach(entry -> fields.putIfAbsent(Integer.toString(entry.tag()), entry.value()));
            return fields;
        };
    }

    /** Returns the message with bars for separators, and its passwords masked. */
    public String readable() {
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
