package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** What is traded. Instruments are immutable and equal by {@link #symbol()}. Make each once, and reuse it. */
public abstract class Instrument {
    private final String symbol;

    Instrument(String symbol) {
        this.symbol = symbol;
    }

    /**
     * Reads a symbol. It may be {@code IBM}; {@code BRK.B} or {@code BRK B}; a Comstock form such as {@code IBM-A},
     * which is the preferred stock {@code IBM.PRA}; an OSI option symbol, padded or not; or a bond's CUSIP after
     * {@code CORP:}, {@code TBOND:}, {@code TBILL:} or {@code TNOTE:}.
     *
     * @throws IllegalArgumentException saying what is wrong with it
     */
    public static Instrument parse(String symbol) {
        if (symbol.indexOf(':') >= 0) {
            return Bond.read(symbol);
        }
        Instrument option = Option.read(symbol);
        return option != null ? option : Equity.read(symbol);
    }

    /** Returns the symbol in the one spelling that Buttonwood uses, which {@link #parse} reads back. */
    public final String symbol() {
        return symbol;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Instrument that && symbol.equals(that.symbol);
    }

    @Override
    public final int hashCode() {
        return symbol.hashCode();
    }

    @Override
    public final String toString() {
        return symbol;
    }

    static IllegalArgumentException bad(String text, String rule) {
        return new IllegalArgumentException(Printable.quote(text) + " " + rule);
    }
}
