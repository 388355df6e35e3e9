package io.buttonwood.fix.pillar.outcry;

import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.approved;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.legTrade;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.loggedOn;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.order;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.pair;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.spread;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.trade;
import static io.buttonwood.fix.pillar.outcry.OutcryFixtures.traded;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.fix.FixHarness;
import io.buttonwood.session.spi.RateLimit;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class LostAnswersTest {
    @Test
    void aRequestWhoseSessionRejectWasLostIsInDoubtOnceTheVenueHasReadPastIt() {
        FixHarness fix = loggedOn();
        fix.send(order("A1"));
        fix.reconnectAfter(Duration.ofSeconds(1));
        fix.receive(3, "35=A|789=4|98=0|108=30|1409=0");
        fix.receive(1, "35=4|43=Y|123=Y|36=4");
        fix.forgetTraffic();

        fix.advance(Duration.ofSeconds(5));
        assertThat(fix.takeSent()).containsExactly("35=1|34=5|112=5");
        assertThat(fix.takeEvents()).isEmpty();
        fix.receive(4, "35=0|112=5");

        assertThat(fix.takeEvents()).containsExactly("InDoubt A1");
    }

    @Test
    void aFloorTradeInDoubtStillUsesUpItsQuantity() {
        FixHarness fix = approved(order("A1"));
        fix.send(trade("T1", 6));
        fix.send(order("B1"));
        fix.advance(Duration.ofSeconds(2));
        fix.receive(4, "35=2|7=2|16=0");

        assertThat(fix.takeEvents()).contains("RequestNotDelivered");
        assertThat(fix.refusal(trade("T2", 5))).contains("more than the 4");
    }

    @Test
    void aBustedFloorTradeStillUsesUpItsQuantity() {
        FixHarness fix = traded(order("A1"));
        fix.receiveReports(5, "11=A1|17=E2|19=E1|20=1|37=99|39=1|150=1|32=6|31=10|30006=888");

        assertThat(fix.orderOf("A1").cumQuantity()).isZero();
        assertThat(fix.refusal(trade("T2", 5))).contains("more than the 4");
    }

    @Test
    void aSpreadWhoseLegWasBustedDoesNotRegainThatQuantity() {
        FixHarness fix = approved(spread("A1"));
        fix.send(legTrade("T1", "1", 4));
        fix.receiveReports(
                4,
                "11=T1|17=E1|37=99|39=1|150=1|32=4|31=10|9483=888",
                "11=A1|17=E2|19=E1|20=1|37=99|39=1|150=1|32=4|31=10|30006=888|654=1");
        fix.send(legTrade("T2", "2", 20));
        fix.receiveReports(6, "11=T2|17=E3|37=99|39=1|150=1|32=20|31=10|9483=889");

        assertThat(fix.orderOf("A1").cumQuantity()).isZero();
        assertThat(fix.orderOf("A1").leavesQuantity()).isEqualTo(6);
    }

    @Test
    void theSecondHalfOfAPairFollowsTheFirstThoughTheRateLimitHoldsItUp() {
        FixHarness fix = traded(order("A1"));
        fix.send(pair("L1", 6));
        fix.options = session -> session.rateLimit(new RateLimit(1, Duration.ofMillis(600)));
        fix.crash();
        fix.receive(5, "35=A|789=4|98=0|108=30|1409=0");
        fix.receive(6, "35=2|7=4|16=0");
        fix.takeSent();

        fix.advance(Duration.ofMillis(700));
        fix.advance(Duration.ofMillis(700));

        assertThat(fix.takeSent())
                .filteredOn(message -> message.startsWith("35=8"))
                .hasSize(2);
    }
}
