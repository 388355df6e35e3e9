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

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.VenueMessage;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Logon, heartbeats, framing, and the venue's numbers. */
class SessionTest {
    private final UtpHarness utp = new UtpHarness(UTP);

    @Test
    void heartbeatsAndTestRequestsTakeNoNumber() {
        utp.loggedOn().receive(TEST_REQUEST);
        assertThat(utp.socket().take()).isEqualTo(bytes("0001 0008 00000000"));
        utp.advance(30_000);
        assertThat(utp.socket().take()).isEqualTo(bytes("0011 0008 00000000"));
        utp.send(order());
        assertThat(utp.takeSent()).containsExactly("41 #1");
        utp.advance(30_000);
        assertThat(utp.takeEvents()).containsExactly("Disconnected HEARTBEAT_TIMEOUT");
    }

    @ParameterizedTest
    @CsvSource({
        "1, LOGON_REFUSED, true",
        "2, SEQUENCE_MISMATCH, false",
        "3, LOGON_REFUSED, true",
        "4, LOGON_REFUSED, false",
        "5, LOGON_REFUSED, false",
        "9, LOGON_REFUSED, true"
    })
    void aRefusedLogonIsRetriedOnlyIfItsCauseMayPass(int code, DisconnectCause cause, boolean retry) {
        utp.open().receive(logonReject(code));
        Disconnected down = utp.only(Disconnected.class);
        assertThat(down.cause()).isEqualTo(cause);
        assertThat(down.willRetry()).isEqualTo(retry);
        assertThat(down.reason()).contains("code " + code, "\"No\"");
    }

    @Test
    void aVenueThatDeniesCancelOnDisconnectGetsNoOrderButItsFillsAreRead() {
        utp.loggedOn().send(order(), order());
        utp.restart(UTP.cancelOnDisconnect(true));
        utp.receive(logon(1), HEARTBEAT, fill(1, 1, 10, 990));
        assertThat(utp.router.send(order())).isEqualTo(SendResult.NOT_CONNECTED);
        utp.advance(500);
        assertThat(utp.takeSent()).containsExactly("logon 0", "test");
        utp.advance(1500);
        assertThat(utp.only(Disconnected.class).reason()).endsWith("did not turn on cancelOnDisconnect");
        assertThat(utp.only(Disconnected.class).willRetry()).isTrue();
        assertThat(utp.takeEvents()).containsExactly("Fill 1", "Disconnected LOGON_REFUSED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"00", "20"})
    void aLogonReplyNeedNotEchoAnything(String blank) {
        UtpHarness guarded = new UtpHarness(UTP.cancelOnDisconnect(true).unsolicitedAcks(true)).open();
        guarded.receive("0021 003C 7FFFFFFF 00000000 '':12 '':32", blank, blank, "0000");
        assertThat(guarded.takeEvents()).containsExactly("LoggedOn");
        assertThat(guarded.router.send(order())).isEqualTo(SendResult.SENT);
    }

    @Test
    void theNumberOfAHeartbeatOrTestRequestMeansNothing() {
        utp.loggedOn().send(order());
        utp.receive("0001 0008 00000001", "0011 0008 FFFFFFFF", ack(1, 1), "0001 0008 00000009", fill(2, 1, 10, 990));
        assertThat(utp.takeEvents()).containsExactly("Accepted 1", "Fill 1");
    }

    @Test
    void anUnknownTypeDoesNotUseUpAReportsNumber() {
        utp.loggedOn().send(order());
        utp.receive("0777 0008 00000001", ack(1, 1), fill(2, 1, 10, 990));
        assertThat(utp.takeEvents()).containsExactly("VenueMessage", "Accepted 1", "Fill 1");
    }

    @Test
    void aReportBeforeTheLogonOrASecondLogonEndsTheConnection() {
        utp.open().receive(ack(1, 1));
        assertThat(utp.takeEvents()).containsExactly("Disconnected PROTOCOL_VIOLATION");
        utp.reconnectAfter(1000);
        assertThat(utp.takeSent()).containsExactly("logon 0");
        utp.receive(logon(0), logon(0));
        assertThat(utp.takeEvents()).containsExactly("LoggedOn", "Disconnected PROTOCOL_VIOLATION");
    }

    @Test
    void weHangUpOnlyOnceTheVenueHasReadEverything() {
        utp.loggedOn().send(order());
        utp.clock.set(Instant.parse("2027-01-05T05:00:00Z"));
        utp.pollUntilIdle();
        assertThat(utp.takeSent()).containsExactly("41 #1", "test");
        assertThat(utp.socket().isOpen()).isTrue();
        utp.receive(fill(1, 1, 1000, 0), HEARTBEAT);
        // The logon is too recent for its replay to be known to be over.
        assertThat(utp.takeEvents()).containsExactly("Fill 1", "Disconnected DAY_ENDED", "VenueMessage");
    }

    @Test
    void aThousandMessagesASecondIsTheLimit() {
        utp.loggedOn().advance(1000);
        NewOrder order = order();
        assertThat(IntStream.range(0, 1000)
                        .filter(i -> utp.router.send(order) == SendResult.SENT)
                        .count())
                .isEqualTo(900);
        assertThat(IntStream.range(1, 200)
                        .filter(i -> utp.router.send(cancel(i)) == SendResult.SENT)
                        .count())
                .isEqualTo(100);
        utp.advance(1000);
        assertThat(utp.router.send(order)).isEqualTo(SendResult.SENT);
    }

    @Test
    void anUnknownTypeIsPassedOnAndCountedIfItHasTheNextNumber() {
        utp.loggedOn().send(order());
        utp.receive("0777 000A 00000001 CAFE");
        VenueMessage unknown = utp.only(VenueMessage.class);
        assertThat(unknown.message().toByteArray()).isEqualTo(bytes("0777 000A 00000001 CAFE"));
        assertThat(unknown.reason()).startsWith("0x0777 ");
        utp.receive("0778 0008 00000000", "0779 0008 7FFFFFFF", ack(2, 1));
        assertThat(utp.takeEvents()).containsExactly("VenueMessage", "VenueMessage", "VenueMessage", "Accepted 1");
    }

    @Test
    void aLongerMessageThanItsLayoutIsRead() {
        utp.loggedOn().send(order());
        utp.receive(ack(1, 1).replace("0091 0038", "0091 003A"), "BEEF", fill(2, 1, 10, 990));
        assertThat(utp.takeEvents()).containsExactly("Accepted 1", "Fill 1");
    }

    @ParameterizedTest
    @CsvSource({
        "0777 0000, PROTOCOL_VIOLATION, 'as 0, and it must be at least 8'",
        "0001 0007, PROTOCOL_VIOLATION, 'as 7, and it must be at least 8'",
        "0081 0073, PROTOCOL_VIOLATION, 'as 115, and it must be at least 116'",
        "0081 FFFF, FRAME_TOO_LARGE, 'as 65535, and maxFrameBytes is 1024'"
    })
    void anImpossibleLengthEndsTheConnectionAndReplayRecoversTheRest(
            String start, DisconnectCause cause, String reason) {
        utp.options = session -> session.maxFrameBytes(1024);
        utp.loggedOn().send(order());
        utp.receive(ack(1, 1), start, "00000002", fill(3, 1, 20, 970));
        assertThat(utp.only(Disconnected.class).reason()).endsWith(reason);
        assertThat(utp.takeEvents()).containsExactly("Accepted 1", "Disconnected " + cause);
        utp.reconnectAfter(1000);
        assertThat(utp.takeSent()).containsExactly("logon 1");
        utp.receive(logon(1), fill(2, 1, 10, 990), fill(3, 1, 20, 970));
        assertThat(utp.state(1)).isEqualTo("PARTIALLY_FILLED 30+970");
    }

    @Test
    void aGapIsMendedByLoggingOnAgain() {
        utp.loggedOn().send(order());
        utp.receive(ack(1, 1), fill(3, 1, 20, 970));
        assertThat(utp.takeEvents()).containsExactly("Accepted 1", "Disconnected SEQUENCE_MISMATCH");
        utp.reconnectAfter(100);
        assertThat(utp.takeSent()).containsExactly("logon 1");
        utp.receive(logon(1), fill(2, 1, 10, 990), fill(3, 1, 20, 970));
        assertThat(utp.takeEvents()).containsExactly("LoggedOn", "Fill 1", "Fill 1");
        assertThat(utp.state(1)).isEqualTo("PARTIALLY_FILLED 30+970");
    }

    @Test
    void eachGapThatAReplayStartsWithIsPassedOver() {
        utp.loggedOn().send(order());
        utp.reconnectAfter(100);
        utp.receive(logon(1), fill(2, 1, 20, 980), fill(5, 1, 30, 950));
        assertThat(utp.takeEvents()).containsExactly("LoggedOn", "Fill 1", "Disconnected SEQUENCE_MISMATCH");
        utp.reconnectAfter(100);
        assertThat(utp.takeSent()).containsExactly("logon 2");
        utp.receive(logon(1), fill(5, 1, 30, 950));
        assertThat(utp.takeEvents()).containsExactly("LoggedOn", "Fill 1");
        assertThat(utp.state(1)).isEqualTo("PARTIALLY_FILLED 50+950");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5000})
    void aSkippedNumberIsAskedForOnceThoughTheHeartbeatOvertakesTheReplay(int lateMillis) {
        utp.loggedOn().send(order());
        utp.receive(ack(1, 1), fill(3, 1, 20, 980));
        utp.reconnectAfter(100);
        utp.receive(logon(1), HEARTBEAT);
        utp.advance(lateMillis);
        utp.receive(fill(3, 1, 20, 980), fill(4, 1, 30, 950));
        assertThat(utp.takeEvents()).containsExactly("LoggedOn", "Fill 1", "Fill 1");
    }

    @Test
    void aGapBeforeTheFirstReportOfAnOldConnectionIsStillAskedFor() {
        utp.loggedOn().advance(20_000);
        utp.send(order());
        utp.receive(fill(2, 1, 20, 980));
        assertThat(utp.takeEvents()).containsExactly("Disconnected SEQUENCE_MISMATCH");
    }

    @Test
    void aFirmMayChooseToStopAtAGapInTheReplay() {
        utp.loggedOn().send(order());
        utp.restart(UTP.acceptGaps(false));
        utp.receive(logon(1), fill(2, 1, 20, 980));
        assertThat(utp.only(Disconnected.class).willRetry()).isFalse();
        assertThat(utp.only(Disconnected.class).reason()).contains("2 when 1 was due", "acceptGaps");
    }

    @Test
    void aRepeatedNumberNeitherDoublesAFillNorLosesANewOne() {
        utp.loggedOn().send(order());
        String anonymous = fill(3, 1, 5, 985).replace("'5':10", "'':10");
        utp.receive(ack(1, 1), fill(2, 1, 10, 990), anonymous);
        utp.receive(ack(1, 1), fill(2, 1, 10, 990), anonymous, fill(2, 1, 20, 965), fill(4, 1, 30, 935));
        assertThat(utp.takeEvents()).containsExactly("Accepted 1", "Fill 1", "Fill 1", "Fill 1", "Fill 1");
        assertThat(utp.state(1)).isEqualTo("PARTIALLY_FILLED 65+935");
    }
}
