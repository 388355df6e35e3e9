package io.buttonwood.fix.arca;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Listener;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.Order;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.testing.FakeClock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;

/** A router that this thread polls, over TCP to the mock exchange and its backup. All share one fake clock. */
public final class MockLine implements AutoCloseable {
    public static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Duration RECONNECT_DELAY = Duration.ofMillis(10);

    public final FakeClock clock = new FakeClock(Instant.parse("2027-01-04T15:00:00Z"));
    public final MockExchange mock;
    public final MockExchange backup;
    public final Router router;

    private final Queue<Event> events = new ArrayDeque<>();

    public MockLine(ArcaDialect<?> blank) {
        this((Dialect) blank.senderCompId("US").targetCompId("MOCK"));
    }

    /** The dialect has its comp ids. */
    public MockLine(Dialect dialect) {
        mock = MockExchange.builder(dialect.id()).clock(clock).start();
        backup = MockExchange.builder(dialect.id()).clock(clock).start();
        router = Router.builder()
                .journal(new InMemoryJournal())
                .clock(clock)
                .session(SessionConfig.of("s", dialect)
                        .endpoints(mock.endpoint())
                        .backupEndpoints(backup.endpoint())
                        .reconnectDelay(RECONNECT_DELAY))
                .listener(new Listener() {
                    @Override
                    public void onEvent(Event event) {
                        events.add(event.copy());
                    }
                })
                .build();
        await(LoggedOn.class);
    }

    /** Sends, and returns the next event of this type. */
    public <E extends Event> E send(Request request, Class<E> answer) {
        assertThat(router.send(request)).isEqualTo(SendResult.SENT);
        return await(answer);
    }

    /** Passes over other events, but not over a trade, a reject or a doubt. */
    public <E extends Event> E await(Class<E> type) {
        long start = System.nanoTime();
        while (true) {
            Event event = events.poll();
            if (type.isInstance(event)) {
                return type.cast(event);
            } else if (event != null) {
                assertThat(event.name())
                        .as("%s", event)
                        .isNotIn("Fill", "Rejected", "CancelRejected", "RequestRejected", "InDoubt", "VenueMessage");
            } else if (router.poll() == 0) {
                assertThat(System.nanoTime() - start).as("waiting for %s", type).isLessThan(PATIENCE.toNanos());
                LockSupport.parkNanos(200_000);
            }
        }
    }

    /** Takes the primary away, and waits until the router knows. */
    public void cut() {
        mock.refuseConnections();
        mock.dropLine();
        await(Disconnected.class);
    }

    /** Lets the router dial once. */
    public <E extends Event> E redial(Class<E> outcome) {
        clock.advance(RECONNECT_DELAY);
        return await(outcome);
    }

    public Order order(String id) {
        return router.order(id).orElseThrow();
    }

    /** Also checks that the venue saw no rule broken. */
    @Override
    public void close() {
        try (mock;
                backup) {
            router.close();
            assertThat(mock.violations()).isEmpty();
            assertThat(backup.violations()).isEmpty();
        }
    }
}
