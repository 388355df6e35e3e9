package io.buttonwood.mock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UtpSessionTest extends UtpTestBase {
    @Test
    void theLogonAnswerStatesTheProfileInForce() throws IOException {
        open().send(logon("S1", 0, "0:32 '0' 00"))
                .expect("0021 60:2 0:4 0:4 'S1':12 0021 0141 0091 00d1 00b1 00e1 00a1 0101 0081 00f1 0:12 '0' '0' 0:2");
        open().send(logon("S2", 0, "00a2 00c1 0:28 '1' '1'"))
                .expect("0021 60:2 0:4 0:4 'S2':12 0021 0141 0091 00d1 00b1 00e1 00a2 0101 00c1 00f1 0:12 '1' '1' 0:2");
        assertThat(mock.logins()).containsExactly("S1", "S2");
        assertThat(mock.sessionKeys()).hasToString("{senderCompId=CLIENT, firm=FIRM}");
        assertThat(mock.received().get(1))
                .isEqualTo("A.1|MsgSeqNum=0|LastMsgSeqNumReceived=0|SenderCompID=S2|"
                        + "MessageVersionProfile=00a200c1|CancelOnDisconnect=1|UnsolicitedAckSubscription=1|");
    }

    @Test
    void aLogonIsRejectedWithItsReason() throws IOException {
        BinaryClient first = session("S1", PLAIN).send(d1(7, 100, 1000, BUY)).expect(ack(7));
        open().send(logon("S1", 0, PLAIN))
                .expect("0141 60:2 0:4 7:4 1:4 3:2 'Client session already exists':40 0:2")
                .expectClosed();
        expectViolation("already exists");
        first.hangUp();
        open().send(logon("S1", 2, PLAIN)).expect("0141 60:2 0:4 7:4 1:4 2:2").expectClosed();
        expectViolation("Invalid sequence number");
        open().send(logon("S1", 0, "0041 0:30 '0' '0'"))
                .expect("0141 60:2 ?:12 5:2")
                .expectClosed();
        expectViolation("Ill-formed logon");
        mock.utpDirect().allowLogon("S1", false);
        open().send(logon("S1", 0, PLAIN)).expect("0141 60:2 ?:12 4:2").expectClosed();
    }

    @Test
    void aLogonReplaysWhatTheClientMissed() throws IOException {
        BinaryClient client =
                session("S1", "00c1 0:30 '0' '0'").send(d1(1, 100, 1000, BUY)).expect(ack(1));
        mock.loseNextMessage();
        mock.fill(name(1), 10);
        mock.dropLine();
        client.expectClosed();
        mock.fill(name(1), 20);
        client = open().send(logon("S1", 1, PLAIN)).expect("0021 60:2 0:4 1:4");
        client.expect("00c1 216:2 2:4 ?:12 10:4 ?:32 'Y'")
                .expect("00c1 216:2 3:4 ?:12 20:4 ?:32 'N'")
                .hangUp();
        expectQuiet(open().send(logon("S1", 3, PLAIN)).expect("0021 60:2 0:4 1:4"));
    }

    @Test
    void aClientMayResendOrSkipWhatTheVenueLost() throws IOException {
        BinaryClient client = session("S1", PLAIN).send(d1(1, 100, 1000, BUY)).expect(ack(1));
        mock.utpDirect().loseRequests();
        client.send(d1(2, 100, 1000, BUY)).send(d1(3, 100, 1000, BUY)).hangUp();
        client = open().send(logon("S1", 1, PLAIN)).expect("0021 60:2 0:4 1:4");
        client.send(d1(2, 100, 1000, BUY))
                .expect(ack(2))
                .send(d1(4, 100, 1000, BUY))
                .expect(ack(4));
        client.send(d1(3, 100, 1000, BUY)).expectClosed();
        expectViolation("MsgSeqNum too low");
    }

    @Test
    void minusOneReplaysNothingAndTakesAnyNumber() throws IOException {
        session("S1", PLAIN).send(d1(9, 100, 1000, BUY)).expect(ack(9)).hangUp();
        open().send(logon("S1", -1, PLAIN))
                .expect("0021 60:2 0:4 9:4")
                .send(d1(1, 100, 1000, BUY))
                .expect("0091 56:2 2:4");
    }

    @Test
    void cancelOnDisconnectSparesAuctionOrders() throws IOException {
        BinaryClient client = session("S1", "0:32 '1' '0'");
        List<String> types = List.of(BUY, ".122A..", ".1B0A..", ".120AC.");
        for (int i = 1; i <= 4; i++) {
            client.send(d1(i, 100, 1000, types.get(i - 1))).expect(ack(i));
        }
        client.hangUp();
        expectQuiet(open().send(logon("S1", 4, PLAIN)).expect("0021").expect(out(1, 2)));
    }

    @Test
    void theVenuesOwnFailureCancelsNothing() throws IOException {
        BinaryClient client =
                session("S1", "0:32 '1' '0'").send(d1(1, 100, 1000, BUY)).expect(ack(1));
        mock.utpDirect().failGateway();
        client.expectClosed();
        assertThat(mock.awaitOrder(name(1), WAIT).leavesQuantity()).isEqualTo(100);
    }

    @Test
    void silenceBringsATestRequestAndThenADisconnect() throws IOException {
        BinaryClient client = session("S1", PLAIN);
        advance(Duration.ofSeconds(60));
        expectQuiet(client.expect("0011 8:2 0:4"));
        advance(Duration.ofSeconds(60));
        client.expect("0011 8:2 0:4");
        advance(Duration.ofSeconds(60));
        client.expectClosed();
    }

    @Test
    void aClientHasFiveSecondsToLogOn() throws IOException {
        BinaryClient idle = open();
        // Connections are accepted in order, so the idle one is known once this is answered.
        session("S1", PLAIN);
        advance(Duration.ofSeconds(5));
        idle.expectClosed();
    }

    @Test
    void badFramesAreViolations() throws IOException {
        open().send("0001 8:2 0:4").expectClosed();
        expectViolation("must be a logon");
        BinaryClient client = session("S1", PLAIN).send("0999 8:2 0:4");
        expectQuiet(client);
        expectViolation("may not send");
        client.send("0041 83:2").expectClosed();
        expectViolation("impossible length");
    }

    @Test
    void rawBytesReachTheClientAndWaitOutASilence() throws IOException {
        BinaryClient client = session("S1", PLAIN);
        mock.goSilent();
        mock.sendRaw(BinaryClient.bytes("0999 6:2 beef"));
        assertThat(mock.sent()).hasSize(1);
        mock.speakAgain();
        client.expect("0999 0006 beef");
        assertThat(mock.sent()).last().isEqualTo("raw 09990006beef");
        mock.skipSequenceNumber();
        client.send(d1(1, 100, 1000, BUY)).expect("0091 56:2 2:4");
    }

    @Test
    void theThousandAndFirstRequestInASecondIsAViolationUnlessSwitchedOff() throws IOException {
        BinaryClient client = session("S1", PLAIN);
        flood(client, 1, 1000);
        assertThat(mock.violations()).isEmpty();
        flood(client, 1001, 1002);
        expectViolation("more than 1,000");
        advance(Duration.ofSeconds(1));
        mock.utpDirect().limitRate(false);
        flood(client, 1003, 2003);
    }

    @Test
    void midnightEndsOrdersAndRestartsNumbers() throws IOException {
        BinaryClient client = session("S1", PLAIN).send(d1(1, 100, 1000, BUY)).expect(ack(1));
        advance(Duration.ofHours(14));
        client.expect(out(1, 3)).expectClosed();
        session("S1", PLAIN).send(d1(1, 100, 1000, BUY)).expect("00f1 116:2 1:4 0:4 0:4 4006:2");
        expectViolation("today's date");
    }

    private static void flood(BinaryClient client, int first, int last) throws IOException {
        client.send(IntStream.rangeClosed(first, last).mapToObj(i -> bulk(i, 9)).collect(Collectors.joining(" ")));
        expectQuiet(client);
    }
}
