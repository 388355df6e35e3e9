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
import io.buttonwood.api.Event;
import io.buttonwood.api.Field;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Listener;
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
import io.buttonwood.testing.FakeClock;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Over TCP, with the journal on disk. */
class MockExchangeTest {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Option MSFT = (Option) Instrument.parse("MSFT991218C00400000");
    private static final Option SPY_500 = (Option) Instrument.parse("SPY991218C00500000");
    private static final Option SPY_510 = (Option) Instrument.parse("SPY991218C00510000");

    @TempDir
    Path journal;

    private final FakeClock clock = new FakeClock(Instant.parse("2027-01-04T14:30:00Z"));
    private final MockExchange mock =
            MockExchange.builder("mm-direct").clock(clock).start();
    private final Queue<Event> events = new ArrayDeque<>();
    private Router router;
    private Quoting quoting;

    @AfterEach
    void close() {
        router.close();
        mock.close();
        assertThat(mock.violations()).isEmpty();
    }

    @Test
    void quotesRestTradeAndAreBustedAndCorrected() {
        start(SESS1);
        quoteAll();
        mock.addLiquidity(MSFT, SELL, 4, Price.of("5.00"));
        String execId = next(QuoteFill.class).execId().toString();
        assertBooksAgree(6);
        mock.correct(execId, 3, Price.of("4.95"));
        assertThat(next(QuoteCorrection.class).lastPrice()).isEqualTo(Price.of("4.95"));
        assertThat(router.positions())
                .extracting(Position::instrument, Position::quantity)
                .containsExactly(tuple(MSFT, 3L));
        mock.bust(execId);
        next(QuoteBust.class);
        assertThat(router.positions()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eachLevelOfTakedownLeavesTheVenuesQuotesAndStates(boolean sendingTime) {
        start(SESS1.sendingTime(sendingTime));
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
        start(SESS1);
        quoteAll();
        router.send(enable("MSFT").limit(5));
        next(RiskAcknowledged.class);
        mock.mmDirect().fill("M01", MSFT, BUY, 5);
        next(RiskAlert.class);
        assertBooksAgree(4);
        router.send(enable("MSFT"));
        quoteAll();
        assertBooksAgree(6);
    }

    @Test
    void aDedicatedCancelSessionTakesDownAnothersQuotes() {
        mock.mmDirect().dedicateToCancels("KILL");
        start(SESS1, SESS1.senderCompId("KILL").cancelOnly(true));
        quoteAll();
        takeDown(new QuoteTakedown().all(true).session("B"), 3);
        assertBooksAgree(0);
    }

    @Test
    void aFillMissedInADisconnectIsReplayedOnce() {
        start(SESS1);
        quoteAll();
        mock.loseNextMessage();
        String execId = mock.mmDirect().fill("M01", MSFT, SELL, 4);
        mock.dropLine();
        assertThat(next(QuotesPulled.class).count()).isEqualTo(6);
        clock.advance(Duration.ofSeconds(1));
        assertThat(next(QuoteFill.class).execId()).hasToString(execId);
        assertBooksAgree(0);
        router.send(enable("MSFT"));
        router.send(enable("SPY"));
        quoteAll();
        assertBooksAgree(6);
        assertThat(router.positions()).extracting(Position::quantity).containsExactly(-4L);
    }

    @Test
    void aRestartHasItsSeriesAndPositionsAndFetchesOnlyWhatItMissed() {
        start(SESS1);
        quoteAll();
        mock.mmDirect().fill("M01", MSFT, BUY, 4);
        next(QuoteFill.class);
        mock.loseNextMessage();
        mock.mmDirect().fill("M01", MSFT, BUY, 1);
        router.close();
        assertThat(next(QuotesPulled.class).underlyings()).containsExactly("MSFT", "SPY");
        mock.mmDirect().awaitQuotes(List::isEmpty, PATIENCE);
        mock.mmDirect().listSeries("IBM", 4, List.of((Option) Instrument.parse("IBM991218C00200000")));

        build(SESS1);
        assertThat(quoting.seriesCount()).isEqualTo(8);
        assertThat(router.positions()).extracting(Position::quantity).containsExactly(4L);
        assertThat(next(QuoteFill.class).lastQuantity()).isEqualTo(1);
        assertThat(next(SeriesAdded.class).underlying()).isEqualTo("IBM");
        assertThat(router.positions()).extracting(Position::quantity).containsExactly(5L);
        assertBooksAgree(0);
    }

    private void build(MmDirect... dialects) {
        Router.Builder builder = Router.builder().journal(journal).clock(clock).listener(new Listener() {
            @Override
            public void onEvent(Event event) {
                events.add(event.copy());
            }
        });
        for (int i = 0; i < dialects.length; i++) {
            builder.session(String.valueOf((char) ('A' + i)), dialects[i], mock.endpoint());
        }
        router = builder.build();
        quoting = router.quoting("A");
    }

    private void start(MmDirect... dialects) {
        build(dialects);
        assertThat(router.awaitLogon(PATIENCE)).isTrue();
        next(DirectoryComplete.class);
    }

    /** Both sides of a series in each of the three groups. */
    private void quoteAll() {
        BulkQuote all = new BulkQuote();
        List.of(MSFT, SPY_500, SPY_510)
                .forEach(series -> all.add(series, BUY, Price.of("5.00"), 10).add(series, SELL, Price.of("5.30"), 10));
        List<BulkQuote> messages = new ArrayList<>();
        assertThat(quoting.pack(all, messages)).isEqualTo(3);
        for (BulkQuote message : messages) {
            assertThat(router.send(message)).isEqualTo(SendResult.SENT);
            assertThat(next(QuoteAcknowledged.class).rejected()).isFalse();
        }
    }

    private void takeDown(QuoteTakedown takedown, int answers) {
        router.send(takedown.has(Field.SESSION) ? takedown : takedown.session("A"));
        for (int i = 0; i < answers; i++) {
            assertThat(next(TakedownAcknowledged.class).rejected()).isFalse();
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

    /** Skips to the next event of this type. */
    private <E extends Event> E next(Class<E> type) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            Event event = events.poll();
            if (type.isInstance(event)) {
                return type.cast(event);
            } else if (event == null && router.poll() == 0) {
                assertThat(deadline - System.nanoTime())
                        .as("time left for %s", type)
                        .isPositive();
                LockSupport.parkNanos(200_000);
            }
        }
    }
}
