package io.buttonwood.session;

import io.buttonwood.session.internal.tls.ServerName;
import io.buttonwood.session.internal.tls.TlsEngines;
import io.buttonwood.session.internal.tls.TlsFiles;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import org.jspecify.annotations.Nullable;

/**
 * How a session's connections are encrypted: TLS 1.2 or 1.3, with the venue's name always verified. Immutable, and
 * sessions may share one.
 *
 * <pre>{@code
 * Tls.standard()
 *         .trustedCertificates(Path.of("venue-ca.pem"))
 *         .clientCertificate(Path.of("firm.pem"), Path.of("firm.key"))
 * }</pre>
 *
 * <p>A method reads its files at once, and throws {@link IllegalArgumentException} naming one that will not do. No
 * password is kept.
 */
public final class Tls {
    /** Without managers, the JVM's default applies. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or handed out
    private record Part<T>(String source, T @Nullable [] managers) {}

    private record Parts(Part<TrustManager> trust, Part<KeyManager> identity) {}

    private final SSLContext context;

    /** Null if the context is the caller's. */
    private final @Nullable Parts parts;

    private final @Nullable String serverName;

    private Tls(SSLContext context, @Nullable Parts parts, @Nullable String serverName) {
        this.context = context;
        this.parts = parts;
        this.serverName = serverName;
    }

    /** Returns settings that trust the JVM's own certificate authorities, and have no client certificate. */
    public static Tls standard() {
        return assemble(new Part<>("the JVM's", null), new Part<>("none", null), null);
    }

    /** Takes trust and any client certificate from an initialized context. Only the server name can be added. */
    public static Tls of(SSLContext context) {
        try {
            TlsEngines.protocols(context.getDefaultSSLParameters());
        } catch (IllegalStateException e) {
            throw new IllegalArgumentException("the SSLContext must be initialized", e);
        }
        return new Tls(context, null, null);
    }

    /** Trusts only the certificates in a PEM file. */
    public Tls trustedCertificates(Path pem) {
        return withTrust(pem, TlsFiles.trustPem(pem));
    }

    /** Trusts only the certificates in a PKCS12 or JKS store. A JKS store can be read with no password. */
    public Tls trustStore(Path store, @Nullable String password) {
        return withTrust(store, TlsFiles.trustStore(store, password));
    }

    /** Presents a PEM chain, the firm's own certificate first, whose key is in PKCS#8 PEM. One file may hold both. */
    public Tls clientCertificate(Path chain, Path key) {
        return clientCertificate(chain, key, null);
    }

    /** Presents a PEM chain as {@link #clientCertificate(Path, Path)} does, with the password of an encrypted key. */
    public Tls clientCertificate(Path chain, Path key, @Nullable String password) {
        return withIdentity(chain, TlsFiles.identityPem(chain, key, password));
    }

    /** Presents a certificate from a PKCS12 or JKS store, whose keys have the store's password. */
    public Tls keyStore(Path store, String password) {
        return withIdentity(store, TlsFiles.identityStore(store, password));
    }

    /** Sets the name that the venue's certificate must bear, also sent as SNI. The default is each endpoint's host. */
    public Tls serverName(String name) {
        return new Tls(context, parts, ServerName.requireValid(name));
    }

    /** Returns the name that the venue's certificate must bear, or null if it is each endpoint's host. */
    public @Nullable String serverName() {
        return serverName;
    }

    /** Returns the trust and client certificate as a context, for a transport, which must verify the name itself. */
    public SSLContext context() {
        return context;
    }

    @Override
    public String toString() {
        String sources = parts == null
                ? "context=the caller's"
                : "trust=" + parts.trust().source() + ", clientCertificate="
                        + parts.identity().source();
        return "Tls[" + sources + (serverName == null ? "" : ", serverName=" + serverName) + "]";
    }

    private Tls withTrust(Path file, TrustManager[] managers) {
        return assemble(new Part<>(file.toString(), managers), ownParts().identity(), serverName);
    }

    private Tls withIdentity(Path file, KeyManager[] managers) {
        return assemble(ownParts().trust(), new Part<>(file.toString(), managers), serverName);
    }

    private Parts ownParts() {
        if (parts == null) {
            throw new IllegalStateException("an SSLContext was given, so the certificates must come from it");
        }
        return parts;
    }

    private static Tls assemble(Part<TrustManager> trust, Part<KeyManager> identity, @Nullable String serverName) {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(identity.managers(), trust.managers(), null);
            return new Tls(context, new Parts(trust, identity), serverName);
        } catch (GeneralSecurityException e) {
            throw new ConfigurationException("this JVM cannot set up TLS: " + e.getMessage(), e);
        }
    }
}
