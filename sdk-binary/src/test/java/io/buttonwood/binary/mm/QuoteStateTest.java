package io.buttonwood.binary.mm;

import static io.buttonwood.api.Side.BUY;
import static io.buttonwood.api.Side.SELL;
import static io.buttonwood.api.UnderlyingState.DISABLED;
import static io.buttonwood.api.UnderlyingState.ENABLED;
import static io.buttonwood.api.UnderlyingState.UNKNOWN;
import static io.buttonwood.binary.mm.MmFrames.ack;
import static io.buttonwood.binary.mm.MmFrames.alert;
import static io.buttonwood.binary.mm.MmFrames.fill;
import static io.buttonwood.binary.mm.MmFrames.logonReply;
import static io.buttonwood.binary.mm.MmFrames.nack;
import static io.buttonwood.binary.mm.MmFrames.reject;
import static io.buttonwood.binary.mm.MmFrames.riskAck;
import static io.buttonwood.binary.mm.MmFrames.takedownAck;
import static io.buttonwood.binary.mm.MmHarness.AAP;
import static io.buttonwood.binary.mm.MmHarness.CALL;
import static io.buttonwood.binary.mm.MmHarness.FAR;
import static io.buttonwood.binary.mm.MmHarness.PUT;
import static io.buttonwood.binary.mm.MmHarness.SESS1;
import static io.buttonwood.binary.mm.MmHarness.bid;
import static io.buttonwood.binary.mm.MmHarness.enable;
import static io.buttonwood.support.venue.Frames.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.Acknowledgement;
import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Event;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Price;
import io.buttonwood.api.Quote;
import io.buttonwood.api.QuoteAcknowledged;
import io.buttonwood.api.QuoteFill;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.QuotesPulled;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.TakedownAcknowledged;
import io.buttonwood.api.UnderlyingState;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuoteStateTest {
    @AutoClose
    private final MmHarness mm = MmHarness.ready(SESS1);

    @Test
    void aQuoteIsPendingUntilItIsAcknowledged() {
        mm.send(bid(1, CALL, "5.00", 10));
        assertThat(state(CALL)).isEqualTo("0 at , then 10 at 5.00");
        assertThat(mm.quoting.state("GLD")).isEqualTo(UNKNOWN);
        mm.receive(ack(1));
        assertThat(state(CALL)).isEqualTo("10 at 5.00");
        assertThat(mm.quoting.state("GLD")).isEqualTo(ENABLED);
    }

    @Test
    void answersAndFillsForAnOlderQuoteLeaveANewerOneAlone() {
        mm.send(bid(1, CALL, "5.00", 10));
        mm.send(bid(2, CALL, "5.10", 20));
        mm.receive(ack(1), fill(1, CALL, BUY, 1, 4));
        assertThat(state(CALL)).isEqualTo("6 at 5.00, then 20 at 5.10");
        mm.receive(ack(2), fill(2, CALL, BUY, 1, 6));
        assertThat(state(CALL)).isEqualTo("20 at 5.10");
        assertThat(mm.positions()).containsExactly("GLD271119C00010000 M01 10");
    }

    @Test
    void aRejectedQuoteLeavesTheOneBeforeIt() {
        mm.restBid(1, CALL);
        mm.send(bid(2, CALL, "5.01", 20));
        mm.send(bid(3, CALL, "5.20", 30));
        mm.receive(ack(2, nack(CALL, BUY, 24)));
        assertThat(state(CALL)).isEqualTo("10 at 5.00, then 30 at 5.20");
        mm.receive(reject(3, 28));
        assertThat(state(CALL)).isEqualTo("10 at 5.00");
    }

    @Test
    void aQuoteThatIsTooExecutableTakesTheOneBeforeItAway() {
        mm.restBid(1, CALL);
        mm.send(bid(2, CALL, "9.00", 20));
        mm.receive(ack(2, nack(CALL, BUY, 39)));
        assertThat(mm.openSeries()).isEmpty();
    }

    @Test
    void aFillAheadOfItsAcknowledgementIsNotUndoneByIt() {
        mm.send(bid(1, CALL, "5.00", 10));
        mm.receive(fill(1, CALL, BUY, 1, 4), ack(1));
        assertThat(state(CALL)).isEqualTo("6 at 5.00");
    }

    @Test
    void twoUnderlyingsMayUseOneIdAtOnce() {
        mm.send(bid(1, CALL, "5.00", 10));
        mm.send(bid(1, AAP, "5.00", 10));
        mm.receive(ack(1, nack(AAP, BUY, 25)), ack(1));
        assertThat(mm.openSeries()).containsExactly((long) CALL);
        assertThat(mm.all(QuoteAcknowledged.class))
                .extracting(Acknowledgement::underlying)
                .containsExactly("AAP", "GLD");
    }

    @ParameterizedTest
    @CsvSource({"43, 1", "41, 0", "10, 2"})
    void aTakedownOfOneSideFollowsItsCode(int code, int sidesLeft) {
        mm.send(bid(1, CALL, "5.00", 10).add(CALL, SELL, Price.of("5.30"), 10));
        mm.receive(ack(1), takedownAck(CALL, "GLD", 7, code, BUY));
        assertThat(mm.openSeries()).hasSize(sidesLeft);
        assertThat(mm.quoting.state("GLD")).isEqualTo(ENABLED);
    }

    @Test
    void aGroupsTakedownAndAnUnderlyingsAreToldApartByWhatWasAsked() {
        mm.restBid(1, CALL);
        mm.restBid(2, FAR);
        mm.restBid(3, AAP);
        mm.send(new QuoteTakedown().underlying("GLD").group(7));
        mm.send(new QuoteTakedown().underlying("GLD"));
        mm.receive(takedownAck("GLD", 7));
        assertThat(mm.openSeries()).containsExactly((long) FAR, (long) AAP);
        assertThat(mm.quoting.state("GLD")).isEqualTo(ENABLED);
        mm.receive(takedownAck("GLD", 7));
        assertThat(mm.openSeries()).containsExactly((long) AAP);
        assertThat(mm.router.send(bid(4, CALL, "5.00", 10))).isEqualTo(SendResult.QUOTING_DISABLED);
        assertThat(mm.takeBytes()).isEmpty();
    }

    @Test
    void aQuoteSentAfterATakedownSurvivesItsAcknowledgement() {
        mm.restBid(1, CALL);
        mm.send(new QuoteTakedown().seriesIndex(CALL));
        mm.send(bid(2, CALL, "5.10", 20));
        mm.receive(takedownAck(CALL, "GLD", 7, 0, null), ack(2));
        assertThat(state(CALL)).isEqualTo("20 at 5.10");
    }

    @Test
    void takingAllDownDisablesOnlyWhatTheSessionQuoted() {
        mm.restBid(1, CALL);
        mm.send(new QuoteTakedown().all(true));
        mm.receive(takedownAck("GLD", 7), takedownAck("GLD", 8), takedownAck("AAP", 9));
        assertThat(List.of(mm.quoting.state("GLD"), mm.quoting.state("AAP"))).containsExactly(DISABLED, UNKNOWN);
    }

    @Test
    void aRejectedTakedownChangesNothing() {
        mm.restBid(1, CALL);
        mm.send(new QuoteTakedown().underlying("GLD"));
        mm.receive(takedownAck(0, "GLD", 0, 15, null));
        assertThat(mm.only(TakedownAcknowledged.class).rejected()).isTrue();
        assertThat(state(CALL)).isEqualTo("10 at 5.00");
    }

    @ParameterizedTest
    @CsvSource({"0, UNKNOWN", "31, DISABLED"})
    void anUnaskedTakedownMayHaveTurnedQuotingOff(int code, UnderlyingState state) {
        mm.restBid(1, CALL);
        mm.receive(takedownAck(0, "GLD", 7, code, null));
        assertThat(mm.openSeries()).isEmpty();
        assertThat(mm.quoting.state("GLD")).isEqualTo(state);
    }

    @Test
    void anAlertPullsTheUnderlyingAndAQuoteAcknowledgedAfterIt() {
        mm.restBid(1, FAR);
        mm.send(bid(2, CALL, "5.00", 10).add(PUT, BUY, Price.ONE, 10));
        mm.receive(fill(1, CALL, BUY, 2, 4), alert("GLD", 7), ack(2));
        assertThat(mm.openSeries()).isEmpty();
        assertThat(mm.quoting.state("GLD")).isEqualTo(DISABLED);
    }

    @Test
    void aLateAlertForAnotherGroupDoesNotPullQuotesMadeSince() {
        mm.restBid(1, CALL);
        mm.receive(alert("GLD", 7));
        mm.send(enable("GLD"));
        mm.send(bid(2, CALL, "5.10", 20));
        mm.receive(riskAck("GLD", 7, 0), ack(2), alert("GLD", 8), riskAck("GLD", 8, 0));
        assertThat(state(CALL)).isEqualTo("20 at 5.10");
        mm.receive(alert("GLD", 8));
        assertThat(mm.openSeries()).isEmpty();
    }

    @Test
    void aFillAheadOfTwoAcknowledgementsDoesNotBringTheOlderQuoteBack() {
        mm.send(bid(1, CALL, "5.00", 10));
        mm.send(bid(2, CALL, "5.10", 20));
        mm.receive(fill(1, CALL, BUY, 2, 4), ack(1), ack(2));
        assertThat(state(CALL)).isEqualTo("16 at 5.10");
    }

    @ParameterizedTest
    @CsvSource({"1, UNKNOWN", "28, UNKNOWN", "26, DISABLED", "37, DISABLED"})
    void anUnaskedTakedownIsNoRejectionWhateverItsCode(int code, UnderlyingState state) {
        mm.restBid(1, CALL);
        mm.receive(takedownAck(0, "GLD", 7, code, null));
        assertThat(mm.openSeries()).isEmpty();
        assertThat(mm.quoting.state("GLD")).isEqualTo(state);
        assertThat(mm.only(TakedownAcknowledged.class).rejected()).isFalse();
    }

    @Test
    void aLateAnswerInAnotherGroupDoesNotMakeItsAlertANewBreach() {
        mm.send(bid(1, FAR, "5.00", 10));
        mm.receive(alert("GLD", 7));
        mm.send(enable("GLD"));
        mm.send(bid(2, CALL, "5.10", 20));
        mm.receive(riskAck("GLD", 7, 0), ack(2), ack(1), alert("GLD", 8), riskAck("GLD", 8, 0));
        assertThat(mm.openSeries()).containsExactly((long) CALL);
    }

    @Test
    void aLateRejectFromBeforeTheEnableDoesNotTurnQuotingOffAgain() {
        try (MmHarness two = MmHarness.ready(SESS1, SESS1.senderCompId("SESS2"))) {
            two.send(bid(1, PUT, "5.00", 10).session("B"));
            two.receive(alert("GLD", 7), alert("GLD", 8));
            two.send(enable("GLD"));
            two.receive(riskAck("GLD", 7, 0), riskAck("GLD", 8, 0));
            two.restBid(2, CALL);
            two.receiveOn(1, reject(1, 20));
            assertThat(two.openSeries()).containsExactly((long) CALL);
            assertThat(two.quoting.state("GLD")).isEqualTo(ENABLED);
        }
    }

    @Test
    void aCancelSessionsTakedownOfAllDisablesThoughAnotherTakedownFollowsIt() {
        try (MmHarness two = MmHarness.ready(SESS1, SESS1.senderCompId("KILL").cancelOnly(true))) {
            two.restBid(1, CALL);
            two.send(new QuoteTakedown().session("B").all(true));
            two.send(new QuoteTakedown().session("B").underlying("AAP"));
            two.receiveOn(
                    1, takedownAck("GLD", 7), takedownAck("GLD", 8), takedownAck("AAP", 9), takedownAck("AAP", 9));
            assertThat(two.quoting.state("GLD")).isEqualTo(DISABLED);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "\0"})
    void aBlankUnderlyingNeverBecomesATakedownOfAll(String blank) {
        assertThatThrownBy(() -> mm.router.send(new QuoteTakedown().underlying(blank)))
                .isInstanceOf(InvalidRequestException.class);
        assertThat(mm.takeBytes()).isEmpty();
    }

    @Test
    void onlyAnAppliedRequestToEnableTurnsQuotingOn() {
        mm.receive(alert("GLD", 7));
        mm.send(enable("GLD").enable(false));
        mm.receive(riskAck("GLD", 7, 0, 0, 'V', 500));
        assertThat(mm.quoting.state("GLD")).isEqualTo(DISABLED);
        mm.send(enable("GLD"));
        assertThat(mm.quoting.state("GLD")).isEqualTo(UNKNOWN);
        mm.receive(riskAck("GLD", 7, 37));
        assertThat(mm.quoting.state("GLD")).isEqualTo(DISABLED);
        mm.send(enable("GLD"));
        mm.receive(riskAck("GLD", 7, 0));
        assertThat(mm.quoting.state("GLD")).isEqualTo(ENABLED);
    }

    @Test
    void aRiskRejectRevealsABreachThatAnotherProcessWasToldOf() {
        mm.restBid(1, FAR);
        mm.send(bid(2, CALL, "5.00", 10));
        mm.receive(reject(2, 20));
        assertThat(mm.openSeries()).isEmpty();
        assertThat(mm.quoting.state("GLD")).isEqualTo(DISABLED);
    }

    @Test
    void aDisconnectPullsEveryQuoteAndNothingIsResentOrEnabledUnasked() {
        mm.restBid(1, CALL);
        mm.send(bid(2, AAP, "5.00", 10));
        mm.dropAndRedial();
        assertThat(mm.acceptAndTakeLogon()).hasSize(20);
        mm.receive(logonReply(AAP));

        assertThat(mm.takeBytes()).isEmpty();
        assertThat(mm.only(QuotesPulled.class).underlyings()).containsExactly("GLD", "AAP");
        assertThat(mm.only(QuotesPulled.class).count()).isEqualTo(2);
        assertThat(mm.openSeries()).isEmpty();
        assertThat(mm.router.send(bid(3, CALL, "5.00", 10))).isEqualTo(SendResult.QUOTING_DISABLED);
        assertThat(mm.router.send(bid(3, AAP, "5.00", 10))).isEqualTo(SendResult.SENT);
    }

    @Test
    void aCrashPullsEveryQuoteAndKeepsPositionsAndIds() {
        mm.restBid(8, CALL);
        mm.receive(fill(1, CALL, BUY, 8, 4));
        try (MmHarness next = mm.afterCrash()) {
            assertThat(next.events).extracting(Event::name).containsExactly("Disconnected", "QuotesPulled");
            assertThat(next.quoting.state("GLD")).isEqualTo(DISABLED);
            assertThat(next.positions()).containsExactly("GLD271119C00010000 M01 4");
            assertThat(next.acceptAndTakeLogon()).isEqualTo(bytes("'L' 00 0014 00000001 02625a04 0003 'SESS1' 00"));
            next.receive(logonReply(AAP), fill(1, CALL, BUY, 8, 4));
            next.send(new BulkQuote().add(AAP, BUY, Price.ONE, 1));
            assertThat(next.router.lastSentId()).hasToString("9");
            assertThat(next.all(QuoteFill.class)).isEmpty();
        }
    }

    @Test
    void anUnderlyingIsSharedByTheSessionsOfOneMarketMakerOnOneMarket() {
        MmDirect american = MmDirect.american().senderCompId("SESS3").marketMakerId("M01");
        try (MmHarness three = MmHarness.ready(SESS1, SESS1.senderCompId("SESS2"), american)) {
            three.restBid(1, CALL);
            three.receiveOn(2, alert("GLD", 7));
            three.send(new QuoteTakedown().session("B").underlying("GLD"));
            three.receiveOn(1, takedownAck("GLD", 7), takedownAck("GLD", 8));
            assertThat(three.openSeries()).containsExactly((long) CALL);

            three.send(bid(2, PUT, "5.00", 10).session("B"));
            three.receiveOn(1, ack(2));
            three.socket(1).hangUp();
            three.pollUntilIdle();
            assertThat(three.openSeries()).isEmpty();
            assertThat(three.quoting.state("GLD")).isEqualTo(DISABLED);
        }
    }

    @Test
    void aDedicatedCancelSessionReachesTheOthersAndItsDisconnectDoesNot() {
        try (MmHarness two = MmHarness.ready(SESS1, SESS1.senderCompId("KILL").cancelOnly(true))) {
            two.restBid(1, CALL);
            two.restBid(2, AAP);
            two.send(new QuoteTakedown().session("B").underlying("AAP"));
            two.receiveOn(1, takedownAck("AAP", 9));
            two.socket(1).hangUp();
            two.pollUntilIdle();
            two.advance(Duration.ofSeconds(1));
            assertThat(two.openSeries()).containsExactly((long) CALL);

            two.socket(1).accept();
            two.receiveOn(1, logonReply(0));
            assertThat(two.socket(1).take()).isEqualTo(bytes("'L' 00 0014 00000000 ffffffff 0003 'KILL' 0000"));
            two.send(new QuoteTakedown().session("B").all(true));
            two.receiveOn(1, takedownAck("GLD", 7));
            assertThat(two.openSeries()).isEmpty();
            assertThat(two.quoting.state("GLD")).isEqualTo(DISABLED);
        }
    }

    @Test
    void aVenueThatAnswersNothingGetsNoMoreQuotesButStillATakedown() {
        for (int id = 1; id <= 4096; id++) {
            mm.send(bid(id, CALL, "5.00", 10));
        }
        assertThat(mm.router.send(bid(5000, CALL, "5.00", 10))).isEqualTo(SendResult.BACK_PRESSURE);
        assertThat(mm.router.send(new QuoteTakedown().all(true))).isEqualTo(SendResult.SENT);
    }

    private String state(int series) {
        Quote quote = mm.bidOn(series);
        return quote.leavesQuantity() + " at " + Price.format(quote.price())
                + (quote.pending()
                        ? ", then " + quote.pendingQuantity() + " at " + Price.format(quote.pendingPrice())
                        : "");
    }

    @Test
    void aTakedownLeavesUnknownWhatOnlyAnEarlierConnectionQuoted() {
        mm.restBid(1, CALL);
        mm.dropAndRedial();
        mm.acceptAndTakeLogon();
        mm.receive(logonReply(AAP));
        mm.send(enable("GLD"));
        mm.send(new QuoteTakedown().underlying("GLD"));
        mm.receive(riskAck("GLD", 7, 0), takedownAck("GLD", 7));
        assertThat(mm.quoting.state("GLD")).isEqualTo(UNKNOWN);
    }
}
