package io.buttonwood.cli.send;

import io.buttonwood.api.Printable;
import io.buttonwood.cli.terminal.Lines;
import java.util.Locale;

/** A piece of the user's input, fit to stand in an error. */
final class Excerpt {
    private static final int LONGEST = 60;

    private Excerpt() {}

    /** Returns the text shortened and in quotes, with control characters and undecoded bytes as escapes. */
    static String of(String text) {
        StringBuilder shown = new StringBuilder();
        shorten(text)
                .codePoints()
                .forEach(c -> shown.append(
                        Lines.isUndecoded(c)
                                ? String.format(Locale.ROOT, "\\x%02x", c & 0xFF)
                                : Character.toString(c)));
        return Printable.quote(shown);
    }

    static String shorten(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "...";
    }
}
