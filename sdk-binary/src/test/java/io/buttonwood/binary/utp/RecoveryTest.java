package io.buttonwood.binary.utp;

import static io.buttonwood.binary.utp.UtpFrames.HEARTBEAT;
import static io.buttonwood.binary.utp.UtpFrames.TEST_REQUEST;
import static io.buttonwood.binary.utp.UtpFrames.ack;
import static io.buttonwood.binary.utp.UtpFrames.fill;
import static io.buttonwood.binary.utp.UtpFrames.logon;
import static io.buttonwood.binary.utp.UtpFrames.logonReject;
import static io.buttonwood.binary.utp.UtpHarness.UTP;
import static io.buttonwood.binary.utp.UtpHarness.cancel;
import static io.buttonwood.binary.utp.UtpHarness.order;
import static io.buttonwood.support.venue.Frames.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Disconnected;
import io.buttonwood.api.MassCancel;
import io.buttonwood.api.RequestNotDelivered;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.spi.RateLimit;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cases of section 7.2. Each starts with order 1 accepted, and orders 2 and 3 sent and unanswered. */
class RecoveryTest {
    private final UtpHarness utp = new UtpHarness(UTP).loggedOn();

    @BeforeEach
    void sendThreeOrders() {
        utp.send(order(), order(), order());
        utp.receive(ack(1, 1));
        utp.socket().take();
    }

    @Test
    void whenTheNumbersAgreeNothingIsRepeatedAndOrdersFlowAtOnce() {
        utp.reconnectAfter(5000);
        utp.receive(logon(3));
        utp.send(order());
        utp.receive(HEARTBEAT);
        assertThat(utp.takeSent()).containsExactly("logon 1", "test", "41 #4");
        assertThat(utp.takeEvents()).containsExactly("LoggedOn");
    }

    @Test
    void whatWeMissedIsReplayedAfterACrashToo() {
        utp.restart(UTP);
        assertThat(utp.takeSent()).containsExactly("logon 1");
        utp.receive(logon(3), ack(2, 2), fill(3, 1, 1000, 0), ack(4, 3), HEARTBEAT);
        assertThat(utp.takeEvents()).containsExactly("LoggedOn", "Accepted 2", "Fill 1", "Accepted 3");
    }

    @Test
    void whatTheVenueMissedIsRepeatedByteForByteBeforeAnythingNew() {
        byte[] fourth = utp.encode(order());
        utp.reconnectAfter(100);
        utp.receive(logon(3));
        assertThat(utp.takeSent()).containsExactly("logon 1", "test");
        assertThat(utp.router.send(order())).isEqualTo(SendResult.BACK_PRESSURE);
        utp.receive(HEARTBEAT);
        utp.advance(100);
        assertThat(utp.socket().take()).isEqualTo(fourth);
        utp.send(order());
        assertThat(utp.takeSent()).containsExactly("41 #5");
    }

    @Test
    void aRequestThatTheReplayAnswersIsNotRepeatedThoughTheGatewayForgotIt() {
        utp.reconnectAfter(100);
        utp.receive(logon(1));
        utp.receive(ack(2, 2));
        utp.receive(HEARTBEAT);
        utp.advance(100);
        assertThat(utp.takeSent()).containsExactly("logon 1", "test", "41 #3");
    }

    @Test
    void aHeartbeatAheadOfTheReplayDoublesNoOrder() {
        utp.reconnectAfter(100);
        utp.receive(logon(1), HEARTBEAT);
        utp.advance(99);
        utp.receive(ack(2, 2));
        utp.advance(99);
        utp.receive(ack(3, 3));
        utp.advance(100);
        assertThat(utp.takeSent()).containsExactly("logon 1", "test");
    }

    @ParameterizedTest
    @CsvSource({"true, 1900", "false, 10000"})
    void aLateReplayIsWaitedForBeforeAnyVerdict(boolean heartbeatFirst, int lateMillis) {
        utp.reconnectAfter(5000);
        utp.receive(logon(1), heartbeatFirst ? HEARTBEAT : "");
        utp.advance(lateMillis);
        utp.receive(fill(2, 2, 10, 990), heartbeatFirst ? "" : HEARTBEAT);
        utp.advance(2000);
        assertThat(utp.takeEvents()).containsExactly("LoggedOn", "Fill 2", "NotDelivered 3");
    }

    @Test
    void aVenueThatIsNeverQuietHoldsUpNoVerdictForGood() {
        utp.reconnectAfter(5000);
        utp.receive(logon(2));
        for (int second = 1; second <= 20; second++) {
            assertThat(utp.state(3)).startsWith("PENDING_NEW");
            utp.receive(fill(1 + second, 1, second, 500));
            utp.advance(1000);
        }
        assertThat(utp.state(3)).startsWith("NOT_DELIVERED");
    }

    @Test
    void staleOrdersAreSkippedAndReportedOnceTheReplayHasEnded() {
        utp.send(cancel(1), new MassCancel().action(MassCancel.Action.UNBLOCK).scope(MassCancel.Scope.FIRM));
        utp.reconnectAfter(5000);
        utp.receive(logon(1));
        utp.receive(fill(2, 2, 10, 990));
        assertThat(utp.takeEvents()).containsExactly("LoggedOn", "Fill 2");
        utp.receive(HEARTBEAT);
        utp.advance(2000);
        assertThat(utp.only(RequestNotDelivered.class).certain()).isTrue();
        assertThat(utp.takeEvents()).containsExactly("NotDelivered 3", "RequestNotDelivered");
        utp.send(order());
        assertThat(utp.takeSent()).containsExactly("logon 1", "test", "61 #4", "41 #6");
    }

    @Test
    void aSkippedOrderIsReportedOnceAndNeverSentLater() {
        for (List<String> expected : List.of(List.of("LoggedOn", "NotDelivered 3"), List.of("LoggedOn"))) {
            utp.reconnectAfter(5000);
            utp.receive(logon(2), HEARTBEAT);
            utp.advance(2000);
            assertThat(utp.takeEvents()).isEqualTo(expected);
            assertThat(utp.takeSent()).containsExactly("logon 1", "test");
        }
    }

    @Test
    void withNoAnswerToTheTestRequestCancelsWaitTwoSecondsAndVerdictsTwenty() {
        utp.send(cancel(1));
        utp.reconnectAfter(100);
        utp.receive(logon(2));
        utp.advance(1500);
        utp.receive(ack(2, 2));
        utp.advance(500);
        assertThat(utp.takeSent()).containsExactly("logon 1", "test", "61 #4");
        assertThat(utp.takeEvents()).containsExactly("LoggedOn", "Accepted 2");
        utp.advance(18_000);
        assertThat(utp.takeEvents()).containsExactly("NotDelivered 3");
    }

    @Test
    void aLongResendKeepsToTheRateLimit() {
        utp.options = session ->
                session.maxResendAge(Duration.ofMinutes(1)).rateLimit(new RateLimit(5, Duration.ofSeconds(1)));
        utp.restart(UTP);
        utp.receive(logon(1), TEST_REQUEST, HEARTBEAT);
        utp.advance(100);
        assertThat(utp.takeSent()).containsExactly("logon 1", "test", "heartbeat", "41 #2");
        utp.advance(1000);
        assertThat(utp.takeSent()).containsExactly("41 #3");
    }

    @Test
    void aFirmThatMayNotSkipStopsInstead() {
        utp.clock.advance(Duration.ofSeconds(5));
        utp.restart(UTP.skipNumbers(false));
        utp.receive(logon(2), HEARTBEAT);
        utp.advance(100);
        assertThat(utp.only(Disconnected.class).willRetry()).isFalse();
        assertThat(utp.only(Disconnected.class).reason()).contains("lacks our message 3", "skipReplayAt to 3/1");
    }

    @Test
    void aVenueAheadOfTheJournalNeedsAnOperator() {
        utp.reconnectAfter(100);
        utp.receive(logon(4));
        assertThat(utp.only(Disconnected.class).reason()).contains("has our message 4", "skipReplayAt to 3/1");
        assertThat(utp.takeEvents()).containsExactly("Disconnected SEQUENCE_MISMATCH");
        utp.advance(60_000);
        assertThat(utp.network.sockets()).hasSize(2);
    }

    @Test
    void aJournalAheadOfTheVenueNeedsAnOperator() {
        utp.reconnectAfter(100);
        utp.receive(logonReject(2));
        assertThat(utp.only(Disconnected.class).reason()).contains("7 received and 9 sent", "skipReplayAt to 3/1");
        assertThat(utp.only(Disconnected.class).willRetry()).isFalse();
    }

    @Test
    void skippingTheReplayPutsWhatIsPendingInDoubtAndAppliesOnce() {
        utp.restart(UTP.skipReplayAt(3, 1));
        assertThat(utp.socket().take()).startsWith(bytes("0021 003C 00000000 FFFFFFFF"));
        utp.receive(logon(500), HEARTBEAT);
        assertThat(utp.takeEvents()).containsExactly("LoggedOn", "InDoubt 2", "InDoubt 3");

        utp.reconnectAfter(100);
        utp.receive(logon(500), HEARTBEAT);
        utp.send(order());
        assertThat(utp.takeSent()).containsExactly("logon -1", "test", "41 #1");
        utp.receive(ack(700, 4));
        assertThat(utp.takeEvents()).containsExactly("LoggedOn", "Accepted 4");

        utp.reconnectAfter(100);
        assertThat(utp.takeSent()).containsExactly("logon 700");
    }
}
