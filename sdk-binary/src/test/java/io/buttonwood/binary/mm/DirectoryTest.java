package io.buttonwood.binary.mm;

import static io.buttonwood.api.Side.BUY;
import static io.buttonwood.api.UnderlyingState.UNKNOWN;
import static io.buttonwood.binary.mm.MmFrames.endOfSeries;
import static io.buttonwood.binary.mm.MmFrames.fill;
import static io.buttonwood.binary.mm.MmFrames.logonReject;
import static io.buttonwood.binary.mm.MmFrames.logonReply;
import static io.buttonwood.binary.mm.MmFrames.series;
import static io.buttonwood.binary.mm.MmHarness.AAP;
import static io.buttonwood.binary.mm.MmHarness.CALL;
import static io.buttonwood.binary.mm.MmHarness.CALL_OPTION;
import static io.buttonwood.binary.mm.MmHarness.FAR;
import static io.buttonwood.binary.mm.MmHarness.PUT;
import static io.buttonwood.binary.mm.MmHarness.SESS1;
import static io.buttonwood.support.venue.Frames.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.DirectoryComplete;
import io.buttonwood.api.Event;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Price;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.QuotesPulled;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.Series;
import io.buttonwood.api.SeriesAdded;
import io.buttonwood.api.SeriesRequest;
import io.buttonwood.api.UnderlyingState;
import io.buttonwood.support.Journals;
import io.buttonwood.support.ProcessResources;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DirectoryTest {
    @AutoClose
    private final MmHarness mm = MmHarness.ready(SESS1);

    @Test
    void theDownloadIsOneEventAndEachLaterSeriesOneMore() {
        try (MmHarness fresh = MmHarness.dialling(SESS1)) {
            fresh.acceptAndTakeLogon();
            fresh.receive(logonReply(0));
            assertThat(fresh.router.send(new BulkQuote().add(CALL_OPTION, BUY, Price.ONE, 1)))
                    .isEqualTo(SendResult.DIRECTORY_INCOMPLETE);
            fresh.receive(MmHarness.directory());
            fresh.receive(series(AAP + 1, "AAP", 9, '0', "80"));
            fresh.send(new SeriesRequest().seriesIndex(0));
            fresh.receive(MmHarness.directory());
            assertThat(fresh.events)
                    .extracting(Event::name)
                    .containsExactly("LoggedOn", "DirectoryComplete", "SeriesAdded", "DirectoryComplete");
            assertThat(fresh.quoting.seriesOf("GLD"))
                    .extracting(Series::index)
                    .containsExactly((long) CALL, (long) PUT, (long) FAR);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"12.5", "12.500", "000012.500", "      12.5", "12.5      "})
    void aStrikeIsADecimalPaddedOrNot(String strike) {
        mm.receive(series(AAP + 1, "IBM", 3, '1', strike));
        assertThat(mm.only(SeriesAdded.class).instrument()).hasToString("IBM271119C00012500");
    }

    @ParameterizedTest
    @CsvSource({"IBM, 20271119, 12 1/2", "IBM, 20270230, 12", "IB-M, 20271119, 12", "IBM, 20271119, 0.0001"})
    void aSeriesThatCannotBeReadIsStillQuotedByIndex(String root, String expiry, String strike) {
        mm.send(new SeriesRequest());
        mm.receive(series(AAP + 1, "IBM", 3, root, expiry, '1', strike), endOfSeries());
        mm.restBid(1, AAP + 1);
        assertThat(mm.only(DirectoryComplete.class).unreadable()).isEqualTo(1);
        assertThat(mm.bidOn(AAP + 1).series().instrument()).isNull();
    }

    @Test
    void anIndexThatIsDescribedAnewLosesItsOldName() {
        mm.restBid(1, CALL);
        mm.receive(series(CALL, "GLD", 7, '1', "11"));
        assertThat(mm.quoting.series(CALL_OPTION)).isEmpty();
        assertThat(mm.quoting.seriesCount()).isEqualTo(4);
        assertThat(mm.quoting.openQuotes())
                .extracting(quote -> quote.series().instrument().symbol())
                .containsExactly("GLD271119C00011000");
    }

    @Test
    void theDaysTurnDropsTheDirectoryAndKeepsPositions() {
        mm.restBid(1, CALL);
        mm.receive(fill(1, CALL, BUY, 1, 4));
        mm.advance(Duration.ofDays(1));
        mm.advance(Duration.ofSeconds(1));
        assertThat(mm.acceptAndTakeLogon()).isEqualTo(bytes("'L' 00 0014 00000000 00000000 0003 'SESS1' 00"));
        assertThat(mm.quoting.seriesCount()).isZero();
        assertThat(mm.quoting.state("GLD")).isEqualTo(UNKNOWN);
        mm.receive(logonReply(50_000_009), series(50_000_009, "GLD", 7, '1', "10"), fill(1, 50_000_009, BUY, 1, 4));
        assertThat(mm.positions()).containsExactly("GLD271119C00010000 M01 8");
    }

    @Test
    void aDirectoryThatTheVenueDisownsIsFetchedAnew() {
        mm.dropAndRedial();
        mm.acceptAndTakeLogon();
        mm.receive(logonReject(10, 0, ""));
        mm.advance(Duration.ofSeconds(1));
        assertThat(mm.acceptAndTakeLogon()).startsWith(bytes("'L' 00 0014 00000000 00000000"));
    }

    @Test
    void aDirectoryDisownedWhileQuotingStillReportsThePulledQuotes() {
        mm.restBid(1, CALL);
        mm.send(new SeriesRequest());
        mm.receive(logonReject(10, 0, ""));
        assertThat(mm.only(QuotesPulled.class).underlyings()).containsExactly("GLD");
        assertThat(mm.quoting.state("GLD")).isEqualTo(UnderlyingState.DISABLED);
    }

    @Test
    void yesterdaysIndexIsRefusedInASeriesRequest() {
        assertThatThrownBy(() -> mm.router.send(new SeriesRequest().seriesIndex(30_000_004)))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageContaining("directory for today");
        assertThat(mm.takeBytes()).isEmpty();
    }

    @Test
    void aSeriesAddedDuringTheDownloadNeitherEndsItNorMakesTheNextLogonSkipTheRest() {
        try (MmHarness fresh = MmHarness.dialling(SESS1)) {
            fresh.acceptAndTakeLogon();
            fresh.receive(logonReply(AAP), MmHarness.directory()[0], series(AAP + 1, "AAP", 9, '0', "80"));
            assertThat(fresh.quoting.isDirectoryComplete()).isFalse();
            fresh.dropAndRedial();
            assertThat(fresh.acceptAndTakeLogon()).startsWith(bytes("'L' 00 0014 00000000 02625a01"));
            fresh.receive(logonReply(AAP + 1), MmHarness.directory()[1]);
            assertThat(fresh.quoting.isDirectoryComplete()).isFalse();
            fresh.receive(MmHarness.directory());
            assertThat(fresh.only(DirectoryComplete.class).count()).isEqualTo(5);
            fresh.dropAndRedial();
            assertThat(fresh.acceptAndTakeLogon()).startsWith(bytes("'L' 00 0014 00000000 02625a05"));
        }
    }

    @Test
    void longQueriesFromAnotherThreadAreAnsweredOverManyPolls() {
        BulkQuote bids = new BulkQuote();
        for (int i = 1; i <= 3000; i++) {
            mm.receive(series(AAP + i, "IBM", 10 + i % 3, '1', Integer.toString(i)));
            bids.add(AAP + i, BUY, Price.ONE, 1);
        }
        List<BulkQuote> messages = new ArrayList<>();

        assertThat(inManyPolls(() -> mm.quoting.pack(bids, messages))).isEqualTo(12);
        messages.forEach(mm::send);
        List<Long> indexes = LongStream.rangeClosed(AAP + 1, AAP + 3000).boxed().toList();
        assertThat(inManyPolls(() -> mm.quoting.seriesOf("IBM")))
                .extracting(Series::index)
                .isEqualTo(indexes);
        assertThat(inManyPolls(mm.quoting::openQuotes))
                .extracting(quote -> quote.series().index())
                .isEqualTo(indexes);
    }

    private <T> T inManyPolls(Supplier<T> query) {
        mm.pollUntilIdle();
        CompletableFuture<T> answer = CompletableFuture.supplyAsync(query, task -> new Thread(task).start());
        int polls = 0;
        while (!answer.isDone()) {
            polls += Math.min(1, mm.router.poll());
        }
        assertThat(polls).isGreaterThan(10);
        return answer.join();
    }

    @Test
    void aQuoteFollowsItsSeriesToAnotherGroup() {
        mm.restBid(1, PUT);
        mm.restBid(2, CALL);
        mm.receive(series(PUT, "GLD", 8, '0', "10"));
        mm.send(new QuoteTakedown().underlying("GLD").group(7));
        mm.receive(MmFrames.takedownAck("GLD", 7));
        assertThat(mm.openSeries()).containsExactly((long) PUT);
        mm.send(new QuoteTakedown().underlying("GLD").group(8));
        mm.receive(MmFrames.takedownAck("GLD", 8));
        assertThat(mm.openSeries()).isEmpty();
    }

    @Test
    void aMillionAndAHalfSeriesTakeUnder150Megabytes() {
        try (MmHarness big = new MmHarness(Journals.discarding(), Instant.parse("2027-01-04T14:30:00Z"), SESS1)) {
            big.acceptAndTakeLogon();
            big.receive(logonReply(0));
            long before = memoryInUse();
            ByteBuffer batch = ByteBuffer.allocate(300 * 60);
            for (int underlying = 0; underlying < 5000; underlying++) {
                String symbol = "U" + underlying;
                batch.clear();
                for (int i = 0; i < 300; i++) {
                    batch.put(series(
                            CALL + underlying * 300 + i,
                            symbol,
                            1 + underlying * 3 + i / 100,
                            (char) ('0' + i % 2),
                            Integer.toString(1 + i / 2)));
                }
                big.receive(batch.array());
            }
            big.receive(endOfSeries());
            long used = memoryInUse() - before;

            assertThat(used).as("bytes of heap and direct memory").isBetween(30_000_000L, 150_000_000L);
            assertThat(big.events).hasSize(2);
            assertThat(big.only(DirectoryComplete.class).count()).isEqualTo(1_500_000);
            for (long index = CALL; index < CALL + 1_500_000; index += 4999) {
                assertThat(big.quoting
                                .series(big.quoting.series(index).orElseThrow().instrument())
                                .orElseThrow()
                                .index())
                        .isEqualTo(index);
            }
        }
    }

    /** Direct memory is freed some time after a collection, so this waits until two readings agree on it. */
    private static long memoryInUse() {
        long last;
        do {
            last = ProcessResources.directBytes();
            System.gc();
            System.gc();
        } while (ProcessResources.directBytes() != last);
        return last + ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
