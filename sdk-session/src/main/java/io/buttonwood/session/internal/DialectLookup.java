package io.buttonwood.session.internal;

import io.buttonwood.session.JournalException;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.DialectProvider;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** Finds dialects: first among those given in code, then on the class path. */
public final class DialectLookup {
    private final List<Dialect> given;

    public DialectLookup(List<Dialect> given) {
        this.given = List.copyOf(given);
    }

    /** Returns the providers on the class path, by their dialects' ids. */
    public static Map<String, DialectProvider> providers() {
        Map<String, DialectProvider> providers = new TreeMap<>();
        ServiceLoader.load(DialectProvider.class).forEach(provider -> providers.putIfAbsent(provider.id(), provider));
        return providers;
    }

    /** Returns a decoder for a session that the journal names. */
    public Decoder newDecoder(String name, String id) {
        for (Dialect dialect : given) {
            if (dialect.id().equals(id)) {
                return dialect.newDecoder();
            }
        }
        DialectProvider provider = providers().get(id);
        if (provider == null) {
            throw new JournalException("the journal's session \"" + name + "\" is in the dialect " + id
                    + ", which is not on the class path");
        }
        return provider.newDecoder();
    }
}
