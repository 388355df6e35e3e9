package io.buttonwood.fix;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.spi.Dialect;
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
}
