package io.buttonwood.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ReconnectTest {
    private final Rig rig = new Rig();

    @Test
    void aHostThatAcceptsAndClosesIsAFailureSoTheRouterMovesOnAndBacksOff() {
        rig.sessions.set(0, Rig.session("one", "127.0.0.1:1", "127.0.0.1:2").reconnectDelay(Duration.ofSeconds(5)));
        rig.answering = false;
        rig.build();
        rig.settle();
        while (rig.wires.size() < 10) {
            int attempts = rig.wires.size();
            rig.wire().handler.onConnected();
            rig.drop();
            while (rig.wires.size() == attempts) {
                rig.advance(Duration.ofSeconds(1));
            }
        }
        assertThat(rig.wires)
                .extracting(wire -> wire.endpoint.port() + "@" + wire.at / 1_000_000_000)
                .containsExactly("1@0", "2@5", "1@10", "2@20", "1@30", "2@50", "1@70", "2@100", "1@130", "2@160");
        assertThat(rig.all(Disconnected.class)).as("a failure is reported once").hasSize(2);

        rig.wire().handler.onConnected();
        rig.venue("HELLO");
        rig.drop();
        rig.advance(Duration.ofSeconds(5));
        assertThat(rig.wires).hasSize(11);
        assertThat(rig.wire().endpoint.port())
                .as("the endpoint that last worked")
                .isEqualTo(2);
    }

    @Test
    void aHostThatDropsEachLogonAtOnceIsBackedOffFromToo() {
        rig.answering = false;
        rig.build();
        rig.settle();
        while (rig.wires.size() < 7) {
            int attempts = rig.wires.size();
            rig.wire().handler.onConnected();
            rig.venue("HELLO");
            rig.drop();
            while (rig.wires.size() == attempts) {
                rig.advance(Duration.ofSeconds(1));
            }
        }

        assertThat(rig.wires).extracting(wire -> wire.at / 1_000_000_000).containsExactly(0L, 1L, 2L, 3L, 5L, 9L, 17L);
    }

    @Test
    void aHostThatSaysNothingTimesOut() {
        rig.answering = false;
        rig.up().wire().handler.onConnected();
        rig.advance(Duration.ofSeconds(10));
        assertThat(rig.all(Disconnected.class))
                .extracting(Disconnected::cause)
                .containsExactly(DisconnectCause.LOGON_TIMEOUT);
        assertThat(rig.router.awaitLogon(Duration.ZERO)).isFalse();
    }

    @Test
    void whatCameBeforeACloseIsStillRead() {
        rig.up().send(Rig.order("A1"));
        byte[] fill = "FILL id=A1 exec=1 last=40 at=10\n".getBytes(ISO_8859_1);
        rig.wire().handler.onBytes(fill, 0, fill.length);
        rig.drop();
        assertThat(rig.events).extracting(Event::name).containsExactly("Fill", "Disconnected");
        assertThat(rig.router.isLoggedOn("one")).isFalse();
    }

    @Test
    void aProtocolThatThrowsEndsOnlyItsOwnConnection() {
        rig.sessions.add(Rig.session("two", "127.0.0.1:2"));
        rig.up().venue("THROW");
        assertThat(rig.all(Disconnected.class))
                .extracting(Disconnected::cause)
                .containsExactly(DisconnectCause.DIALECT_FAILED);
        rig.send(Rig.order("A1").session("one"));
    }
}
