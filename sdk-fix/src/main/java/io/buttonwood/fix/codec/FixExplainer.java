package io.buttonwood.fix.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.buttonwood.fix.internal.NameFiles;
import io.buttonwood.session.spi.Explainer;
import io.buttonwood.session.spi.Explanation;
import io.buttonwood.session.spi.Explanation.Entry;
import io.buttonwood.session.spi.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Explains FIX messages by the standard's names, and by those that a dialect adds. It is immutable, so safe on any
 * thread and for any time. A value is read as UTF-8 if it is valid as such, and otherwise as Latin-1.
 */
public final class FixExplainer implements Explainer {
    private static final TagDictionary FIX44 = TagDictionary.NONE.with(NameFiles.read("fix44"));
    private static final FixExplainer STANDARD = new FixExplainer(FIX44.with(NameFiles.read("fix42")), FIX44);

    private static final Set<String> UP_TO_FIX42 = Set.of("FIX.4.0", "FIX.4.1", "FIX.4.2");
    /** Logon, Logout and UserRequest, where RawData is a credential. */
    private static final Set<String> WITH_CREDENTIALS = Set.of("A", "5", "BE", "");

    private static final Pattern HEAD = Pattern.compile("8=FIX[^\\x01]{0,11}\\x019=0{0,9}([0-9]{1,9})\\x01");
    private static final int LONGEST_HEAD = 40;

    private final TagDictionary upToFix42;
    private final TagDictionary later;

    private FixExplainer(TagDictionary upToFix42, TagDictionary later) {
        this.upToFix42 = upToFix42;
        this.later = later;
    }

    /**
     * Returns the explainer of standard FIX. It uses the names of FIX 4.2 for a message of that version or an older
     * one, and those of FIX 4.4 for any other.
     */
    public static FixExplainer standard() {
        return STANDARD;
    }

    /**
     * Returns a copy with more names. Each line has a tag's number, its name, and any values, with semicolons between.
     *
     * <pre>
     * # A comment
     * 5001 Urgency 1=Low; 2=High
     * 35 MsgType ...; U1=BasketOrder
     * 5002 DeskPin ***
     * </pre>
     *
     * <p>A line takes the place of what was known of its tag, unless it has {@code ...}, which keeps the other values.
     * With {@code ***} the value is masked, as tags 554 and 925 always are. Values may go on in the next line, after a
     * semicolon. The meanings of tag 35 are the names of the messages.
     *
     * @throws IllegalArgumentException if a line is not of this form
     */
    public FixExplainer with(String names) {
        return new FixExplainer(upToFix42.with(names), later.with(names));
    }

    @Override
    public int frameLength(byte[] bytes, int offset, int length) {
        Matcher head = HEAD.matcher(new String(bytes, offset, Math.min(length, LONGEST_HEAD), ISO_8859_1));
        if (head.lookingAt()) {
            return head.end() + Integer.parseInt(head.group(1)) + FixFramer.TRAILER;
        }
        return head.hitEnd() ? 0 : -1;
    }

    @Override
    public Explanation explain(Frame message) {
        String text = new String(message.bytes(), message.offset(), message.length(), ISO_8859_1);
        List<RawField> fields = RawField.split(text);
        TagDictionary names = UP_TO_FIX42.contains(first(fields, Tags.BEGIN_STRING)) ? upToFix42 : later;
        String type = first(fields, Tags.MSG_TYPE);
        List<Entry> entries = new ArrayList<>(fields.size());
        boolean secret = false;
        for (RawField field : fields) {
            int tag = field.tag();
            // A piece with no tag may be the rest of the secret before it.
            secret = tag == 0 ? secret : isSecret(tag, type, names);
            entries.add(
                    secret
                            ? new Entry(tag, names.name(tag), TagDictionary.MASK, "")
                            : new Entry(tag, names.name(tag), readable(field.value()), meaning(field, names)));
        }
        return new Explanation(names.meaning(Tags.MSG_TYPE, type), entries, FramingErrors.of(text, fields, names));
    }

    private static boolean isSecret(int tag, String type, TagDictionary names) {
        return switch (tag) {
            case Tags.PASSWORD, Tags.NEW_PASSWORD -> true;
            case Tags.RAW_DATA -> names.isSecret(tag) && WITH_CREDENTIALS.contains(type);
            default -> names.isSecret(tag);
        };
    }

    private static String meaning(RawField field, TagDictionary names) {
        return switch (field.tag()) {
            case Tags.REF_TAG_ID -> names.name(field.count());
            case Tags.REF_MSG_TYPE -> names.meaning(Tags.MSG_TYPE, field.value());
            default -> names.meaning(field.tag(), field.value());
        };
    }

    private static String first(List<RawField> fields, int tag) {
        for (RawField field : fields) {
            if (field.tag() == tag) {
                return field.value();
            }
        }
        return "";
    }

    private static String readable(String latin1) {
        byte[] bytes = latin1.getBytes(ISO_8859_1);
        String utf8 = new String(bytes, UTF_8);
        return Arrays.equals(utf8.getBytes(UTF_8), bytes) ? utf8 : latin1;
    }
}
