package io.buttonwood.session;

import static io.buttonwood.session.TinyHarness.onAnotherThread;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static io.buttonwood.support.Requests.replace;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.KillSwitchUpdated;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Refused;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.session.spi.RateLimit;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KillSwitchTest {
    private final TinyHarness tiny = new TinyHarness();

    @Test
    void itBlocksNewRiskCancelsEachOrderAndSaysWhenNoneIsOpen() {
        open("A", "B");
        tiny.send(new KillSwitch().text("runaway"));
        assertThat(sent()).containsExactly("Cancel G1<A", "Cancel G2<B");
        assertThat(tiny.router.send(order("C"))).isEqualTo(SendResult.KILLED);

        tiny.receive("CANCELLED id=G1", "FILL id=B exec=1 last=100 at=10");
        assertThat(updates()).containsExactly("ENGAGED 2 [] []", "COMPLETE 0 [] []");
        assertThat(tiny.router.send(order("C"))).isEqualTo(SendResult.KILLED);

        tiny.send(new KillSwitch().resume(true));
        tiny.send(order("C"));
        tiny.advance(Duration.ofSeconds(5));
        assertThat(sent()).containsExactly("NewOrder C");
    }

    @Test
    void whatTheBulkCancelSparesGoesSinglyAtOnceAndWhatItMissesALittleLater() {
        tiny.sessions.set(0, TinyHarness.session("bulk", "127.0.0.1:1"));
        open("A", "B");
        tiny.send(order("GTC").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        sent();

        tiny.send(new KillSwitch());
        assertThat(sent()).containsExactly("MassCancel G1", "Cancel G2<GTC");
        tiny.receive("ACCEPTED id=G1", "CANCELLED id=A", "CANCELLED id=G2");
        assertThat(sent()).isEmpty();
        tiny.advance(Duration.ofMillis(500));
        assertThat(sent()).containsExactly("Cancel G3<B");
    }

    @Test
    void anOrderThatTheVenueWillNotCancelIsTriedThriceAndReported() {
        open("A");
        tiny.send(new KillSwitch());
        for (int attempt = 1; attempt <= 3; attempt++) {
            assertThat(sent()).containsExactly("Cancel G" + attempt + "<A");
            tiny.receive("CANCEL_REJECTED id=G" + attempt);
            tiny.advance(Duration.ofMillis(500));
        }
        tiny.advance(Duration.ofMinutes(1));

        assertThat(sent()).isEmpty();
        assertThat(updates()).containsExactly("ENGAGED 1 [] []", "STILL_OPEN 1 [A] []");
        assertThat(tiny.router.send(replace("R", "A").quantity(200))).isEqualTo(SendResult.KILLED);
        tiny.send(cancel("C", "A"));
    }

    @Test
    void itStaysOnThroughARestartAndADayAndFinishesOnASessionThatWasDown() {
        tiny.loggedOn().send(order("A").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        tiny.receive("ACCEPTED id=A");
        tiny.dropConnection();
        tiny.send(new KillSwitch());
        tiny.pollUntilIdle();
        assertThat(updates()).containsExactly("ENGAGED 1 [] [one]", "STILL_OPEN 1 [A] [one]");

        tiny.crashAndRestartAt("2027-01-05T15:00:00Z");
        assertThat(sent()).containsExactly("Cancel G1<A");
        assertThat(tiny.router.send(order("B"))).isEqualTo(SendResult.KILLED);
        tiny.receive("CANCELLED id=G1");
        assertThat(updates()).containsExactly("COMPLETE 0 [] []");
    }

    @Test
    void itsCancelsWaitOutTheRateLimit() {
        tiny.sessions.set(
                0, TinyHarness.session("one", "127.0.0.1:1").rateLimit(new RateLimit(10, Duration.ofSeconds(1))));
        open("1", "2", "3", "4", "5", "6", "7", "8", "9");
        tiny.send(new KillSwitch());
        tiny.pollUntilIdle();
        assertThat(sent()).hasSize(1);
        tiny.advance(Duration.ofSeconds(1));
        assertThat(sent()).hasSize(8);
    }

    @Test
    void aVenueThatIsSlowToAnswerIsReportedAsSuchAndThenAsItEnds() {
        open("A");
        tiny.send(new KillSwitch());
        tiny.advance(Duration.ofSeconds(3));
        tiny.receive("CANCELLED id=G1");
        assertThat(updates()).containsExactly("ENGAGED 1 [] []", "CANCELLING 1 [A] []", "COMPLETE 0 [] []");
    }

    @Test
    void neitherItsTextNorBeingInsideARiskCheckKeepsItOff() {
        tiny.options = builder -> builder.riskCheck((request, context) -> tiny.router
                .send(new KillSwitch().text("a\nb\u20AC" + "c".repeat(2000)))
                .name());
        tiny.loggedOn().router.send(order("A"));
        tiny.pollUntilIdle();
        assertThat(tiny.all(KillSwitchUpdated.class).get(0).text())
                .startsWith("a\\u000Ab\\u20ACccc")
                .endsWith("c...")
                .hasSize(1027);
        assertThat(tiny.router.risk().isKilled()).isTrue();
    }

    @Test
    void anOrderThatTheVenueNeverGotIsNotSentAgain() {
        tiny.loggedOn().send(order("A"));
        tiny.send(new KillSwitch());
        tiny.send(new KillSwitch().resume(true));
        sent();
        tiny.receive("RESEND 1");

        assertThat(sent()).isEmpty();
        assertThat(tiny.orderOf("A").status()).isEqualTo(OrderStatus.NOT_DELIVERED);
    }

    @Test
    void fromAnotherThreadItStopsTheOrdersQueuedAheadOfItEvenIfTheQueueIsFull() {
        tiny.loggedOn();
        SendResult result = onAnotherThread(() -> {
            NewOrder order = order("").text("x".repeat(1000));
            while (tiny.router.send(order) == SendResult.QUEUED) {}
            while (tiny.router.send(new KillSwitch().resume(true)) == SendResult.QUEUED) {}
            return tiny.router.send(new KillSwitch());
        });
        tiny.pollUntilIdle();

        assertThat(result).isEqualTo(SendResult.QUEUED);
        assertThat(sent()).isEmpty();
        assertThat(tiny.all(Refused.class)).isNotEmpty().allMatch(refused -> refused.result() == SendResult.KILLED);
        assertThat(tiny.router.risk().isKilled()).isTrue();
    }

    @Test
    void aQueuedResumeLetsTheOrdersBehindItGo() {
        tiny.loggedOn();
        onAnotherThread(() -> Stream.of(order("A"), new KillSwitch(), new KillSwitch().resume(true), order("B"))
                .map(tiny.router::send)
                .toList());
        tiny.pollUntilIdle();
        assertThat(sent()).containsExactly("NewOrder B");
    }

    @Test
    void itWorksWhileTheListenerIsPausedAndBeforeACloseLogsOut() {
        tiny.sessions.set(0, TinyHarness.session("bulk", "127.0.0.1:1"));
        open("A");
        tiny.failListener();
        tiny.receive("FILL id=A exec=1 last=1 at=10");
        tiny.send(new KillSwitch());
        tiny.router.close();
        assertThat(sent()).containsExactly("MassCancel G1", "Cancel G2<A");
    }

    private void open(String... ids) {
        tiny.loggedOn();
        for (String id : ids) {
            tiny.send(order(id));
            tiny.receive("ACCEPTED id=" + id);
        }
        sent();
    }

    private List<String> sent() {
        return tiny.connection().take().stream()
                .map(line -> line.replaceAll("^\\d+ | \\{.*", ""))
                .toList();
    }

    private List<String> updates() {
        return tiny.all(KillSwitchUpdated.class).stream()
                .map(event -> event.state() + " " + event.openOrders() + " " + event.clientOrderIds() + " "
                        + event.sessionsDown())
                .toList();
    }
}
