package io.buttonwood.testing;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Event;
import io.buttonwood.api.Printable;
import io.buttonwood.mock.MockExchange;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.spi.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Gives each JUnit 5 test a new {@link MockExchange} and an empty journal on the heap. Afterwards it closes them and
 * all that it started, and fails the test if a client broke a rule of the venue.
 *
 * <pre>
 * &#64;RegisterExtension
 * final MockExchangeExtension venue = MockExchangeExtension.of("fix44");
 *
 * &#64;Test
 * void anOrderIsHalfFilled() {
 *     Router router = venue.start();
 *     router.send(new NewOrder().clientOrderId("A1").instrument(ibm).buy(100).limit(price));
 *     venue.await(Accepted.class);
 *     venue.exchange().fill("A1", 50);
 *     assertEquals(50, venue.await(Fill.class).order().leavesQuantity());
 * }
 * </pre>
 *
 * <p>Use it from one thread at a time: the test's, and never a listener's. It serves one test at a time, so tests that
 * run in parallel need it in an instance field. Except for {@link #clock} and {@link #timeout}, its methods work only
 * from the test's {@code BeforeEach} methods to its {@code AfterEach} ones, and otherwise throw
 * {@link IllegalStateException}.
 */
public final class MockExchangeExtension implements BeforeEachCallback, AfterEachCallback {
    /**
     * Starts the code under test.
     *
     * @param <T> a router, or an application that owns one
     * @param <X> what it may throw
     */
    @FunctionalInterface
    public interface Launcher<T extends AutoCloseable, X extends Exception> {
        /**
         * Starts a router or an application from a builder that has its journal, clock and session. It is called on the
         * test's thread. The router must get another thread, as it does from {@link Router.Builder#start()}.
         */
        T launch(Router.Builder builder) throws X;
    }

    private final String dialect;
    private final Supplier<Clock> clock;
    private final Duration timeout;
    private @Nullable TestEnvironment environment;

    private MockExchangeExtension(String dialect, Supplier<Clock> clock, Duration timeout) {
        this.dialect = dialect;
        this.clock = clock;
        this.timeout = timeout;
    }

    /**
     * Returns an extension for one of {@link MockExchange#dialects()}, whose library must be on the class path.
     *
     * @throws IllegalArgumentException if the mock exchange does not speak it
     */
    public static MockExchangeExtension of(String dialect) {
        if (!MockExchange.dialects().contains(dialect)) {
            throw new IllegalArgumentException(
                    "the dialect " + Printable.quote(dialect) + " must be one of " + MockExchange.dialects());
        }
        return new MockExchangeExtension(dialect, () -> new SameDayClock(Instant.now()), Duration.ofMinutes(1));
    }

    /**
     * Returns a copy whose exchange and routers use this clock. Register the copy in place of this extension. A router
     * on a {@link FakeClock} reconnects only when the test advances it. The default clock is the system's, set back a
     * minute for a test that starts in the last minute of New York's day. On the default clock, a queued request stays
     * fresh for a minute, however busy the machine is.
     */
    public MockExchangeExtension clock(Clock clock) {
        requireNonNull(clock, "clock");
        return new MockExchangeExtension(dialect, () -> clock, timeout);
    }

    /** Returns a copy, to register instead, whose waits fail after this much real time. The default is a minute. */
    public MockExchangeExtension timeout(Duration timeout) {
        if (timeout.compareTo(Duration.ZERO) <= 0) {
            throw new IllegalArgumentException("the timeout must be above zero");
        }
        return new MockExchangeExtension(dialect, clock, timeout);
    }

    /** Returns this test's exchange, which is closed after the test. */
    public MockExchange exchange() {
        return environment().exchange();
    }

    /** Returns a session on this test's exchange. It is named after the dialect, and first reconnects after 10 ms. */
    public SessionConfig session() {
        return environment().session();
    }

    /** Starts a router with no listener, as {@link #start(Launcher)} would. */
    public Router start() {
        return start(Router.Builder::start);
    }

    /**
     * Starts your router or application on {@link #session()}, and waits until its listener has had {@code LoggedOn}.
     * What it returns is closed after the test, even if the test has closed it already.
     *
     * <p>To restart on the same journal, close it or {@link #crash()} it, and call this again.
     *
     * @throws AssertionError if it does not log on in time
     */
    public <T extends AutoCloseable, X extends Exception> T start(Launcher<T, X> launcher) throws X {
        return start(session(), launcher);
    }

    /** Starts your router or application on a session of your own, which must connect to {@link #exchange()}. */
    public <T extends AutoCloseable, X extends Exception> T start(SessionConfig session, Launcher<T, X> launcher)
            throws X {
        return environment().start(session, launcher);
    }

    /**
     * Stops the router as the death of its process would: nothing more is journaled, and there is no logout. As the
     * JVM lives on, the router calls {@code onHalt}, and what was started is then closed. No error is logged.
     *
     * @throws IllegalStateException if no router is running
     */
    public void crash() {
        environment().crash();
    }

    /**
     * Waits for the next event of this type, and returns a copy that stays valid. By then the listener has returned
     * from it.
     *
     * <p>Await events in the order in which they come. Each wait searches from just after the event that the last wait
     * returned, or from the last start. It skips the {@code LoggedOn} that the start waited for.
     *
     * @throws AssertionError if none comes in time, with the events that did
     */
    public <E extends Event> E await(Class<E> type) {
        return environment().await("no " + type.getSimpleName(), type, event -> true);
    }

    /** Waits for the next event of this type that meets a condition, which is tested on this thread. */
    public <E extends Event> E await(Class<E> type, Predicate<? super E> condition) {
        return environment().await("no " + type.getSimpleName() + " that meets the condition", type, condition);
    }

    /**
     * Returns copies of the events that this test's listeners have returned from, oldest first. They are read from the
     * journal. Each is therefore here once and is not {@link Event#replayed()}, however often it was delivered.
     */
    public List<Event> events() {
        return environment().events();
    }

    /** Lets the present test pass whatever is in {@link MockExchange#violations()}. */
    public void allowViolations() {
        environment().allowViolations();
    }

    /** Starts the exchange and creates the journal. JUnit calls it before each test. */
    @Override
    public void beforeEach(ExtensionContext context) {
        if (environment != null) {
            throw new IllegalStateException("tests that run in parallel need the extension in an instance field");
        }
        environment = new TestEnvironment(dialect, clock.get(), timeout);
    }

    /** Closes all that the test started, and fails it for any violation. JUnit calls it after each test. */
    @Override
    public void afterEach(ExtensionContext context) {
        TestEnvironment finished = environment;
        environment = null;
        if (finished != null) {
            finished.finish();
        }
    }

    private TestEnvironment environment() {
        if (environment == null) {
            throw new IllegalStateException(
                    "no test is running with this extension: keep it in a field marked @RegisterExtension");
        }
        return environment;
    }
}
