package io.buttonwood.mock.internal.fix;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which tags each inbound message may have, and what they may hold. */
public final class Dictionary {
    private static final int FIRST_CUSTOM_TAG = 5000;
    private static final TagLayout TRAILER = new TagLayout("93 89 10!");

    private final TagLayout header;
    private final Map<String, TagLayout> bodies = new HashMap<>();
    private final Map<Integer, Predicate<String>> formats = new HashMap<>();
    private final Map<Integer, Predicate<String>> values = new HashMap<>();
    private boolean ignoresUndefined;
    private int firstFreeTag = FIRST_CUSTOM_TAG;

    public Dictionary(String header) {
        this.header = new TagLayout(header);
    }

    public Dictionary message(String type, String layout) {
        bodies.put(type, new TagLayout(layout));
        return this;
    }

    public Dictionary format(Predicate<String> format, int... tags) {
        for (int tag : tags) {
            formats.put(tag, format);
        }
        return this;
    }

    /** Requires a tag to hold one of these characters. */
    public Dictionary oneOf(int tag, String characters) {
        return matching("[" + characters + "]", tag);
    }

    /** Requires the whole value of each tag to match this pattern. */
    public Dictionary matching(String pattern, int... tags) {
        for (int tag : tags) {
            values.put(tag, Pattern.compile(pattern).asMatchPredicate());
        }
        return this;
    }

    /** Lets a message have tags that are not in its layout. Their values are still checked. */
    public Dictionary ignoreUndefinedTags() {
        ignoresUndefined = true;
        return this;
    }

    /** Makes tags from 5000 up subject to the layouts too. By default any message may have them. */
    public Dictionary rejectCustomTags() {
        firstFreeTag = Integer.MAX_VALUE;
        return this;
    }

    /** Requires a tag to hold one or more of these characters, with spaces between. */
    Dictionary someOf(int tag, String characters) {
        return matching("[" + characters + "](?: [" + characters + "])*+", tag);
    }

    /** Returns the message's first error, or null. If its type is not declared, any body passes. */
    public @Nullable SessionError check(FixMessage message) {
        TagLayout body = bodies.get(message.type());
        Set<Integer> seen = new LinkedHashSet<>();
        boolean pastHeader = false;
        FixMessage.Entry previous = message.entries().get(0);
        for (FixMessage.Entry entry : message.entries()) {
            int tag = entry.tag();
            if (tag == FixMessage.BAD_TAG) {
                return new SessionError(
                        SessionError.INVALID_TAG, tag, "a field after tag " + previous.tag() + " has no tag number");
            }
            // Some venues use a header tag in a group too.
            boolean inHeader = header.defines(tag) && !(body != null && body.isInGroup(tag, seen));
            TagLayout part = inHeader ? header : TRAILER.defines(tag) ? TRAILER : body;
            if (pastHeader && inHeader) {
                return SessionError.of(SessionError.TAG_OUT_OF_ORDER, tag, "belongs in the header, before the body");
            }
            // A custom tag may be meant for the header or the body.
            pastHeader |= !inHeader && tag < firstFreeTag;
            if (part != null) {
                if (!part.defines(tag) && tag < firstFreeTag && !ignoresUndefined) {
                    return SessionError.of(SessionError.UNDEFINED_TAG, tag, "is not defined for this message type");
                }
                if (!seen.add(tag) && !part.isInGroup(tag, seen)) {
                    return SessionError.of(SessionError.REPEATED_TAG, tag, "appears more than once");
                }
                SessionError error = checkValue(entry, previous);
                if (error != null) {
                    return error;
                }
            }
            previous = entry;
        }
        SessionError error = header.checkComplete(message, seen);
        return error != null || body == null ? error : body.checkComplete(message, seen);
    }

    private @Nullable SessionError checkValue(FixMessage.Entry entry, FixMessage.Entry previous) {
        int tag = entry.tag();
        String value = entry.value();
        if (value.isEmpty()) {
            return SessionError.of(SessionError.EMPTY_VALUE, tag, "has no value");
        }
        boolean followsLength = FixMessage.DATA_BY_LENGTH.getOrDefault(previous.tag(), FixMessage.BAD_TAG) == tag;
        if (FixMessage.DATA_BY_LENGTH.containsValue(tag)
                && !(followsLength && FixMessage.toNumber(previous.value()) == value.length())) {
            return SessionError.of(SessionError.WRONG_FORMAT, tag, "must come straight after its true length");
        }
        if (!formats.getOrDefault(tag, any -> true).test(value)) {
            return SessionError.of(SessionError.WRONG_FORMAT, tag, "has the ill-formed value " + value);
        }
        if (!values.getOrDefault(tag, any -> true).test(value)) {
            return SessionError.of(SessionError.WRONG_VALUE, tag, "does not allow the value " + value);
        }
        return null;
    }
}
