package io.buttonwood.kit;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Event;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Listener;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.support.Requests;
import io.buttonwood.testing.FakeClock;
import io.buttonwood.testing.MockExchangeExtension;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Calls the extension as JUnit would, to see what it does after a test. */
class MockExchangeExtensionTest {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private MockExchangeExtension venue = MockExchangeExtension.of("fix44");

    @AfterEach
    void finish() {
        venue.afterEach(null);
    }

    @Test
    void eachTestHasANewExchangeAndJournal() {
        venue.beforeEach(null);
        buy(venue.start(), "A1");
        venue.afterEach(null);

        venue.beforeEach(null);

        assertThat(venue.events()).isEmpty();
        assertThat(venue.exchange().orders()).isEmpty();
        assertThat(venue.start().orders()).isEmpty();
    }

    @Test
    void afterwardsTheRouterHasLoggedOutAndTheExchangeIsClosed() {
        venue.beforeEach(null);
        Router router = venue.start();
        MockExchange exchange = venue.exchange();

        venue.afterEach(null);

        assertThat(router.isClosed()).isTrue();
        assertThat(exchange.received()).last().asString().contains("|35=5|");
        assertThatThrownBy(exchange::dropLine).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aRouterThatItsApplicationLeavesOpenIsHalted() {
        venue.beforeEach(null);
        CompletableFuture<Throwable> halted = new CompletableFuture<>();
        venue.start(builder -> {
            builder.listener(new Listener() {
                        @Override
                        public void onHalt(Throwable cause) {
                            halted.complete(cause);
                        }
                    })
                    .start();
            return () -> {
                throw new IOException("the database is gone");
            };
        });

        assertThatThrownBy(() -> venue.afterEach(null)).hasRootCauseMessage("the database is gone");
        assertThat(halted).succeedsWithin(PATIENCE);
    }

    @Test
    void aBrokenRuleFailsTheTestUnlessThatTestAllowsIt() throws IOException {
        venue.beforeEach(null);
        venue.allowViolations();
        breakARule();
        venue.afterEach(null);

        venue.beforeEach(null);
        breakARule();
        String violation = venue.exchange().violations().get(0);

        assertThatThrownBy(() -> venue.afterEach(null))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("allowViolations()", violation);
    }

    @Test
    void eachWaitLooksOnFromTheLast() {
        venue.beforeEach(null);
        Router router = venue.start();
        buy(router, "A1");
        List.of(10, 20, 30, 40).forEach(quantity -> venue.exchange().fill("A1", quantity));

        assertThat(venue.await(Fill.class).lastQuantity()).isEqualTo(10);
        assertThat(venue.await(Fill.class, fill -> fill.lastQuantity() > 20).lastQuantity())
                .isEqualTo(30);
        assertThat(venue.await(Fill.class).lastQuantity()).isEqualTo(40);
        assertThat(venue.events())
                .extracting(Event::name)
                .containsExactly("LoggedOn", "Accepted", "Fill", "Fill", "Fill", "Fill");
    }

    @Test
    void aWaitForALogonMeansTheNextOne() {
        venue.beforeEach(null);
        venue.start();

        venue.exchange().dropLine();

        assertThat(venue.await(LoggedOn.class)).isSameAs(venue.events().get(2));
    }

    @Test
    void aFailedWaitShowsWhatCame() {
        venue.beforeEach(null);
        Router router = venue.start();
        buy(router, "A1");
        venue.exchange().cancel("A1");
        router.send(order("A2"));
        venue.exchange().awaitOrder("A2", PATIENCE);
        router.close();

        assertThat(interruptedWait(Fill.class))
                .hasMessageMatching("(?s)fix44: no Fill .*earlier events:.*Accepted.*events that came:.*Cancelled.*");
    }

    @Test
    void anEventCountsOnlyOnceTheListenerHasReturnedFromIt() {
        venue.beforeEach(null);
        RuntimeException thrown = new IllegalStateException("no such account");
        CompletableFuture<Void> called = new CompletableFuture<>();
        Router router = venue.start(builder -> builder.listener(new Listener() {
                    @Override
                    public void onFill(Fill fill) {
                        if (called.complete(null)) {
                            throw thrown;
                        }
                    }
                })
                .start());
        buy(router, "A1");
        venue.exchange().fill("A1", 10);
        assertThat(called).succeedsWithin(PATIENCE);
        // A query is answered between polls, so after the one that made the callback.
        assertThat(router.orders()).hasSize(1);

        assertThat(interruptedWait(Fill.class))
                .hasCause(thrown)
                .hasMessageMatching("(?s).*has not returned from:\\s+[^\n]*Fill.*no such account");
        router.resume();
        assertThat(venue.await(Fill.class).lastQuantity()).isEqualTo(10);
    }

    @Test
    void aWaitEndsAtTheTimeout() {
        venue = venue.timeout(Duration.ofMillis(20));
        venue.beforeEach(null);
        venue.exchange().refuseConnections();

        assertThatThrownBy(venue::start)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("no logon within 20 ms");
    }

    @Test
    void aCrashSendsNoLogoutAndTheNextRouterRecoversWhatItMissed() {
        venue.beforeEach(null);
        Router router = venue.start();
        buy(router, "A1");
        assertThatThrownBy(venue::start).hasMessageContaining("close it or crash it first");

        venue.crash();
        venue.exchange().fill("A1", 10);

        assertThat(router.isClosed()).isTrue();
        assertThatThrownBy(venue::crash).hasMessage("no router is running");
        venue.start();
        assertThat(venue.await(Fill.class).lastQuantity()).isEqualTo(10);
        assertThat(venue.exchange().received()).noneMatch(message -> message.contains("|35=5|"));
    }

    @Test
    void aTestMayBringItsOwnClockAndSession() {
        FakeClock clock = new FakeClock(Instant.parse("2027-01-04T15:00:00Z"));
        venue = venue.clock(clock);
        venue.beforeEach(null);
        SessionConfig session = SessionConfig.of(
                        "broker", PlainFix.fix44().senderCompId("FIRM1").targetCompId("MOCK"))
                .endpoints(venue.exchange().endpoint());

        Accepted accepted = buy(venue.start(session, Router.Builder::start), "A1");

        assertThat(venue.exchange().logins()).containsExactly("FIRM1");
        assertThat(List.of(accepted.time(), accepted.transactTime())).containsOnly(clock.epochNanos());
    }

    @Test
    void misuseIsExplained() {
        assertThatThrownBy(venue::exchange).hasMessageContaining("@RegisterExtension");
        assertThatThrownBy(() -> MockExchangeExtension.of("fix50")).hasMessageContainingAll("fix50", "fix44");
        assertThatThrownBy(() -> venue.timeout(Duration.ZERO)).hasMessageContaining("above zero");
    }

    private Accepted buy(Router router, String id) {
        router.send(order(id));
        return venue.await(Accepted.class);
    }

    private static NewOrder order(String id) {
        return Requests.order(id).price(Price.of("5"));
    }

    /** Fails a wait without the time that its timeout would take. */
    private Throwable interruptedWait(Class<? extends Event> type) {
        Thread.currentThread().interrupt();
        Throwable failure = catchThrowable(() -> venue.await(type));
        assertThat(Thread.interrupted()).isTrue();
        return failure;
    }

    private void breakARule() throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), venue.exchange().port())) {
            socket.getOutputStream().write("8=FIX.4.4\0019=5\00135=0\00110=000\001".getBytes(US_ASCII));
            assertThat(socket.getInputStream().read()).isEqualTo(-1);
        }
    }
}
