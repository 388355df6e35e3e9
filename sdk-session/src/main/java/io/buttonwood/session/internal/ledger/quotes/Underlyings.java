package io.buttonwood.session.internal.ledger.quotes;

import io.buttonwood.session.spi.Text;
import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** What the sessions of one market maker share on one trading day. */
public final class Underlyings {
    final List<Underlying> all = new ArrayList<>();
    final String account;
    long highestQuoteId;

    /** This index is on the heap, as sessions share it and none could say when to free it. */
    private final Int2ObjectHashMap<List<Underlying>> byHash = new Int2ObjectHashMap<>();

    private final Text key = new Text();

    public Underlyings(String account) {
        this.account = account;
    }

    @Nullable
    Underlying find(CharSequence symbol) {
        List<Underlying> alike = byHash.get(key.set(symbol).contentHash());
        for (int i = 0; alike != null && i < alike.size(); i++) {
            if (alike.get(i).symbol.contentEquals(symbol)) {
                return alike.get(i);
            }
        }
        return null;
    }

    /** Returns the underlying, which is added if it is new. */
    Underlying get(CharSequence symbol) {
        Underlying underlying = find(symbol);
        if (underlying == null) {
            underlying = new Underlying(symbol.toString());
            all.add(underlying);
            byHash.computeIfAbsent(key.contentHash(), hash -> new ArrayList<>()).add(underlying);
        }
        return underlying;
    }
}
