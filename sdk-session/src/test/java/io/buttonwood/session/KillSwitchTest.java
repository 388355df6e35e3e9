package io.buttonwood.session;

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
    private final Rig rig = new Rig();

    @Test
    void itBlocksNewRiskCancelsEachOrderAndSaysWhenNoneIsOpen() {
        open("A", "B");
        rig.send(new KillSwitch().text("runaway"));
        assertThat(sent()).containsExactly("Cancel G1<A", "Cancel G2<B");
        assertThat(rig.router.send(Rig.order("C"))).isEqualTo(SendResult.KILLED);

        rig.venue("CANCELLED id=G1", "FILL id=B exec=1 last=100 at=10");
        assertThat(updates()).containsExactly("ENGAGED 2 [] []", "COMPLETE 0 [] []");
        assertThat(rig.router.send(Rig.order("C"))).isEqualTo(SendResult.KILLED);

        rig.send(new KillSwitch().resume(true));
        rig.send(Rig.order("C"));
        rig.advance(Duration.ofSeconds(5));
        assertThat(sent()).containsExactly("NewOrder C");
    }

    @Test
    void whatTheBulkCancelSparesGoesSinglyAtOnceAndWhatItMissesALittleLater() {
        rig.sessions.set(0, Rig.session("bulk", "127.0.0.1:1"));
        open("A", "B");
        rig.send(Rig.order("GTC").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        sent();

        rig.send(new KillSwitch());
        assertThat(sent()).containsExactly("MassCancel G1", "Cancel G2<GTC");
        rig.venue("ACCEPTED id=G1", "CANCELLED id=A", "CANCELLED id=G2");
        assertThat(sent()).isEmpty();
        rig.advance(Duration.ofMillis(500));
        assertThat(sent()).containsExactly("Cancel G3<B");
    }

    @Test
    void anOrderThatTheVenueWillNotCancelIsTriedThriceAndReported() {
        open("A");
        rig.send(new KillSwitch());
        for (int attempt = 1; attempt <= 3; attempt++) {
            assertThat(sent()).containsExactly("Cancel G" + attempt + "<A");
            rig.venue("CANCEL_REJECTED id=G" + attempt);
            rig.advance(Duration.ofMillis(500));
        }
        rig.advance(Duration.ofMinutes(1));

        assertThat(sent()).isEmpty();
        assertThat(updates()).containsExactly("ENGAGED 1 [] []", "STILL_OPEN 1 [A] []");
        assertThat(rig.router.send(Rig.replace("R", "A").quantity(200))).isEqualTo(SendResult.KILLED);
        rig.send(Rig.cancel("C", "A"));
    }

    @Test
    void itStaysOnThroughARestartAndADayAndFinishesOnASessionThatWasDown() {
        rig.up().send(Rig.order("A").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        rig.venue("ACCEPTED id=A");
        rig.drop();
        rig.send(new KillSwitch());
        rig.settle();
        assertThat(updates()).containsExactly("ENGAGED 1 [] [one]", "STILL_OPEN 1 [A] [one]");

        rig.setTime("2027-01-05T15:00:00Z");
        rig.crash();
        assertThat(sent()).containsExactly("Cancel G1<A");
        assertThat(rig.router.send(Rig.order("B"))).isEqualTo(SendResult.KILLED);
        rig.venue("CANCELLED id=G1");
        assertThat(updates()).containsExactly("COMPLETE 0 [] []");
    }

    @Test
    void itsCancelsWaitOutTheRateLimit() {
        rig.sessions.set(0, Rig.session("one", "127.0.0.1:1").rateLimit(new RateLimit(10, Duration.ofSeconds(1))));
        open("1", "2", "3", "4", "5", "6", "7", "8", "9");
        rig.send(new KillSwitch());
        rig.settle();
        assertThat(sent()).hasSize(1);
        rig.advance(Duration.ofSeconds(1));
        assertThat(sent()).hasSize(8);
    }

    @Test
    void aVenueThatIsSlowToAnswerIsReportedAsSuchAndThenAsItEnds() {
        open("A");
        rig.send(new KillSwitch());
        rig.advance(Duration.ofSeconds(3));
        rig.venue("CANCELLED id=G1");
        assertThat(updates()).containsExactly("ENGAGED 1 [] []", "CANCELLING 1 [A] []", "COMPLETE 0 [] []");
    }

    @Test
    void neitherItsTextNorBeingInsideARiskCheckKeepsItOff() {
        rig.options = builder -> builder.riskCheck((request, context) -> rig.router
                .send(new KillSwitch().text("a\nb\u20AC" + "c".repeat(2000)))
                .name());
        rig.up().router.send(Rig.order("A"));
        rig.settle();
        assertThat(rig.all(KillSwitchUpdated.class).get(0).text())
                .startsWith("a\\u000Ab\\u20ACccc")
                .endsWith("c...")
                .hasSize(1027);
        assertThat(rig.router.risk().isKilled()).isTrue();
    }

    @Test
    void anOrderThatTheVenueNeverGotIsNotSentAgain() {
        rig.up().send(Rig.order("A"));
        rig.send(new KillSwitch());
        rig.send(new KillSwitch().resume(true));
        sent();
        rig.venue("RESEND 1");

        assertThat(sent()).isEmpty();
        assertThat(rig.ledger("A").status()).isEqualTo(OrderStatus.NOT_DELIVERED);
    }

    @Test
    void fromAnotherThreadItStopsTheOrdersQueuedAheadOfItEvenIfTheQueueIsFull() {
        rig.up();
        SendResult result = Rig.elsewhere(() -> {
            NewOrder order = Rig.order("").text("x".repeat(1000));
            while (rig.router.send(order) == SendResult.QUEUED) {}
            while (rig.router.send(new KillSwitch().resume(true)) == SendResult.QUEUED) {}
            return rig.router.send(new KillSwitch());
        });
        rig.settle();

        assertThat(result).isEqualTo(SendResult.QUEUED);
        assertThat(sent()).isEmpty();
        assertThat(rig.all(Refused.class)).isNotEmpty().allMatch(refused -> refused.result() == SendResult.KILLED);
        assertThat(rig.router.risk().isKilled()).isTrue();
    }

    @Test
    void aQueuedResumeLetsTheOrdersBehindItGo() {
        rig.up();
        Rig.elsewhere(() -> Stream.of(Rig.order("A"), new KillSwitch(), new KillSwitch().resume(true), Rig.order("B"))
                .map(rig.router::send)
                .toList());
        rig.settle();
        assertThat(sent()).containsExactly("NewOrder B");
    }

    @Test
    void itWorksWhileTheListenerIsPausedAndBeforeACloseLogsOut() {
        rig.sessions.set(0, Rig.session("bulk", "127.0.0.1:1"));
        open("A");
        rig.onEvent = event -> {
            throw new IllegalStateException("the OMS is down");
        };
        rig.venue("FILL id=A exec=1 last=1 at=10");
        rig.send(new KillSwitch());
        rig.router.close();
        assertThat(sent()).containsExactly("MassCancel G1", "Cancel G2<A");
    }

    private void open(String... ids) {
        rig.up();
        for (String id : ids) {
            rig.send(Rig.order(id));
            rig.venue("ACCEPTED id=" + id);
        }
        sent();
    }

    private List<String> sent() {
        return rig.wire().take().stream()
                .map(line -> line.replaceAll("^\\d+ | \\{.*", ""))
                .toList();
    }

    private List<String> updates() {
        return rig.all(KillSwitchUpdated.class).stream()
                .map(event -> event.state() + " " + event.openOrders() + " " + event.clientOrderIds() + " "
                        + event.sessionsDown())
                .toList();
    }
}
