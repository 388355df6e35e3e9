package io.buttonwood.mock.internal.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into frames with a true length and checksum. Each byte is held as one Latin-1 character. */
public final class Framer {
    public static final char SOH = '\u0001';

    private static final int MAX_BODY = 64 * 1024;
    private static final int TRAILER_LENGTH = "10=000|".length();
    private static final int EXCERPT = 300;
    private static final String START = "8=FIX";
    private static final Pattern HEAD = Pattern.compile("8=FIX[.0-9T]{1,8}\u00019=([0-9]{1,9})\u0001(?=35=)");
    private static final Pattern TRAILER = Pattern.compile("\u000110=([0-9]{3})\u0001");

    private final StringBuilder buffer = new StringBuilder();
    private final Consumer<String> garbled;
    private int position;
    private boolean skipping;

    /** Creates a framer that calls {@code garbled} once for each stretch of bytes that it throws away. */
    public Framer(Consumer<String> garbled) {
        this.garbled = garbled;
    }

    /** Puts BeginString (8) and BodyLength (9) before a message's other fields, and CheckSum (10) after them. */
    public static String frame(String beginString, String body) {
        String summed = "8=" + beginString + SOH + "9=" + body.length() + SOH + body;
        return summed + "10=" + checksum(summed) + SOH;
    }

    private static String checksum(CharSequence text) {
        return Integer.toString(1000 + text.chars().sum() % 256).substring(1);
    }

    public void append(ByteBuffer bytes) {
        buffer.delete(0, position).append(ISO_8859_1.decode(bytes));
        position = 0;
    }

    /** Returns the next good frame, or null until more bytes come. */
    public @Nullable String next() {
        while (!skipping || findStart()) {
            Matcher head = HEAD.matcher(buffer).region(position, buffer.length());
            if (!head.lookingAt()) {
                if (head.hitEnd()) {
                    return null;
                }
                skip("a message must begin with BeginString (8), BodyLength (9) and MsgType (35)");
                continue;
            }
            int length = Integer.parseInt(head.group(1));
            if (length > MAX_BODY) {
                skip("BodyLength (9) " + length + " is over the limit of " + MAX_BODY);
                continue;
            }
            int bodyEnd = head.end() + length;
            int end = bodyEnd + TRAILER_LENGTH;
            if (end > buffer.length()) {
                return null;
            }
            Matcher trailer = TRAILER.matcher(buffer).region(bodyEnd - 1, end);
            String sum = checksum(buffer.substring(position, bodyEnd));
            if (!trailer.matches()) {
                skip("BodyLength (9) " + length + " does not lead to a three-digit CheckSum (10)");
            } else if (!trailer.group(1).equals(sum)) {
                skip("CheckSum (10) is " + trailer.group(1) + " but the bytes sum to " + sum);
            } else {
                String frame = buffer.substring(position, end);
                position = end;
                return frame;
            }
        }
        return null;
    }

    private void skip(String problem) {
        String excerpt = buffer.substring(position, Math.min(buffer.length(), position + EXCERPT));
        position++;
        skipping = true;
        garbled.accept(problem + ": " + FixMessage.parse(excerpt).readable());
    }

    private boolean findStart() {
        int start = buffer.indexOf(START, position);
        skipping = start < 0;
        // The last few bytes may be the first of the next message.
        position = skipping ? Math.max(position, buffer.length() - START.length()) : start;
        return !skipping;
    }
}
