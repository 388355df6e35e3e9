package io.buttonwood.session.internal;

import io.buttonwood.api.Printable;

/** Checks the names that users give to sessions and routers. */
public final class Names {
    private Names() {}

    /** Returns the name if it is fit for the journal, logs and JMX. The key is the setting's, for the error. */
    public static String check(String key, String name) {
        if (!name.matches("[A-Za-z0-9][A-Za-z0-9 ._-]{0,63}")) {
            throw new IllegalArgumentException(key + " " + Printable.quote(name)
                    + " must be up to 64 letters, digits, spaces, dots, dashes and underscores");
        }
        return name;
    }
}
