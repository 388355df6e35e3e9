package io.buttonwood.binary.mm;

import static io.buttonwood.api.Side.BUY;
import static io.buttonwood.api.Side.SELL;
import static io.buttonwood.api.UnderlyingState.DISABLED;
import static io.buttonwood.api.UnderlyingState.ENABLED;
import static io.buttonwood.binary.mm.MmHarness.SESS1;
import static io.buttonwood.binary.mm.MmHarness.enable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.DirectoryComplete;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Option;
import io.buttonwood.api.Position;
import io.buttonwood.api.Price;
import io.buttonwood.api.QuoteAcknowledged;
import io.buttonwood.api.QuoteBust;
import io.buttonwood.api.QuoteCorrection;
import io.buttonwood.api.QuoteFill;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.QuotesPulled;
import io.buttonwood.api.RiskAcknowledged;
import io.buttonwood.api.RiskAlert;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.SeriesAdded;
import io.buttonwood.api.TakedownAcknowledged;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.Quoting;
import io.buttonwood.session.Router;
import io.buttonwood.support.Await;
import io.buttonwood.support.venue.MockExchangeTestBase;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Over TCP, with the journal on disk. */
class MockExchangeTest extends MockExchangeTestBase {
    private static final Option MSFT = (Option) Instrument.parse("MSFT991218C00400000");
    private static final Option SPY_500 = (Option) Instrument.parse("SPY991218C00500000");
    private static final Option SPY_510 = (Option) Instrument.parse("SPY991218C00510000");

    @TempDir
    Path journal;

    private Quoting quoting;

    MockExchangeTest() {
        super(MockExchange.builder("mm-direct"), event -> true);
    }

    @Test
    void quotesRestTradeAndAreBustedAndCorrected() {
        logOn(SESS1);
        quoteAll();
        mock.addLiquidity(MSFT, SELL, 4, Price.of("5.00"));
        String execId = await(QuoteFill.class).execId().toString();
        assertBooksAgree(6);
        mock.correct(execId, 3, Price.of("4.95"));
        assertThat(await(QuoteCorrection.class).lastPrice()).isEqualTo(Price.of("4.95"));
        assertThat(router.positions())
                .extracting(Position::instrument, Position::quantity)
                .containsExactly(tuple(MSFT, 3L));
        mock.bust(execId);
        await(QuoteBust.class);
        assertThat(router.positions()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eachLevelOfTakedownLeavesTheVenuesQuotesAndStates(boolean sendingTime) {
        logOn(SESS1.sendingTime(sendingTime));
        quoteAll();
        takeDown(new QuoteTakedown().instrument(SPY_500), 1);
        assertBooksAgree(4);
        takeDown(new QuoteTakedown().underlying("SPY").group(3), 1);
        assertBooksAgree(2);
        quoteAll();
        takeDown(new QuoteTakedown().underlying("SPY"), 2);
        assertBooksAgree(2);
        assertThat(quoting.state("SPY")).isEqualTo(DISABLED);
        takeDown(new QuoteTakedown().all(true), 3);
        assertBooksAgree(0);
        assertThat(quoting.state("MSFT")).isEqualTo(DISABLED);
    }

    @Test
    void aBreachTurnsOneUnderlyingOffUntilItIsEnabled() {
        logOn(SESS1);
        quoteAll();
        send(enable("MSFT").limit(5), RiskAcknowledged.class);
        mock.mmDirect().fill("M01", MSFT, BUY, 5);
        await(RiskAlert.class);
        assertBooksAgree(4);
        router.send(enable("MSFT"));
        quoteAll();
        assertBooksAgree(6);
    }

    @Test
    void aDedicatedCancelSessionTakesDownAnothersQuotes() {
        mock.mmDirect().dedicateToCancels("KILL");
        logOn(SESS1, SESS1.senderCompId("KILL").cancelOnly(true));
        quoteAll();
        takeDown(new QuoteTakedown().all(true).session("B"), 3);
        assertBooksAgree(0);
    }

    @Test
    void aFillMissedInADisconnectIsReplayedOnce() {
        logOn(SESS1);
        quoteAll();
        mock.loseNextMessage();
        String execId = mock.mmDirect().fill("M01", MSFT, SELL, 4);
        mock.dropLine();
        assertThat(await(QuotesPulled.class).count()).isEqualTo(6);
        clock.advance(Duration.ofSeconds(1));
        assertThat(await(QuoteFill.class).execId()).hasToString(execId);
        assertBooksAgree(0);
        router.send(enable("MSFT"));
        router.send(enable("SPY"));
        quoteAll();
        assertBooksAgree(6);
        assertThat(router.positions()).extracting(Position::quantity).containsExactly(-4L);
    }

    @Test
    void aRestartHasItsSeriesAndPositionsAndFetchesOnlyWhatItMissed() {
        logOn(SESS1);
        quoteAll();
        mock.mmDirect().fill("M01", MSFT, BUY, 4);
        await(QuoteFill.class);
        mock.loseNextMessage();
        mock.mmDirect().fill("M01", MSFT, BUY, 1);
        router.close();
        assertThat(await(QuotesPulled.class).underlyings()).containsExactly("MSFT", "SPY");
        mock.mmDirect().awaitQuotes(List::isEmpty, Await.TIMEOUT);
        mock.mmDirect().listSeries("IBM", 4, List.of((Option) Instrument.parse("IBM991218C00200000")));

        build(SESS1);
        assertThat(quoting.seriesCount()).isEqualTo(8);
        assertThat(router.positions()).extracting(Position::quantity).containsExactly(4L);
        assertThat(await(QuoteFill.class).lastQuantity()).isEqualTo(1);
        assertThat(await(SeriesAdded.class).underlying()).isEqualTo("IBM");
        assertThat(router.positions()).extracting(Position::quantity).containsExactly(5L);
        assertBooksAgree(0);
    }

    private void build(MmDirect... dialects) {
        Router.Builder builder = builder().journal(journal);
        for (int i = 0; i < dialects.length; i++) {
            builder.session(String.valueOf((char) ('A' + i)), dialects[i], mock.endpoint());
        }
        quoting = start(builder).quoting("A");
    }

    private void logOn(MmDirect... dialects) {
        build(dialects);
        Await.logon(router);
        await(DirectoryComplete.class);
    }

    /** Quotes both sides of a series in each of the three groups. */
    private void quoteAll() {
        BulkQuote all = new BulkQuote();
        List.of(MSFT, SPY_500, SPY_510)
                .forEach(series -> all.add(series, BUY, Price.of("5.00"), 10).add(series, SELL, Price.of("5.30"), 10));
        List<BulkQuote> messages = new ArrayList<>();
        assertThat(quoting.pack(all, messages)).isEqualTo(3);
        for (BulkQuote message : messages) {
            assertThat(router.send(message)).isEqualTo(SendResult.SENT);
            assertThat(await(QuoteAcknowledged.class).rejected()).isFalse();
        }
    }

    private void takeDown(QuoteTakedown takedown, int answers) {
        router.send(takedown.has(Field.SESSION) ? takedown : takedown.session("A"));
        for (int i = 0; i < answers; i++) {
            assertThat(await(TakedownAcknowledged.class).rejected()).isFalse();
        }
    }

    private void assertBooksAgree(int sides) {
        assertThat(quoting.openQuotes())
                .hasSize(sides)
                .extracting(ours -> tuple(ours.series().instrument(), ours.side(), ours.price(), ours.leavesQuantity()))
                .containsExactlyInAnyOrderElementsOf(mock.mmDirect().quotes().stream()
                        .map(theirs -> tuple(theirs.option(), theirs.side(), theirs.price(), theirs.quantity()))
                        .toList());
        for (String underlying : List.of("MSFT", "SPY")) {
            assertThat(quoting.state(underlying))
                    .as(underlying)
                    .isEqualTo(mock.mmDirect().isEnabled("M01", underlying) ? ENABLED : DISABLED);
        }
    }
}
