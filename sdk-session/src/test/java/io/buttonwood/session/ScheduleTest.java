package io.buttonwood.session;

import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.SendResult;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
    private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

    private final TinyHarness tiny = new TinyHarness();

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "a winter day, 09:30, 16:00, 2027-03-12T14:30:00Z, 2027-03-12T21:00:00Z",
        "the first summer day, 09:30, 16:00, 2027-03-14T13:30:00Z, 2027-03-14T20:00:00Z",
        "the first winter day, 09:30, 16:00, 2027-11-07T14:30:00Z, 2027-11-07T21:00:00Z",
        "across midnight, 18:00, 06:00, 2027-01-04T23:00:00Z, 2027-01-05T11:00:00Z",
        "the short night, 18:00, 06:00, 2027-03-13T23:00:00Z, 2027-03-14T10:00:00Z",
        "the long night, 18:00, 06:00, 2027-11-06T22:00:00Z, 2027-11-07T11:00:00Z",
        "a start that is skipped, 02:30, 06:00, 2027-03-14T07:30:00Z, 2027-03-14T10:00:00Z",
        "an end that comes twice, 18:00, 01:30, 2027-11-06T22:00:00Z, 2027-11-07T05:30:00Z"
    })
    void aSessionIsLoggedOnFromItsStartToItsEnd(String name, LocalTime start, LocalTime end, Instant on, Instant off) {
        tiny.sessions.set(
                0,
                TinyHarness.session("one", "127.0.0.1:1")
                        .dayStart(LocalTime.of(17, 30))
                        .schedule(Schedule.daily(start, end, NEW_YORK)));
        tiny.setTime(on.minusSeconds(1).toString());
        tiny.loggedOn();
        assertThat(tiny.connections).isEmpty();
        assertThat(tiny.router.send(order("A"))).isEqualTo(SendResult.NOT_CONNECTED);
        assertThat(tiny.router.metrics("one").getStatus()).isEqualTo(SessionStatus.OFF_SCHEDULE);

        tiny.advance(Duration.ofSeconds(1));
        assertThat(tiny.router.isLoggedOn("one")).isTrue();
        for (Instant now = on; now.isBefore(off.minusSeconds(60)); now = now.plusSeconds(60)) {
            tiny.advance(Duration.ofMinutes(1));
        }
        tiny.advance(Duration.ofMinutes(1).minusNanos(1));
        tiny.send(order("A"));

        tiny.advanceWithoutPolling(Duration.ofNanos(1));
        assertThat(tiny.router.send(order("B"))).isEqualTo(SendResult.NOT_CONNECTED);
        for (int minute = 0; minute < 90; minute++) {
            tiny.advance(Duration.ofMinutes(1));
        }
        assertThat(tiny.connections).hasSize(1);
        assertThat(tiny.disconnects()).containsExactly(DisconnectCause.SCHEDULE_ENDED);
    }

    @ParameterizedTest
    @CsvSource({
        "2027-01-09T08:00:00Z, true",
        "2027-01-10T01:00:00Z, false",
        "2027-01-11T08:00:00Z, false",
        "2027-01-12T01:00:00Z, true",
        "2027-01-19T08:00:00Z, false"
    })
    void daysAndHolidaysGoByTheDateOnWhichAPeriodStarts(Instant time, boolean included) {
        Schedule nights = Schedule.daily(LocalTime.of(18, 0), LocalTime.of(6, 0), NEW_YORK)
                .days(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY))
                .holidays(List.of(LocalDate.of(2027, 1, 18)));
        assertThat(nights.includes(time)).isEqualTo(included);
    }

    @Test
    void waitingForLogonsLeavesOutASessionThatIsOffItsSchedule() {
        tiny.sessions.add(TinyHarness.session("night", "127.0.0.1:2")
                .schedule(Schedule.daily(LocalTime.of(18, 0), LocalTime.of(6, 0), NEW_YORK)));
        assertThat(tiny.build().awaitLogon(Duration.ofSeconds(60))).isTrue();
        assertThat(tiny.router.isLoggedOn("night")).isFalse();
    }
}
