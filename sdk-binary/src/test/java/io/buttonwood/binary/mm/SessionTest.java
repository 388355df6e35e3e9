package io.buttonwood.binary.mm;

import static io.buttonwood.api.Side.BUY;
import static io.buttonwood.binary.mm.Desk.AAP;
import static io.buttonwood.binary.mm.Desk.CALL;
import static io.buttonwood.binary.mm.Desk.SESS1;
import static io.buttonwood.binary.mm.Venue.ack;
import static io.buttonwood.binary.mm.Venue.bytes;
import static io.buttonwood.binary.mm.Venue.fill;
import static io.buttonwood.binary.mm.Venue.logonReject;
import static io.buttonwood.binary.mm.Venue.logonReply;
import static io.buttonwood.binary.mm.Venue.nack;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.QuoteFill;
import io.buttonwood.api.VenueMessage;
import io.buttonwood.session.Configuration;
import io.buttonwood.session.spi.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SessionTest {
    private final Desk desk = Desk.ready(SESS1);

    @AfterEach
    void close() {
        desk.close();
    }

    @Test
    void heartbeatsComeEveryFiveSecondsAndASilentVenueIsProbedThenDropped() {
        desk.pass(Duration.ofMillis(4999));
        assertThat(desk.written()).isEmpty();
        desk.pass(Duration.ofMillis(1));
        assertThat(desk.written()).isEqualTo(bytes("'0' 00 0004"));
        desk.pass(Duration.ofSeconds(1));
        assertThat(desk.written()).isEqualTo(bytes("'1' 00 0004"));
        desk.pass(Duration.ofSeconds(5));
        assertThat(desk.only(Disconnected.class).cause()).isEqualTo(DisconnectCause.HEARTBEAT_TIMEOUT);
    }

    @Test
    void anUnknownTypeIsCountedAndPassedOnRaw() {
        desk.hear(bytes("'Z' 00 0006 beef  'Y' 00 0004"), fill(1, CALL, BUY, 1, 1));
        assertThat(desk.events).extracting(Event::name).containsExactly("VenueMessage", "VenueMessage", "QuoteFill");
        assertThat(desk.events.get(0).message().toByteArray()).isEqualTo(bytes("'Z' 00 0006 beef"));
        assertThat(desk.all(VenueMessage.class).get(1).reason())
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
        desk.hear(bytes(start + HexFormat.of().formatHex(fill(1, CALL, BUY, 1, 4))));
        assertThat(desk.only(Disconnected.class).cause()).isEqualTo(DisconnectCause.PROTOCOL_VIOLATION);
        assertThat(desk.only(Disconnected.class).reason()).contains("gave its length as");
        desk.pass(Duration.ofSeconds(1));
        assertThat(desk.accept()).startsWith(bytes("'L' 00 0014 00000000"));
        desk.hear(logonReply(AAP), fill(1, CALL, BUY, 1, 4));
        assertThat(desk.only(QuoteFill.class).lastQuantity()).isEqualTo(4);
    }

    @Test
    void messagesMayArriveAByteAtATime() {
        for (byte[] message : List.of(ack(1, nack(CALL, BUY, 12)), fill(1, CALL, BUY, 1, 4))) {
            for (byte one : message) {
                desk.hear(new byte[] {one});
            }
        }
        assertThat(desk.events).extracting(Event::name).containsExactly("QuoteAcknowledged", "QuoteFill");
    }

    @Test
    void aRefusedSequenceNumberNeedsAnOperatorWhoCanSkipTheCheck() {
        desk.hear(fill(11, CALL, BUY, 1, 1));
        desk.drop();
        desk.accept();
        desk.hear(logonReject(3, 10, ""));
        desk.pass(Duration.ofMinutes(1));
        assertThat(desk.all(Disconnected.class).get(1).reason()).contains("up to 11", "has sent 10");
        assertThat(desk.attempts()).isEqualTo(2);
        try (Desk next =
                new Desk(desk.journalSoFar(), Instant.parse("2027-01-04T15:00:00Z"), SESS1.checkSequence(false))) {
            assertThat(next.accept()).startsWith(bytes("'L' 00 0014 ffffffff"));
            next.hear(logonReply(AAP), fill(11, 0, CALL, 77, 1, 2, 500, '2', BUY));
            assertThat(next.only(QuoteFill.class).lastQuantity()).isEqualTo(2);
        }
    }

    @Test
    void aSessionThatIsStillActiveAtTheVenueIsTriedAgain() {
        desk.drop();
        desk.accept();
        desk.hear(logonReject(7, -1, ""));
        desk.pass(Duration.ofSeconds(1));
        assertThat(desk.attempts()).isEqualTo(3);
    }

    @Test
    void everyKeyIsRead(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("mm.yaml"), """
                journal: j
                sessions:
                  - {name: q, dialect: mm-direct, endpoints: "127.0.0.1:1", senderCompId: S1, marketMakerId: M01,
                     market: AMXO, cancelOnly: true, strikeDecimals: 3, sendingTime: false, checkSequence: false,
                     heartbeatSeconds: 9}
                """);
        Dialect dialect = Configuration.load(file).sessions().get(0).dialect();
        assertThat(dialect).hasToString("mm-direct S1 M01@AMXO cancelOnly strikeDecimals=3");
        assertThat(dialect.heartbeats().interval()).hasSeconds(9);
        assertThatThrownBy(() -> SESS1.senderCompId("TOOLONG")).hasMessageContaining("1 to 5");
        assertThatThrownBy(() -> MmDirect.arca().senderCompId("S1").login()).hasMessage("marketMakerId is required");
    }
}
