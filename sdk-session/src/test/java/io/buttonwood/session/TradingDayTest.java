package io.buttonwood.session;

import static io.buttonwood.session.Rig.order;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.TimeInForce;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TradingDayTest {
    private final Rig rig = new Rig();

    private void moveTo(String instant) {
        rig.setTime(instant);
        rig.settle();
        rig.advance(Duration.ofSeconds(1));
    }

    @Test
    void midnightInNewYorkRestartsNumbersAndSortsTheOrders() {
        rig.up().send(order("DAY"));
        rig.send(order("GTC").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        rig.send(Rig.replace("GTC2", "GTC").quantity(200));
        rig.send(order("TOMORROW").timeInForce(TimeInForce.GOOD_TILL_DATE).expireDate(LocalDate.of(2027, 1, 5)));
        rig.send(order("TODAY").timeInForce(TimeInForce.GOOD_TILL_DATE).expireDate(LocalDate.of(2027, 1, 4)));
        rig.send(order("DONE"));
        rig.send(order("UNANSWERED").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        rig.venue(
                "ACCEPTED id=DAY",
                "REPLACED id=GTC2",
                "FILL id=GTC2 exec=1 last=40 at=10",
                "ACCEPTED id=TOMORROW",
                "ACCEPTED id=TODAY",
                "CANCELLED id=DONE");
        long last = rig.events.get(rig.events.size() - 1).position();
        rig.events.clear();

        moveTo("2027-01-05T04:59:58Z");
        assertThat(rig.events).isEmpty();
        moveTo("2027-01-05T05:00:00Z");
        assertThat(rig.all(Disconnected.class))
                .extracting(Disconnected::cause)
                .containsExactly(DisconnectCause.DAY_ENDED);
        assertThat(rig.events).allMatch(event -> event.position() > last);
        assertThat(rig.heard())
                .containsExactly(
                        "InDoubt DAY IN_DOUBT 0+100",
                        "InDoubt TODAY IN_DOUBT 0+100",
                        "InDoubt UNANSWERED IN_DOUBT 0+100");
        assertThat(rig.router.order("DONE")).isEmpty();
        assertThat(rig.ledger("TOMORROW").status()).isEqualTo(OrderStatus.NEW);

        rig.venue("RESEND 7", "FILL id=GTC2 exec=1 last=5 at=10", "EXPIRED id=DAY");
        assertThat(rig.heard())
                .as("yesterday's exec id is a new fill")
                .containsExactly("Fill GTC2 PARTIALLY_FILLED 45+155", "Expired DAY EXPIRED 0+0");
        rig.send(Rig.cancel("DONE", "GTC"));
        assertThat(rig.wire().take())
                .singleElement()
                .asString()
                .startsWith("1 Cancel DONE<GTC2 {instrument=IBM, side=BUY, quantity=200");
    }

    @Test
    void yesterdaysFillOfACarriedOrderCanBeBusted() {
        rig.up().send(order("GTC").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        rig.venue("FILL id=GTC exec=1 last=40 at=10");
        moveTo("2027-01-06T12:00:00Z");
        rig.venue("BUST id=GTC exec=9 ref=1");
        assertThat(rig.heard()).endsWith("Bust GTC NEW 0+60");
    }

    @Test
    void aTurnMissedWhileOfflineIsMadeOnceAndNotRepeated() {
        rig.up().send(order("A1"));
        rig.setTime("2027-01-07T12:00:00Z");
        rig.crash();
        assertThat(rig.heard()).containsExactly("InDoubt A1 IN_DOUBT 0+100");
        rig.send(order("B1"));
        assertThat(rig.wire().take()).singleElement().asString().startsWith("1 ");

        rig.crash();
        assertThat(rig.heard()).isEmpty();
        rig.send(order("C1"));
        assertThat(rig.wire().take()).singleElement().asString().startsWith("2 ");
    }

    @Test
    void yesterdaysIdsAreFreeBeforeTheFirstPoll() {
        rig.up().send(order("A1"));
        rig.venue("CANCELLED id=A1");
        rig.router.close();
        rig.setTime("2027-01-05T12:00:00Z");
        assertThat(rig.build().checkAll(List.of(order("A1")))).isEmpty();
    }

    @Test
    void aVenueThatIsStillOnYesterdayDoesNotGetItsFillsBookedAgain() {
        rig.up().send(order("A1"));
        rig.venue("FILL id=A1 exec=1 last=100 at=10 symbol=IBM");
        moveTo("2027-01-05T05:00:00Z");
        rig.events.clear();
        rig.venue("FILL id=A1 exec=1 last=100 at=10 symbol=IBM");
        assertThat(rig.events)
                .singleElement()
                .matches(event -> ((Disconnected) event).reason().endsWith("replaying an earlier trading day"));
        rig.advance(Duration.ofMinutes(1));
        rig.venue("FILL id=Z1 exec=1 last=5 at=10");
        assertThat(rig.heard()).containsExactly("Fill Z1 FILLED 5+0");
    }

    @Test
    void aClockThatStepsBackDoesNotTurnTheDay() {
        rig.up().send(order("A1"));
        moveTo("2027-01-03T12:00:00Z");
        moveTo("2027-01-04T16:00:00Z");
        assertThat(rig.events).isEmpty();
    }

    @Test
    void noOrderLeavesUnderYesterdaysNumbers() {
        rig.up().setTime("2027-01-05T05:00:00Z");
        assertThat(rig.router.send(order("A1"))).isEqualTo(SendResult.NOT_CONNECTED);
    }

    @ParameterizedTest
    @CsvSource({
        "00:00, America/New_York, 2027-03-14T12:00:00Z, 2027-03-15T04:00:00Z",
        "00:00, America/New_York, 2027-11-07T04:00:00Z, 2027-11-08T05:00:00Z",
        "02:30, America/New_York, 2027-03-13T12:00:00Z, 2027-03-14T07:30:00Z",
        "17:00, America/Chicago, 2027-01-04T15:00:00Z, 2027-01-04T23:00:00Z"
    })
    void theDayTurnsAtTheTimeAndZoneSet(LocalTime start, ZoneId zone, String from, Instant turn) {
        rig.sessions.replaceAll(session -> session.dayStart(start).timeZone(zone));
        rig.setTime(from);
        rig.up();
        moveTo(turn.minusSeconds(2).toString());
        assertThat(rig.events).isEmpty();
        rig.advance(Duration.ofSeconds(1));
        assertThat(rig.events).extracting(Event::name).containsExactly("Disconnected");
    }
}
