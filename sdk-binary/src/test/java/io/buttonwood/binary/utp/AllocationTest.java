package io.buttonwood.binary.utp;

import static io.buttonwood.binary.utp.UtpHarness.UTP;
import static io.buttonwood.binary.utp.UtpHarness.order;
import static io.buttonwood.support.venue.RouterHarness.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Fill;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.SendResult;
import io.buttonwood.binary.MeasuredLoad;
import io.buttonwood.mock.MockExchange;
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
            assertThat(MeasuredLoad.bytesPerOperation(Orders.class, mock.endpoint(), directory, 20_000, 40_000))
                    .isLessThan(0.1);
            assertThat(mock.violations()).isEmpty();
        }
    }

    /** Keeps orders in flight, and reads each fill through the typed view. */
    public static final class Orders extends MeasuredLoad {
        private final NewOrder order = order("instrument=BRK.B account=X1 displayQuantity=100");
        private final UtpMessage view = new UtpMessage();

        public Orders() {
            super(128);
        }

        @Override
        protected SessionConfig session() {
            // The clock stands still, so the limit must cover the whole run.
            return SessionConfig.of("nyse", UTP).rateLimit(new RateLimit(1_000_000, Duration.ofSeconds(1)));
        }

        @Override
        public void onLoggedOn(LoggedOn event) {
            start();
        }

        @Override
        public void onAccepted(Accepted event) {}

        @Override
        public void onFill(Fill fill) {
            require(
                    view.wrap(fill.message()).billing() != Billing.UNKNOWN
                            && !view.dbExecId().isEmpty(),
                    view);
            onCompleted();
        }

        @Override
        protected void send() {
            SendResult result = router.send(order);
            require(result == SendResult.SENT, result);
        }
    }
}
