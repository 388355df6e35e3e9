package io.buttonwood.fix.live;

import static io.buttonwood.support.ProcessResources.allocatedBytes;
import static io.buttonwood.support.Requests.IBM;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Fill;
import io.buttonwood.api.Listener;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Price;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.Router;
import io.buttonwood.session.Tls;
import io.buttonwood.support.Await;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measures the figures in the page on TLS. Once connected, the polling thread does all the work that counts. */
@EnabledIfSystemProperty(named = "measure", matches = "true", disabledReason = "takes too long for every build")
class TlsAllocationTest implements Listener {
    private static final int ORDERS = 25_600;

    private final NewOrder order = new NewOrder();
    private Router router;
    private int burst;
    private long sent;
    private long filled;

    @ParameterizedTest
    @CsvSource({"false, 1, 100", "true, 1, 10000", "false, 128, 100", "true, 128, 2000"})
    void anOrderAndItsFillAllocateWithinALimit(boolean tls, int burst, int limit, @TempDir Path journal)
            throws Exception {
        this.burst = burst;
        MockExchange.Builder venue =
                MockExchange.builder("fix44").compId("VENUE").clock(TlsTest.CLOCK);
        try (MockExchange mock = (tls ? venue.tls(TlsCredentials.VENUE.context("TLS")) : venue).start();
                Router opened = Router.builder()
                        .journal(journal)
                        .clock(TlsTest.CLOCK)
                        .session(
                                tls
                                        ? TlsTest.session(mock).tls(Tls.of(TlsCredentials.FIRM.context("TLS")))
                                        : TlsTest.session(mock))
                        .listener(this)
                        .build()) {
            mock.fillAutomatically(true);
            router = Await.logon(opened);
            sendBurst();
            trade();
            long before = allocatedBytes();
            trade();
            double bytes = (double) (allocatedBytes() - before) / ORDERS;
            this.burst = 0;

            System.out.printf("TLS %s, %d at a time: %.1f bytes an order%n", tls, burst, bytes);
            assertThat(bytes).isLessThan(limit);
        }
    }

    /** Orders sent from one callback share a write. */
    @Override
    public void onFill(Fill fill) {
        if (++filled == sent) {
            sendBurst();
        }
    }

    private void sendBurst() {
        for (int i = 0; i < burst; i++, sent++) {
            router.send(order.clear().instrument(IBM).buy(100).limit(25 * Price.ONE));
        }
    }

    private void trade() {
        for (long target = filled + ORDERS;
                filled < target && !Thread.currentThread().isInterrupted(); ) {
            router.poll();
        }
    }
}
