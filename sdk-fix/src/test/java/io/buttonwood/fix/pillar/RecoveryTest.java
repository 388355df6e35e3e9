package io.buttonwood.fix.pillar;

import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.OrderStatus;
import io.buttonwood.fix.FixHarness;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
    private final FixHarness fix = new FixHarness(LogonTest.NYSE);

    /** A1 rests, and has had a fill. We have sent 2 messages, and the venue 3. */
    private void trade() {
        fix.options = session ->
                session.backupEndpoints("127.0.0.1:9002", "127.0.0.1:9003").reconnectDelay(Duration.ofMillis(10));
        fix.loggedOn();
        fix.encode(order("A1"));
        fix.receive(2, "35=8|11=A1|37=77|17=1|150=0|39=0");
        fix.receive(3, FixHarness.fill("A1", 2, 10));
        fix.events.clear();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNumberSeenOnAHeartbeatCanComeAgainOnAFill(boolean crashes) {
        trade();
        fix.receive(4, "35=0");
        fix.receive(5, "35=3|45=99|789=3");
        if (crashes) {
            fix.crash();
        } else {
            fix.reconnectAfter(Duration.ofMillis(10));
        }
        fix.receive(5, "35=A|98=0|108=30|789=4");
        assertThat(fix.takeSent()).containsExactly("35=A|34=3", "35=2|34=4|7=4|16=0");
        fix.receive(4, FixHarness.fill("A1", 3, 20) + "|43=Y");
        fix.receive(6, FixHarness.fill("A1", 4, 5));

        assertThat(fix.orderOf("A1").cumQuantity()).isEqualTo(35);
        assertThat(fix.orderOf("A1").status()).isEqualTo(OrderStatus.PARTIALLY_FILLED);
    }

    @Test
    void afterAFailoverOurNumbersGoOnAndAFreshOrderIsResentWithoutTag97() {
        trade();
        fix.receive(4, "35=1|112=T");
        fix.send(order("A2"));
        fix.reconnectAfter(Duration.ofMillis(10));
        fix.receive(4, "35=A|98=0|108=30|789=3");
        assertThat(fix.takeSent()).containsExactly("35=A|34=5");
        fix.receive(5, "35=2|7=3|16=0");

        assertThat(fix.takeSent())
                .containsExactly("35=4|34=3|43=Y|123=Y|36=4", "35=D|34=4|43=Y|11=A2", "35=4|34=5|43=Y|123=Y|36=6");
        assertThat(fix.journalText()).doesNotContain("\u000197=");
    }

    @Test
    void afterARollbackNothingIsResentAndEachOpenOrderIsInDoubt() {
        trade();
        fix.send(order("A2"));
        fix.reconnectAfter(Duration.ofMillis(10));
        fix.receive(1, "35=A|98=0|108=30|789=1");
        fix.receive(2, "35=2|7=1|16=0");
        fix.receive(3, FixHarness.fill("A1", 2, 10));

        assertThat(fix.takeSent()).containsExactly("35=A|34=4", "35=4|34=1|43=Y|123=Y|36=5");
        assertThat(fix.takeEvents())
                .containsExactly(
                        "Disconnected CONNECTION_LOST", "VenueMessage", "InDoubt A1", "LoggedOn", "InDoubt A2");
        fix.crash();
        fix.receive(4, "35=A|98=0|108=30|789=6");
        assertThat(fix.takeSent()).containsExactly("35=A|34=5");
        assertThat(fix.orderOf("A1").cumQuantity()).isEqualTo(10);
        assertThat(fix.orderOf("A1").status()).isEqualTo(OrderStatus.IN_DOUBT);
    }

    @Test
    void aRollbackShowsInTag789WhenItsReportsHaveOvertakenTheOldNumbers() {
        trade();
        fix.reconnectAfter(Duration.ofMillis(10));
        fix.receive(4, "35=A|98=0|108=30|789=1");
        assertThat(fix.takeSent()).containsExactly("35=A|34=3", "35=2|34=4|7=1|16=0");
        fix.receive(1, "35=8|43=Y|11=A1|17=9|150=4|39=4");

        assertThat(fix.takeEvents()).endsWith("InDoubt A1", "LoggedOn", "Cancelled A1");
    }

    @Test
    void disasterRecoveryBeginsAtOneAndItsTwoAddressesShareTheirNumbers() {
        trade();
        fix.send(order("A2"));
        failOnce();
        assertThat(fix.socket().endpoint()).hasToString("127.0.0.1:9002");
        fix.receive(1, "35=A|98=0|108=30|789=2");
        assertThat(fix.takeSent()).containsExactly("35=A|34=1");
        assertThat(fix.takeEvents()).endsWith("InDoubt A1", "LoggedOn", "InDoubt A2");
        fix.encode(order("B1"));
        fix.receive(2, "35=8|11=B1|37=78|17=1|150=0|39=0");

        failOnce();
        fix.receive(3, "35=A|98=0|108=30|789=4");

        assertThat(fix.socket().endpoint()).hasToString("127.0.0.1:9003");
        assertThat(fix.takeSent()).containsExactly("35=A|34=3");
        assertThat(fix.orderOf("B1").status()).isEqualTo(OrderStatus.NEW);
    }

    @Test
    void anExecIdUsedAgainForAnotherDealIsAnotherFill() {
        trade();
        fix.receive(4, FixHarness.fill("A1", 3, 20) + "|9483=900");
        fix.reconnectAfter(Duration.ofMillis(10));
        fix.receive(1, "35=A|98=0|108=30|789=1");
        fix.receive(2, FixHarness.fill("A1", 3, 20) + "|9483=900");
        fix.receive(3, FixHarness.fill("A1", 3, 5) + "|9483=901");

        assertThat(fix.orderOf("A1").cumQuantity()).isEqualTo(35);
    }

    @Test
    void aProductionSiteThatComesBackEmptyIsReadFromItsFirstMessage() {
        trade();
        failOnce();
        fix.receive(1, "35=A|98=0|108=30|789=2");
        failOnce();
        fix.reconnectAfter(Duration.ofMillis(10));
        assertThat(fix.socket().endpoint()).hasToString("127.0.0.1:9001");
        fix.receive(4, "35=A|98=0|108=30|789=1");

        assertThat(fix.takeSent()).containsExactly("35=A|34=3", "35=2|34=4|7=1|16=0");
    }

    /** Drops the line, refuses the next connection, and accepts the one after. */
    private void failOnce() {
        fix.hangUp();
        fix.advance(Duration.ofMillis(10));
        fix.reconnectAfter(Duration.ofMillis(10));
    }
}
