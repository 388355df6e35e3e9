package io.buttonwood.support.venue;

import static org.assertj.core.api.Assertions.assertThat;

import io.buttonwood.api.Event;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import io.buttonwood.support.Await;
import io.buttonwood.support.Events;
import io.buttonwood.testing.FakeClock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;

/**
 * Connects routers to a mock exchange over TCP, all on one fake clock. The test's thread polls the routers. A test
 * fails if the exchange saw one of its rules broken.
 */
public abstract class MockExchangeTestBase {
    protected final FakeClock clock = new FakeClock(RouterHarness.NOW);
    protected final MockExchange mock;

    /** The events that the test has yet to await. */
    protected final List<Event> events = new ArrayList<>();

    /** The router that was started last. */
    protected Router router;

    private final List<Router> routers = new ArrayList<>();
    private final Predicate<Event> skippable;

    /** @param skippable which events may come before the one that a test awaits */
    protected MockExchangeTestBase(MockExchange.Builder exchange, Predicate<Event> skippable) {
        this.mock = exchange.clock(clock).start();
        this.skippable = skippable;
    }

    @AfterEach
    protected void closeAndCheckTheExchange() {
        try (mock) {
            routers.forEach(Router::close);
            assertThat(mock.violations()).isEmpty();
        }
    }

    /** Returns a builder with the clock, a listener that fills {@link #events}, and an empty journal in memory. */
    protected final Router.Builder builder() {
        return Router.builder().journal(new InMemoryJournal()).clock(clock).listener(Events.copyingTo(events));
    }

    protected final Router start(Router.Builder builder) {
        router = builder.build();
        routers.add(router);
        return router;
    }

    /** Sends a request by the latest router, and awaits its answer. */
    protected final <E extends Event> E send(Request request, Class<E> answer) {
        return send(router, request, answer);
    }

    protected final <E extends Event> E send(Router sender, Request request, Class<E> answer) {
        assertThat(sender.send(request)).isEqualTo(SendResult.SENT);
        return await(answer);
    }

    /** Returns the next event of this type, and forgets its session's events up to that one. */
    protected final <E extends Event> E await(Class<E> type) {
        Predicate<Event> endsTheWait = event -> type.isInstance(event) || !skippable.test(event);
        pollUntil(type.getSimpleName(), () -> events.stream().anyMatch(endsTheWait));
        Event found = events.stream().filter(endsTheWait).findFirst().orElseThrow();
        assertThat(found).isInstanceOf(type);
        events.subList(0, events.indexOf(found) + 1)
                .removeIf(event -> event.session().equals(found.session()));
        return type.cast(found);
    }

    protected final void pollUntil(String what, Callable<Boolean> condition) {
        Await.polling(
                () -> routers.stream().mapToInt(Router::poll).sum(),
                Await.TIMEOUT,
                condition,
                () -> "gave up waiting for " + what + ", with " + events + " and " + mock.violations());
    }
}
