package io.buttonwood.binary.mm;

import static io.buttonwood.api.Side.BUY;
import static io.buttonwood.binary.mm.MmFrames.ack;
import static io.buttonwood.binary.mm.MmFrames.endOfSeries;
import static io.buttonwood.binary.mm.MmFrames.logonReply;
import static io.buttonwood.binary.mm.MmFrames.series;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.Price;
import io.buttonwood.api.Quote;
import io.buttonwood.api.Request;
import io.buttonwood.api.RiskConfigure;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Quoting;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.spi.Journal;
import io.buttonwood.support.venue.RouterHarness;
import io.buttonwood.testing.FakeSocket;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;

/** A router with MMDirect sessions, whose venue the test plays. The sessions are named A, B and so on. */
final class MmHarness extends RouterHarness implements AutoCloseable {
    static final MmDirect SESS1 = MmDirect.arca().senderCompId("SESS1").marketMakerId("M01");
    // GLD has two groups, 7 and 8, and AAP has group 9.
    static final int CALL = 40_000_001;
    static final int PUT = 40_000_002;
    static final int FAR = 40_000_003;
    static final int AAP = 40_000_004;
    static final Instrument CALL_OPTION = Instrument.parse("GLD271119C00010000");

    final Quoting quoting;

    private final MmDirect[] dialects;

    /** Starts a router on a journal. Only one that is in memory can serve {@link #afterCrash} too. */
    MmHarness(Journal store, Instant now, MmDirect... dialects) {
        this.dialects = dialects;
        clock.set(now);
        if (store instanceof InMemoryJournal inMemory) {
            journal = inMemory;
        }
        start(store);
        quoting = router.quoting("A");
    }

    @Override
    protected List<SessionConfig> sessions() {
        return IntStream.range(0, dialects.length)
                .mapToObj(i -> SessionConfig.of(String.valueOf((char) ('A' + i)), dialects[i])
                        .endpoints("127.0.0.1:" + (i + 1)))
                .toList();
    }

    /** Starts a router that is still dialling, at 09:30 in New York on 4 January 2027. */
    static MmHarness dialling(MmDirect... dialects) {
        return new MmHarness(new InMemoryJournal(), Instant.parse("2027-01-04T14:30:00Z"), dialects);
    }

    /** Starts a router that is logged on and knows the four series, and forgets its events so far. */
    static MmHarness ready(MmDirect... dialects) {
        MmHarness mm = dialling(dialects);
        for (int i = 0; i < dialects.length; i++) {
            mm.socket(i).accept();
            mm.receiveOn(i, logonReply(AAP));
            mm.receiveOn(i, directory());
            mm.socket(i).take();
        }
        mm.events.clear();
        return mm;
    }

    static byte[][] directory() {
        return new byte[][] {
            series(CALL, "GLD", 7, '1', "10"),
            series(PUT, "GLD", 7, '0', "10"),
            series(FAR, "GLD", 8, '1', "12.5"),
            series(AAP, "AAP", 9, '1', "80"),
            endOfSeries()
        };
    }

    static BulkQuote bid(int quoteId, int series, String price, int quantity) {
        return new BulkQuote().session("A").quoteId(quoteId).add(series, BUY, Price.of(price), quantity);
    }

    static RiskConfigure enable(String underlying) {
        return new RiskConfigure()
                .session("A")
                .underlying(underlying)
                .limitType(RiskConfigure.LimitType.VOLUME)
                .limit(500)
                .enable(true);
    }

    /** Starts another router on what a crash now would leave. */
    MmHarness afterCrash() {
        return new MmHarness(journal.copy(), Instant.ofEpochSecond(0, clock.epochNanos()), dialects);
    }

    /** Returns session A's connection. */
    @Override
    public FakeSocket socket() {
        return socket(0);
    }

    FakeSocket socket(int session) {
        return network.sockets().stream()
                .filter(socket -> socket.endpoint().port() == session + 1)
                .reduce((first, second) -> second)
                .orElseThrow();
    }

    /** Accepts the connection, and returns the logon. */
    byte[] acceptAndTakeLogon() {
        accept();
        return takeBytes();
    }

    /** Drops the line, and lets the router dial again. */
    void dropAndRedial() {
        hangUp();
        advance(Duration.ofSeconds(1));
    }

    void receiveOn(int session, byte[]... messages) {
        for (byte[] message : messages) {
            socket(session).send(message);
            pollUntilIdle();
        }
    }

    /** Sends a request, and returns what session A has written. */
    byte[] send(Request request) {
        assertThat(router.send(request)).isEqualTo(SendResult.SENT);
        return takeBytes();
    }

    /** Has a bid of 10 at 5.00 acknowledged. */
    void restBid(int quoteId, int series) {
        send(bid(quoteId, series, "5.00", 10));
        receive(ack(quoteId));
    }

    byte[] takeBytes() {
        return socket().take();
    }

    Quote bidOn(int series) {
        return quoting.quote(series, BUY).orElseThrow();
    }

    List<Long> openSeries() {
        return quoting.openQuotes().stream()
                .map(quote -> quote.series().index())
                .toList();
    }

    List<String> positions() {
        return router.positions().stream()
                .map(held -> held.instrument() + " " + held.account() + " " + held.quantity())
                .toList();
    }

    @Override
    public void pollUntilIdle() {
        for (int idle = 0; idle < 2; ) {
            idle = router.poll() == 0 ? idle + 1 : 0;
        }
    }

    @Override
    public void close() {
        router.close();
    }
}
