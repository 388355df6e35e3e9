package io.buttonwood.fix.live;

import static io.buttonwood.fix.live.LiveFixtures.order;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Listener;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Refused;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import io.buttonwood.support.Await;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The TCP transport: on epoll here, where there is one, and on NIO under {@link NioTransportTest}. */
class TransportTest {
    private final EventRecorder recorder = new EventRecorder();
    private final StubVenue venue = new StubVenue();
    private Router router;

    @AfterEach
    void closeAll() throws IOException {
        venue.close();
        router.close();
        assertThat(recorder.all(Refused.class)).isEmpty();
    }

    @Test
    void ordersAreFilledAtAVenueGivenByName() {
        router = Await.logon(builder("localhost:" + venue.port()).start());
        for (int i = 0; i < 2000; i++) {
            assertThat(router.send(order("A" + i))).isEqualTo(SendResult.QUEUED);
        }

        assertThat(recorder.await(2000, Fill.class)).hasSize(2000);
        assertThat(router.openOrders()).isEmpty();
    }

    @Test
    void aRefusedConnectionFailsOverToTheNextEndpoint() throws IOException {
        try (Socket notListening = new Socket()) {
            notListening.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            String dead = "127.0.0.1:" + notListening.getLocalPort();
            router = Await.logon(builder(dead, venue.endpoint()).start());

            assertThat(recorder.await(1, LoggedOn.class).get(0).endpoint()).isEqualTo(venue.endpoint());
            assertThat(recorder.disconnects()).containsExactly(DisconnectCause.CONNECT_FAILED);
            assertThat(recorder.all(Disconnected.class).get(0).reason()).contains(dead, "refused");
        }
    }

    @ParameterizedTest(name = "reset: {0}")
    @ValueSource(booleans = {false, true})
    void aDroppedSessionReconnectsAndTrades(boolean reset) throws IOException {
        router = Await.logon(builder(venue.endpoint()).start());
        venue.hangUp(reset);
        recorder.await(2, LoggedOn.class);
        router.send(order("A"));

        recorder.await(Fill.class, "A");
        assertThat(recorder.disconnects()).containsExactly(DisconnectCause.CONNECTION_LOST);
    }

    /** A reset discards what the venue's kernel has not yet sent, so that burst must fit in our receive window. */
    @ParameterizedTest(name = "reset: {0}")
    @CsvSource({"false, 1000", "true, 100"})
    void theVenuesLastFillsAreReadEvenIfOurWritesFailFirst(boolean reset, int fills) throws IOException {
        router = Await.logon(builder(venue.endpoint()).build());
        router.send(order("A").instrument(StubVenue.RESTING).quantity(5000));
        Await.draining(
                router::poll,
                "the order rests",
                () -> !recorder.all(Accepted.class).isEmpty());

        venue.fillShares(fills);
        venue.hangUp(reset);
        if (reset) {
            assertThat(router.send(order("B"))).isEqualTo(SendResult.SENT);
            assertThat(router.send(order("C"))).isEqualTo(SendResult.SENT);
        }

        Await.draining(
                router::poll, "the drop is seen", () -> !recorder.disconnects().isEmpty());
        assertThat(recorder.all(Fill.class)).hasSize(fills);
        assertThat(recorder.disconnects()).containsExactly(DisconnectCause.CONNECTION_LOST);
    }

    @Test
    void aVenueThatStopsReadingGetsBackPressureWhileAnotherTrades() throws IOException {
        try (StubVenue other = new StubVenue()) {
            router = Await.logon(builder(venue.endpoint())
                    .session(LiveFixtures.session("other", LiveFixtures.FIX44, other.endpoint()))
                    .build());
            venue.reading(false);
            NewOrder bulky = order("").session("venue").text("x".repeat(1000));
            int sent = 0;
            SendResult result;
            while ((result = router.send(bulky)) == SendResult.SENT && sent < 100_000) {
                sent++;
            }
            assertThat(result).isEqualTo(SendResult.BACK_PRESSURE);

            assertThat(router.send(order("B").session("other"))).isEqualTo(SendResult.SENT);
            Await.draining(
                    router::poll,
                    "the other venue fills",
                    () -> !recorder.all(Fill.class).isEmpty());
            assertThat(recorder.all(Fill.class)).extracting(Fill::session).containsExactly("other");

            venue.reading(true);
            Await.draining(
                    router::poll,
                    "the backlog is filled",
                    () -> router.openOrders().isEmpty());
            assertThat(venue.orders()).isEqualTo(sent);
            assertThat(recorder.disconnects()).isEmpty();
        }
    }

    @Test
    void closingAStartedRouterSendsWhatIsQueuedAndLogsOut() {
        router = Await.logon(builder(venue.endpoint()).start());
        router.send(order("A"));
        router.close();

        assertThat(recorder.all(Fill.class)).hasSize(1);
        assertLoggedOut();
    }

    @Test
    void thePollingThreadClosesWithALogout() {
        router = Await.logon(builder(venue.endpoint()).build());
        router.close();

        assertLoggedOut();
    }

    @ParameterizedTest(name = "own thread: {0}")
    @ValueSource(booleans = {false, true})
    void aCallbackClosesWithALogout(boolean ownThread) {
        router = builder(venue.endpoint())
                .listener(self -> new Listener() {
                    @Override
                    public void onEvent(Event event) {
                        recorder.onEvent(event);
                        self.close();
                    }
                })
                .build();
        if (ownThread) {
            Await.until("it is closed", router.start()::isClosed);
        } else {
            Await.draining(router::poll, "it is closed", router::isClosed);
        }

        assertLoggedOut();
    }

    @Test
    void anotherThreadClosesWithALogoutWhileTheOwnerPolls() throws InterruptedException {
        router = Await.logon(builder(venue.endpoint()).build());
        Thread closer = new Thread(router::close);
        closer.start();
        Await.draining(router::poll, "it is closed", router::isClosed);
        closer.join();

        assertLoggedOut();
    }

    @Test
    void anotherThreadClosesAfterThePollingThreadHasEnded() throws InterruptedException {
        router = builder(venue.endpoint()).build();
        LiveFixtures.logOnFromAThreadThatEnds(router);
        assertThat(router.isLoggedOn("venue")).isTrue();
        router.close();

        assertHungUp();
    }

    @Test
    void anotherThreadClosesAfterTheOwnerHasStoppedPolling() {
        router = Await.logon(builder(venue.endpoint()).build());
        CompletableFuture.runAsync(router::close, task -> new Thread(task).start())
                .join();

        assertHungUp();
        assertThat(router.poll()).isZero();
        assertThat(router.send(order("A"))).isEqualTo(SendResult.CLOSED);
    }

    private void assertLoggedOut() {
        assertHungUp();
        assertThat(venue.logouts()).isEqualTo(1);
        assertThat(recorder.disconnects()).containsExactly(DisconnectCause.LOGGED_OUT);
    }

    private void assertHungUp() {
        assertThat(router.isClosed()).isTrue();
        Await.until("the venue sees the socket close", () -> venue.hangUps() == 1);
    }

    private Router.Builder builder(String... endpoints) {
        return LiveFixtures.router()
                .journal(new InMemoryJournal())
                .session(LiveFixtures.session(endpoints))
                .listener(recorder);
    }
}
