package io.buttonwood.session.spi;

/** Makes a dialect known by id, through {@link java.util.ServiceLoader}, to configuration files and journal readers. */
public interface DialectProvider {
    /** The same as {@link Dialect#id()}. */
    String id();

    /** Builds the dialect from a session's keys. A key that is never asked for is reported as unknown. */
    Dialect configure(Settings settings);

    /** Reads a journal's messages where there is no configuration. */
    Decoder newDecoder();
}
