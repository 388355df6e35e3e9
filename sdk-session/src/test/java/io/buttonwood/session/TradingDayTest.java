package io.buttonwood.session;

import static io.buttonwood.support.Requests.cancel;
import static io.buttonwood.support.Requests.order;
import static io.buttonwood.support.Requests.replace;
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
    private final TinyHarness tiny = new TinyHarness();

    @Test
    void midnightInNewYorkRestartsNumbersAndSortsTheOrders() {
        tiny.loggedOn().send(order("DAY"));
        tiny.send(order("GTC").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        tiny.send(replace("GTC2", "GTC").quantity(200));
        tiny.send(order("TOMORROW").timeInForce(TimeInForce.GOOD_TILL_DATE).expireDate(LocalDate.of(2027, 1, 5)));
        tiny.send(order("TODAY").timeInForce(TimeInForce.GOOD_TILL_DATE).expireDate(LocalDate.of(2027, 1, 4)));
        tiny.send(order("DONE"));
        tiny.send(order("UNANSWERED").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        tiny.receive(
                "ACCEPTED id=DAY",
                "REPLACED id=GTC2",
                "FILL id=GTC2 exec=1 last=40 at=10",
                "ACCEPTED id=TOMORROW",
                "ACCEPTED id=TODAY",
                "CANCELLED id=DONE");
        long last = tiny.events.get(tiny.events.size() - 1).position();
        tiny.events.clear();

        tiny.moveTo("2027-01-05T04:59:58Z");
        assertThat(tiny.events).isEmpty();
        tiny.moveTo("2027-01-05T05:00:00Z");
        assertThat(tiny.disconnects()).containsExactly(DisconnectCause.DAY_ENDED);
        assertThat(tiny.events).allMatch(event -> event.position() > last);
        assertThat(tiny.takeEvents())
                .containsExactly(
                        "InDoubt DAY IN_DOUBT 0+100",
                        "InDoubt TODAY IN_DOUBT 0+100",
                        "InDoubt UNANSWERED IN_DOUBT 0+100");
        assertThat(tiny.router.order("DONE")).isEmpty();
        assertThat(tiny.orderOf("TOMORROW").status()).isEqualTo(OrderStatus.NEW);

        tiny.receive("RESEND 7", "FILL id=GTC2 exec=1 last=5 at=10", "EXPIRED id=DAY");
        assertThat(tiny.takeEvents())
                .as("yesterday's exec id is a new fill")
                .containsExactly("Fill GTC2 PARTIALLY_FILLED 45+155", "Expired DAY EXPIRED 0+0");
        tiny.send(cancel("DONE", "GTC"));
        assertThat(tiny.connection().take())
                .singleElement()
                .asString()
                .startsWith("1 Cancel DONE<GTC2 {instrument=IBM, side=BUY, quantity=200");
    }

    @Test
    void yesterdaysFillOfACarriedOrderCanBeBusted() {
        tiny.loggedOn().send(order("GTC").timeInForce(TimeInForce.GOOD_TILL_CANCEL));
        tiny.receive("FILL id=GTC exec=1 last=40 at=10");
        tiny.moveTo("2027-01-06T12:00:00Z");
        tiny.receive("BUST id=GTC exec=9 ref=1");
        assertThat(tiny.takeEvents()).endsWith("Bust GTC NEW 0+60");
    }

    @Test
    void aTurnMissedWhileOfflineIsMadeOnceAndNotRepeated() {
        tiny.loggedOn().send(order("A1"));
        tiny.crashAndRestartAt("2027-01-07T12:00:00Z");
        assertThat(tiny.takeEvents()).containsExactly("InDoubt A1 IN_DOUBT 0+100");
        tiny.send(order("B1"));
        assertThat(tiny.connection().take()).singleElement().asString().startsWith("1 ");

        tiny.crash();
        assertThat(tiny.takeEvents()).isEmpty();
        tiny.send(order("C1"));
        assertThat(tiny.connection().take()).singleElement().asString().startsWith("2 ");
    }

    @Test
    void yesterdaysIdsAreFreeBeforeTheFirstPoll() {
        tiny.loggedOn().send(order("A1"));
        tiny.receive("CANCELLED id=A1");
        tiny.router.close();
        tiny.setTime("2027-01-05T12:00:00Z");
        assertThat(tiny.build().checkAll(List.of(order("A1")))).isEmpty();
    }

    @Test
    void aVenueThatIsStillOnYesterdayDoesNotGetItsFillsBookedAgain() {
        tiny.loggedOn().send(order("A1"));
        tiny.receive("FILL id=A1 exec=1 last=100 at=10 symbol=IBM");
        tiny.moveTo("2027-01-05T05:00:00Z");
        tiny.events.clear();
        tiny.receive("FILL id=A1 exec=1 last=100 at=10 symbol=IBM");
        assertThat(tiny.events)
                .singleElement()
                .matches(event -> ((Disconnected) event).reason().endsWith("replaying an earlier trading day"));
        tiny.advance(Duration.ofMinutes(1));
        tiny.receive("FILL id=Z1 exec=1 last=5 at=10");
        assertThat(tiny.takeEvents()).containsExactly("Fill Z1 FILLED 5+0");
    }

    @Test
    void aClockThatStepsBackDoesNotTurnTheDay() {
        tiny.loggedOn().send(order("A1"));
        tiny.moveTo("2027-01-03T12:00:00Z");
        tiny.moveTo("2027-01-04T16:00:00Z");
        assertThat(tiny.events).isEmpty();
    }

    @Test
    void noOrderLeavesUnderYesterdaysNumbers() {
        tiny.loggedOn().setTime("2027-01-05T05:00:00Z");
        assertThat(tiny.router.send(order("A1"))).isEqualTo(SendResult.NOT_CONNECTED);
    }

    @ParameterizedTest
    @CsvSource({
        "00:00, America/New_York, 2027-03-14T12:00:00Z, 2027-03-15T04:00:00Z",
        "00:00, America/New_York, 2027-11-07T04:00:00Z, 2027-11-08T05:00:00Z",
        "02:30, America/New_York, 2027-03-13T12:00:00Z, 2027-03-14T07:30:00Z",
        "17:00, America/Chicago, 2027-01-04T15:00:00Z, 2027-01-04T23:00:00Z"
    })
    void theDayTurnsAtTheTimeAndZoneSet(LocalTime start, ZoneId zone, String from, Instant turn) {
        tiny.sessions.replaceAll(session -> session.dayStart(start).timeZone(zone));
        tiny.setTime(from);
        tiny.loggedOn();
        tiny.moveTo(turn.minusSeconds(2).toString());
        assertThat(tiny.events).isEmpty();
        tiny.advance(Duration.ofSeconds(1));
        assertThat(tiny.events).extracting(Event::name).containsExactly("Disconnected");
    }
}
