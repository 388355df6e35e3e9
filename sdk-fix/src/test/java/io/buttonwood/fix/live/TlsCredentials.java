package io.buttonwood.fix.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.security.auth.x500.X500Principal;

/** A key and its certificate, made for this run so that no date expires them. The layout is that of RFC 5280. */
record TlsCredentials(X500Principal subject, KeyPair keys, Certificate certificate) {
    static final int SEQUENCE = 0x30;
    static final int OCTET_STRING = 0x04;

    private static final byte[] VERSION_3 = hex("a003020102");
    private static final byte[] ECDSA_WITH_SHA256 = hex("300a06082a8648ce3d040302");
    private static final byte[] IS_AUTHORITY = hex("300f0603551d130101ff040530030101ff");
    private static final byte[] ALTERNATIVE_NAMES = hex("0603551d11");
    private static final byte[] LOOPBACK_ADDRESS = hex("87047f000001");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyyMMddHHmmss'Z'").withZone(ZoneOffset.UTC);

    static final TlsCredentials AUTHORITY = authority("Test authority");
    static final TlsCredentials OTHER_AUTHORITY = authority("Another authority");
    static final TlsCredentials VENUE = AUTHORITY.issue("127.0.0.1");
    static final TlsCredentials FIRM = AUTHORITY.issue("firm.test");

    static TlsCredentials authority(String name) {
        return make(null, name, "EC", 0, IS_AUTHORITY);
    }

    /** Issues a certificate for a host name, or for 127.0.0.1. */
    TlsCredentials issue(String name) {
        return issue(name, "EC", 0);
    }

    /** Issues a certificate that is valid for two days on either side of a day, which is counted from today. */
    TlsCredentials issue(String name, String algorithm, int day) {
        byte[] entry = name.equals("127.0.0.1") ? LOOPBACK_ADDRESS : der(0x82, name.getBytes(UTF_8));
        return make(
                this,
                "Holder",
                algorithm,
                day,
                der(SEQUENCE, ALTERNATIVE_NAMES, der(OCTET_STRING, der(SEQUENCE, entry))));
    }

    /** Issues a certificate with no alternative names, as old ones are. */
    TlsCredentials issueByCommonName(String name) {
        return make(this, name, "EC", 0, hex("30090603551d1304023000"));
    }

    /** Returns a context that presents this certificate and trusts {@link #AUTHORITY}. */
    SSLContext context(String protocol) throws GeneralSecurityException, IOException {
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(AUTHORITY.trustStore("JKS"));
        SSLContext context = SSLContext.getInstance(protocol);
        context.init(keyManagers(), trust.getTrustManagers(), null);
        return context;
    }

    KeyStore trustStore(String type) throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance(type);
        store.load(null, null);
        store.setCertificateEntry("trusted", certificate);
        return store;
    }

    KeyStore keyStore(String type, String password) throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance(type);
        store.load(null, null);
        store.setKeyEntry("own", keys.getPrivate(), password.toCharArray(), new Certificate[] {certificate});
        return store;
    }

    String certificatePem() throws GeneralSecurityException {
        return pem("CERTIFICATE", certificate.getEncoded());
    }

    String keyPem() {
        return pem("PRIVATE KEY", keys.getPrivate().getEncoded());
    }

    static String pem(String label, byte[] bytes) {
        return "-----BEGIN %s-----\n%s\n-----END %s-----\n"
                .formatted(label, Base64.getMimeEncoder().encodeToString(bytes), label);
    }

    static void save(KeyStore store, Path file, String password) throws GeneralSecurityException, IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            store.store(out, password.toCharArray());
        }
    }

    static byte[] der(int tag, byte[]... parts) {
        int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(tag);
        if (length > 0xff) {
            out.write(0x82);
            out.write(length >> 8);
        } else if (length > 0x7f) {
            out.write(0x81);
        }
        out.write(length);
        Arrays.stream(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }

    static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits);
    }

    private KeyManager[] keyManagers() throws GeneralSecurityException, IOException {
        KeyManagerFactory factory = KeyManagerFactory.getInstance("SunX509");
        factory.init(keyStore("JKS", "-"), new char[] {'-'});
        return factory.getKeyManagers();
    }

    private static TlsCredentials make(
            TlsCredentials issuer, String name, String algorithm, int day, byte[] extension) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
            generator.initialize(algorithm.equals("RSA") ? 1024 : 256);
            KeyPair keys = generator.generateKeyPair();
            X500Principal subject = new X500Principal("CN=" + name);
            byte[] body = der(
                    SEQUENCE,
                    VERSION_3,
                    der(0x02, BigInteger.valueOf(System.nanoTime()).abs().toByteArray()),
                    ECDSA_WITH_SHA256,
                    (issuer == null ? subject : issuer.subject).getEncoded(),
                    der(SEQUENCE, time(day - 2), time(day + 2)),
                    subject.getEncoded(),
                    keys.getPublic().getEncoded(),
                    der(0xa3, der(SEQUENCE, extension)));
            Signature signature = Signature.getInstance("SHA256withECDSA");
            signature.initSign((issuer == null ? keys : issuer.keys).getPrivate());
            signature.update(body);
            byte[] signed = der(SEQUENCE, body, ECDSA_WITH_SHA256, der(0x03, new byte[1], signature.sign()));
            return new TlsCredentials(
                    subject,
                    keys,
                    CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(signed)));
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }

    private static byte[] time(int day) {
        return der(0x18, TIME.format(Instant.now().plus(Duration.ofDays(day))).getBytes(UTF_8));
    }
}
