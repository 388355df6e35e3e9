package io.buttonwood.fix.live;

import static io.buttonwood.fix.live.TlsCredentials.AUTHORITY;
import static io.buttonwood.fix.live.TlsCredentials.FIRM;
import static io.buttonwood.fix.live.TlsCredentials.OCTET_STRING;
import static io.buttonwood.fix.live.TlsCredentials.OTHER_AUTHORITY;
import static io.buttonwood.fix.live.TlsCredentials.SEQUENCE;
import static io.buttonwood.fix.live.TlsCredentials.der;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.Configuration;
import io.buttonwood.session.ConfigurationException;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.Tls;
import io.buttonwood.support.Await;
import io.buttonwood.testing.FakeNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.crypto.Cipher;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code tls} keys of a configuration file, and the files that they name. */
class TlsConfigurationTest {
    /** A test cannot set a variable, so it uses one that is always there. */
    private static final String PASSWORD = System.getenv("PATH");

    private static final String SESSION = """
            journal: journal
            sessions:
              - name: venue
                dialect: fix44
                senderCompId: FIRM
                targetCompId: MOCK
                endpoints: 127.0.0.1:1
            """;

    @TempDir
    static Path directory;

    @BeforeAll
    static void writeFiles() throws Exception {
        TlsCredentials rsa = AUTHORITY.issue("firm.test", "RSA", 0);
        write("ca.pem", "Text between blocks\n" + OTHER_AUTHORITY.certificatePem() + AUTHORITY.certificatePem());
        write("firm.pem", FIRM.certificatePem() + AUTHORITY.certificatePem());
        write("firm.key", FIRM.keyPem());
        write("locked.key", encrypted(FIRM, PASSWORD));
        write("other-password.key", encrypted(FIRM, "another"));
        write("stranger.key", OTHER_AUTHORITY.keyPem());
        write("rsa.pem", rsa.certificatePem());
        write("rsa.key", rsa.keyPem());
        write("old.key", TlsCredentials.pem("RSA PRIVATE KEY", new byte[8]));
        write("cut.pem", AUTHORITY.certificatePem() + FIRM.certificatePem().substring(0, 100));
        write("damaged.pem", TlsCredentials.pem("CERTIFICATE", new byte[8]));
        TlsCredentials.save(AUTHORITY.trustStore("JKS"), directory.resolve("ca.jks"), "another");
        TlsCredentials.save(AUTHORITY.trustStore("PKCS12"), directory.resolve("ca.p12"), PASSWORD);
        TlsCredentials.save(FIRM.keyStore("PKCS12", PASSWORD), directory.resolve("firm.p12"), PASSWORD);
        TlsCredentials.save(FIRM.keyStore("JKS", PASSWORD), directory.resolve("firm.jks"), PASSWORD);
        TlsCredentials.save(FIRM.keyStore("JKS", "another"), directory.resolve("split.jks"), PASSWORD);
        TlsCredentials crossed = new TlsCredentials(FIRM.subject(), OTHER_AUTHORITY.keys(), FIRM.certificate());
        TlsCredentials.save(crossed.keyStore("JKS", PASSWORD), directory.resolve("crossed.jks"), PASSWORD);
    }

    @Test
    void trueIsTheJvmsTrustAndFalseIsPlainTcp() throws IOException {
        assertThat(load(" true").tls()).hasToString("Tls[trust=the JVM's, clientCertificate=none]");
        assertThat(load(" false").tls()).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "trustedCertificates: ca.pem; clientCertificate: firm.pem; clientKey: locked.key; clientKeyPasswordEnv: PATH",
                "trustedCertificates: ca.pem; clientCertificate: rsa.pem; clientKey: rsa.key",
                "trustStore: ca.p12; trustStorePasswordEnv: PATH; keyStore: firm.p12; keyStorePasswordEnv: PATH",
                "trustStore: ca.jks; keyStore: firm.jks; keyStorePasswordEnv: PATH"
            })
    void eachKindOfFileLogsOnToAVenueThatDemandsACertificate(String keys) throws Exception {
        SessionConfig session = load(lines(keys + "; serverName: fix.venue.test"));
        assertThat(session.tls().toString()).contains(directory.toString()).doesNotContain(PASSWORD);

        try (MockExchange mock = MockExchange.builder("fix44")
                        .clock(TlsTest.CLOCK)
                        .tls(AUTHORITY.issue("fix.venue.test").context("TLS"))
                        .requireClientCertificate()
                        .start();
                Router router = Router.builder()
                        .journal(new InMemoryJournal())
                        .clock(TlsTest.CLOCK)
                        .session(session.endpoints(mock.endpoint()))
                        .listener(new EventRecorder())
                        .start()) {
            Await.logon(router);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            trustedCertificates: none.pem | 9 | none.pem does not exist
            trustedCertificates: firm.key | 9 | firm.key holds no PEM certificate
            trustedCertificates: cut.pem | 9 | cut.pem has a CERTIFICATE block with no end
            trustedCertificates: damaged.pem | 9 | damaged.pem has a damaged certificate
            trustStore: ca.pem | 9 | ca.pem is not a PKCS12 or JKS store
            trustStore: ca.p12 | 9 | ca.p12 holds no trusted certificate, or needs its password
            trustStore: ca.jks; trustStorePasswordEnv: PATH | 9 | ca.jks does not open with that password
            trustStore: ca.jks; trustStorePasswordEnv: NOT_SET_HERE | 10 | NOT_SET_HERE is not set
            trustStore: ca.jks; trustStorePasswordEnv: hunter2 | 10 | the environment variable that it names is not set
            trustStore: ca.p12; trustStorePassword: hunter2 | 10 | the nearest valid key is trustStorePasswordEnv
            trustedCertificates: ca.pem; trustStore: ca.jks | 10 | trustStore cannot go with trustedCertificates
            clientCertificate: firm.pem | 9 | clientCertificate needs clientKey
            clientKey: firm.key | 9 | clientKey needs clientCertificate
            clientCertificate: none.pem; clientKey: firm.key | 9 | none.pem does not exist
            clientCertificate: firm.pem; clientKey: stranger.key | 10 | stranger.key is not the key of the first
            clientCertificate: firm.pem; clientKey: rsa.key | 10 | rsa.key is not the key of the first
            clientCertificate: firm.pem; clientKey: ca.pem | 10 | ca.pem holds no PEM private key
            clientCertificate: firm.pem; clientKey: old.key | 10 | old.key holds a key that is not PKCS#8
            clientCertificate: firm.pem; clientKey: locked.key | 10 | locked.key is encrypted, and needs its password
            clientCertificate: firm.pem; clientKey: other-password.key; clientKeyPasswordEnv: PATH | 10 | does not open
            clientCertificate: firm.pem; keyStore: firm.jks | 10 | keyStore cannot go with clientCertificate
            keyStore: firm.jks | 9 | keyStore needs keyStorePasswordEnv
            keyStore: ca.p12; keyStorePasswordEnv: PATH | 9 | ca.p12 holds no private key
            keyStore: split.jks; keyStorePasswordEnv: PATH | 9 | split.jks has a key whose password is not the store's
            keyStore: crossed.jks; keyStorePasswordEnv: PATH | 9 | that is not its certificate's
            serverName: venue.test:443 | 9 | must be a host name or an address, with no port
            verifyHostName: false | 9 | unknown key "verifyHostName"
            """)
    void aFaultIsReportedWithItsLine(String keys, int line, String problem) {
        assertThatThrownBy(() -> load(lines(keys)))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContainingAll("c.yaml, line " + line + ": ", problem)
                .hasMessageNotContainingAny(PASSWORD, "hunter2");
    }

    @Test
    void aWrongPasswordInCodeNamesTheFileAlone() {
        Path store = directory.resolve("firm.p12");

        assertThatThrownBy(() -> Tls.standard().keyStore(store, "hunter2"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage(store + " does not open with that password");
    }

    @Test
    void aContextMustBeInitializedAndModernAndTakesNoFiles() {
        assertThatThrownBy(() -> Tls.of(SSLContext.getInstance("TLS"))).hasMessageContaining("must be initialized");
        assertThatThrownBy(() -> Tls.of(FIRM.context("TLSv1.1"))).hasMessageContaining("must enable TLS 1.2 or 1.3");
        assertThatThrownBy(() -> Tls.of(FIRM.context("TLS")).trustedCertificates(directory.resolve("ca.pem")))
                .hasMessageContaining("the certificates must come from it");
    }

    @Test
    void theMockCannotDemandACertificateWithoutTls() {
        assertThatThrownBy(MockExchange.builder("fix44").requireClientCertificate()::start)
                .hasMessage("requireClientCertificate needs tls");
    }

    @Test
    void theFakeNetworkTakesATlsSession() throws IOException {
        FakeNetwork network = new FakeNetwork();
        try (Router router = Router.builder()
                .journal(new InMemoryJournal())
                .transport(network)
                .session(load(" true"))
                .listener(new EventRecorder())
                .build()) {
            router.poll();
            assertThat(network.sockets()).hasSize(1);
        }
    }

    private static SessionConfig load(String tls) throws IOException {
        return Configuration.load(write("c.yaml", SESSION + "    tls:" + tls))
                .sessions()
                .get(0);
    }

    private static String lines(String keys) {
        return ("; " + keys).replace("; ", "\n      ");
    }

    private static Path write(String name, String text) throws IOException {
        return Files.writeString(directory.resolve(name), text);
    }

    /** PBES2 with AES-256, as OpenSSL writes it. */
    private static String encrypted(TlsCredentials credentials, String password) throws Exception {
        String algorithm = "PBEWithHmacSHA256AndAES_256";
        Cipher cipher = Cipher.getInstance(algorithm);
        cipher.init(
                Cipher.ENCRYPT_MODE,
                SecretKeyFactory.getInstance(algorithm).generateSecret(new PBEKeySpec(password.toCharArray())));
        byte[] scheme = der(
                SEQUENCE,
                TlsCredentials.hex("06092a864886f70d01050d"),
                cipher.getParameters().getEncoded());
        byte[] key =
                der(OCTET_STRING, cipher.doFinal(credentials.keys().getPrivate().getEncoded()));
        return TlsCredentials.pem("ENCRYPTED PRIVATE KEY", der(SEQUENCE, scheme, key));
    }
}
