package io.buttonwood.fix;

import static io.buttonwood.fix.FixHarness.fill;
import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static io.buttonwood.support.Requests.replace;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.SendResult;
import io.buttonwood.fix.plain.PlainFix;
import io.buttonwood.session.spi.RateLimit;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResendTest {
    private final FixHarness fix = new FixHarness(PlainFix.fix42());

    @Test
    void aSendWhileLoggedOutNeverGoesOutInALaterResend() {
        fix.options = session -> session.maxResendAge(Duration.ofHours(1));
        fix.loggedOn().socket().hangUp();
        fix.pollUntilIdle();
        assertThat(fix.router.send(order("A1"))).isEqualTo(SendResult.NOT_CONNECTED);
        fix.reconnectAfter(Duration.ofSeconds(1));
        fix.receive(2, "35=A");
        fix.receive(3, "35=2|7=1|16=0");
        assertThat(fix.takeSent()).containsExactly("35=A|34=2", "35=4|34=1|43=Y|123=Y|36=3");
        assertThat(fix.router.orders()).isEmpty();
    }

    @Test
    void aFreshOrderIsRepeatedWithItsFirstTime() {
        fix.loggedOn().send(order("A1"));
        fix.takeBodies();
        fix.advance(Duration.ofMillis(999));
        fix.receive(2, "35=2|7=2|16=0");
        assertThat(fix.takeBodies())
                .containsExactly(
                        "35=D|49=US|56=THEM|34=2|52=20270104-15:00:00.999|43=Y|122=20270104-15:00:00.000|11=A1|21=1|55=IBM|54=1|60=20270104-15:00:00.000|38=100|40=2|44=10|59=0|");
        assertThat(fix.events).isEmpty();
    }

    @Test
    void staleOrdersFromAnEarlierConnectionAreNotDeliveredButACancelStillGoes() {
        fix.loggedOn().send(order("OLD"));
        fix.receive(2, "35=8|11=OLD|150=0|39=0");
        fix.send(order("A1"));
        fix.send(replace("OLD2", "OLD").quantity(500));
        fix.send(cancel("C1", "A1"));
        fix.reconnectAfter(Duration.ofMinutes(5));
        fix.receive(3, "35=A");
        fix.takeEvents();
        fix.receive(4, "35=2|7=3|16=0");
        assertThat(fix.takeSent())
                .containsExactly(
                        "35=A|34=6", "35=4|34=3|43=Y|123=Y|36=5", "35=F|34=5|43=Y|11=C1", "35=4|34=6|43=Y|123=Y|36=7");
        assertThat(fix.takeEvents()).containsExactly("NotDelivered A1", "NotDelivered OLD2");
        assertThat(fix.orderOf("A1").status()).isEqualTo(OrderStatus.NOT_DELIVERED);
        assertThat(fix.orderOf("OLD2")).matches(order -> order.status() == OrderStatus.NEW && order.quantity() == 100);
    }

    @Test
    void onTheSameConnectionOnlyTheFirstAskedForIsCertain() {
        fix.loggedOn().send(order("A1"));
        fix.send(order("B1"));
        fix.advance(Duration.ofSeconds(1));
        fix.receive(2, "35=2|7=2|16=0");
        assertThat(fix.takeEvents()).containsExactly("NotDelivered A1", "InDoubt B1");
        assertThat(fix.orderOf("B1").status()).isEqualTo(OrderStatus.IN_DOUBT);
        fix.receive(3, "35=8|11=B1|150=0|39=0");
        assertThat(fix.only(Accepted.class).order().status()).isEqualTo(OrderStatus.NEW);
    }

    @Test
    void anOrderAlreadyRepeatedOnThisConnectionIsNeverCalledUndelivered() {
        fix.loggedOn().send(order("A1"));
        fix.receive(2, "35=2|7=2|16=0");
        fix.advance(Duration.ofSeconds(1));
        fix.receive(3, "35=2|7=2|16=0");
        assertThat(fix.takeEvents()).containsExactly("InDoubt A1");
    }

    @Test
    void withAGapOnBothSidesTheVenueIsServedFirstAndTheVerdictWaitsForOurs() {
        fix.loggedOn().send(order("A1"));
        fix.send(order("B1"));
        fix.advance(Duration.ofSeconds(2));
        fix.takeSent();
        fix.receive(4, "35=2|7=2|16=0");
        assertThat(fix.takeSent()).containsExactly("35=4|34=2|43=Y|123=Y|36=4", "35=2|34=4|7=2|16=0");
        assertThat(fix.events).isEmpty();
        fix.receive(2, fill("A1", 1, 10) + "|43=Y");
        fix.receive(3, "35=4|43=Y|123=Y|36=5");
        assertThat(fix.takeEvents()).containsExactly("Fill A1", "InDoubt B1");
        assertThat(fix.takeSent()).isEmpty();
    }

    @Test
    void aVerdictThatWasStillOwedSurvivesACrash() {
        fix.loggedOn().send(order("A1"));
        fix.advance(Duration.ofSeconds(2));
        fix.receive(3, "35=2|7=2|16=0");
        fix.crash();
        fix.receive(4, "35=A");
        fix.receive(2, "35=4|43=Y|123=Y|36=5");
        assertThat(fix.takeEvents()).containsExactly("Disconnected PROCESS_DIED", "LoggedOn", "NotDelivered A1");
    }

    @Test
    void aReplaceBuiltOnAnUndeliveredOneIsNotResent() {
        fix.loggedOn().send(order("A1"));
        fix.receive(2, "35=8|11=A1|150=0|39=0");
        fix.send(replace("A2", "A1").quantity(5000));
        fix.advance(Duration.ofMillis(900));
        fix.send(replace("A3", "A1").price(Price.of("11")));
        fix.advance(Duration.ofMillis(200));
        fix.takeSent();
        fix.receive(3, "35=2|7=3|16=0");
        assertThat(fix.takeSent()).containsExactly("35=4|34=3|43=Y|123=Y|36=5");
        assertThat(fix.takeEvents()).containsExactly("Accepted A1", "NotDelivered A2", "InDoubt A3");
    }

    @Test
    void anAnsweredOrderIsNeverRepeated() {
        fix.loggedOn().send(order("A1"));
        fix.send(order("B1"));
        fix.receive(2, "35=8|11=A1|150=A|39=A");
        fix.receive(3, "35=3|45=3|58=bad");
        fix.takeSent();
        fix.receive(4, "35=2|7=1|16=0");
        assertThat(fix.takeSent()).containsExactly("35=4|34=1|43=Y|123=Y|36=4");
    }

    @Test
    void afterTheClockStepsBackNoAgeIsTrusted() {
        fix.loggedOn().send(order("A1"));
        fix.clock.set(Instant.parse("2027-01-04T14:59:00Z"));
        fix.receive(2, "35=2|7=2|16=0");
        assertThat(fix.takeEvents()).containsExactly("NotDelivered A1");
    }

    @Test
    void aReplyCoversItsRangeOnceClampedToWhatWasSentAndUsesNoNumber() {
        fix.loggedOn().receive(2, "35=1|112=a");
        fix.send(order("A1"));
        fix.receive(3, "35=1|112=b");
        fix.takeSent();
        fix.receive(4, "35=2|7=1|16=999999");
        fix.receive(5, "35=2|7=2|16=2");
        fix.receive(6, "35=2|7=5|16=0");
        fix.send(order("B1"));
        assertThat(fix.takeSent())
                .containsExactly(
                        "35=4|34=1|43=Y|123=Y|36=3",
                        "35=D|34=3|43=Y|11=A1",
                        "35=4|34=4|43=Y|123=Y|36=5",
                        "35=4|34=2|43=Y|123=Y|36=3",
                        "35=D|34=5|11=B1");
    }

    @Test
    void aRangeThatMakesNoSenseIsRejected() {
        fix.loggedOn().receive(2, "35=2|16=0");
        fix.receive(3, "35=2|7=5|16=4");
        assertThat(fix.takeSent())
                .containsExactly(
                        "35=3|34=2|45=2|371=7|373=1|58=the range to resend is not valid",
                        "35=3|34=3|45=3|371=16|373=5|58=the range to resend is not valid");
    }

    @Test
    void aLargeResendKeepsTheRateLimitAndNoLiveMessageGetsIntoIt() {
        fix.options = session ->
                session.maxResendAge(Duration.ofHours(1)).rateLimit(new RateLimit(1000, Duration.ofSeconds(1)));
        fix.loggedOn();
        for (int i = 0; i < 3000; i++) {
            fix.clock.advance(Duration.ofMillis(2));
            fix.send(order("A" + i));
        }
        fix.advance(Duration.ofSeconds(1));
        fix.takeSent();
        fix.receive(2, "35=2|7=2|16=0");
        fix.receive(3, "35=1|112=x");
        assertThat(fix.router.send(order("LIVE"))).isEqualTo(SendResult.BACK_PRESSURE);

        List<String> sent = new ArrayList<>();
        for (int expected : List.of(900, 900, 900, 301)) {
            List<String> thisSecond = fix.takeSent();
            assertThat(thisSecond).hasSize(expected);
            sent.addAll(thisSecond);
            fix.advance(Duration.ofSeconds(1));
        }
        assertThat(sent.subList(0, 3000))
                .isEqualTo(IntStream.range(0, 3000)
                        .mapToObj(i -> "35=D|34=" + (i + 2) + "|43=Y|11=A" + i)
                        .toList());
        assertThat(sent).endsWith("35=0|34=3002|112=x");
        fix.send(order("LIVE"));
    }

    @Test
    void aLargeResendDoesBoundedWorkInEachPoll() {
        fix.options = session -> session.maxResendAge(Duration.ofHours(1));
        fix.loggedOn();
        IntStream.range(0, 3000).forEach(i -> fix.send(order("A" + i)));
        fix.takeSent();
        fix.socket().send(fix.message(2, "35=2|7=2|16=0"));
        fix.router.poll();
        assertThat(fix.takeSent()).hasSize(1024);
    }
}
