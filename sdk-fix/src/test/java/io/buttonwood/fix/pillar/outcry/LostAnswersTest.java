package io.buttonwood.fix.pillar.outcry;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.fix.Conversation;
import io.buttonwood.session.spi.RateLimit;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class LostAnswersTest {
    @Test
    void aRequestWhoseSessionRejectWasLostIsInDoubtOnceTheVenueHasReadPastIt() {
        Conversation venue = Pit.floor();
        venue.send(Pit.order("A1"));
        venue.reconnectAfter(Duration.ofSeconds(1));
        venue.venue(3, "35=A|789=4|98=0|108=30|1409=0");
        venue.venue(1, "35=4|43=Y|123=Y|36=4");
        venue.sent();
        venue.heard();

        venue.advance(Duration.ofSeconds(5));
        assertThat(venue.sent()).containsExactly("35=1|34=5|112=5");
        assertThat(venue.heard()).isEmpty();
        venue.venue(4, "35=0|112=5");

        assertThat(venue.heard()).containsExactly("InDoubt A1");
    }

    @Test
    void aFloorTradeInDoubtKeepsItsQuantity() {
        Conversation venue = Pit.approved(Pit.order("A1"));
        venue.send(Pit.trade("T1", 6));
        venue.send(Pit.order("B1"));
        venue.advance(Duration.ofSeconds(2));
        venue.venue(4, "35=2|7=2|16=0");

        assertThat(venue.heard()).contains("RequestNotDelivered");
        assertThat(venue.refusal(Pit.trade("T2", 5))).contains("more than the 4");
    }

    @Test
    void soDoesOneThatWasBusted() {
        Conversation venue = Pit.traded(Pit.order("A1"));
        Pit.say(venue, 5, "11=A1|17=E2|19=E1|20=1|37=99|39=1|150=1|32=6|31=10|30006=888");

        assertThat(venue.ledger("A1").cumQuantity()).isZero();
        assertThat(venue.refusal(Pit.trade("T2", 5))).contains("more than the 4");
    }

    @Test
    void aSpreadWhoseLegWasBustedIsUsedUpAllTheSame() {
        Conversation venue = Pit.approved(Pit.spread("A1"));
        venue.send(Pit.legTrade("T1", "1", 4));
        Pit.say(
                venue,
                4,
                "11=T1|17=E1|37=99|39=1|150=1|32=4|31=10|9483=888",
                "11=A1|17=E2|19=E1|20=1|37=99|39=1|150=1|32=4|31=10|30006=888|654=1");
        venue.send(Pit.legTrade("T2", "2", 20));
        Pit.say(venue, 6, "11=T2|17=E3|37=99|39=1|150=1|32=20|31=10|9483=889");

        assertThat(venue.ledger("A1").cumQuantity()).isZero();
        assertThat(venue.ledger("A1").leavesQuantity()).isEqualTo(6);
    }

    @Test
    void theSecondHalfOfAPairFollowsTheFirstThoughTheRateLimitHoldsItUp() {
        Conversation venue = Pit.traded(Pit.order("A1"));
        venue.send(Pit.pair("L1", 6));
        venue.options = session -> session.rateLimit(new RateLimit(1, Duration.ofMillis(600)));
        venue.crash();
        venue.venue(5, "35=A|789=4|98=0|108=30|1409=0");
        venue.venue(6, "35=2|7=4|16=0");
        venue.sent();

        venue.advance(Duration.ofMillis(700));
        venue.advance(Duration.ofMillis(700));

        assertThat(venue.sent())
                .filteredOn(message -> message.startsWith("35=8"))
                .hasSize(2);
    }
}
