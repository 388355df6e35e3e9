package io.buttonwood.session.internal.engine;

import io.buttonwood.session.JournalException;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.DialectProvider;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** Finds dialects: first among those given in code, then on the class path. */
public final class Dialects implements Ledger.Decoders {
    private final List<Dialect> given;

    public Dialects(List<Dialect> given) {
        this.given = List.copyOf(given);
    }

    /** Those on the class path, by id. */
    public static Map<String, DialectProvider> providers() {
        Map<String, DialectProvider> providers = new TreeMap<>();
        ServiceLoader.load(DialectProvider.class).forEach(provider -> providers.putIfAbsent(provider.id(), provider));
        return providers;
    }

    @Override
    public Decoder forSession(String name, String id) {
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
