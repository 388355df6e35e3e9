package io.buttonwood.mock.internal.arca;

import io.buttonwood.mock.internal.fix.Body;
import io.buttonwood.mock.internal.fix.FixMessage;
import io.buttonwood.mock.internal.fix.FixVersion;
import io.buttonwood.mock.internal.fix.Tag;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An outbound application message in the making. A later value for a tag takes the earlier one's place. */
final class Answer {
    private static final List<Integer> HEADER =
            List.of(Tag.TARGET_SUB_ID, Tag.ON_BEHALF_OF_COMP_ID, Tag.DELIVER_TO_COMP_ID);

    private final Map<Integer, String> fields = new LinkedHashMap<>();

    /** Addressed to the desk that sent the request. */
    static Answer to(FixMessage request) {
        return new Answer().set(Tag.TARGET_SUB_ID, request.text(Tag.SENDER_SUB_ID));
    }

    /** An empty value leaves the tag out. */
    Answer set(int tag, String value) {
        fields.put(tag, value);
        return this;
    }

    Answer set(int tag, long value) {
        return set(tag, Long.toString(value));
    }

    Answer copy(FixMessage from, int... tags) {
        for (int tag : tags) {
            set(tag, from.text(tag));
        }
        return this;
    }

    String get(int tag) {
        return fields.getOrDefault(tag, "");
    }

    Body toBody(String type, FixVersion version) {
        Body body = new Body(type);
        HEADER.forEach(tag -> body.add(tag, fields.get(tag)));
        fields.forEach((tag, value) -> {
            if (!HEADER.contains(tag) && !(tag == Tag.EXEC_TYPE && version == FixVersion.FIX40)) {
                body.add(tag, value);
            }
        });
        return body;
    }
}
