package io.buttonwood.session;

import static io.buttonwood.support.Requests.IBM;
import static io.buttonwood.support.Requests.order;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.OperatorActed;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.api.Price;
import io.buttonwood.api.TimeInForce;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Clocks and calendars that are wrong for a while. Each test has traded at 10:00 in New York on 4 January 2027. */
class WrongClockTest {
    private static final String SAME_DAY = "2027-01-04T16:00:00Z";
    private static final String NEXT_DAY = "2027-01-05T15:00:00Z";
    private static final String NEXT_YEAR = "2028-01-04T15:00:00Z";
    private static final LocalDate FOURTH = LocalDate.of(2027, 1, 4);

    private final TinyHarness tiny = new TinyHarness();

    @BeforeEach
    void trade() {
        tiny.loggedOn().send(order("DONE"));
        tiny.send(order("DAY"));
        tiny.send(order("GTD").timeInForce(TimeInForce.GOOD_TILL_DATE).expireDate(LocalDate.of(2027, 3, 1)));
        tiny.receive("FILL id=DONE exec=1 last=100 at=10", "FILL id=DAY exec=2 last=40 at=10", "ACCEPTED id=GTD");
    }

    @ParameterizedTest
    @CsvSource({"2028-01-04T15:00:00Z, false", "2028-01-04T15:00:00Z, true", "2027-01-05T15:00:00Z, false"})
    void aDayOnWhichNothingTradedIsTakenBackWhole(String wrong, boolean loggedOn) {
        List<Object> before = state();
        startAt(wrong, loggedOn);
        assertThat(tiny.router.order("DONE")).isEmpty();

        startAt(SAME_DAY, true);
        assertThat(state()).isEqualTo(before);
        assertThat(tiny.takeEvents()).contains("OrderUpdated DAY PARTIALLY_FILLED 40+60");

        tiny.crash();
        tiny.receive("FILL id=DAY exec=2 last=40 at=10", "BUST id=DONE exec=3 ref=1");
        assertThat(tiny.router.position(IBM).quantity()).isEqualTo(40);
        assertThatTheNextDayTurns();
    }

    @Test
    void aClockThatIsPutRightWhileTheRouterRunsTakesTheDayBack() {
        List<Object> before = state();
        startAt(NEXT_YEAR, true);
        tiny.moveTo(SAME_DAY);
        assertThat(state()).isEqualTo(before);
        assertThat(tiny.router.isLoggedOn("one")).isTrue();
    }

    @Test
    void aClockThatIsPutRightOnALaterDayPutsOnlyDayOrdersInDoubt() {
        tiny.router.close();
        startAt(NEXT_YEAR, false);
        startAt(NEXT_DAY, true);
        assertThat(tiny.router.orders())
                .extracting(Order::status)
                .containsExactly(OrderStatus.IN_DOUBT, OrderStatus.NEW);
        assertThat(nextOutbound()).isOne();
    }

    @Test
    void aDoubtWithAnotherCauseIsNotTakenBack() {
        tiny.dropConnection();
        tiny.router.operations().setNextInbound("one", 99);
        startAt(NEXT_YEAR, false);
        startAt(SAME_DAY, false);
        assertThat(tiny.router.openOrders()).hasSize(2).allMatch(order -> order.status() == OrderStatus.IN_DOUBT);
    }

    @Test
    void afterSeveralWrongDaysTheRightOneStillComes() {
        startAt(NEXT_YEAR, false);
        startAt("2028-01-05T15:00:00Z", false);
        startAt(NEXT_DAY, true);
        tiny.send(order("NEW"));
        tiny.moveTo("2027-01-06T15:00:00Z");
        assertThat(nextOutbound()).isOne();
    }

    @Test
    void aFirstStartByAWrongClockDoesNoHarm() {
        tiny.journal = new InMemoryJournal();
        startAt(NEXT_YEAR, false);
        startAt(SAME_DAY, true);
        tiny.send(order("A"));
        assertThatTheNextDayTurns();
    }

    @Test
    void aClockBehindTheLastDayInUseTakesNothingBack() {
        startAt(NEXT_DAY, false);
        startAt("2026-01-05T15:00:00Z", false);
        startAt(NEXT_DAY, true);
        assertThat(tiny.router.order("DONE")).isEmpty();
        assertThat(tiny.takeEvents()).isEmpty();
    }

    @Test
    void aDayThatWasTradedOnIsNamedAndAnOperatorMendsIt() {
        startAt(NEXT_YEAR, true);
        tiny.send(order("WRONG"));
        startAt(SAME_DAY, true);
        assertThatThrownBy(() -> tiny.router.operations().setTradingDay("one", FOURTH))
                .hasMessageContaining("is logged on");
        tiny.events.clear();
        tiny.dropConnection();
        assertThat(tiny.all(Disconnected.class).get(0).reason())
                .contains("trading day is 2028-01-04, but the clock says 2027-01-04", "setTradingDay");

        assertThatThrownBy(() -> tiny.router.operations().setTradingDay("one", FOURTH.plusDays(1)))
                .hasMessageContaining("no later than the clock's");
        tiny.router.operations().setTradingDay("one", FOURTH);
        tiny.pollUntilIdle();

        assertThat(tiny.all(OperatorActed.class))
                .extracting(OperatorActed::detail)
                .containsExactly("from 2028-01-04 to 2027-01-04");
        assertThat(nextOutbound()).isEqualTo(2);
        tiny.crash();
        assertThatTheNextDayTurns();
    }

    @Test
    void anOperatorCanRedateADayThatWasTradedByAClockThatWasBehind() {
        List<Object> before = state();
        startAt(NEXT_YEAR, false);
        tiny.router.operations().setTradingDay("one", LocalDate.of(2028, 1, 4));
        tiny.pollUntilIdle();
        assertThat(state()).isEqualTo(before);
    }

    @Test
    void anOperatorsFillIsNeverTakenBackWithItsDay() {
        startAt(NEXT_YEAR, false);
        tiny.router.operations().addFill("DAY", "9", 10, Price.of("10"));
        startAt(SAME_DAY, false);
        assertThat(tiny.router.position(IBM).quantity()).isEqualTo(150);
    }

    @Test
    void aWrongDayThatAnOperatorGivesTodaysDateStillBooksNoReplay() {
        startAt(NEXT_YEAR, false);
        tiny.router.operations().resolve("DAY", OrderStatus.CANCELLED);
        startAt(SAME_DAY, false);
        tiny.acceptsLogons = true;
        tiny.router.operations().setTradingDay("one", FOURTH);
        tiny.pollUntilIdle();

        tiny.receive("FILL id=DONE exec=1 last=100 at=10");

        assertThat(tiny.disconnects()).endsWith(DisconnectCause.SEQUENCE_MISMATCH);
        assertThat(tiny.router.position(IBM).quantity()).isEqualTo(140);
    }

    @Test
    void aWrongDayThatTheVenueTookALogonOnKeepsItsNumbersUnderItsTrueDate() {
        startAt("2027-01-07T15:00:00Z", true);
        startAt(NEXT_DAY, false);
        tiny.router.operations().setTradingDay("one", FOURTH.plusDays(1));
        assertThat(nextOutbound()).isOne();
        assertThat(tiny.router.order("DONE")).isEmpty();
    }

    @Test
    void aDayMayBeTakenBackWhileItsOrdersAreBeingPutInDoubt() {
        for (int i = 0; i < 600; i++) {
            tiny.send(order("G" + i).timeInForce(TimeInForce.GOOD_TILL_CANCEL));
            tiny.receive("ACCEPTED id=G" + i);
        }
        tiny.router.close();
        startAt(NEXT_YEAR, false);
        tiny.router.operations().setNextInbound("one", 9);
        tiny.router.operations().setTradingDay("one", LocalDate.of(2028, 1, 4));
        tiny.pollUntilIdle();
        assertThat(tiny.haltCause).isNull();
        assertThat(tiny.router.openOrders()).hasSize(602).allMatch(order -> order.status() == OrderStatus.IN_DOUBT);
    }

    @Test
    void aSessionThatIsRemovedJustAfterItsEveningTurnStaysOnItsNewDay() {
        tiny.sessions.replaceAll(session -> session.dayStart(LocalTime.of(17, 0)));
        startAt("2027-01-04T23:00:00Z", false);
        tiny.sessions.set(0, TinyHarness.session("other", "127.0.0.1:2"));
        tiny.crash();
        assertThat(tiny.orderOf("DAY").status()).isEqualTo(OrderStatus.IN_DOUBT);
    }

    @Test
    void aDayStartThatIsChangedAndPutBackLeavesTheNextTurnWhereItWas() {
        tiny.moveTo("2027-01-04T23:00:00Z");
        tiny.receive("STATUS id=DAY");
        for (LocalTime start : List.of(LocalTime.of(17, 0), LocalTime.MIDNIGHT)) {
            tiny.sessions.replaceAll(session -> session.dayStart(start));
            tiny.crash();
        }
        assertThatTheNextDayTurns();
    }

    @Test
    void aRemovedSessionGetsItsDayBackToo() {
        List<Object> before = state();
        SessionConfig one = tiny.sessions.set(0, TinyHarness.session("other", "127.0.0.1:2"));
        startAt(NEXT_YEAR, false);
        tiny.sessions.set(0, one);
        startAt(SAME_DAY, true);
        assertThat(state()).isEqualTo(before);
    }

    @Test
    void aJournalWithADayTakenBackGivesTheSameStateWhereverItIsCutOrIsRefused() {
        startAt(NEXT_YEAR, false);
        startAt(SAME_DAY, true);
        tiny.receive("FILL id=DAY exec=5 last=7 at=10");
        tiny.moveTo(NEXT_DAY);
        InMemoryJournal whole = tiny.journal.copy();
        List<Object> expected = state();
        long records = tiny.router.metrics().getJournalRecords();
        int opened = 0;

        for (int first = 1; first < records; first++) {
            InMemoryJournal cut = whole.copy();
            cut.discardBefore(first, null);
            try {
                tiny.restartFrom(cut);
                assertThat(state()).as("from record %d", first).isEqualTo(expected);
                opened++;
            } catch (JournalException e) {
                assertThat(e).hasMessageContaining("first files are missing");
            }
        }
        assertThat(opened).isGreaterThan(10);
    }

    @Test
    void aDayWhoseRecordsWereDroppedIsNotGoneBackTo() {
        startAt("2027-01-08T15:00:00Z", false);
        tiny.router.operations().dropBefore(LocalDate.of(2027, 1, 8));
        tiny.moveTo(NEXT_DAY);
        List<Object> expected = state();
        tiny.crash();
        assertThat(state()).isEqualTo(expected);
        assertThat(tiny.router.position(IBM).quantity()).isEqualTo(140);
    }

    @Test
    void housekeepingByAClockThatIsFarAheadSparesTheTrueDay() {
        List<Object> before = state();
        startAt(NEXT_YEAR, false);
        tiny.router.operations().dropBefore(LocalDate.of(2027, 12, 28));
        startAt(SAME_DAY, true);
        assertThat(state()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {NEXT_YEAR, "2026-01-04T15:00:00Z"})
    void aReadingUpToATimeIsNotMisledByAStartWithAWrongClock(String wrong, @TempDir Path directory) {
        tiny.options = builder -> builder.journal(directory);
        trade();
        int fills = 0;
        for (String time : List.of(wrong, SAME_DAY, NEXT_DAY, wrong, NEXT_DAY)) {
            tiny.router.close();
            startAt(time, !time.equals(wrong));
            if (!time.equals(wrong)) {
                tiny.receive("FILL id=GTD exec=1" + fills++ + " last=1 at=10");
            }
        }
        tiny.router.close();

        try (JournalReader reader = JournalReader.open(directory)) {
            assertThat(Stream.of("2027-01-04T15:30:00Z", "2027-01-05T00:00:00Z", "2027-01-06T00:00:00Z")
                            .map(time -> reader.stopAt(Instant.parse(time))
                                    .positions()
                                    .get(0)
                                    .quantity()))
                    .containsExactly(140L, 141L, 143L);
        }
    }

    @Test
    void aReaderShowsEachOrderOnce(@TempDir Path directory) {
        tiny.options = builder -> builder.journal(directory);
        trade();
        for (String time : List.of(NEXT_YEAR, SAME_DAY)) {
            tiny.router.close();
            startAt(time, true);
        }
        tiny.router.close();
        try (JournalReader reader = JournalReader.open(directory)) {
            assertThat(reader.orders()).hasSize(3);
            assertThat(reader.histories("DONE")).hasSize(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"17:00, America/New_York, 2027-01-05T22:00:00Z", "00:00, Asia/Tokyo, 2027-01-05T15:00:00Z"})
    void aNewCalendarDoesNotEndTheDayThatIsUnderWay(LocalTime start, ZoneId zone, Instant turn) {
        tiny.moveTo("2027-01-04T23:00:00Z");
        tiny.receive("STATUS id=DAY");
        List<Object> before = state();
        tiny.sessions.replaceAll(session -> session.dayStart(start).timeZone(zone));
        tiny.crash();
        tiny.moveTo(turn.minusSeconds(5).toString());
        assertThat(state()).isEqualTo(before);

        tiny.moveTo(turn.toString());
        assertThat(nextOutbound()).isOne();
    }

    @Test
    void aNewDayStartThatHasPassedSinceTheLastMessageTurnsTheDayUntilItIsUndone() {
        List<Object> before = state();
        tiny.sessions.replaceAll(session -> session.dayStart(LocalTime.of(17, 0)));
        startAt("2027-01-04T23:00:00Z", false);
        assertThat(nextOutbound()).isOne();

        tiny.sessions.replaceAll(session -> session.dayStart(LocalTime.MIDNIGHT));
        tiny.crash();
        assertThat(state()).isEqualTo(before);
    }

    private void assertThatTheNextDayTurns() {
        assertThat(nextOutbound()).isGreaterThan(1);
        tiny.moveTo(NEXT_DAY);
        assertThat(nextOutbound()).isOne();
    }

    private void startAt(String time, boolean logsOn) {
        tiny.setTime(time);
        tiny.acceptsLogons = logsOn;
        tiny.crash();
    }

    private long nextOutbound() {
        tiny.pollUntilIdle();
        return tiny.router.metrics("one").getNextOutbound();
    }

    private List<Object> state() {
        return List.of(
                tiny.router.orders().toString(),
                tiny.router.positions(),
                tiny.router.risk().openExposure(),
                nextOutbound(),
                tiny.router.metrics("one").getNextInbound());
    }
}
