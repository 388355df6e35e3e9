package io.buttonwood.session.internal.tls;

import io.buttonwood.api.Printable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.UnrecoverableKeyException;
import java.security.cert.Certificate;
import java.security.interfaces.RSAKey;
import java.security.spec.InvalidKeySpecException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** Turns files into trust and key managers. Each fault is an {@link IllegalArgumentException} that names its file. */
public final class TlsFiles {
    private TlsFiles() {}

    public static List<Certificate> certificates(Path pem) {
        return new Pem(pem).certificates();
    }

    public static TrustManager[] trustPem(Path pem) {
        return trust(pem, certificates(pem));
    }

    public static TrustManager[] trustStore(Path file, @Nullable String password) {
        KeyStore store = open(file, password);
        List<Certificate> certificates = new ArrayList<>();
        try {
            for (String alias : Collections.list(store.aliases())) {
                Optional.ofNullable(store.getCertificate(alias)).ifPresent(certificates::add);
            }
        } catch (GeneralSecurityException e) {
            throw unusable(file, e);
        }
        if (certificates.isEmpty()) {
            throw new IllegalArgumentException(
                    file + " holds no trusted certificate" + (password == null ? ", or needs its password" : ""));
        }
        return trust(file, certificates);
    }

    public static KeyManager[] identityPem(Path chainFile, Path keyFile, @Nullable String password) {
        List<Certificate> chain = certificates(chainFile);
        PublicKey publicKey = chain.get(0).getPublicKey();
        String mismatch = keyFile + " is not the key of the first certificate in " + chainFile;
        try {
            PrivateKey key =
                    KeyFactory.getInstance(publicKey.getAlgorithm()).generatePrivate(new Pem(keyFile).key(password));
            if (!isPair(key, publicKey)) {
                throw new IllegalArgumentException(mismatch);
            }
            // This store never leaves memory, so its password guards nothing.
            char[] placeholder = {'-'};
            KeyStore store = emptyStore();
            store.setKeyEntry("client", key, placeholder, chain.toArray(Certificate[]::new));
            return keyManagers(store, placeholder);
        } catch (InvalidKeySpecException e) {
            throw new IllegalArgumentException(mismatch, e);
        } catch (IOException | GeneralSecurityException e) {
            throw unusable(chainFile, e);
        }
    }

    public static KeyManager[] identityStore(Path file, String password) {
        KeyStore store = open(file, password);
        try {
            boolean hasKey = false;
            for (String alias : Collections.list(store.aliases())) {
                Certificate certificate = store.getCertificate(alias);
                if (certificate != null && store.getKey(alias, password.toCharArray()) instanceof PrivateKey key) {
                    if (!isPair(key, certificate.getPublicKey())) {
                        throw new IllegalArgumentException(
                                file + " has a key, " + Printable.quote(alias) + ", that is not its certificate's");
                    }
                    hasKey = true;
                }
            }
            if (!hasKey) {
                throw new IllegalArgumentException(file + " holds no private key with a certificate");
            }
            return keyManagers(store, password.toCharArray());
        } catch (UnrecoverableKeyException e) {
            throw new IllegalArgumentException(file + " has a key whose password is not the store's", e);
        } catch (GeneralSecurityException e) {
            throw unusable(file, e);
        }
    }

    static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            throw new IllegalArgumentException(file + " does not exist", e);
        } catch (IOException e) {
            throw new IllegalArgumentException(file + " cannot be read: " + e, e);
        }
    }

    static IllegalArgumentException wrongPassword(Path file, Exception cause) {
        return new IllegalArgumentException(file + " does not open with that password", cause);
    }

    private static KeyStore open(Path file, @Nullable String password) {
        try {
            // The JDK's PKCS12 reads JKS too.
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(new ByteArrayInputStream(read(file)), password == null ? null : password.toCharArray());
            return store;
        } catch (IOException | GeneralSecurityException e) {
            throw e.getCause() instanceof UnrecoverableKeyException
                    ? wrongPassword(file, e)
                    : new IllegalArgumentException(file + " is not a PKCS12 or JKS store", e);
        }
    }

    private static TrustManager[] trust(Path file, List<Certificate> certificates) {
        try {
            KeyStore store = emptyStore();
            for (Certificate certificate : certificates) {
                store.setCertificateEntry("trusted-" + store.size(), certificate);
            }
            TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            factory.init(store);
            return factory.getTrustManagers();
        } catch (IOException | GeneralSecurityException e) {
            throw unusable(file, e);
        }
    }

    private static KeyManager[] keyManagers(KeyStore store, char[] password) throws GeneralSecurityException {
        KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        factory.init(store, password);
        return factory.getKeyManagers();
    }

    private static KeyStore emptyStore() throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        return store;
    }

    /** Returns whether two keys are a pair. The JDK does not check, and the venue would only fail the handshake. */
    private static boolean isPair(PrivateKey key, PublicKey publicKey) throws GeneralSecurityException {
        if (key instanceof RSAKey rsa) {
            return publicKey instanceof RSAKey other && rsa.getModulus().equals(other.getModulus());
        }
        Signature signature = Signature.getInstance(
                switch (key.getAlgorithm()) {
                    case "EC" -> "SHA256withECDSA";
                    case "DSA" -> "SHA256withDSA";
                    default -> key.getAlgorithm();
                });
        signature.initSign(key);
        signature.update(publicKey.getEncoded());
        byte[] signed = signature.sign();
        try {
            signature.initVerify(publicKey);
            signature.update(publicKey.getEncoded());
            return signature.verify(signed);
        } catch (InvalidKeyException | SignatureException anotherKindOfKey) {
            return false;
        }
    }

    private static IllegalArgumentException unusable(Path file, Exception cause) {
        return new IllegalArgumentException(file + " cannot be used: " + cause.getMessage(), cause);
    }
}
