package io.buttonwood.fix.internal;

import org.jspecify.annotations.Nullable;

/** The characters that a gateway allows in an id or in free text: printable ASCII, but for a few. */
public final class AllowedText {
    public static final AllowedText CGW = new AllowedText(",;|@\"", ", ; | @ or a double quote");
    public static final AllowedText PILLAR = new AllowedText(",;|@<>&'\"", ", ; | @ < > & or a quotation mark");

    /** Finishes the sentence of the error about text that is not allowed. */
    public final String rule;

    private final boolean[] allowed = new boolean['~' + 1];

    private AllowedText(String forbidden, String inWords) {
        this.rule = "must be ASCII, without " + inWords;
        for (char c = ' '; c < allowed.length; c++) {
            allowed[c] = forbidden.indexOf(c) < 0;
        }
    }

    /** Returns whether the text has at most so many characters, all of them digits. Empty text passes. */
    public static boolean isDigits(CharSequence text, int most) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return text.length() <= most;
    }

    public boolean allows(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= allowed.length || !allowed[c]) {
                return false;
            }
        }
        return true;
    }

    /** Returns the rule that the text breaks by its length or its characters, or null if it breaks none. */
    public @Nullable String fault(CharSequence text, int longest) {
        if (text.length() > longest) {
            return "must be at most " + longest + " characters";
        }
        return allows(text) ? null : rule;
    }
}
