package io.buttonwood.fix;

import static io.buttonwood.fix.FixHarness.fill;
import static io.buttonwood.support.Requests.order;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Fill;
import io.buttonwood.api.VenueMessage;
import io.buttonwood.fix.plain.PlainFix;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InboundGapTest {
    private final FixHarness fix = new FixHarness(PlainFix.fix44()).loggedOn();

    @BeforeEach
    void placeAnOrder() {
        fix.send(order("A1").quantity(10_000));
        fix.takeSent();
    }

    private List<String> execIds() {
        return fix.all(Fill.class).stream()
                .map(fill -> fill.execId().toString())
                .toList();
    }

    @Test
    void liveMessagesDuringAResendStartNoOtherRequestAndFillsKeepTheirOrder() {
        fix.receive(4, fill("A1", 4, 1));
        fix.receive(5, fill("A1", 5, 1));
        fix.receive(2, fill("A1", 2, 1) + "|43=Y");
        fix.receive(6, fill("A1", 6, 1));
        for (int number = 3; number <= 6; number++) {
            fix.receive(number, fill("A1", number, 1) + "|43=Y");
        }
        assertThat(fix.takeSent()).containsExactly("35=2|34=3|7=2|16=0");
        assertThat(execIds()).containsExactly("2", "3", "4", "5", "6");
    }

    @Test
    void aSecondGapIsAskedForWhenTheFirstHasClosed() {
        fix.receive(3, "35=0");
        fix.receive(5, "35=0");
        fix.receive(2, "35=4|43=Y|123=Y|36=4");
        assertThat(fix.takeSent()).containsExactly("35=2|34=3|7=2|16=0", "35=2|34=4|7=4|16=0");
    }

    @Test
    void aResendThatMakesNoProgressIsAskedForAgainAndThenGivenUp() {
        fix.receive(5, "35=0");
        fix.advance(Duration.ofSeconds(4));
        fix.receive(2, fill("A1", 2, 1) + "|43=Y");
        fix.advance(Duration.ofSeconds(4));
        assertThat(fix.takeSent()).containsExactly("35=2|34=3|7=2|16=0");
        fix.advance(Duration.ofSeconds(1));
        assertThat(fix.takeSent()).containsExactly("35=2|34=4|7=3|16=0");
        fix.advance(Duration.ofSeconds(5));
        assertThat(fix.takeEvents()).containsExactly("Fill A1", "Disconnected RECOVERY_STALLED");
    }

    @Test
    void aGapIsAskedForAgainOnTheNextConnection() {
        fix.receive(3, "35=0");
        fix.socket().send("8=FIX.4.4\u00019=500\u000135=8".getBytes(ISO_8859_1));
        fix.reconnectAfter(Duration.ofSeconds(1));
        fix.receive(4, "35=A");
        assertThat(fix.takeSent()).containsExactly("35=A|34=4", "35=2|34=5|7=2|16=0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"35=5|58=bye", "35=3|45=99", "35=4|123=Y|36=9", "35=0", "35=1|112=x", "35=2|7=1|16=1"})
    void aSessionMessageWithTooHighANumberDoesNotMoveTheCounterPastAFill(String fields) {
        fix.receive(3, fields);
        assertThat(fix.takeSent()).anyMatch(message -> message.endsWith("7=2|16=0"));
        fix.reconnectAfter(Duration.ofSeconds(1));
        fix.receive(9, "35=A");
        assertThat(fix.takeSent().get(1)).endsWith("7=2|16=0");
        fix.receive(2, fill("A1", 2, 1) + "|43=Y");
        assertThat(execIds()).containsExactly("2");
    }

    @Test
    void aLogoutWithAGapIsAnsweredOnceTheGapHasClosed() {
        fix.receive(3, "35=5|58=end of day");
        fix.receive(2, fill("A1", 2, 1) + "|43=Y");
        assertThat(fix.takeSent()).containsExactly("35=2|34=3|7=2|16=0", "35=5|34=4");
        assertThat(fix.takeEvents()).containsExactly("Fill A1", "Disconnected VENUE_LOGGED_OUT");
    }

    @Test
    void aLogoutWithAGapKeepsItsTextIfTheVenueJustCloses() {
        fix.receive(3, "35=5|58=end of day");
        fix.hangUp();
        assertThat(fix.only(Disconnected.class).reason()).endsWith("end of day");
    }

    @Test
    void aFillThatWeHoldIsNotLostToAGapFillOverIt() {
        fix.receive(3, fill("A1", 3, 1));
        fix.receive(2, "35=4|43=Y|123=Y|36=4");
        fix.receive(4, fill("A1", 4, 1));
        assertThat(execIds()).containsExactly("3", "4");
    }

    @Test
    void moreLiveMessagesThanAreKeptComeAgainInTheResend() {
        IntStream.rangeClosed(3, 5000).forEach(number -> fix.socket().send(fix.message(number, fill("A1", number, 1))));
        IntStream.rangeClosed(2, 5000)
                .forEach(number -> fix.socket().send(fix.message(number, fill("A1", number, 1) + "|43=Y")));
        fix.pollUntilIdle();
        assertThat(execIds())
                .isEqualTo(IntStream.rangeClosed(2, 5000)
                        .mapToObj(Integer::toString)
                        .toList());
    }

    @Test
    void aFillResentUnderANewNumberCountsOnce() {
        fix.receive(2, fill("A1", 7, 1));
        fix.receive(3, fill("A1", 7, 1) + "|97=Y");
        assertThat(execIds()).containsExactly("7");
    }

    @Test
    void tooLowANumberThatIsNoRepeatEndsTheSession() {
        fix.receive(1, "35=0");
        assertThat(fix.only(Disconnected.class))
                .matches(event -> event.cause() == DisconnectCause.SEQUENCE_MISMATCH && !event.willRetry());
    }

    @Test
    void aSequenceResetIsObeyedForwardsAndReportedButRejectedBackwards() {
        fix.receive(1, "35=4|36=50");
        assertThat(fix.only(VenueMessage.class).reason().toString()).startsWith("50 is now the venue's next number");
        fix.receive(50, "35=4|36=10");
        fix.receive(50, "35=4|123=Y|36=50");
        fix.receive(51, fill("A1", 1, 1));
        assertThat(fix.takeSent())
                .containsExactly(
                        "35=3|34=3|45=50|371=36|373=5|58=NewSeqNo must be at least 50",
                        "35=3|34=4|45=50|371=36|373=5|58=NewSeqNo must be above MsgSeqNum");
        assertThat(execIds()).containsExactly("1");
    }
}
