package io.buttonwood.fix.codec;

import java.util.ArrayList;
import java.util.List;

/** Finds what is wrong with a message's framing. Whether a venue would take its content is not judged. */
final class FramingErrors {
    private FramingErrors() {}

    /** Lists the faults of a message that is given as a character for each byte. */
    static List<String> of(String message, List<RawField> fields, TagDictionary names) {
        if (fields.isEmpty()) {
            return List.of("truncated: the message is empty");
        }
        List<String> faults = new ArrayList<>();
        RawField last = fields.get(fields.size() - 1);
        // A field that was cut off cannot be judged.
        List<RawField> whole = last.end() > message.length() ? fields.subList(0, fields.size() - 1) : fields;
        checkPosition(whole, 0, Tags.BEGIN_STRING, "BeginString (8) is not the first field", faults);
        boolean hasLength = checkPosition(whole, 1, Tags.BODY_LENGTH, "BodyLength (9) is not the second field", faults);
        if (hasLength) {
            checkPosition(whole, 2, Tags.MSG_TYPE, "MsgType (35) is not the third field", faults);
        }
        for (int i = 1; i < whole.size(); i++) {
            RawField before = whole.get(i - 1);
            RawField field = whole.get(i);
            if (field.tag() == 0) {
                faults.add("field " + (i + 1) + " is not tag=value");
            } else if (field.isDataAfter(before)
                    && before.count() != field.value().length()) {
                faults.add(wrong(before, names, Integer.toString(field.value().length())));
            }
        }
        if (last.tag() != Tags.CHECK_SUM || last.end() > message.length()) {
            faults.add("truncated: no CheckSum (10) ends it" + (hasLength ? shortfall(message, fields.get(1)) : ""));
            return faults;
        }
        if (hasLength && fields.get(1).count() != last.start() - fields.get(1).end()) {
            faults.add(wrong(
                    fields.get(1),
                    names,
                    Integer.toString(last.start() - fields.get(1).end())));
        }
        String checksum = Integer.toString(
                        1000 + (message.chars().limit(last.start()).sum() & 0xFF))
                .substring(1);
        if (!last.value().equals(checksum)) {
            faults.add(wrong(last, names, checksum));
        }
        return faults;
    }

    private static boolean checkPosition(List<RawField> fields, int index, int tag, String fault, List<String> faults) {
        boolean there = index < fields.size() && fields.get(index).tag() == tag;
        if (!there && index < fields.size()) {
            faults.add(fault);
        }
        return there;
    }

    private static String shortfall(String message, RawField bodyLength) {
        int present = message.length() - bodyLength.end();
        return present < bodyLength.count() ? ", and its body has " + present + " bytes of " + bodyLength.count() : "";
    }

    private static String wrong(RawField field, TagDictionary names, String expected) {
        String value = field.value().isEmpty() ? "empty" : field.value();
        return names.name(field.tag()) + " (" + field.tag() + ") is " + value + ", expected " + expected;
    }
}
