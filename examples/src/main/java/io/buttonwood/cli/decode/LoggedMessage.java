package io.buttonwood.cli.decode;

import io.buttonwood.fix.codec.Tags;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The FIX message at the front of a log, taken up to its checksum or to where it breaks off, with SOH put back. */
final class LoggedMessage {
    static final char SOH = 1;
    /** Stands for a separator that no tag follows, which is most likely part of a value. No byte has this value. */
    static final char IN_TEXT = 0x100;
    /** Stands for a separator in a data field, which most likely was SOH. */
    static final char IN_DATA = 0x101;

    /** Each message shows its own separator: whatever stands between its first two fields. */
    private static final Pattern START =
            Pattern.compile("8=FIXT?\\.[0-9]\\.[0-9](?:SP[0-9])?(\\\\(?:x|u00|0)01|#001|[^=0-9a-z]{0,8})9=");

    private static final int LONGEST_START = 23;
    private static final int LONGEST = 1 << 20;
    private static final int MOST_DIGITS = 9;
    private static final int CHECKSUM_DIGITS = 3;

    private final PeekableInput in;
    private final String separator;
    private final boolean spansLines;
    private final StringBuilder text = new StringBuilder(256);
    private int at;
    private long statedLength;
    private boolean complete;

    /** Looks ahead, and skips nothing. */
    LoggedMessage(PeekableInput in, String separator, boolean spansLines) throws IOException {
        this.in = in;
        this.separator = separator;
        this.spansLines = spansLines;
        walk();
    }

    /** Returns the separator of the message that starts at an index: empty if it was lost, and null if none starts. */
    static @Nullable String separatorAt(PeekableInput in, int index) throws IOException {
        if (!in.has("8=FIX", index)) {
            return null;
        }
        Matcher start = START.matcher(in.text(index, LONGEST_START));
        return start.lookingAt() ? start.group(1) : null;
    }

    /** Returns the message with a character for each byte, and with {@link #IN_TEXT} and {@link #IN_DATA} in place. */
    String text() {
        return text.toString();
    }

    String separator() {
        return separator;
    }

    /** Returns how many bytes of the log the message takes. */
    int length() {
        return at;
    }

    /** Returns whether the message ends in a checksum. */
    boolean isComplete() {
        return complete;
    }

    boolean isTooLong() {
        return at > LONGEST;
    }

    private void walk() throws IOException {
        int dataTag = 0;
        int count = 0;
        while (true) {
            int digits = digits(at);
            int tag = in.at(at + digits) == '=' ? number(at) : 0;
            if (tag == Tags.CHECK_SUM) {
                takeChecksum();
                return;
            }
            int value = tag == 0 ? at : at + digits + 1;
            boolean isData = tag != 0 && tag == dataTag && takeData(value, count);
            if (!isData && !takeField()) {
                return;
            }
            dataTag = Tags.dataTagOf(tag);
            count = dataTag != 0 || tag == Tags.BODY_LENGTH ? number(value) : 0;
            statedLength = tag == Tags.BODY_LENGTH ? count : statedLength;
        }
    }

    /** Takes one field, or returns false if the message breaks off in it. */
    private boolean takeField() throws IOException {
        while (at <= LONGEST) {
            int next = in.at(at);
            if (in.has(separator, at)) {
                at += separator.length();
                boolean ends = next == SOH || isFieldOrEnd(at + digits(at));
                text.append(ends ? SOH : IN_TEXT);
                if (ends) {
                    return true;
                }
            } else if (next == PeekableInput.END || (isLineBreak(next) && !mayGoOn()) || isNextMessage()) {
                return false;
            } else {
                text.append((char) next);
                at++;
            }
        }
        return false;
    }

    /** Takes a data field, or takes nothing and returns false if no separator comes where its length says. */
    private boolean takeData(int from, int count) throws IOException {
        StringBuilder data = new StringBuilder();
        int end = from;
        while (data.length() < count) {
            int next = in.at(end);
            boolean isSeparator = in.has(separator, end);
            if (next == PeekableInput.END || (isLineBreak(next) && !spansLines) || end > LONGEST) {
                return false;
            }
            data.append(isSeparator ? IN_DATA : (char) next);
            end += isSeparator ? separator.length() : 1;
        }
        if (!in.has(separator, end)) {
            return false;
        }
        text.append(in.text(at, from - at)).append(data).append(SOH);
        at = end + separator.length();
        return true;
    }

    /** Takes the checksum, and supplies the last separator, which many logs leave out. */
    private void takeChecksum() throws IOException {
        text.append("10=");
        at += "10=".length();
        int from = at;
        while (at - from < MOST_DIGITS && isPartOfChecksum(in.at(at))) {
            text.append((char) in.at(at++));
        }
        boolean separated = in.has(separator, at);
        complete = separated || at - from >= CHECKSUM_DIGITS;
        if (complete) {
            text.append(SOH);
            at += separated ? separator.length() : 0;
        }
    }

    private boolean isPartOfChecksum(int next) throws IOException {
        return next > ' ' && next < 0x7F && Character.isLetterOrDigit(next) && !isNextMessage();
    }

    private boolean isNextMessage() throws IOException {
        return at > 0 && separator.equals(separatorAt(in, at));
    }

    /** Returns whether the message may span a line break. It is generous, as an encoding may have lengthened it. */
    private boolean mayGoOn() {
        return spansLines && text.length() < 3 * statedLength;
    }

    private boolean isFieldOrEnd(int afterDigits) throws IOException {
        int next = in.at(afterDigits);
        return (next == '=' && afterDigits > at) || next == PeekableInput.END || isLineBreak(next);
    }

    private int digits(int from) throws IOException {
        int count = 0;
        while (count < MOST_DIGITS && in.at(from + count) >= '0' && in.at(from + count) <= '9') {
            count++;
        }
        return count;
    }

    private int number(int from) throws IOException {
        int number = 0;
        for (int i = 0, digits = digits(from); i < digits; i++) {
            number = number * 10 + in.at(from + i) - '0';
        }
        return number;
    }

    private static boolean isLineBreak(int c) {
        return c == '\n' || c == '\r';
    }
}
