package io.buttonwood.binary.utp;

import static io.buttonwood.binary.utp.UtpHarness.NOW;
import static io.buttonwood.binary.utp.UtpHarness.UTP;
import static io.buttonwood.binary.utp.UtpHarness.order;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Event;
import io.buttonwood.api.Fill;
import io.buttonwood.api.Listener;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.SendResult;
import io.buttonwood.binary.AllocationMeter;
import io.buttonwood.binary.InFlight;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.spi.RateLimit;
import io.buttonwood.testing.FakeClock;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AllocationTest {
    @Test
    void anOrderAndItsFillAllocateUnderATenthOfAByte(@TempDir Path directory) throws Exception {
        try (MockExchange mock =
                MockExchange.builder("utp-direct").clock(new FakeClock(NOW)).start()) {
            mock.utpDirect().limitRate(false);
            mock.fillAutomatically(true);
            assertThat(AllocationMeter.bytesPerOperation(Orders.class, mock.endpoint(), directory, 20_000, 40_000))
                    .isLessThan(0.1);
            assertThat(mock.violations()).isEmpty();
        }
    }

    /** Keeps orders in flight, and reads each fill through the typed view. */
    public static final class Orders implements AllocationMeter.Load, Listener {
        private final InFlight inFlight = new InFlight(128, this::send);
        private final NewOrder order = order("instrument=BRK.B account=X1 displayQuantity=100");
        private final UtpMessage view = new UtpMessage();
        private Router router;
        private volatile long completed;
        private volatile String fault;

        @Override
        public void configure(Router.Builder builder, String endpoint) {
            // The clock stands still, so the limit must cover the whole run.
            builder.clock(new FakeClock(NOW))
                    .session(SessionConfig.of("nyse", UTP)
                            .endpoints(endpoint)
                            .rateLimit(new RateLimit(1_000_000, Duration.ofSeconds(1))))
                    .listener(built -> {
                        router = built;
                        return this;
                    });
        }

        @Override
        public InFlight inFlight() {
            return inFlight;
        }

        @Override
        public long completed() {
            assertThat(fault).isNull();
            return completed;
        }

        @Override
        public void onLoggedOn(LoggedOn event) {
            inFlight.start();
        }

        @Override
        public void onAccepted(Accepted event) {}

        @Override
        public void onFill(Fill fill) {
            if (view.wrap(fill.message()).billing() == Billing.UNKNOWN
                    || view.dbExecId().isEmpty()) {
                fault = view.toString();
            }
            long count = completed + 1;
            completed = count;
            inFlight.onEnded();
        }

        @Override
        public void onEvent(Event unexpected) {
            fault = unexpected.toString();
        }

        private void send() {
            SendResult result = router.send(order);
            if (result != SendResult.SENT) {
                fault = result.reason();
            }
        }
    }
}
