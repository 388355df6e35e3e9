package io.buttonwood.session;

import static io.buttonwood.support.Requests.order;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ReconnectTest {
    private final TinyHarness tiny = new TinyHarness();

    @Test
    void aHostThatAcceptsAndClosesIsAFailureSoTheRouterMovesOnAndBacksOff() {
        tiny.sessions.set(
                0, TinyHarness.session("one", "127.0.0.1:1", "127.0.0.1:2").reconnectDelay(Duration.ofSeconds(5)));
        tiny.acceptsLogons = false;
        tiny.start();
        while (tiny.connections.size() < 10) {
            int attempts = tiny.connections.size();
            tiny.connection().handler.onConnected();
            tiny.dropConnection();
            while (tiny.connections.size() == attempts) {
                tiny.advance(Duration.ofSeconds(1));
            }
        }
        assertThat(tiny.connections)
                .extracting(connection -> connection.endpoint.port() + "@" + connection.at / 1_000_000_000)
                .containsExactly("1@0", "2@5", "1@10", "2@20", "1@30", "2@50", "1@70", "2@100", "1@130", "2@160");
        assertThat(tiny.all(Disconnected.class))
                .as("a failure is reported once")
                .hasSize(2);

        tiny.connection().handler.onConnected();
        tiny.receive("HELLO");
        tiny.dropConnection();
        tiny.advance(Duration.ofSeconds(5));
        assertThat(tiny.connections).hasSize(11);
        assertThat(tiny.connection().endpoint.port())
                .as("the endpoint that last worked")
                .isEqualTo(2);
    }

    @Test
    void aHostThatDropsEachLogonAtOnceIsBackedOffFromToo() {
        tiny.acceptsLogons = false;
        tiny.start();
        while (tiny.connections.size() < 7) {
            int attempts = tiny.connections.size();
            tiny.connection().handler.onConnected();
            tiny.receive("HELLO");
            tiny.dropConnection();
            while (tiny.connections.size() == attempts) {
                tiny.advance(Duration.ofSeconds(1));
            }
        }

        assertThat(tiny.connections)
                .extracting(connection -> connection.at / 1_000_000_000)
                .containsExactly(0L, 1L, 2L, 3L, 5L, 9L, 17L);
    }

    @Test
    void aHostThatSaysNothingTimesOut() {
        tiny.acceptsLogons = false;
        tiny.loggedOn().connection().handler.onConnected();
        tiny.advance(Duration.ofSeconds(10));
        assertThat(tiny.disconnects()).containsExactly(DisconnectCause.LOGON_TIMEOUT);
        assertThat(tiny.router.awaitLogon(Duration.ZERO)).isFalse();
    }

    @Test
    void whatCameBeforeACloseIsStillRead() {
        tiny.loggedOn().send(order("A1"));
        byte[] fill = "FILL id=A1 exec=1 last=40 at=10\n".getBytes(ISO_8859_1);
        tiny.connection().handler.onBytes(fill, 0, fill.length);
        tiny.dropConnection();
        assertThat(tiny.events).extracting(Event::name).containsExactly("Fill", "Disconnected");
        assertThat(tiny.router.isLoggedOn("one")).isFalse();
    }

    @Test
    void aProtocolThatThrowsEndsOnlyItsOwnConnection() {
        tiny.sessions.add(TinyHarness.session("two", "127.0.0.1:2"));
        tiny.loggedOn().receive("THROW");
        assertThat(tiny.disconnects()).containsExactly(DisconnectCause.DIALECT_FAILED);
        tiny.send(order("A1").session("one"));
    }
}
