package io.buttonwood.api;

import org.jspecify.annotations.Nullable;

/** A kind of instrument. */
public enum AssetClass {
    EQUITIES,
    OPTIONS,
    BONDS;

    public static AssetClass of(Instrument instrument) {
        return instrument instanceof Equity ? EQUITIES : instrument instanceof Option ? OPTIONS : BONDS;
    }

    /** What the request's own fields show it to be about, or null if they do not say. */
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

    /** Whether the request is about this class, or does not say. */
    public boolean admits(Request request) {
        AssetClass own = of(request);
        return own == null || own == this;
    }
}
