package io.buttonwood.session.spi;

import org.jspecify.annotations.Nullable;

/** Makes a dialect known by id, through {@link java.util.ServiceLoader}, to configuration files and journal readers. */
public interface DialectProvider {
    /** Returns the dialect's id, which must equal {@link Dialect#id()}. */
    String id();

    /** Builds the dialect from a session's keys. A key that is never asked for is reported as unknown. */
    Dialect configure(Settings settings);

    /** Makes a decoder, for reading a journal's messages where there is no configuration. */
    Decoder newDecoder();

    /** Returns what puts the dialect's messages into words, or null if nothing does. It may be slow, so keep it. */
    default @Nullable Explainer explainer() {
        return null;
    }
}
