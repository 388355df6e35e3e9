package io.buttonwood.binary.mm;

import static io.buttonwood.api.Side.BUY;
import static io.buttonwood.api.Side.SELL;
import static io.buttonwood.binary.mm.MmHarness.SESS1;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.DirectoryComplete;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.Option;
import io.buttonwood.api.Price;
import io.buttonwood.api.PutCall;
import io.buttonwood.api.QuoteAcknowledged;
import io.buttonwood.api.QuoteFill;
import io.buttonwood.api.SendResult;
import io.buttonwood.binary.MeasuredLoad;
import io.buttonwood.session.Quoting;
import io.buttonwood.session.SessionConfig;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AllocationTest {
    private static final List<Option> SERIES = IntStream.rangeClosed(1, 150)
            .mapToObj(strike -> Option.of("IBM", LocalDate.of(2027, 11, 19), PutCall.CALL, strike * Price.ONE))
            .toList();

    @Test
    void aBulkQuoteOf300SidesWithItsAckAndAFillAllocatesUnderATenthOfAByte(@TempDir Path directory) throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            CompletableFuture<Void> venue =
                    CompletableFuture.runAsync(() -> serve(server), task -> new Thread(task).start());
            assertThat(MeasuredLoad.bytesPerOperation(
                            Quotes.class, "127.0.0.1:" + server.getLocalPort(), directory, 2500, 6000))
                    .isLessThan(0.1);
            venue.join();
        }
    }

    /** Acknowledges each quote and fills its first bid. The mock exchange is too slow for a run this long. */
    private static void serve(ServerSocket server) {
        try (Socket socket = server.accept()) {
            socket.setTcpNoDelay(true);
            DataInputStream in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
            OutputStream out = socket.getOutputStream();
            in.skipNBytes(20);
            out.write(MmFrames.logonReply(SERIES.size()));
            for (int strike = 1; strike <= SERIES.size(); strike++) {
                out.write(MmFrames.series(strike, "IBM", 4, '1', Integer.toString(strike)));
            }
            ByteBuffer quote = ByteBuffer.allocate(32 + 300 * 12);
            for (int sequence = 1; ; sequence++) {
                in.readFully(quote.array());
                assertThat(quote.getShort(16)).isEqualTo((short) 300);
                out.write(MmFrames.ack(quote.getInt(12)));
                out.write(MmFrames.fill(sequence, quote.getInt(32), BUY, quote.getInt(12), 1));
            }
        } catch (IOException e) {
            // The router has closed its end, or else the meter reports that work stopped.
        }
    }

    /** Packs and sends 300 sides by instrument for each fill. Only the first bid trades. */
    public static final class Quotes extends MeasuredLoad {
        private final BulkQuote all = new BulkQuote();
        private final List<BulkQuote> messages = new ArrayList<>();
        private Quoting quoting;

        public Quotes() {
            super(8);
        }

        @Override
        protected SessionConfig session() {
            return SessionConfig.of("mm", SESS1);
        }

        @Override
        public void onLoggedOn(LoggedOn event) {
            quoting = router.quoting("mm");
        }

        @Override
        public void onDirectoryComplete(DirectoryComplete event) {
            start();
        }

        @Override
        public void onQuoteAcknowledged(QuoteAcknowledged ack) {
            require(!ack.rejected(), ack);
        }

        @Override
        public void onQuoteFill(QuoteFill fill) {
            require(SERIES.get(0).equals(fill.instrument()), fill);
            onCompleted();
        }

        @Override
        protected void send() {
            all.clear();
            for (int i = 0; i < SERIES.size(); i++) {
                all.add(SERIES.get(i), BUY, Price.ONE, 1).add(SERIES.get(i), SELL, 2 * Price.ONE, 1);
            }
            require(quoting.pack(all, messages) == 1, "not packed as one message");
            require(router.send(messages.get(0)) == SendResult.SENT, "not sent");
        }
    }
}
