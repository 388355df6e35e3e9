package io.buttonwood.binary.mm;

import io.buttonwood.api.Printable;
import io.buttonwood.session.JournalException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The settings that say what a session's messages mean. The journal keeps them as text, so that it reads the same with
 * no configuration: {@code SESS1 M01@ARCO}, then {@code cancelOnly} or {@code strikeDecimals=3} where they are set.
 */
record MmLogin(String user, String marketMaker, String market, boolean cancelOnly, int strikeDecimals) {
    static final MmLogin BLANK = new MmLogin("", "", "ARCO", false, 0);

    private static final Pattern FORM =
            Pattern.compile("(\\S+) (\\S+)@(\\S+)( cancelOnly)?(?: strikeDecimals=([0-9]))?");

    static MmLogin parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new JournalException(
                    Printable.quote(text) + " is not a login that this release of mm-direct can read");
        }
        return new MmLogin(
                parts.group(1),
                parts.group(2),
                parts.group(3),
                parts.group(4) != null,
                parts.group(5) == null ? 0 : Integer.parseInt(parts.group(5)));
    }

    String text() {
        return user + " " + marketMaker + "@" + market + (cancelOnly ? " cancelOnly" : "")
                + (strikeDecimals == 0 ? "" : " strikeDecimals=" + strikeDecimals);
    }
}
