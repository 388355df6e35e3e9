package io.buttonwood.api;

/** Escapes untrusted text, so that it cannot control a terminal or forge a line of a log. */
public final class Printable {
    private Printable() {}

    /** Returns the text with each control or formatting character written as an escape, such as {@code \x01}. */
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

    /** Returns the text escaped as by {@link #of}, and in double quotes. */
    public static String quote(CharSequence text) {
        return '"' + of(text) + '"';
    }
}
