package io.buttonwood.support.venue;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.api.RawMessage;
import io.buttonwood.api.Request;
import io.buttonwood.session.Router;
import io.buttonwood.support.Events;
import io.buttonwood.testing.FakeNetwork;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What the fuzz tests of all dialects share: the checks that must hold whatever a venue has sent. */
public final class Fuzzing {
    /** How many times each try is repeated, with the same seeds. */
    public static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1);

    /** Only a hang reaches this limit on one round. */
    public static final Duration ROUND_TIMEOUT = Duration.ofMinutes(10);

    private Fuzzing() {}

    public static void sendIfAllowed(Router router, Request request) {
        try {
            router.send(request);
        } catch (InvalidRequestException expected) {
            // A mutated report may have ended the order, used the id, or left values that a cancel cannot repeat.
        }
    }

    /** Calls each accessor of a typed view, none of which may throw. */
    public static void readEveryField(Object view, RawMessage message) {
        try {
            for (Method accessor : view.getClass().getMethods()) {
                if (accessor.getParameterCount() == 0 && accessor.getDeclaringClass() != Object.class) {
                    accessor.invoke(view);
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a view threw on " + message, e);
        }
    }

    public static void assertNoQuantityIsNegative(RouterHarness harness) {
        for (OrderEvent event : harness.all(OrderEvent.class)) {
            Order order = event.order();
            assertThat(Math.min(order.cumQuantity(), order.leavesQuantity()))
                    .as("%s", event)
                    .isNotNegative();
        }
    }

    /**
     * Lets a day pass in so many steps, which writes a checkpoint. The router must then still run, its dialect must
     * never have thrown, and a new router on its journal must arrive at the same events, orders and positions.
     */
    public static void assertSurvivesADayAndARestart(RouterHarness harness, int steps) {
        for (int step = 0; step < steps; step++) {
            harness.advance(Duration.ofDays(1).dividedBy(steps));
        }
        harness.advance(Duration.ofMinutes(1));
        Router router = harness.router;
        assertThat(router.isClosed() || router.isPaused()).isFalse();
        assertThat(harness.all(Disconnected.class)).noneMatch(down -> down.cause() == DisconnectCause.DIALECT_FAILED);
        assertThat(harness.events).noneMatch(event -> event.toString().contains("could not read it"));

        List<Event> again = new ArrayList<>();
        try (Router restarted = harness.builder(harness.journal.copy(), new FakeNetwork())
                .resumeAfter(harness.events.get(0).position() - 1)
                .listener(Events.copyingTo(again))
                .build()) {
            while (restarted.poll() > 0) {}
            assertThat(describe(again)).startsWith(describe(harness.events));
            assertThat(restarted.orders() + " " + restarted.positions())
                    .isEqualTo(router.orders() + " " + router.positions());
        }
    }

    private static String[] describe(List<Event> events) {
        return events.stream()
                .map(event -> event.toString().replace(", replayed=true", ""))
                .toArray(String[]::new);
    }
}
