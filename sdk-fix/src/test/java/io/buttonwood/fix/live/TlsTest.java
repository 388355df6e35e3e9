package io.buttonwood.fix.live;

import static io.buttonwood.fix.live.LiveFixtures.order;
import static io.buttonwood.fix.live.TlsCredentials.AUTHORITY;
import static io.buttonwood.fix.live.TlsCredentials.FIRM;
import static io.buttonwood.fix.live.TlsCredentials.OTHER_AUTHORITY;
import static io.buttonwood.fix.live.TlsCredentials.VENUE;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Fill;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.SendResult;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.Tls;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.support.Await;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509ExtendedTrustManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A router and the mock exchange, over TLS. */
class TlsTest {
    static final Clock CLOCK = new SlowTimers(SlowTimers.toNoon());

    @TempDir
    static Path directory;

    private static Tls trusting;

    private final EventRecorder recorder = new EventRecorder();
    private MockExchange mock;
    private Router router;

    @BeforeAll
    static void trustTheAuthority() throws Exception {
        trusting = Tls.standard().trustedCertificates(file("authority.pem", AUTHORITY.certificatePem()));
    }

    @AfterEach
    void closeAll() {
        router.close();
        mock.close();
        assertThat(mock.violations()).isEmpty();
    }

    @Test
    void aGoodCertificateTradesReconnectsAndLogsOut() throws Exception {
        mock = venue(VENUE).start();
        router = Await.logon(builder(trusting).start());
        router.send(order("A"));
        recorder.await(Accepted.class, "A");

        mock.fill("A", 40);
        mock.dropLine();
        recorder.await(2, LoggedOn.class);
        mock.fill("A", 60);
        assertThat(recorder.await(2, Fill.class)).extracting(Fill::lastQuantity).containsExactly(40L, 60L);

        router.close();
        assertThat(recorder.disconnects()).containsExactly(DisconnectCause.CONNECTION_LOST, DisconnectCause.LOGGED_OUT);
        assertThat(mock.received()).last().asString().contains("|35=5|");
    }

    @Test
    void aBurstOfManyRecordsGoesBothWays() throws Exception {
        mock = venue(VENUE).start();
        mock.fillAutomatically(true);
        router = Await.logon(builder(trusting).start());
        for (int i = 0; i < 1000; i++) {
            assertThat(router.send(order("A" + i).text("x".repeat(200)))).isEqualTo(SendResult.QUEUED);
        }

        assertThat(recorder.await(1000, Fill.class)).hasSize(1000);
        assertThat(recorder.disconnects()).isEmpty();
    }

    @Test
    void anotherThreadClosesAfterTheOwnerHasStoppedPolling() throws Exception {
        mock = venue(VENUE).start();
        router = builder(trusting).build();
        LiveFixtures.logOnFromAThreadThatEnds(router);
        assertThat(mock.logins()).hasSize(1);

        router.close();
        Await.until("the venue sees the socket close", () -> mock.logins().isEmpty());
    }

    @Test
    void aCertificateFromAnotherAuthorityIsRefused() throws Exception {
        assertRefused(venue(OTHER_AUTHORITY.issue("127.0.0.1")), trusting, "the venue's certificate is not trusted");
    }

    @Test
    void theJvmDoesNotTrustAPrivateAuthority() throws Exception {
        assertRefused(venue(VENUE), Tls.standard(), "the venue's certificate is not trusted");
    }

    @Test
    void aCertificateForAnotherNameIsRefused() throws Exception {
        assertRefused(venue(AUTHORITY.issue("other.test")), trusting, "certificate is not for 127.0.0.1");
    }

    @Test
    void aServerNameIsVerifiedInPlaceOfTheAddress() throws Exception {
        assertRefused(venue(VENUE), trusting.serverName("fix.venue.test"), "certificate is not for fix.venue.test");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fix.venue.test", "*.VENUE.test"})
    void aCertificateForTheServerNameIsAccepted(String name) throws Exception {
        assertLogsOn(venue(AUTHORITY.issue(name)), trusting.serverName("fix.venue.test"));
    }

    @Test
    void aCommonNameServesWhereThereIsNoOtherName() throws Exception {
        assertLogsOn(venue(AUTHORITY.issueByCommonName("fix.venue.test")), trusting.serverName("fix.venue.test"));
    }

    @ParameterizedTest
    @CsvSource({"other.test, 127.0.0.1", "*.test, fix.venue.test"})
    void aTrustManagerThatChecksNothingDoesNotSwitchOffTheNameCheck(String onCertificate, String wanted)
            throws Exception {
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, new TrustManager[] {new TrustAllManager()}, null);

        assertRefused(
                venue(AUTHORITY.issue(onCertificate)), Tls.of(context).serverName(wanted), "is not for " + wanted);
    }

    @ParameterizedTest
    @CsvSource({"-10, has expired", "10, is not yet valid"})
    void aCertificateOutOfItsDatesIsRefused(int day, String reason) throws Exception {
        assertRefused(venue(AUTHORITY.issue("127.0.0.1", "EC", day)), trusting, "the venue's certificate " + reason);
    }

    @Test
    void aClientCertificateIsPresented() throws Exception {
        Path both = file("firm.pem", FIRM.keyPem() + FIRM.certificatePem());

        assertLogsOn(venue(VENUE).requireClientCertificate(), trusting.clientCertificate(both, both));
    }

    @Test
    void theFirmsOwnContextPresentsItsCertificateOnTls12() throws Exception {
        assertLogsOn(venue(VENUE).requireClientCertificate(), Tls.of(FIRM.context("TLSv1.2")));
    }

    @Test
    void tls13ReportsAMissingClientCertificateAfterTheHandshake() throws Exception {
        Disconnected refusal = refusal(venue(VENUE).requireClientCertificate(), trusting);

        assertThat(refusal.cause()).isEqualTo(DisconnectCause.CONNECTION_LOST);
        assertThat(refusal.reason()).contains("the venue demands a client certificate");
    }

    @Test
    void tls12ReportsAnUnacceptableClientCertificateInTheHandshake() throws Exception {
        Tls stranger = Tls.of(OTHER_AUTHORITY.issue("firm.test").context("TLSv1.2"));

        assertRefused(venue(VENUE).requireClientCertificate(), stranger, "the venue demands a client certificate");
    }

    private void assertLogsOn(MockExchange.Builder venue, Tls tls) {
        mock = venue.start();
        router = Await.logon(builder(tls).start());
        assertThat(recorder.disconnects()).isEmpty();
    }

    private void assertRefused(MockExchange.Builder venue, Tls tls, String reason) {
        Disconnected refusal = refusal(venue, tls);
        assertThat(refusal.reason()).contains(mock.endpoint(), reason);
        assertThat(refusal.cause()).isEqualTo(DisconnectCause.CONNECT_FAILED);
    }

    private Disconnected refusal(MockExchange.Builder venue, Tls tls) {
        mock = venue.start();
        router = builder(tls).start();
        Disconnected refusal = recorder.await(1, Disconnected.class).get(0);
        router.close();
        mock.close();
        assertThat(mock.received()).isEmpty();
        assertThat(recorder.all(LoggedOn.class)).isEmpty();
        return refusal;
    }

    private Router.Builder builder(Tls tls) {
        return Router.builder()
                .journal(new InMemoryJournal())
                .clock(CLOCK)
                .session(session(mock).tls(tls))
                .listener(recorder);
    }

    static SessionConfig session(MockExchange mock) {
        return SessionConfig.of("venue", LiveFixtures.FIX44)
                .endpoints(mock.endpoint())
                .reconnectDelay(SlowTimers.RECONNECT_DELAY);
    }

    private static MockExchange.Builder venue(TlsCredentials credentials) throws Exception {
        return MockExchange.builder("fix44").compId("VENUE").clock(CLOCK).tls(credentials.context("TLS"));
    }

    private static Path file(String name, String text) throws IOException {
        return Files.writeString(directory.resolve(name), text);
    }

    /** The JDK adds no check of its own to this kind of trust manager. */
    private static final class TrustAllManager extends X509ExtendedTrustManager {
        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type, SSLEngine engine) {}

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type, Socket socket) {}

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String type) {}

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type, SSLEngine engine) {}

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type, Socket socket) {}

        @Override
        public void checkClientTrusted(X509Certificate[] chain, String type) {}

        @Override
        public X509Certificate[] getAcceptedIssuers() {
            return new X509Certificate[0];
        }
    }
}
