package io.buttonwood.session.internal.ledger;

import io.buttonwood.session.spi.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the sessions of one market maker share on one trading day. */
final class Underlyings {
    final List<Underlying> all = new ArrayList<>();
    final String account;
    long highestQuoteId;

    private final KeyIndex bySymbol = new KeyIndex(new Arena());
    private final Text key = new Text();

    Underlyings(String account) {
        this.account = account;
    }

    @Nullable
    Underlying find(CharSequence symbol) {
        long place = bySymbol.get(key.set(symbol));
        return place == 0 ? null : all.get((int) place - 1);
    }

    /** Adds it if it is new. */
    Underlying get(CharSequence symbol) {
        Underlying underlying = find(symbol);
        if (underlying == null) {
            underlying = new Underlying(symbol.toString());
            all.add(underlying);
            bySymbol.put(key, all.size());
        }
        return underlying;
    }
}
