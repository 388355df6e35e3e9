package io.buttonwood.fix;

import static io.buttonwood.fix.FixHarness.fill;
import static io.buttonwood.support.Requests.order;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.SendResult;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.support.venue.Frames;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogonTest {
    private final FixHarness fix = new FixHarness(PlainFix.fix42());

    @Test
    void theLogonHasExactlyTheExpectedBytes() {
        assertThat(new String(fix.open().socket().take(), ISO_8859_1).replace('\u0001', '|'))
                .isEqualTo("8=FIX.4.2|9=61|35=A|49=US|56=THEM|34=1|52=20270104-15:00:00.000|98=0|108=30|10=183|");
        assertThat(fix.router.send(order("A1"))).isEqualTo(SendResult.NOT_CONNECTED);
        fix.receive(1, "35=A|98=0|108=30");
        assertThat(fix.only(LoggedOn.class).endpoint()).isEqualTo("127.0.0.1:9001");
    }

    @Test
    void aReplyWithAGapIsAcceptedAndCountedOnce() {
        fix.loggedOn().send(order("A1"));
        fix.reconnectAfter(Duration.ofSeconds(1));
        fix.receive(3, "35=A|98=0|108=30");
        assertThat(fix.takeSent()).containsExactly("35=A|34=3", "35=2|34=4|7=2|16=0");
        fix.receive(2, fill("A1", 1, 10) + "|43=Y");
        fix.receive(3, "35=4|43=Y|123=Y|36=4");
        fix.receive(4, fill("A1", 2, 10));
        assertThat(fix.takeEvents()).containsExactly("Disconnected CONNECTION_LOST", "LoggedOn", "Fill A1", "Fill A1");
        assertThat(fix.takeSent()).isEmpty();
    }

    @Test
    void ourResetIsAppliedBeforeTheGapCheckAndUnansweredOrdersAreInDoubt() {
        fix.dialect = ((PlainFix) fix.dialect).resetOnLogon(true);
        fix.loggedOn().send(order("A1"));
        fix.receive(2, "35=0");
        fix.reconnectAfter(Duration.ofSeconds(1));
        fix.receive(1, "35=A|141=Y");
        fix.send(order("B1"));
        assertThat(fix.takeSent()).containsExactly("35=A|34=1|141=Y", "35=D|34=2|11=B1");
        assertThat(fix.takeEvents()).containsExactly("Disconnected CONNECTION_LOST", "LoggedOn", "InDoubt A1");
    }

    @Test
    void theVenuesResetRestartsBothSidesAndNothingOldIsResent() {
        fix.options = session -> session.maxResendAge(Duration.ofHours(1));
        fix.loggedOn().send(order("A1"));
        fix.receive(2, "35=0");
        fix.reconnectAfter(Duration.ofSeconds(1));
        fix.receive(1, "35=A|141=Y");
        fix.send(order("B1"));
        // The echo of our answer is not another reset.
        fix.receive(1, "35=A|141=Y");
        fix.receive(2, "35=2|7=1|16=0");
        assertThat(fix.takeSent())
                .containsExactly(
                        "35=A|34=3",
                        "35=A|34=1|141=Y",
                        "35=D|34=2|11=B1",
                        "35=4|34=1|43=Y|123=Y|36=2",
                        "35=D|34=2|43=Y|11=B1");
        assertThat(fix.takeEvents()).containsExactly("Disconnected CONNECTION_LOST", "LoggedOn", "InDoubt A1");
        fix.crash();
        fix.receive(3, "35=A");
        assertThat(fix.takeSent()).containsExactly("35=A|34=3");
    }

    @Test
    void aResetInMidSessionIsAnswered() {
        fix.loggedOn().receive(2, "35=1|112=x");
        fix.receive(1, "35=A|141=Y");
        fix.receive(2, "35=1|112=y");
        assertThat(fix.takeSent()).containsExactly("35=0|34=2|112=x", "35=A|34=1|141=Y", "35=0|34=2|112=y");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "MsgSeqNum too low, expecting 57 but received 1|false",
                "Invalid password|false",
                "Who are you|false",
                "Authentication failed, try again|false",
                "Session already logged on|true",
                "Outside of session time|true"
            })
    void aRefusalIsPassedOnWithBothNumbersAndRetriedOnlyIfItCanSucceed(String text, boolean retried) {
        fix.open().receive(40, "35=5|58=" + text);
        Disconnected event = fix.only(Disconnected.class);
        assertThat(event.cause()).isEqualTo(DisconnectCause.LOGON_REFUSED);
        assertThat(event.reason())
                .isEqualTo("127.0.0.1:9001: " + text + " (our logon was number 1; we expected number 1 and got 40)");
        assertThat(event.willRetry()).isEqualTo(retried);
        fix.advance(Duration.ofHours(1));
        assertThat(fix.network.sockets()).hasSize(retried ? 2 : 1);
    }

    @Test
    void aReplyWithTooLowANumberStopsTheSessionUntilTheNextDay() {
        fix.loggedOn().reconnectAfter(Duration.ofSeconds(1));
        fix.receive(1, "35=A");
        assertThat(fix.takeSent()).endsWith("35=5|34=3|58=MsgSeqNum too low, expecting 2 but received 1");
        assertThat(fix.takeEvents()).containsExactly("Disconnected CONNECTION_LOST", "Disconnected SEQUENCE_MISMATCH");
        fix.advance(Duration.ofHours(1));
        assertThat(fix.socket().isOpen()).isFalse();
        fix.advance(Duration.ofDays(1));
        fix.accept();
        assertThat(fix.takeSent()).containsExactly("35=A|34=1");
    }

    @Test
    void anotherSessionsMessageEndsTheConnection() {
        fix.open().receive(Frames.fix("FIX.4.2", "35=A|49=OTHER|56=US|34=1|"));
        assertThat(fix.only(Disconnected.class).reason())
                .endsWith("expected FIX.4.2 from THEM to US, but got FIX.4.2 from OTHER to US");
    }

    @Test
    void anAnswerThatIsNotFixEndsTheConnection() {
        fix.open().receive("HTTP/1.1 400 Bad Request\r\n".getBytes(ISO_8859_1));
        assertThat(fix.takeEvents()).containsExactly("Disconnected PROTOCOL_VIOLATION");
    }

    @ParameterizedTest
    @CsvSource({"fix42, 95=7|96=hunter2|", "fix44, 554=hunter2|"})
    void thePasswordIsOnTheWireAndNowhereElse(String version, String fields) {
        FixHarness secret =
                new FixHarness((version.equals("fix42") ? PlainFix.fix42() : PlainFix.fix44()).password("hunter2"));
        assertThat(secret.open().takeBodies()).singleElement().asString().endsWith("108=30|" + fields);
        secret.receive(1, "35=A|" + fields + "98=0");
        secret.receive(2, "35=3|45=1|58=odd password hunter2");
        secret.receive(3, "35=j|45=1|372=A|58=hunter2 expires soon");
        secret.receive(4, "35=5|58=hunter2 has expired|354=11|355=bad hunter2");
        assertThat(secret.only(Disconnected.class).reason()).endsWith("*** has expired");
        assertThat(secret.journalText() + secret.events + secret.dialect)
                .contains("35=A")
                .doesNotContain("hunter2");
    }

    @Test
    void silenceBringsAHeartbeatThenATestRequestThenTheEnd() {
        fix.loggedOn().advance(Duration.ofMillis(29_999));
        assertThat(fix.takeSent()).isEmpty();
        fix.advance(Duration.ofMillis(1));
        assertThat(fix.takeSent()).containsExactly("35=0|34=2");
        fix.advance(Duration.ofSeconds(6));
        assertThat(fix.takeSent()).containsExactly("35=1|34=3|112=3");
        fix.advance(Duration.ofSeconds(35));
        assertThat(fix.events).isEmpty();
        fix.advance(Duration.ofSeconds(1));
        assertThat(fix.takeEvents()).containsExactly("Disconnected HEARTBEAT_TIMEOUT");
    }

    @Test
    void anAnsweredTestRequestKeepsTheSessionUp() {
        fix.loggedOn().advance(Duration.ofSeconds(100));
        fix.receive(2, "35=0|112=2");
        fix.advance(Duration.ofSeconds(35));
        assertThat(fix.router.isLoggedOn("broker")).isTrue();
    }

    @Test
    void theVenuesLogoutIsAnsweredAndItsTextPassedOn() {
        fix.loggedOn().receive(2, "35=5|58=going down");
        assertThat(fix.takeSent()).containsExactly("35=5|34=2");
        assertThat(fix.only(Disconnected.class))
                .matches(event -> event.cause() == DisconnectCause.VENUE_LOGGED_OUT
                        && event.willRetry()
                        && event.reason().endsWith("going down"));
    }

    @Test
    void closingLogsOutAndTakesTheFillsThatCrossTheLogout() {
        fix.loggedOn().send(order("A1"));
        fix.socket().send(fix.message(2, fill("A1", 1, 10)));
        fix.socket().send(fix.message(3, "35=5"));
        fix.router.close();
        assertThat(fix.takeSent()).containsExactly("35=D|34=2|11=A1", "35=5|34=3");
        assertThat(fix.takeEvents()).containsExactly("Fill A1", "Disconnected LOGGED_OUT");
    }
}
