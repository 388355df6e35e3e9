package io.buttonwood.session.internal.tls;

import java.util.Arrays;
import java.util.Set;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;

/** Makes client engines with the settings that no context may loosen. */
public final class TlsEngines {
    private static final Set<String> PROTOCOLS = Set.of("TLSv1.2", "TLSv1.3");

    private TlsEngines() {}

    /** Returns the enabled protocols that we allow, and throws if there is none. */
    public static String[] protocols(SSLParameters parameters) {
        String[] allowed = Arrays.stream(parameters.getProtocols())
                .filter(PROTOCOLS::contains)
                .toArray(String[]::new);
        if (allowed.length == 0) {
            throw new IllegalArgumentException("the SSLContext must enable TLS 1.2 or 1.3");
        }
        return allowed;
    }

    public static SSLEngine client(SSLContext context, ServerName name, int port) {
        SSLEngine engine = context.createSSLEngine(name.toString(), port);
        engine.setUseClientMode(true);
        SSLParameters parameters = engine.getSSLParameters();
        parameters.setProtocols(protocols(parameters));
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        parameters.setServerNames(name.indication());
        engine.setSSLParameters(parameters);
        return engine;
    }
}
