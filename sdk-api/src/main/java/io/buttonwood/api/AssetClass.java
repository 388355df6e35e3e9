package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** A kind of instrument. */
public enum AssetClass {
    EQUITIES,
    OPTIONS,
    BONDS;

    /** Returns the asset class of an instrument. */
    public static AssetClass of(Instrument instrument) {
        return instrument instanceof Equity ? EQUITIES : instrument instanceof Option ? OPTIONS : BONDS;
    }

    /** Returns the asset class that a request is about, or null if its own fields do not show it. */
    public static @Nullable AssetClass of(Request request) {
        Instrument instrument = request.fields().instrument();
        if (instrument != null) {
            return of(instrument);
        }
        boolean options = request.has(Field.LEGS)
                || request.has(Field.UNDERLYING)
                || request instanceof BulkQuote
                || request instanceof QuoteTakedown
                || request instanceof RiskConfigure
                || request instanceof SeriesRequest;
        return options ? OPTIONS : null;
    }

    /** Returns whether the request is about this asset class, or does not show which class it is about. */
    public boolean admits(Request request) {
        AssetClass own = of(request);
        return own == null || own == this;
    }
}
