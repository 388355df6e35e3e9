package io.buttonwood.fix.session;

import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.MsgType;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.session.spi.Frame;
import io.buttonwood.session.spi.Text;

/** Rewrites a session message without its secrets. The journal gets that copy, as does every log, event and tool. */
final class SecretMasker {
    private static final String MASK = "***";

    private final FixReader reader = new FixReader();
    private final FixWriter writer;
    private final FixSession session;
    private final String password;

    SecretMasker(FixSession session) {
        this.session = session;
        writer = new FixWriter(session.beginString());
        password = session.password();
    }

    /** Returns the frame itself if it holds no secret, or else a copy that is valid until the next call. */
    Frame mask(Frame message) {
        reader.wrap(message);
        writer.begin();
        boolean changed = false;
        Text value = new Text();
        for (int i = 0; i < reader.size(); i++) {
            int tag = reader.tagAt(i);
            String text = reader.valueAt(i, value).toString();
            String masked = switch (tag) {
                case Tags.RAW_DATA_LENGTH -> session.isSecret(Tags.RAW_DATA) ? Integer.toString(MASK.length()) : text;
                // A venue may quote what it refused.
                case Tags.TEXT, Tags.ENCODED_TEXT -> withoutPassword(text);
                case Tags.ENCODED_TEXT_LEN ->
                    Integer.toString(
                            withoutPassword(reader.string(Tags.ENCODED_TEXT)).length());
                default -> session.isSecret(tag) ? MASK : text;
            };
            changed |= !masked.equals(text);
            if (tag != Tags.BEGIN_STRING && tag != Tags.BODY_LENGTH && tag != Tags.CHECK_SUM) {
                writer.raw(tag, value.set(masked));
            }
        }
        return changed ? writer.finish() : message;
    }

    /** Returns whether a message of this type could hold a secret. */
    boolean covers(char type) {
        boolean reject = type == MsgType.REJECT || type == MsgType.BUSINESS_MESSAGE_REJECT;
        return type == MsgType.LOGON || type == MsgType.LOGOUT || (reject && !password.isEmpty());
    }

    private String withoutPassword(String text) {
        return password.isEmpty() ? text : text.replace(password, MASK);
    }
}
