package io.buttonwood.fix.session;

import io.buttonwood.fix.codec.FixReader;
import io.buttonwood.fix.codec.Tags;
import java.util.regex.Pattern;

/** Judges from a venue's words whether another logon could succeed. FIX gives no code for it. */
final class LogonRefusals {
    private static final Pattern NUMBERS = Pattern.compile("(?i)seq.*(too low|lower|less than)");
    private static final Pattern CREDENTIALS = Pattern.compile("(?i)password|credential|auth|locked");
    private static final Pattern TEMPORARY = Pattern.compile(
            "(?i)already|in use|duplicate|try again|later|temporar|unavailable"
                    + "|not available|not ready|not open|closed|outside|session time|maintenance|shutting|starting|busy|standby");

    private static final Pattern EXPECTS_TWO = Pattern.compile("(?i)expect\\D*2\\b");

    private LogonRefusals() {}

    /**
     * Returns whether the text says that our sequence number is too low. That must not be retried: each logon takes a
     * number, and one would in time succeed with messages unaccounted for.
     */
    static boolean isAboutNumbers(String text) {
        return NUMBERS.matcher(text).find();
    }

    /** Judges a refusal by the dialect's reading of the venue's codes or, failing that, by the venue's text. */
    static FixSession.Refusal judge(FixSession session, FixReader refusal, long logonNumber) {
        String text = refusal.string(Tags.TEXT);
        // A logon written just before the day turned may count as the new day's first. Nothing else can be missing.
        if (logonNumber == 1
                && isAboutNumbers(text)
                && (EXPECTS_TWO.matcher(text).find() || refusal.number(Tags.NEXT_EXPECTED_MSG_SEQ_NUM) == 2)) {
            return new FixSession.Refusal("", true);
        }
        FixSession.Refusal coded = session.judge(refusal, logonNumber);
        return coded != null ? coded : new FixSession.Refusal("", isTemporary(text));
    }

    /** Returns whether a retry may succeed. An unknown reason is final, as repeated failures lock a login out. */
    private static boolean isTemporary(String text) {
        return text.isEmpty()
                || (TEMPORARY.matcher(text).find()
                        && !isAboutNumbers(text)
                        && !CREDENTIALS.matcher(text).find());
    }
}
