package io.buttonwood.binary.mm;

import static io.buttonwood.api.Side.BUY;
import static io.buttonwood.api.Side.SELL;
import static io.buttonwood.api.UnderlyingState.DISABLED;
import static io.buttonwood.api.UnderlyingState.ENABLED;
import static io.buttonwood.api.UnderlyingState.UNKNOWN;
import static io.buttonwood.binary.mm.Desk.AAP;
import static io.buttonwood.binary.mm.Desk.CALL;
import static io.buttonwood.binary.mm.Desk.FAR;
import static io.buttonwood.binary.mm.Desk.PUT;
import static io.buttonwood.binary.mm.Desk.SESS1;
import static io.buttonwood.binary.mm.Desk.bid;
import static io.buttonwood.binary.mm.Desk.enable;
import static io.buttonwood.binary.mm.Venue.ack;
import static io.buttonwood.binary.mm.Venue.alert;
import static io.buttonwood.binary.mm.Venue.bytes;
import static io.buttonwood.binary.mm.Venue.fill;
import static io.buttonwood.binary.mm.Venue.logonReply;
import static io.buttonwood.binary.mm.Venue.nack;
import static io.buttonwood.binary.mm.Venue.reject;
import static io.buttonwood.binary.mm.Venue.riskAck;
import static io.buttonwood.binary.mm.Venue.takedownAck;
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
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuoteStateTest {
    private final Desk desk = Desk.ready(SESS1);

    @AfterEach
    void close() {
        desk.close();
    }

    @Test
    void aQuoteIsPendingUntilItIsAcknowledged() {
        desk.send(bid(1, CALL, "5.00", 10));
        assertThat(state(CALL)).isEqualTo("0 at , then 10 at 5.00");
        assertThat(desk.quoting.state("GLD")).isEqualTo(UNKNOWN);
        desk.hear(ack(1));
        assertThat(state(CALL)).isEqualTo("10 at 5.00");
        assertThat(desk.quoting.state("GLD")).isEqualTo(ENABLED);
    }

    @Test
    void answersAndFillsForAnOlderQuoteLeaveANewerOneAlone() {
        desk.send(bid(1, CALL, "5.00", 10));
        desk.send(bid(2, CALL, "5.10", 20));
        desk.hear(ack(1), fill(1, CALL, BUY, 1, 4));
        assertThat(state(CALL)).isEqualTo("6 at 5.00, then 20 at 5.10");
        desk.hear(ack(2), fill(2, CALL, BUY, 1, 6));
        assertThat(state(CALL)).isEqualTo("20 at 5.10");
        assertThat(desk.positions()).containsExactly("GLD271119C00010000 M01 10");
    }

    @Test
    void aRejectedQuoteLeavesTheOneBeforeIt() {
        desk.rest(1, CALL);
        desk.send(bid(2, CALL, "5.01", 20));
        desk.send(bid(3, CALL, "5.20", 30));
        desk.hear(ack(2, nack(CALL, BUY, 24)));
        assertThat(state(CALL)).isEqualTo("10 at 5.00, then 30 at 5.20");
        desk.hear(reject(3, 28));
        assertThat(state(CALL)).isEqualTo("10 at 5.00");
    }

    @Test
    void aQuoteThatIsTooExecutableTakesTheOneBeforeItAway() {
        desk.rest(1, CALL);
        desk.send(bid(2, CALL, "9.00", 20));
        desk.hear(ack(2, nack(CALL, BUY, 39)));
        assertThat(desk.openSeries()).isEmpty();
    }

    @Test
    void aFillAheadOfItsAcknowledgementIsNotUndoneByIt() {
        desk.send(bid(1, CALL, "5.00", 10));
        desk.hear(fill(1, CALL, BUY, 1, 4), ack(1));
        assertThat(state(CALL)).isEqualTo("6 at 5.00");
    }

    @Test
    void twoUnderlyingsMayUseOneIdAtOnce() {
        desk.send(bid(1, CALL, "5.00", 10));
        desk.send(bid(1, AAP, "5.00", 10));
        desk.hear(ack(1, nack(AAP, BUY, 25)), ack(1));
        assertThat(desk.openSeries()).containsExactly((long) CALL);
        assertThat(desk.all(QuoteAcknowledged.class))
                .extracting(Acknowledgement::underlying)
                .containsExactly("AAP", "GLD");
    }

    @ParameterizedTest
    @CsvSource({"43, 1", "41, 0", "10, 2"})
    void aTakedownOfOneSideFollowsItsCode(int code, int sidesLeft) {
        desk.send(bid(1, CALL, "5.00", 10).add(CALL, SELL, Price.of("5.30"), 10));
        desk.hear(ack(1), takedownAck(CALL, "GLD", 7, code, BUY));
        assertThat(desk.openSeries()).hasSize(sidesLeft);
        assertThat(desk.quoting.state("GLD")).isEqualTo(ENABLED);
    }

    @Test
    void aGroupsTakedownAndAnUnderlyingsAreToldApartByWhatWasAsked() {
        desk.rest(1, CALL);
        desk.rest(2, FAR);
        desk.rest(3, AAP);
        desk.send(new QuoteTakedown().underlying("GLD").group(7));
        desk.send(new QuoteTakedown().underlying("GLD"));
        desk.hear(takedownAck("GLD", 7));
        assertThat(desk.openSeries()).containsExactly((long) FAR, (long) AAP);
        assertThat(desk.quoting.state("GLD")).isEqualTo(ENABLED);
        desk.hear(takedownAck("GLD", 7));
        assertThat(desk.openSeries()).containsExactly((long) AAP);
        assertThat(desk.router.send(bid(4, CALL, "5.00", 10))).isEqualTo(SendResult.QUOTING_DISABLED);
        assertThat(desk.written()).isEmpty();
    }

    @Test
    void aQuoteSentAfterATakedownSurvivesItsAcknowledgement() {
        desk.rest(1, CALL);
        desk.send(new QuoteTakedown().seriesIndex(CALL));
        desk.send(bid(2, CALL, "5.10", 20));
        desk.hear(takedownAck(CALL, "GLD", 7, 0, null), ack(2));
        assertThat(state(CALL)).isEqualTo("20 at 5.10");
    }

    @Test
    void takingAllDownDisablesOnlyWhatTheSessionQuoted() {
        desk.rest(1, CALL);
        desk.send(new QuoteTakedown().all(true));
        desk.hear(takedownAck("GLD", 7), takedownAck("GLD", 8), takedownAck("AAP", 9));
        assertThat(List.of(desk.quoting.state("GLD"), desk.quoting.state("AAP")))
                .containsExactly(DISABLED, UNKNOWN);
    }

    @Test
    void aRejectedTakedownChangesNothing() {
        desk.rest(1, CALL);
        desk.send(new QuoteTakedown().underlying("GLD"));
        desk.hear(takedownAck(0, "GLD", 0, 15, null));
        assertThat(desk.only(TakedownAcknowledged.class).rejected()).isTrue();
        assertThat(state(CALL)).isEqualTo("10 at 5.00");
    }

    @ParameterizedTest
    @CsvSource({"0, UNKNOWN", "31, DISABLED"})
    void anUnaskedTakedownMayHaveTurnedQuotingOff(int code, UnderlyingState state) {
        desk.rest(1, CALL);
        desk.hear(takedownAck(0, "GLD", 7, code, null));
        assertThat(desk.openSeries()).isEmpty();
        assertThat(desk.quoting.state("GLD")).isEqualTo(state);
    }

    @Test
    void anAlertPullsTheUnderlyingAndAQuoteAcknowledgedAfterIt() {
        desk.rest(1, FAR);
        desk.send(bid(2, CALL, "5.00", 10).add(PUT, BUY, Price.ONE, 10));
        desk.hear(fill(1, CALL, BUY, 2, 4), alert("GLD", 7), ack(2));
        assertThat(desk.openSeries()).isEmpty();
        assertThat(desk.quoting.state("GLD")).isEqualTo(DISABLED);
    }

    @Test
    void aLateAlertForAnotherGroupDoesNotPullQuotesMadeSince() {
        desk.rest(1, CALL);
        desk.hear(alert("GLD", 7));
        desk.send(enable("GLD"));
        desk.send(bid(2, CALL, "5.10", 20));
        desk.hear(riskAck("GLD", 7, 0), ack(2), alert("GLD", 8), riskAck("GLD", 8, 0));
        assertThat(state(CALL)).isEqualTo("20 at 5.10");
        desk.hear(alert("GLD", 8));
        assertThat(desk.openSeries()).isEmpty();
    }

    @Test
    void aFillAheadOfTwoAcknowledgementsDoesNotBringTheOlderQuoteBack() {
        desk.send(bid(1, CALL, "5.00", 10));
        desk.send(bid(2, CALL, "5.10", 20));
        desk.hear(fill(1, CALL, BUY, 2, 4), ack(1), ack(2));
        assertThat(state(CALL)).isEqualTo("16 at 5.10");
    }

    @ParameterizedTest
    @CsvSource({"1, UNKNOWN", "28, UNKNOWN", "26, DISABLED", "37, DISABLED"})
    void anUnaskedTakedownIsNoRejectionWhateverItsCode(int code, UnderlyingState state) {
        desk.rest(1, CALL);
        desk.hear(takedownAck(0, "GLD", 7, code, null));
        assertThat(desk.openSeries()).isEmpty();
        assertThat(desk.quoting.state("GLD")).isEqualTo(state);
        assertThat(desk.only(TakedownAcknowledged.class).rejected()).isFalse();
    }

    @Test
    void aLateAnswerInAnotherGroupDoesNotMakeItsAlertANewBreach() {
        desk.send(bid(1, FAR, "5.00", 10));
        desk.hear(alert("GLD", 7));
        desk.send(enable("GLD"));
        desk.send(bid(2, CALL, "5.10", 20));
        desk.hear(riskAck("GLD", 7, 0), ack(2), ack(1), alert("GLD", 8), riskAck("GLD", 8, 0));
        assertThat(desk.openSeries()).containsExactly((long) CALL);
    }

    @Test
    void aLateRejectFromBeforeTheEnableDoesNotTurnQuotingOffAgain() {
        try (Desk two = Desk.ready(SESS1, SESS1.senderCompId("SESS2"))) {
            two.send(bid(1, PUT, "5.00", 10).session("B"));
            two.hear(alert("GLD", 7), alert("GLD", 8));
            two.send(enable("GLD"));
            two.hear(riskAck("GLD", 7, 0), riskAck("GLD", 8, 0));
            two.rest(2, CALL);
            two.hearOn(1, reject(1, 20));
            assertThat(two.openSeries()).containsExactly((long) CALL);
            assertThat(two.quoting.state("GLD")).isEqualTo(ENABLED);
        }
    }

    @Test
    void aCancelSessionsTakedownOfAllDisablesThoughAnotherTakedownFollowsIt() {
        try (Desk two = Desk.ready(SESS1, SESS1.senderCompId("KILL").cancelOnly(true))) {
            two.rest(1, CALL);
            two.send(new QuoteTakedown().session("B").all(true));
            two.send(new QuoteTakedown().session("B").underlying("AAP"));
            two.hearOn(1, takedownAck("GLD", 7), takedownAck("GLD", 8), takedownAck("AAP", 9), takedownAck("AAP", 9));
            assertThat(two.quoting.state("GLD")).isEqualTo(DISABLED);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "\0"})
    void aBlankUnderlyingNeverBecomesATakedownOfAll(String blank) {
        assertThatThrownBy(() -> desk.router.send(new QuoteTakedown().underlying(blank)))
                .isInstanceOf(InvalidRequestException.class);
        assertThat(desk.written()).isEmpty();
    }

    @Test
    void onlyAnAppliedRequestToEnableTurnsQuotingOn() {
        desk.hear(alert("GLD", 7));
        desk.send(enable("GLD").enable(false));
        desk.hear(riskAck("GLD", 7, 0, 0, 'V', 500));
        assertThat(desk.quoting.state("GLD")).isEqualTo(DISABLED);
        desk.send(enable("GLD"));
        assertThat(desk.quoting.state("GLD")).isEqualTo(UNKNOWN);
        desk.hear(riskAck("GLD", 7, 37));
        assertThat(desk.quoting.state("GLD")).isEqualTo(DISABLED);
        desk.send(enable("GLD"));
        desk.hear(riskAck("GLD", 7, 0));
        assertThat(desk.quoting.state("GLD")).isEqualTo(ENABLED);
    }

    @Test
    void aRiskRejectRevealsABreachThatAnotherProcessWasToldOf() {
        desk.rest(1, FAR);
        desk.send(bid(2, CALL, "5.00", 10));
        desk.hear(reject(2, 20));
        assertThat(desk.openSeries()).isEmpty();
        assertThat(desk.quoting.state("GLD")).isEqualTo(DISABLED);
    }

    @Test
    void aDisconnectPullsEveryQuoteAndNothingIsResentOrEnabledUnasked() {
        desk.rest(1, CALL);
        desk.send(bid(2, AAP, "5.00", 10));
        desk.drop();
        assertThat(desk.accept()).hasSize(20);
        desk.hear(logonReply(AAP));

        assertThat(desk.written()).isEmpty();
        assertThat(desk.only(QuotesPulled.class).underlyings()).containsExactly("GLD", "AAP");
        assertThat(desk.only(QuotesPulled.class).count()).isEqualTo(2);
        assertThat(desk.openSeries()).isEmpty();
        assertThat(desk.router.send(bid(3, CALL, "5.00", 10))).isEqualTo(SendResult.QUOTING_DISABLED);
        assertThat(desk.router.send(bid(3, AAP, "5.00", 10))).isEqualTo(SendResult.SENT);
    }

    @Test
    void aCrashPullsEveryQuoteAndKeepsPositionsAndIds() {
        desk.rest(8, CALL);
        desk.hear(fill(1, CALL, BUY, 8, 4));
        try (Desk next = desk.afterCrash()) {
            assertThat(next.events).extracting(Event::name).containsExactly("Disconnected", "QuotesPulled");
            assertThat(next.quoting.state("GLD")).isEqualTo(DISABLED);
            assertThat(next.positions()).containsExactly("GLD271119C00010000 M01 4");
            assertThat(next.accept()).isEqualTo(bytes("'L' 00 0014 00000001 02625a04 0003 'SESS1' 00"));
            next.hear(logonReply(AAP), fill(1, CALL, BUY, 8, 4));
            next.send(new BulkQuote().add(AAP, BUY, Price.ONE, 1));
            assertThat(next.router.lastSentId()).hasToString("9");
            assertThat(next.all(QuoteFill.class)).isEmpty();
        }
    }

    @Test
    void anUnderlyingIsSharedByTheSessionsOfOneMarketMakerOnOneMarket() {
        MmDirect american = MmDirect.american().senderCompId("SESS3").marketMakerId("M01");
        try (Desk three = Desk.ready(SESS1, SESS1.senderCompId("SESS2"), american)) {
            three.rest(1, CALL);
            three.hearOn(2, alert("GLD", 7));
            three.send(new QuoteTakedown().session("B").underlying("GLD"));
            three.hearOn(1, takedownAck("GLD", 7), takedownAck("GLD", 8));
            assertThat(three.openSeries()).containsExactly((long) CALL);

            three.send(bid(2, PUT, "5.00", 10).session("B"));
            three.hearOn(1, ack(2));
            three.socket(1).hangUp();
            three.poll();
            assertThat(three.openSeries()).isEmpty();
            assertThat(three.quoting.state("GLD")).isEqualTo(DISABLED);
        }
    }

    @Test
    void aDedicatedCancelSessionReachesTheOthersAndItsDisconnectDoesNot() {
        try (Desk two = Desk.ready(SESS1, SESS1.senderCompId("KILL").cancelOnly(true))) {
            two.rest(1, CALL);
            two.rest(2, AAP);
            two.send(new QuoteTakedown().session("B").underlying("AAP"));
            two.hearOn(1, takedownAck("AAP", 9));
            two.socket(1).hangUp();
            two.poll();
            two.pass(Duration.ofSeconds(1));
            assertThat(two.openSeries()).containsExactly((long) CALL);

            two.socket(1).accept();
            two.hearOn(1, logonReply(0));
            assertThat(two.socket(1).take()).isEqualTo(bytes("'L' 00 0014 00000000 ffffffff 0003 'KILL' 0000"));
            two.send(new QuoteTakedown().session("B").all(true));
            two.hearOn(1, takedownAck("GLD", 7));
            assertThat(two.openSeries()).isEmpty();
            assertThat(two.quoting.state("GLD")).isEqualTo(DISABLED);
        }
    }

    @Test
    void aVenueThatAnswersNothingGetsNoMoreQuotesButStillATakedown() {
        for (int id = 1; id <= 4096; id++) {
            desk.send(bid(id, CALL, "5.00", 10));
        }
        assertThat(desk.router.send(bid(5000, CALL, "5.00", 10))).isEqualTo(SendResult.BACK_PRESSURE);
        assertThat(desk.router.send(new QuoteTakedown().all(true))).isEqualTo(SendResult.SENT);
    }

    private String state(int series) {
        Quote quote = desk.bidOn(series);
        return quote.leavesQuantity() + " at " + Price.format(quote.price())
                + (quote.pending()
                        ? ", then " + quote.pendingQuantity() + " at " + Price.format(quote.pendingPrice())
                        : "");
    }

    @Test
    void aTakedownLeavesUnknownWhatOnlyAnEarlierConnectionQuoted() {
        desk.rest(1, CALL);
        desk.drop();
        desk.accept();
        desk.hear(logonReply(AAP));
        desk.send(enable("GLD"));
        desk.send(new QuoteTakedown().underlying("GLD"));
        desk.hear(riskAck("GLD", 7, 0), takedownAck("GLD", 7));
        assertThat(desk.quoting.state("GLD")).isEqualTo(UNKNOWN);
    }
}
