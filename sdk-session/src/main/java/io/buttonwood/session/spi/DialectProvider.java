package io.buttonwood.session.spi;

import org.jspecify.annotations.Nullable;

/** Makes a dialect known by id, through {@link java.util.ServiceLoader}, to configuration files and journal readers. */
public interface DialectProvider {
    /** The same as {@link Dialect#id()}. */
    String id();

    /** Builds the dialect from a session's keys. A key that is never asked for is reported as unknown. */
    Dialect configure(Settings settings);

    /** Reads a journal's messages where there is no configuration. */
    Decoder newDecoder();

    /** Names the dialect's messages and fields, or is null if nothing does. It may be slow: call it once and keep it. */
    default @Nullable Explainer explainer() {
        return null;
    }
}
