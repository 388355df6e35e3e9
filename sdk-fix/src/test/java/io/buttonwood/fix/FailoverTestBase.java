package io.buttonwood.fix;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Accepted;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Fill;
import io.buttonwood.api.InDoubt;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.NewOrder;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.mock.MockOrder;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.support.Await;
import io.buttonwood.support.venue.MockExchangeTestBase;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;

/** Adds a backup exchange, to which the router's one session can fail over. */
public abstract class FailoverTestBase extends MockExchangeTestBase {
    private static final Duration RECONNECT_DELAY = Duration.ofMillis(10);
    private static final Set<String> NEVER_SKIPPED =
            Set.of("Fill", "Rejected", "CancelRejected", "RequestRejected", "InDoubt", "VenueMessage");

    @AutoClose
    protected final MockExchange backup;

    protected FailoverTestBase(String dialect) {
        super(MockExchange.builder(dialect), event -> !NEVER_SKIPPED.contains(event.name()));
        backup = MockExchange.builder(dialect).clock(clock).start();
    }

    @AfterEach
    @Override
    protected void closeAndCheckTheExchange() {
        super.closeAndCheckTheExchange();
        assertThat(backup.violations()).isEmpty();
    }

    protected final void logOn(Dialect dialect) {
        start(builder()
                .session(SessionConfig.of("s", dialect)
                        .endpoints(mock.endpoint())
                        .backupEndpoints(backup.endpoint())
                        .reconnectDelay(RECONNECT_DELAY)));
        await(LoggedOn.class);
    }

    /** Has the primary exchange drop the connection and refuse new ones, and waits until the router knows. */
    protected final void losePrimary() {
        mock.refuseConnections();
        mock.dropLine();
        await(Disconnected.class);
    }

    /** Lets the router dial once, and awaits the outcome. */
    protected final <E extends Event> E redial(Class<E> outcome) {
        clock.advance(RECONNECT_DELAY);
        return await(outcome);
    }

    /** Sends the order A1, and has it partly filled while the connection is down. */
    protected final void assertAFillMadeWhileDownIsRecovered(NewOrder order) {
        send(order.clientOrderId("A1"), Accepted.class);
        losePrimary();
        mock.fill("A1", 4);
        mock.acceptConnections();
        assertThat(redial(Fill.class).order().cumQuantity()).isEqualTo(4);
    }

    /** Sends the order as A1, loses its answer and the primary, and sends it to the backup as B1. */
    protected final void assertTheBackupStartsAtOneAndIsSentNothingAgain(NewOrder order) {
        mock.loseNextMessage();
        router.send(order.clientOrderId("A1"));
        mock.awaitOrder("A1", Await.TIMEOUT);
        losePrimary();
        redial(Disconnected.class);
        assertThat(redial(InDoubt.class).order().clientOrderId()).hasToString("A1");

        send(order.clientOrderId("B1"), Accepted.class);
        assertThat(backup.received().get(0)).contains("35=A", "34=1");
        assertThat(backup.orders()).extracting(MockOrder::clientOrderId).containsExactly("B1");
    }
}
