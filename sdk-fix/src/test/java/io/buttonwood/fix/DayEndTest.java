package io.buttonwood.fix;

import static io.buttonwood.support.Requests.IBM;
import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Disconnected;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.TimeInForce;
import io.buttonwood.api.VenueMessage;
import io.buttonwood.fix.plain.PlainFix;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the venue sent, and we had not recovered when the day turned, is lost. */
class DayEndTest {
    private final FixHarness fix = new FixHarness(PlainFix.fix42()).loggedOn();

    @BeforeEach
    void aGoodTillCancelOrderHasTraded() {
        fix.send(order("A1").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        fix.receive(2, FixHarness.fill("A1", 1, 40));
        fix.takeEvents();
    }

    @Test
    void aDayThatEndsWithTheProcessDownLeavesTheOrderInDoubtAndSaysThatTradesMayBeLost() {
        fix.clock.advance(Duration.ofDays(1));
        fix.restart();

        assertThat(fix.orderOf("A1").status()).isEqualTo(OrderStatus.IN_DOUBT);
        assertThat(fix.only(VenueMessage.class).reason()).contains("may be lost");
    }

    @Test
    void aDayThatEndsWithAnUnansweredLogoutLeavesTheOrderInDoubt() {
        fix.advance(Duration.ofDays(1));
        fix.advance(Duration.ofSeconds(2));

        assertThat(fix.orderOf("A1").status()).isEqualTo(OrderStatus.IN_DOUBT);
    }

    @Test
    void aLogonThatTheVenueCountedInTheNewDayDoesNotStopTheSession() {
        fix.reconnectAfter(Duration.ofDays(1));
        fix.takeEvents();
        fix.receive(2, "35=5|58=MsgSeqNum too low, expecting 2 but received 1");

        assertThat(fix.only(Disconnected.class).willRetry()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"20270104-15:00:00.000, Disconnected SEQUENCE_MISMATCH, 40", "20270105-14:59:00, Fill A1, 80"})
    void aResendOfTheDayBeforeIsNotBookedAgainButOneOfTheNewDayIs(String firstSentAt, String event, long position) {
        fix.clock.advance(Duration.ofDays(1));
        fix.crash();
        fix.receive(3, "35=A|98=0|108=30");
        fix.receive(1, "35=4|43=Y|123=Y|36=2");
        fix.takeEvents();

        fix.receive(2, "35=8|43=Y|122=" + firstSentAt + "|11=A1|17=1|150=1|39=1|32=40|31=10");

        assertThat(fix.takeEvents()).containsExactly(event);
        assertThat(fix.router.position(IBM).quantity()).isEqualTo(position);
    }

    @Test
    void aDayThatEndsWithAnAnsweredLogoutLeavesNoDoubt() {
        fix.advance(Duration.ofDays(1));
        fix.receive(3, "35=5");
        fix.restart();

        assertThat(fix.orderOf("A1").status()).isEqualTo(OrderStatus.PARTIALLY_FILLED);
        assertThat(fix.takeEvents()).containsExactly("Disconnected DAY_ENDED");
    }
}
