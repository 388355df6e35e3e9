package io.buttonwood.binary.mm;

import static io.buttonwood.api.Side.BUY;
import static io.buttonwood.api.Side.SELL;
import static io.buttonwood.binary.mm.MmFrames.ack;
import static io.buttonwood.binary.mm.MmFrames.alert;
import static io.buttonwood.binary.mm.MmFrames.bust;
import static io.buttonwood.binary.mm.MmFrames.correction;
import static io.buttonwood.binary.mm.MmFrames.endOfSeries;
import static io.buttonwood.binary.mm.MmFrames.fill;
import static io.buttonwood.binary.mm.MmFrames.logonReply;
import static io.buttonwood.binary.mm.MmFrames.series;
import static io.buttonwood.binary.mm.MmHarness.AAP;
import static io.buttonwood.binary.mm.MmHarness.CALL;
import static io.buttonwood.binary.mm.MmHarness.CALL_OPTION;
import static io.buttonwood.binary.mm.MmHarness.SESS1;
import static io.buttonwood.binary.mm.MmHarness.bid;
import static io.buttonwood.support.venue.Frames.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.QuoteBust;
import io.buttonwood.api.QuoteCorrection;
import io.buttonwood.api.QuoteExecution;
import io.buttonwood.api.QuoteFill;
import io.buttonwood.api.VenueMessage;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import io.buttonwood.support.Events;
import io.buttonwood.testing.FakeNetwork;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExecutionsTest {
    @AutoClose
    private final MmHarness mm = MmHarness.ready(SESS1);

    @Test
    void eachFillBustAndCorrectionCountsOnceHoweverOftenItIsReplayed() {
        byte[][] day = {
            fill(1, CALL, BUY, 1, 10),
            fill(2, CALL, SELL, 1, 3),
            correction(3, 1, 9001, 8, 500),
            correction(4, 1, 9001, 10, 500),
            correction(5, 1, 9001, 8, 500),
            MmFrames.change(6, 1, 9002, 0, 0, '1')
        };
        mm.receive(day);
        mm.receive(day);
        mm.receive(fill(7, 0, CALL, 9001, 1, 10, 500, '2', BUY), bust(8, 1, 9002));
        assertThat(mm.all(QuoteExecution.class))
                .extracting(QuoteExecution::lastQuantity)
                .containsExactly(10L, 3L, 8L, 10L, 8L, 3L);
        assertThat(mm.positions()).containsExactly("GLD271119C00010000 M01 8");
    }

    @Test
    void bothSidesOfATradeWithOneselfAreBookedAndBusted() {
        mm.receive(
                fill(1, 0, CALL, 77, 1, 5, 500, '2', BUY), fill(2, 0, CALL, 77, 2, 5, 500, '2', SELL), bust(3, 1, 77));
        assertThat(mm.positions()).containsExactly("GLD271119C00010000 M01 -5");
        mm.receive(bust(4, 2, 77));
        assertThat(mm.positions()).isEmpty();
    }

    @Test
    void bothSidesOfATradeWithinOneBulkQuoteAreCorrected() {
        mm.receive(fill(1, 0, CALL, 77, 1, 5, 500, '2', BUY), fill(2, 0, CALL, 77, 1, 5, 500, '2', SELL));
        mm.receive(correction(3, 1, 77, 3, 500), correction(4, 1, 77, 3, 500));
        assertThat(mm.all(QuoteCorrection.class))
                .extracting(QuoteCorrection::side)
                .containsExactlyInAnyOrder(BUY, SELL);
        assertThat(mm.positions()).isEmpty();
    }

    @Test
    void aBustOfAnUnknownFillIsDeliveredAndMovesNoPosition() {
        mm.receive(bust(1, 1, 77));
        assertThat(mm.only(QuoteBust.class).seriesIndex()).isZero();
        assertThat(mm.positions()).isEmpty();
    }

    @Test
    void anOddPriceScaleOrExtraBytesDoNotCostAFill() {
        byte[] longer = Arrays.copyOf(fill(1, 0, CALL, 77, 1, 5, 500, '9', BUY), 56);
        longer[3] = 56;
        mm.receive(longer);
        assertThat(mm.only(QuoteFill.class).lastPrice()).isEqualTo(Price.NONE);
        assertThat(mm.positions()).containsExactly("GLD271119C00010000 M01 5");
    }

    @Test
    void aFillAheadOfItsSeriesWaitsForItAndKeepsItsPlace() {
        try (MmHarness early = earlyFill()) {
            early.receive(correction(2, 1, 9001, 3, 500));
            assertThat(early.all(QuoteExecution.class)).isEmpty();
            early.receive(MmHarness.directory());
            assertThat(early.all(QuoteExecution.class))
                    .extracting(Event::name, QuoteExecution::instrument)
                    .containsExactly(tuple("QuoteFill", CALL_OPTION), tuple("QuoteCorrection", CALL_OPTION));
            assertThat(early.only(QuoteFill.class).message().toByteArray()).isEqualTo(fill(1, CALL, BUY, 1, 4));
            assertThat(early.positions()).containsExactly("GLD271119C00010000 M01 3");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"complete", "disconnect", "heartbeat"})
    void aFillWhoseSeriesDoesNotComeIsDeliveredWithItsIndex(String end) {
        try (MmHarness early = earlyFill()) {
            switch (end) {
                case "complete" -> early.receive(endOfSeries());
                case "disconnect" -> early.dropAndRedial();
                default -> {
                    early.advance(Duration.ofSeconds(2));
                    early.receive(bytes("'0' 00 0004"));
                }
            }
            assertThat(early.only(QuoteFill.class).seriesIndex()).isEqualTo(CALL);
            assertThat(early.only(QuoteFill.class).instrument()).isNull();
        }
    }

    @Test
    void aHeldFillSurvivesACrashAndReachesItsPositionWhenItsSeriesComes() {
        try (MmHarness early = earlyFill();
                MmHarness next = early.afterCrash()) {
            assertThat(next.only(QuoteFill.class).lastQuantity()).isEqualTo(4);
            next.acceptAndTakeLogon();
            next.receive(logonReply(AAP));
            next.receive(MmHarness.directory());
            assertThat(next.positions()).containsExactly("GLD271119C00010000 M01 4");
        }
    }

    @Test
    void moreEarlyFillsThanOneRecordCanYieldAllArriveInOrder() {
        try (MmHarness early = earlyFill()) {
            IntStream.rangeClosed(2, 1200).forEach(sequence -> early.receive(fill(sequence, CALL, BUY, 1, 1)));
            early.receive(MmHarness.directory());
            assertThat(early.all(QuoteFill.class))
                    .hasSize(1200)
                    .extracting(fill -> Long.parseLong(fill.execId().toString()))
                    .isSorted();
            assertThat(early.events).extracting(Event::position).isSorted().doesNotHaveDuplicates();
        }
    }

    @Test
    void aGapEndsTheConnectionAndTheReplayClosesIt() {
        mm.restBid(1, CALL);
        mm.receive(fill(1, CALL, BUY, 1, 1), fill(3, CALL, BUY, 1, 3));
        assertThat(mm.only(Disconnected.class).cause()).isEqualTo(DisconnectCause.SEQUENCE_MISMATCH);
        mm.advance(Duration.ofSeconds(1));
        assertThat(mm.acceptAndTakeLogon()).startsWith(bytes("'L' 00 0014 00000001"));
        mm.receive(logonReply(AAP), fill(2, CALL, BUY, 1, 2), fill(3, CALL, BUY, 1, 3));
        assertThat(mm.all(QuoteFill.class)).extracting(QuoteFill::lastQuantity).containsExactly(1L, 2L, 3L);
    }

    @Test
    void aGapInTheReplayIsReportedAndCostsNoFill() {
        mm.receive(fill(3, CALL, BUY, 1, 3));
        assertThat(mm.events).extracting(Event::name).containsExactly("VenueMessage", "QuoteFill");
        assertThat(mm.only(VenueMessage.class).reason()).contains("numbered 1 to 2");
    }

    @ParameterizedTest
    @CsvSource({"2027-03-13, 14:30", "2027-03-14, 13:30", "2027-11-06, 13:30", "2027-11-07, 14:30"})
    void timesSinceMidnightAreOnNewYorksWallClock(String date, String utc) {
        try (MmHarness day = new MmHarness(new InMemoryJournal(), Instant.parse(date + "T16:00:00Z"), SESS1)) {
            day.acceptAndTakeLogon();
            day.receive(logonReply(0), endOfSeries(), fill(1, CALL, BUY, 1, 1));
            assertThat(Instant.ofEpochSecond(0, day.only(QuoteFill.class).transactTime()))
                    .isEqualTo(date + "T" + utc + ":00Z");
        }
    }

    @Test
    void theJournalGivesTheSameEventsUnderOtherSettings() {
        try (MmHarness early = MmHarness.dialling(SESS1.strikeDecimals(2))) {
            early.acceptAndTakeLogon();
            early.receive(logonReply(CALL), fill(1, CALL, BUY, 1, 4), series(CALL, "GLD", 7, '1', "1000"));
            early.send(bid(2, CALL, "5.00", 10));
            early.receive(ack(2), fill(2, CALL, BUY, 2, 3), alert("GLD", 7));
            early.dropAndRedial();
            List<Event> again = new ArrayList<>();
            try (Router other = Router.builder()
                    .journal(early.journal.copy())
                    .clock(early.clock)
                    .transport(new FakeNetwork())
                    .session("other", SESS1.senderCompId("OTHER"), "127.0.0.1:1")
                    .resumeAfter(0)
                    .listener(Events.copyingTo(again))
                    .build()) {
                other.poll();
            }
            assertThat(early.all(QuoteFill.class))
                    .extracting(QuoteFill::instrument)
                    .containsExactly((Option) CALL_OPTION, (Option) CALL_OPTION);
            assertThat(again)
                    .extracting(event -> event.toString().replace(", replayed=true", ""))
                    .isEqualTo(early.events.stream().map(Event::toString).toList());
        }
    }

    private static MmHarness earlyFill() {
        MmHarness early = MmHarness.dialling(SESS1);
        early.acceptAndTakeLogon();
        early.receive(logonReply(AAP), fill(1, CALL, BUY, 1, 4));
        return early;
    }
}
