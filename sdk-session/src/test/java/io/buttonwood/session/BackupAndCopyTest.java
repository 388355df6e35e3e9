package io.buttonwood.session;

import static io.buttonwood.session.Rig.order;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Event;
import io.buttonwood.api.Fill;
import io.buttonwood.api.InDoubt;
import io.buttonwood.api.Order;
import io.buttonwood.api.Position;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class BackupAndCopyTest {
    private final Rig rig = new Rig();

    /** Drops the line, fails the next attempt, and lets the one after it connect. */
    private void failOver() {
        rig.answering = false;
        rig.drop();
        rig.advance(Duration.ofSeconds(1));
        rig.answering = true;
        rig.drop();
        rig.advance(Duration.ofSeconds(1));
    }

    @Test
    void aBackupHasItsOwnNumbersAndExecIdsAndNothingIsResentThere() {
        rig.sessions.replaceAll(
                session -> session.backupEndpoints("127.0.0.1:2").maxResendAge(Duration.ofHours(1)));
        rig.up().send(order("A1"));
        rig.send(order("B1"));
        rig.venue("FILL id=A1 exec=1 last=10 at=10", "FILL id=A1 exec=2 last=20 at=10");
        rig.heard();

        failOver();
        assertThat(rig.wire().endpoint.port()).isEqualTo(2);
        rig.venue("RESEND 2", "FILL id=A1 exec=1 last=5 at=10", "BUST id=A1 exec=9 ref=2");
        assertThat(rig.heard())
                .containsExactly(
                        "InDoubt A1 IN_DOUBT 30+70",
                        "InDoubt B1 IN_DOUBT 0+100",
                        "Fill A1 IN_DOUBT 35+65",
                        "Bust A1 IN_DOUBT 15+65");
        rig.send(order("C1"));
        assertThat(rig.wire().take()).singleElement().asString().startsWith("1 ");

        rig.crash();
        rig.send(order("D1"));
        assertThat(rig.wire().endpoint.port()).isEqualTo(1);
        assertThat(rig.wire().take()).singleElement().asString().startsWith("3 ");
        failOver();
        rig.send(order("E1"));
        assertThat(rig.wire().take()).singleElement().asString().startsWith("2 ");
    }

    @Test
    void aDropCopyIsDeliveredButCountsInNoPositionAndOwnsNoOrder() {
        rig.sessions.add(0, Rig.session("copy", "127.0.0.1:2"));
        rig.up().send(order("A1").session("one"));
        rig.wires.get(0).say("FILL id=A1 exec=1 last=40 at=10 leaves=60 symbol=IBM");
        rig.venue("FILL id=A1 exec=1 last=40 at=10");
        assertThat(rig.all(Fill.class)).extracting(Event::session).containsExactly("copy", "one");
        assertThat(rig.router.positions()).extracting(Position::quantity).containsExactly(40L);
        assertThat(rig.router.openOrders()).extracting(Order::session).containsExactly("one");
        rig.send(Rig.cancel("A2", "A1"));
        rig.venue("CANCELLED id=A2");
        rig.advance(Duration.ofDays(1));
        assertThat(rig.all(InDoubt.class)).isEmpty();
    }
}
