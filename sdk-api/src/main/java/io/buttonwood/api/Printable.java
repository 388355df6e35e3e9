package io.buttonwood.api;

/** Keeps text from outside from acting on a terminal or forging a line of a log. */
public final class Printable {
    private Printable() {}

    /** The text with each control or formatting character written as an escape, such as {@code \x01}. */
    public static String of(CharSequence text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                out.append(String.format(c <= 0xFF ? "\\x%02x" : "\\u%04x", (int) c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    /** Likewise, in double quotes. */
    public static String quote(CharSequence text) {
        return '"' + of(text) + '"';
    }
}
