package io.buttonwood.binary.mm;

import static io.buttonwood.api.Side.BUY;
import static io.buttonwood.api.UnderlyingState.UNKNOWN;
import static io.buttonwood.binary.mm.Desk.AAP;
import static io.buttonwood.binary.mm.Desk.CALL;
import static io.buttonwood.binary.mm.Desk.CALL_OPTION;
import static io.buttonwood.binary.mm.Desk.FAR;
import static io.buttonwood.binary.mm.Desk.PUT;
import static io.buttonwood.binary.mm.Desk.SESS1;
import static io.buttonwood.binary.mm.Venue.bytes;
import static io.buttonwood.binary.mm.Venue.endOfSeries;
import static io.buttonwood.binary.mm.Venue.fill;
import static io.buttonwood.binary.mm.Venue.logonReject;
import static io.buttonwood.binary.mm.Venue.logonReply;
import static io.buttonwood.binary.mm.Venue.series;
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
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.spi.Journal;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DirectoryTest {
    private final Desk desk = Desk.ready(SESS1);

    @AfterEach
    void close() {
        desk.close();
    }

    @Test
    void theDownloadIsOneEventAndEachLaterSeriesOneMore() {
        try (Desk fresh = Desk.dialling(SESS1)) {
            fresh.accept();
            fresh.hear(logonReply(0));
            assertThat(fresh.router.send(new BulkQuote().add(CALL_OPTION, BUY, Price.ONE, 1)))
                    .isEqualTo(SendResult.DIRECTORY_INCOMPLETE);
            fresh.hear(Desk.directory());
            fresh.hear(series(AAP + 1, "AAP", 9, '0', "80"));
            fresh.send(new SeriesRequest().seriesIndex(0));
            fresh.hear(Desk.directory());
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
        desk.hear(series(AAP + 1, "IBM", 3, '1', strike));
        assertThat(desk.only(SeriesAdded.class).instrument()).hasToString("IBM271119C00012500");
    }

    @ParameterizedTest
    @CsvSource({"IBM, 20271119, 12 1/2", "IBM, 20270230, 12", "IB-M, 20271119, 12", "IBM, 20271119, 0.0001"})
    void aSeriesThatCannotBeReadIsStillQuotedByIndex(String root, String expiry, String strike) {
        desk.send(new SeriesRequest());
        desk.hear(series(AAP + 1, "IBM", 3, root, expiry, '1', strike), endOfSeries());
        desk.rest(1, AAP + 1);
        assertThat(desk.only(DirectoryComplete.class).unreadable()).isEqualTo(1);
        assertThat(desk.bidOn(AAP + 1).series().instrument()).isNull();
    }

    @Test
    void anIndexThatIsDescribedAnewLosesItsOldName() {
        desk.rest(1, CALL);
        desk.hear(series(CALL, "GLD", 7, '1', "11"));
        assertThat(desk.quoting.series(CALL_OPTION)).isEmpty();
        assertThat(desk.quoting.seriesCount()).isEqualTo(4);
        assertThat(desk.quoting.openQuotes())
                .extracting(quote -> quote.series().instrument().symbol())
                .containsExactly("GLD271119C00011000");
    }

    @Test
    void theDaysTurnDropsTheDirectoryAndKeepsPositions() {
        desk.rest(1, CALL);
        desk.hear(fill(1, CALL, BUY, 1, 4));
        desk.pass(Duration.ofDays(1));
        desk.pass(Duration.ofSeconds(1));
        assertThat(desk.accept()).isEqualTo(bytes("'L' 00 0014 00000000 00000000 0003 'SESS1' 00"));
        assertThat(desk.quoting.seriesCount()).isZero();
        assertThat(desk.quoting.state("GLD")).isEqualTo(UNKNOWN);
        desk.hear(logonReply(50_000_009), series(50_000_009, "GLD", 7, '1', "10"), fill(1, 50_000_009, BUY, 1, 4));
        assertThat(desk.positions()).containsExactly("GLD271119C00010000 M01 8");
    }

    @Test
    void aDirectoryThatTheVenueDisownsIsFetchedAnew() {
        desk.drop();
        desk.accept();
        desk.hear(logonReject(10, 0, ""));
        desk.pass(Duration.ofSeconds(1));
        assertThat(desk.accept()).startsWith(bytes("'L' 00 0014 00000000 00000000"));
    }

    @Test
    void aDirectoryDisownedWhileQuotingStillReportsThePulledQuotes() {
        desk.rest(1, CALL);
        desk.send(new SeriesRequest());
        desk.hear(logonReject(10, 0, ""));
        assertThat(desk.only(QuotesPulled.class).underlyings()).containsExactly("GLD");
        assertThat(desk.quoting.state("GLD")).isEqualTo(UnderlyingState.DISABLED);
    }

    @Test
    void yesterdaysIndexIsRefusedInASeriesRequest() {
        assertThatThrownBy(() -> desk.router.send(new SeriesRequest().seriesIndex(30_000_004)))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageContaining("directory for today");
        assertThat(desk.written()).isEmpty();
    }

    @Test
    void aSeriesAddedDuringTheDownloadNeitherEndsItNorMakesTheNextLogonSkipTheRest() {
        try (Desk fresh = Desk.dialling(SESS1)) {
            fresh.accept();
            fresh.hear(logonReply(AAP), Desk.directory()[0], series(AAP + 1, "AAP", 9, '0', "80"));
            assertThat(fresh.quoting.isDirectoryComplete()).isFalse();
            fresh.drop();
            assertThat(fresh.accept()).startsWith(bytes("'L' 00 0014 00000000 02625a01"));
            fresh.hear(logonReply(AAP + 1), Desk.directory()[1]);
            assertThat(fresh.quoting.isDirectoryComplete()).isFalse();
            fresh.hear(Desk.directory());
            assertThat(fresh.only(DirectoryComplete.class).count()).isEqualTo(5);
            fresh.drop();
            assertThat(fresh.accept()).startsWith(bytes("'L' 00 0014 00000000 02625a05"));
        }
    }

    @Test
    void longQueriesFromAnotherThreadAreAnsweredOverManyPolls() {
        BulkQuote bids = new BulkQuote();
        for (int i = 1; i <= 3000; i++) {
            desk.hear(series(AAP + i, "IBM", 10 + i % 3, '1', Integer.toString(i)));
            bids.add(AAP + i, BUY, Price.ONE, 1);
        }
        List<BulkQuote> messages = new ArrayList<>();

        assertThat(inManyPolls(() -> desk.quoting.pack(bids, messages))).isEqualTo(12);
        messages.forEach(desk::send);
        List<Long> indexes = LongStream.rangeClosed(AAP + 1, AAP + 3000).boxed().toList();
        assertThat(inManyPolls(() -> desk.quoting.seriesOf("IBM")))
                .extracting(Series::index)
                .isEqualTo(indexes);
        assertThat(inManyPolls(desk.quoting::openQuotes))
                .extracting(quote -> quote.series().index())
                .isEqualTo(indexes);
    }

    private <T> T inManyPolls(Supplier<T> query) {
        desk.poll();
        CompletableFuture<T> answer = CompletableFuture.supplyAsync(query, task -> new Thread(task).start());
        int polls = 0;
        while (!answer.isDone()) {
            polls += Math.min(1, desk.router.poll());
        }
        assertThat(polls).isGreaterThan(10);
        return answer.join();
    }

    @Test
    void aQuoteFollowsItsSeriesToAnotherGroup() {
        desk.rest(1, PUT);
        desk.rest(2, CALL);
        desk.hear(series(PUT, "GLD", 8, '0', "10"));
        desk.send(new QuoteTakedown().underlying("GLD").group(7));
        desk.hear(Venue.takedownAck("GLD", 7));
        assertThat(desk.openSeries()).containsExactly((long) PUT);
        desk.send(new QuoteTakedown().underlying("GLD").group(8));
        desk.hear(Venue.takedownAck("GLD", 8));
        assertThat(desk.openSeries()).isEmpty();
    }

    @Test
    void aMillionAndAHalfSeriesTakeUnder150Megabytes() {
        try (Desk big = new Desk(new Forgetful(), Instant.parse("2027-01-04T14:30:00Z"), SESS1)) {
            big.accept();
            big.hear(logonReply(0));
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
                big.hear(batch.array());
            }
            big.hear(endOfSeries());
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
        BufferPoolMXBean direct = ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .filter(pool -> pool.getName().equals("direct"))
                .findFirst()
                .orElseThrow();
        long last;
        do {
            last = direct.getMemoryUsed();
            System.gc();
            System.gc();
        } while (direct.getMemoryUsed() != last);
        return last + ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    /** Keeps nothing, so that only the ledger is measured. */
    private static final class Forgetful implements Journal {
        @Override
        public void open() {}

        @Override
        public long append(byte[] bytes, int offset, int length) {
            return 0;
        }

        @Override
        public void sync() {}

        @Override
        public Cursor cursor() {
            return new InMemoryJournal().cursor();
        }

        @Override
        public void close() {}
    }
}
