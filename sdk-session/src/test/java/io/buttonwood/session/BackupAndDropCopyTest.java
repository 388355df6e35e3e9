package io.buttonwood.session;

import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Event;
import io.buttonwood.api.Fill;
import io.buttonwood.api.InDoubt;
import io.buttonwood.api.Order;
import io.buttonwood.api.Position;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class BackupAndDropCopyTest {
    private final TinyHarness tiny = new TinyHarness();

    /** Drops the line, fails the next attempt, and lets the one after it connect. */
    private void failOver() {
        tiny.acceptsLogons = false;
        tiny.dropConnection();
        tiny.advance(Duration.ofSeconds(1));
        tiny.acceptsLogons = true;
        tiny.dropConnection();
        tiny.advance(Duration.ofSeconds(1));
    }

    @Test
    void aBackupHasItsOwnNumbersAndExecIdsAndNothingIsResentThere() {
        tiny.sessions.replaceAll(
                session -> session.backupEndpoints("127.0.0.1:2").maxResendAge(Duration.ofHours(1)));
        tiny.loggedOn().send(order("A1"));
        tiny.send(order("B1"));
        tiny.receive("FILL id=A1 exec=1 last=10 at=10", "FILL id=A1 exec=2 last=20 at=10");
        tiny.takeEvents();

        failOver();
        assertThat(tiny.connection().endpoint.port()).isEqualTo(2);
        tiny.receive("RESEND 2", "FILL id=A1 exec=1 last=5 at=10", "BUST id=A1 exec=9 ref=2");
        assertThat(tiny.takeEvents())
                .containsExactly(
                        "InDoubt A1 IN_DOUBT 30+70",
                        "InDoubt B1 IN_DOUBT 0+100",
                        "Fill A1 IN_DOUBT 35+65",
                        "Bust A1 IN_DOUBT 15+65");
        tiny.send(order("C1"));
        assertThat(tiny.connection().take()).singleElement().asString().startsWith("1 ");

        tiny.crash();
        tiny.send(order("D1"));
        assertThat(tiny.connection().endpoint.port()).isEqualTo(1);
        assertThat(tiny.connection().take()).singleElement().asString().startsWith("3 ");
        failOver();
        tiny.send(order("E1"));
        assertThat(tiny.connection().take()).singleElement().asString().startsWith("2 ");
    }

    @Test
    void aDropCopyIsDeliveredButCountsInNoPositionAndOwnsNoOrder() {
        tiny.sessions.add(0, TinyHarness.session("copy", "127.0.0.1:2"));
        tiny.loggedOn().send(order("A1").session("one"));
        tiny.connections.get(0).queue("FILL id=A1 exec=1 last=40 at=10 leaves=60 symbol=IBM");
        tiny.receive("FILL id=A1 exec=1 last=40 at=10");
        assertThat(tiny.all(Fill.class)).extracting(Event::session).containsExactly("copy", "one");
        assertThat(tiny.router.positions()).extracting(Position::quantity).containsExactly(40L);
        assertThat(tiny.router.openOrders()).extracting(Order::session).containsExactly("one");
        tiny.send(cancel("A2", "A1"));
        tiny.receive("CANCELLED id=A2");
        tiny.advance(Duration.ofDays(1));
        assertThat(tiny.all(InDoubt.class)).isEmpty();
    }
}
