package io.buttonwood.session.internal.config;

import static java.util.Objects.requireNonNull;

import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.Tls;
import io.buttonwood.session.internal.tls.TlsFiles;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code tls} key of a session: true, false, or keys of its own. */
final class TlsKeys {
    private static final String TRUSTED = "trustedCertificates";
    private static final String TRUST_STORE = "trustStore";
    private static final String TRUST_STORE_PASSWORD = "trustStorePasswordEnv";
    private static final String CHAIN = "clientCertificate";
    private static final String KEY = "clientKey";
    private static final String KEY_PASSWORD = "clientKeyPasswordEnv";
    private static final String KEY_STORE = "keyStore";
    private static final String KEY_STORE_PASSWORD = "keyStorePasswordEnv";
    private static final String SERVER_NAME = "serverName";
    private static final List<String> ALL = List.of(
            TRUSTED,
            TRUST_STORE,
            TRUST_STORE_PASSWORD,
            CHAIN,
            KEY,
            KEY_PASSWORD,
            KEY_STORE,
            KEY_STORE_PASSWORD,
            SERVER_NAME);

    private final YamlSection keys;

    private TlsKeys(YamlSection keys) {
        this.keys = keys;
    }

    static SessionConfig read(YamlSection keys, SessionConfig session) {
        return keys.holdsSection("tls")
                ? keys.section("tls", session, (config, inner) -> config.tls(new TlsKeys(inner).settings()))
                : keys.flag("tls", session, (config, on) -> on ? config.tls(Tls.standard()) : config);
    }

    private Tls settings() {
        checkCombination();
        Tls tls = keys.text(SERVER_NAME, Tls.standard(), (same, name) -> same.serverName(name));
        tls = keys.path(TRUSTED, tls, Tls::trustedCertificates);
        tls = keys.path(TRUST_STORE, tls, (same, file) -> same.trustStore(file, password(TRUST_STORE_PASSWORD)));
        tls = keys.path(
                KEY_STORE, tls, (same, file) -> same.keyStore(file, requireNonNull(password(KEY_STORE_PASSWORD))));
        return keys.path(CHAIN, tls, (same, chain) -> {
            // The chain is first read by itself, so that its faults are reported on its own line.
            TlsFiles.certificates(chain);
            return keys.path(KEY, same, (unused, key) -> same.clientCertificate(chain, key, password(KEY_PASSWORD)));
        });
    }

    /** Checks the keys before any file is read, as a misspelt key would otherwise show as a fault of the file. */
    private void checkCombination() {
        List<String> given = ALL.stream()
                .filter(key -> keys.text(key, false, (absent, value) -> true))
                .toList();
        keys.finish();
        refuseIf(given.contains(TRUSTED), TRUST_STORE, "cannot go with " + TRUSTED);
        refuseIf(given.contains(CHAIN), KEY_STORE, "cannot go with " + CHAIN);
        needs(given, TRUST_STORE_PASSWORD, TRUST_STORE);
        needs(given, CHAIN, KEY);
        needs(given, KEY, CHAIN);
        needs(given, KEY_PASSWORD, KEY);
        needs(given, KEY_STORE, KEY_STORE_PASSWORD);
        needs(given, KEY_STORE_PASSWORD, KEY_STORE);
    }

    private void needs(List<String> given, String key, String other) {
        refuseIf(!given.contains(other), key, "needs " + other);
    }

    private void refuseIf(boolean wrong, String key, String problem) {
        if (wrong) {
            keys.text(key, "", (absent, value) -> {
                throw new IllegalArgumentException(key + " " + problem);
            });
        }
    }

    private @Nullable String password(String key) {
        return keys.secret(key, Optional.<String>empty(), (absent, secret) -> Optional.of(secret))
                .orElse(null);
    }
}
