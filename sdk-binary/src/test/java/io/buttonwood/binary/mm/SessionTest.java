package io.buttonwood.binary.mm;

import static io.buttonwood.api.Side.BUY;
import static io.buttonwood.binary.mm.MmFrames.ack;
import static io.buttonwood.binary.mm.MmFrames.fill;
import static io.buttonwood.binary.mm.MmFrames.logonReject;
import static io.buttonwood.binary.mm.MmFrames.logonReply;
import static io.buttonwood.binary.mm.MmFrames.nack;
import static io.buttonwood.binary.mm.MmHarness.AAP;
import static io.buttonwood.binary.mm.MmHarness.CALL;
import static io.buttonwood.binary.mm.MmHarness.SESS1;
import static io.buttonwood.support.venue.Frames.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.QuoteFill;
import io.buttonwood.api.VenueMessage;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.support.venue.SessionKeys;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SessionTest {
    @AutoClose
    private final MmHarness mm = MmHarness.ready(SESS1);

    @Test
    void heartbeatsComeEveryFiveSecondsAndASilentVenueIsProbedThenDropped() {
        mm.advance(Duration.ofMillis(4999));
        assertThat(mm.takeBytes()).isEmpty();
        mm.advance(Duration.ofMillis(1));
        assertThat(mm.takeBytes()).isEqualTo(bytes("'0' 00 0004"));
        mm.advance(Duration.ofSeconds(1));
        assertThat(mm.takeBytes()).isEqualTo(bytes("'1' 00 0004"));
        mm.advance(Duration.ofSeconds(5));
        assertThat(mm.only(Disconnected.class).cause()).isEqualTo(DisconnectCause.HEARTBEAT_TIMEOUT);
    }

    @Test
    void anUnknownTypeIsCountedAndPassedOnRaw() {
        mm.receive(bytes("'Z' 00 0006 beef  'Y' 00 0004"), fill(1, CALL, BUY, 1, 1));
        assertThat(mm.events).extracting(Event::name).containsExactly("VenueMessage", "VenueMessage", "QuoteFill");
        assertThat(mm.events.get(0).message().toByteArray()).isEqualTo(bytes("'Z' 00 0006 beef"));
        assertThat(mm.all(VenueMessage.class).get(1).reason())
                .startsWith("Y is")
                .endsWith("(2 such today)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5a 00 0000",
                "5a 00 0003",
                "5a 00 8000",
                "66 00 002f",
                "66 00 0400",
                "41 00 0010 00000001 0001 4d303100 0000",
                "41 00 0010 00000001 ffff 4d303100 0000"
            })
    void anImpossibleLengthEndsTheConnectionAndReplayRecoversTheRest(String start) {
        mm.receive(bytes(start + HexFormat.of().formatHex(fill(1, CALL, BUY, 1, 4))));
        assertThat(mm.only(Disconnected.class).cause()).isEqualTo(DisconnectCause.PROTOCOL_VIOLATION);
        assertThat(mm.only(Disconnected.class).reason()).contains("gave its length as");
        mm.advance(Duration.ofSeconds(1));
        assertThat(mm.acceptAndTakeLogon()).startsWith(bytes("'L' 00 0014 00000000"));
        mm.receive(logonReply(AAP), fill(1, CALL, BUY, 1, 4));
        assertThat(mm.only(QuoteFill.class).lastQuantity()).isEqualTo(4);
    }

    @Test
    void messagesMayArriveAByteAtATime() {
        for (byte[] message : List.of(ack(1, nack(CALL, BUY, 12)), fill(1, CALL, BUY, 1, 4))) {
            for (byte one : message) {
                mm.receive(new byte[] {one});
            }
        }
        assertThat(mm.events).extracting(Event::name).containsExactly("QuoteAcknowledged", "QuoteFill");
    }

    @Test
    void aRefusedSequenceNumberNeedsAnOperatorWhoCanSkipTheCheck() {
        mm.receive(fill(11, CALL, BUY, 1, 1));
        mm.dropAndRedial();
        mm.acceptAndTakeLogon();
        mm.receive(logonReject(3, 10, ""));
        mm.advance(Duration.ofMinutes(1));
        assertThat(mm.all(Disconnected.class).get(1).reason()).contains("up to 11", "has sent 10");
        assertThat(mm.network.sockets().size()).isEqualTo(2);
        try (MmHarness next =
                new MmHarness(mm.journal.copy(), Instant.parse("2027-01-04T15:00:00Z"), SESS1.checkSequence(false))) {
            assertThat(next.acceptAndTakeLogon()).startsWith(bytes("'L' 00 0014 ffffffff"));
            next.receive(logonReply(AAP), fill(11, 0, CALL, 77, 1, 2, 500, '2', BUY));
            assertThat(next.only(QuoteFill.class).lastQuantity()).isEqualTo(2);
        }
    }

    @Test
    void aSessionThatIsStillActiveAtTheVenueIsTriedAgain() {
        mm.dropAndRedial();
        mm.acceptAndTakeLogon();
        mm.receive(logonReject(7, -1, ""));
        mm.advance(Duration.ofSeconds(1));
        assertThat(mm.network.sockets().size()).isEqualTo(3);
    }

    @Test
    void everyKeyIsRead() {
        Dialect dialect = SessionKeys.session("""
                dialect: mm-direct, senderCompId: S1, marketMakerId: M01, market: AMXO, cancelOnly: true,
                strikeDecimals: 3, sendingTime: false, checkSequence: false, heartbeatSeconds: 9""").dialect();
        assertThat(dialect).hasToString("mm-direct S1 M01@AMXO cancelOnly strikeDecimals=3");
        assertThat(dialect.heartbeats().interval()).hasSeconds(9);
        assertThatThrownBy(() -> SESS1.senderCompId("TOOLONG")).hasMessageContaining("1 to 5");
        assertThatThrownBy(() -> MmDirect.arca().senderCompId("S1").login()).hasMessage("marketMakerId is required");
    }
}
