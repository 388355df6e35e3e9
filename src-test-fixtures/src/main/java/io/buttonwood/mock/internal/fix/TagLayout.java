package io.buttonwood.mock.internal.fix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The tags of a message or a header, declared as text: {@code 11! 78[79 80]} is a required tag 11, and a group that is
 * counted by 78 and whose entries begin with 79.
 */
final class TagLayout {
    private static final Pattern TOKEN = Pattern.compile("([0-9]+)(!?)(\\[?)|]");

    private final Set<Integer> tags = new HashSet<>();
    private final List<Integer> required = new ArrayList<>();
    private final Map<Integer, Integer> counterByMember = new HashMap<>();
    private final Map<Integer, Integer> firstMemberByCounter = new TreeMap<>();

    TagLayout(String declaration) {
        Deque<Integer> counters = new ArrayDeque<>();
        Matcher token = TOKEN.matcher(declaration);
        while (token.find()) {
            if (token.group(1) == null) {
                counters.pop();
                continue;
            }
            int tag = Integer.parseInt(token.group(1));
            tags.add(tag);
            if (!token.group(2).isEmpty()) {
                required.add(tag);
            }
            if (!counters.isEmpty()) {
                counterByMember.put(tag, counters.getFirst());
                firstMemberByCounter.putIfAbsent(counters.getFirst(), tag);
            }
            if (!token.group(3).isEmpty()) {
                counters.push(tag);
            }
        }
    }

    boolean defines(int tag) {
        return tags.contains(tag);
    }

    /** Returns whether a tag belongs to a group whose counter has been seen. */
    boolean isInGroup(int tag, Set<Integer> seen) {
        return seen.contains(counterByMember.get(tag));
    }

    /** Returns an error for the first missing tag or miscounted group, or null. */
    @Nullable
    SessionError checkComplete(FixMessage message, Set<Integer> seen) {
        for (int tag : required) {
            if (!seen.contains(tag)) {
                return SessionError.of(SessionError.MISSING_TAG, tag, "is required");
            }
        }
        for (int tag : seen) {
            Integer counter = counterByMember.get(tag);
            if (counter != null && !seen.contains(counter)) {
                return SessionError.of(SessionError.MISSING_TAG, counter, "is required with tag " + tag);
            }
            Integer first = firstMemberByCounter.get(tag);
            if (first != null && !isCounted(message, tag, first)) {
                return SessionError.of(
                        SessionError.WRONG_GROUP_COUNT, tag, "is not the number of entries in its group");
            }
        }
        return null;
    }

    private static boolean isCounted(FixMessage message, int counter, int firstMember) {
        long outstanding = 0;
        for (FixMessage.Entry entry : message.entries()) {
            if (entry.tag() == counter) {
                outstanding += FixMessage.toNumber(entry.value());
            } else if (entry.tag() == firstMember) {
                outstanding--;
            }
        }
        return outstanding == 0;
    }
}
