package io.buttonwood.fix.internal;

import io.buttonwood.fix.codec.FixExplainer;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.Explainer;
import io.buttonwood.session.spi.Settings;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The part of a provider that every FIX dialect has. A subclass reads its own dialect's keys. */
public abstract class FixProvider implements DialectProvider {
    private final String id;
    private final Supplier<Decoder> decoders;
    private final String[] nameFiles;

    /** Creates a provider whose explainer adds these {@link NameFiles} to the standard's names, in order. */
    protected FixProvider(String id, Supplier<Decoder> decoders, String... nameFiles) {
        this.id = id;
        this.decoders = decoders;
        this.nameFiles = nameFiles;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final Decoder newDecoder() {
        return decoders.get();
    }

    @Override
    public final Explainer explainer() {
        return nameFiles.length == 0
                ? FixExplainer.standard()
                : FixExplainer.standard().with(NameFiles.read(nameFiles));
    }

    /** Reads a flag for each of a dialect's alternatives. The key of COMPLEX_SIDE is {@code complexSide}. */
    protected static <D, A extends Enum<A>> D alternatives(Settings keys, A[] all, D blank, BiFunction<D, A, D> add) {
        D dialect = blank;
        for (A alternative : all) {
            String lower = alternative.name().toLowerCase(Locale.ROOT);
            String key = Pattern.compile("_(.)")
                    .matcher(lower)
                    .replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT));
            dialect = keys.flag(key, dialect, (target, on) -> on ? add.apply(target, alternative) : target);
        }
        return dialect;
    }
}
