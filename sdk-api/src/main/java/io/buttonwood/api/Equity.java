package io.buttonwood.api;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stock, fund, warrant or the like. Each dialect writes the suffix in its venue's way. */
public final class Equity extends Instrument {
    private static final Pattern SYMBOL = Pattern.compile("([A-Z0-9]{1,12})(?:[. ]([A-Z0-9]{1,10})|([-+][A-Z]?))?(#?)");

    private static final int LONGEST_SUFFIX = 10;

    private final String root;
    private final String suffix;

    private final boolean ambiguous;

    private Equity(String root, String suffix, boolean ambiguous) {
        super(suffix.isEmpty() ? root : root + "." + suffix);
        this.root = root;
        this.suffix = suffix;
        this.ambiguous = ambiguous;
    }

    /** Makes an equity from its root and its suffix, such as {@code B} or {@code PRA}. The suffix may be empty. */
    public static Equity of(String root, String suffix) {
        return read(suffix.isEmpty() ? root : root + "." + suffix);
    }

    static Equity read(String symbol) {
        Matcher parts = SYMBOL.matcher(symbol);
        if (!parts.matches()) {
            throw bad(
                    symbol, "must be a symbol in capitals, such as IBM, BRK.B, MSFT270115C00400000 or CORP:037833AL4");
        }
        // Comstock's signs for preferred stock, warrants and when issued.
        String signs = Objects.requireNonNullElse(parts.group(3), "") + parts.group(4);
        String suffix = Objects.requireNonNullElse(parts.group(2), "")
                + signs.replace("-", "PR").replace("+", "WS").replace("#", "WI");
        if (suffix.length() > LONGEST_SUFFIX) {
            throw bad(symbol, "has a suffix of more than " + LONGEST_SUFFIX + " characters");
        }
        return new Equity(parts.group(1), suffix, signs.matches("-[A-Z]#?"));
    }

    /**
     * Returns whether the symbol was spelt like {@code BRK-B}, which is a preferred stock to Comstock and class B to
     * many data vendors. Only a venue that documents Comstock's notation accepts that spelling.
     */
    public boolean isAmbiguous() {
        return ambiguous;
    }

    /** Returns the symbol without its suffix: {@code BRK} of {@code BRK.B}. */
    public String root() {
        return root;
    }

    /** Returns the symbol's suffix, such as {@code B} of {@code BRK.B}, or empty if there is none. */
    public String suffix() {
        return suffix;
    }
}
