package io.buttonwood.session.internal.config;

import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.Tls;

/** The {@code tls} key of a session. */
final class TlsKeys {
    private TlsKeys() {}

    static SessionConfig read(Section keys, SessionConfig session) {
        return keys.flag("tls", session, (config, on) -> on ? config.tls(Tls.standard()) : config);
    }
}
