package io.buttonwood.api;

/** A bond, named by its CUSIP. Its symbol is the type, a colon and the CUSIP. */
public final class Bond extends Instrument {
    /** The kind of issue. */
    public enum Type {
        CORP,
        TBOND,
        TBILL,
        TNOTE
    }

    /** Each character's place here is its value in the check digit. */
    private static final String ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ*@#";

    private final Type type;
    private final String cusip;

    private Bond(Type type, String cusip) {
        super(type + ":" + cusip);
        this.type = type;
        this.cusip = cusip;
    }

    /**
     * Makes a bond.
     *
     * @throws IllegalArgumentException if the CUSIP's form or check digit is wrong
     */
    public static Bond of(Type type, String cusip) {
        if (!cusip.matches("[0-9A-Z*@#]{8}[0-9]")) {
            throw bad(cusip, "must be a CUSIP of nine characters");
        }
        int sum = 0;
        for (int i = 0; i < 8; i++) {
            int value = ALPHABET.indexOf(cusip.charAt(i)) * (1 + i % 2);
            sum += value / 10 + value % 10;
        }
        if ((sum + cusip.charAt(8) - '0') % 10 != 0) {
            throw bad(cusip, "is mistyped: its check digit does not match");
        }
        return new Bond(type, cusip);
    }

    static Bond read(String symbol) {
        for (Type type : Type.values()) {
            if (symbol.startsWith(type + ":")) {
                return of(type, symbol.substring(type.name().length() + 1));
            }
        }
        throw bad(symbol, "must start with CORP:, TBOND:, TBILL: or TNOTE:");
    }

    /** Returns the kind of issue. */
    public Type type() {
        return type;
    }

    /** Returns the CUSIP: nine characters, of which the last is the check digit. */
    public String cusip() {
        return cusip;
    }
}
