package io.buttonwood.fix.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Order;
import io.buttonwood.api.OrderStatus;
import io.buttonwood.fix.live.CrashingOms.Plan;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.mock.MockOrder;
import io.buttonwood.session.JournalReader;
import io.buttonwood.support.Await;
import io.buttonwood.support.ChildJvm;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrashTest {
    private static final Duration RESEND_ALL = Duration.ofHours(1);
    private static final Duration RESEND_NONE = Duration.ZERO;

    @TempDir
    Path directory;

    /** Both sides' clocks start at noon in New York, so the day does not turn. */
    private final long shift = SlowTimers.toNoon();

    @AutoClose
    private MockExchange mock;

    @BeforeEach
    void openExchange() {
        mock = MockExchange.builder("fix44").clock(new SlowTimers(shift)).start();
        mock.fillAutomatically(true);
    }

    @Test
    void anOmsKilledAgainAndAgainSeesEachFillOnceAndAgreesWithTheVenue() throws IOException {
        killWhileFrozen("A", RESEND_ALL);
        killWhileTrading("B", RESEND_ALL);
        killWhileFrozen("C", RESEND_ALL);
        killWhileTrading("D", RESEND_NONE);
        try (ChildJvm oms = start("E", Plan.FINISH, RESEND_ALL)) {
            oms.awaitSuccess();
        }

        assertThat(mock.violations()).isEmpty();
        assertThat(mock.orders()).extracting(MockOrder::clientOrderId).doesNotHaveDuplicates();
        assertThat(CrashingOms.committedFills(directory)).isEqualTo(CrashingOms.executedFills(mock));
        List<Order> ledger;
        try (JournalReader reader = JournalReader.open(directory.resolve("journal"))) {
            ledger = reader.orders();
        }
        assertThat(ledger.stream()
                        .filter(order -> order.status() != OrderStatus.NOT_DELIVERED)
                        .map(order -> List.of(
                                order.clientOrderId().toString(),
                                order.venueOrderId().toString(),
                                order.status(),
                                order.cumQuantity(),
                                order.averagePrice()))
                        .toList())
                .isEqualTo(mock.orders().stream()
                        .map(order -> List.of(
                                order.clientOrderId(),
                                order.orderId(),
                                order.status(),
                                order.cumQuantity(),
                                order.averagePrice()))
                        .toList());

        // The last order of a frozen run is journaled and never written, so each of the two fates is met.
        assertThat(mock.orders())
                .anyMatch(order -> order.clientOrderId().startsWith("A-")
                        && "Y".equals(order.fields().get("43")));
        assertThat(ledger)
                .anyMatch(order -> order.clientOrderId().toString().startsWith("C-")
                        && order.status() == OrderStatus.NOT_DELIVERED);
    }

    private void killWhileFrozen(String run, Duration maxResendAge) throws IOException {
        try (ChildJvm oms = start(run, Plan.FREEZE, maxResendAge)) {
            oms.awaitLine("frozen");
            CrashingOms.kill(oms, mock);
        }
    }

    private void killWhileTrading(String run, Duration maxResendAge) throws IOException {
        try (ChildJvm oms = start(run, Plan.TRADE, maxResendAge)) {
            Await.until(() -> mock.order(run + "-1000").isPresent(), oms::output);
            CrashingOms.kill(oms, mock);
        }
    }

    private ChildJvm start(String run, Plan plan, Duration maxResendAge) throws IOException {
        return ChildJvm.start(
                CrashingOms.class,
                directory.toString(),
                mock.endpoint(),
                Long.toString(shift),
                run,
                plan.name(),
                maxResendAge.toString());
    }
}
