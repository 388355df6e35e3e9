package io.buttonwood.testing;

import io.buttonwood.api.Event;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.ErrorHandler;
import io.buttonwood.session.InMemoryJournal;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.internal.host.HostChecks;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.testing.MockExchangeExtension.Launcher;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The exchange, journal and routers of one test. */
final class TestEnvironment {
    private final Clock clock;
    private final Duration timeout;
    private final MockExchange exchange;
    private final SessionConfig session;
    private final InMemoryJournal journal = new InMemoryJournal();
    private final List<JournalLease> leases = new ArrayList<>();
    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private final JournaledEvents events;
    private volatile @Nullable Throwable thrownByListener;
    private boolean allowsViolations;

    TestEnvironment(String dialect, Clock clock, Duration timeout) {
        HostChecks.prepareForTrading();
        this.clock = clock;
        this.timeout = timeout;
        this.events = new JournaledEvents(journal);
        this.exchange = MockExchange.builder(dialect).clock(clock).start();
        try {
            this.session = MockSession.of(exchange);
        } catch (RuntimeException e) {
            exchange.close();
            throw e;
        }
    }

    MockExchange exchange() {
        return exchange;
    }

    SessionConfig session() {
        return session;
    }

    List<Event> events() {
        return events.delivered();
    }

    void allowViolations() {
        allowsViolations = true;
    }

    <T extends AutoCloseable, X extends Exception> T start(SessionConfig config, Launcher<T, X> launcher) throws X {
        if (leases.stream().anyMatch(JournalLease::isHeld)) {
            throw new IllegalStateException("a router still has the journal: close it or crash it first");
        }
        JournalLease lease = new JournalLease(journal);
        leases.add(lease);
        thrownByListener = null;
        long before = events.restart(config.dialect());
        Router.Builder builder = Router.builder();
        if (clock instanceof SameDayClock) {
            // In real time, a busy machine could let a request from the test's thread go stale.
            builder.maxQueueAge(Duration.ofMinutes(1));
        }
        T application = launcher.launch(
                builder.journal(lease).clock(clock).session(config).errorHandler((event, thrown) -> {
                    thrownByListener = thrown;
                    return ErrorHandler.Action.PAUSE;
                }));
        started.push(application);
        poll(
                "no logon",
                () -> events.hide(event -> event instanceof LoggedOn
                        && event.position() > before
                        && event.session().equals(config.name())));
        return application;
    }

    <E extends Event> E await(String failure, Class<E> type, Predicate<? super E> condition) {
        return type.cast(poll(
                failure, () -> events.next(event -> type.isInstance(event) && condition.test(type.cast(event)))));
    }

    void crash() {
        if (leases.stream().noneMatch(JournalLease::isHeld)) {
            throw new IllegalStateException("no router is running");
        }
        leases.forEach(JournalLease::crash);
        // Otherwise the exchange might take the next logon for a second one on a live login.
        exchange.dropLine();
        closeStarted();
    }

    void finish() {
        try (exchange;
                events) {
            closeStarted();
        } finally {
            // This halts any router that its application left open.
            leases.forEach(JournalLease::revoke);
        }
        List<String> violations = exchange.violations();
        if (!allowsViolations && !violations.isEmpty()) {
            throw new AssertionError("the client broke the rules of " + exchange.dialect()
                    + "; if the test means it to, call allowViolations()" + lines(violations));
        }
    }

    private void closeStarted() {
        AssertionError failure = null;
        while (!started.isEmpty()) {
            AutoCloseable application = started.pop();
            try {
                application.close();
            } catch (Exception e) {
                if (failure == null) {
                    failure = new AssertionError("could not close " + application, e);
                } else {
                    failure.addSuppressed(e);
                }
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    private Event poll(String failure, Supplier<Optional<Event>> search) {
        long start = System.nanoTime();
        while (true) {
            // Read the time first, so that a pause of this thread cannot fail a wait whose event has come.
            boolean late = System.nanoTime() - start >= TimeUnit.NANOSECONDS.convert(timeout);
            Optional<Event> found = search.get();
            if (found.isPresent()) {
                return found.get();
            } else if (late) {
                throw failure(failure + " within " + timeout.toMillis() + " ms");
            } else if (Thread.currentThread().isInterrupted()) {
                throw failure(failure + " before the test was interrupted");
            }
            LockSupport.parkNanos(TimeUnit.MICROSECONDS.toNanos(200));
        }
    }

    private AssertionError failure(String what) {
        Throwable thrown = thrownByListener;
        List<String> violations = exchange.violations();
        return new AssertionError(
                exchange.dialect() + ": " + what + events.describe()
                        + (thrown == null ? "" : "\nthe listener threw " + thrown)
                        + (violations.isEmpty() ? "" : "\nviolations:" + lines(violations)),
                thrown);
    }

    private static String lines(List<String> lines) {
        return "\n  " + String.join("\n  ", lines);
    }
}
