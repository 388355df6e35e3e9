package io.buttonwood.session;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.Event;
import io.buttonwood.api.Instrument;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.Listener;
import io.buttonwood.api.Order;
import io.buttonwood.api.Position;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.internal.Names;
import io.buttonwood.session.internal.engine.EngineConfig;
import io.buttonwood.session.internal.engine.EngineDriver;
import io.buttonwood.session.internal.engine.Startup;
import io.buttonwood.session.internal.engine.SystemClock;
import io.buttonwood.session.internal.host.HostChecks;
import io.buttonwood.session.internal.journal.files.ChronicleJournal;
import io.buttonwood.session.internal.ledger.OrderQuery;
import io.buttonwood.session.internal.ledger.positions.PositionQuery;
import io.buttonwood.session.internal.net.NettyTransport;
import io.buttonwood.session.internal.risk.RiskSettings;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Journal;
import io.buttonwood.session.spi.Transport;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.jspecify.annotations.Nullable;

/**
 * Takes requests for one or more venues, journals them, sends them, and reports what becomes of them.
 *
 * <p>One thread owns the engine: the router's own after {@link #start()}, or the first to call {@link #poll()}. Every
 * method but {@code poll} and those that start with {@code last} may be called from any thread. A long query from another
 * thread is answered over several polls, so its rows may be from slightly different moments.
 */
public final class Router implements AutoCloseable {
    private final EngineDriver driver;
    private final Risk risk;
    private final IdleStrategy idleStrategy;

    private Router(EngineDriver driver, RiskSettings riskSettings, IdleStrategy idleStrategy) {
        this.risk = new Risk(driver, riskSettings);
        this.driver = driver;
        this.idleStrategy = idleStrategy;
    }

    /** Returns a builder with the default settings. */
    public static Builder builder() {
        HostChecks.checkForSettings();
        return new Builder();
    }

    /** Runs the engine on a thread of its own, which keeps the JVM alive until {@link #close()}. */
    public Router start() {
        driver.start(idleStrategy);
        return this;
    }

    /**
     * Does one bounded round of the engine's work on this thread, without blocking, and makes its callbacks.
     *
     * @return how much work there was; 0 if the caller may idle
     * @throws IllegalStateException if another thread owns the engine, or from a callback
     */
    public int poll() {
        return driver.poll();
    }

    /**
     * Waits until the sessions are logged on and ready for orders. That means at least one session, and every session
     * that is neither off its schedule nor logged out by an operator. Unless another thread owns the engine, this polls
     * it.
     *
     * @return false at the timeout, or sooner if a logon was refused for good or the router is paused or closed
     */
    public boolean awaitLogon(Duration timeout) {
        return driver.awaitLogon(timeout);
    }

    /**
     * Sends a request, without blocking or allocating. On the engine's thread, callbacks included, it is journaled
     * before this returns. From any other, its own fields are checked and it is {@link SendResult#QUEUED}.
     *
     * @throws InvalidRequestException if it breaks a rule
     */
    public SendResult send(Request request) {
        return driver.send(request);
    }

    /**
     * Returns the id, given or generated, of the last request that was {@link SendResult#SENT}. For a bulk quote it is
     * the quote id, and for a request with no id it is empty. The text is valid until the next request is sent.
     *
     * @throws IllegalStateException on any thread but the engine's
     */
    public CharSequence lastSentId() {
        return driver.lastSentId();
    }

    /**
     * Returns the session chosen for the last valid request sent on the engine's thread, whether or not the request
     * went out. Only that thread may call it.
     */
    public String lastSession() {
        return driver.lastSession();
    }

    /**
     * Returns the result of the last send on the engine's thread in words, such as which risk limit it broke. Only that
     * thread may call it.
     */
    public String lastReason() {
        return driver.lastReason();
    }

    /**
     * Checks a request against every rule that {@link #send} applies, whether or not its session is connected, and
     * sends nothing. Risk limits are not checked. It allocates and, like the other queries, waits for the engine's
     * thread.
     *
     * @throws InvalidRequestException if the request breaks a rule
     */
    public void check(Request request) {
        InvalidRequestException fault = checkAll(List.of(request)).get(0);
        if (fault != null) {
            throw fault;
        }
    }

    /** Checks each request as if those before it had been sent, and returns the faults by index, in order. */
    public Map<Integer, InvalidRequestException> checkAll(List<? extends Request> requests) {
        return driver.check(requests);
    }

    /** Returns a copy of the order that has had this id, or empty. It may be ahead of the events delivered so far. */
    public Optional<Order> order(CharSequence clientOrderId) {
        return driver.query(ledger -> Optional.ofNullable(ledger.order(clientOrderId)));
    }

    /**
     * Returns whether the venue's answer to the request with this id is still due. For a cross, that is the answer to
     * either side. It is false for a request that the venue never acknowledges.
     */
    public boolean awaitsAnswer(CharSequence requestId) {
        return driver.query(ledger -> ledger.awaitsAnswer(requestId));
    }

    /** Returns copies of the orders of the current trading day, and of those carried into it. */
    public List<Order> orders() {
        return driver.queryInSteps(OrderQuery::all);
    }

    /** Returns copies of the orders that may still trade, including those in doubt. */
    public List<Order> openOrders() {
        return driver.queryInSteps(ledger -> OrderQuery.open(ledger, null, null));
    }

    /** Returns copies of the open orders that are in this instrument, or have a leg in it. */
    public List<Order> openOrders(Instrument instrument) {
        requireNonNull(instrument, "instrument");
        return driver.queryInSteps(ledger -> OrderQuery.open(ledger, instrument, null));
    }

    /** Returns copies of one account's open orders in this instrument. An empty account means the orders with none. */
    public List<Order> openOrders(Instrument instrument, String account) {
        requireNonNull(instrument, "instrument");
        requireNonNull(account, "account");
        return driver.queryInSteps(ledger -> OrderQuery.open(ledger, instrument, account));
    }

    /** Returns the positions that are not flat, by symbol and account, from all the journal's order and quote fills. */
    public List<Position> positions() {
        return driver.queryInSteps(ledger -> new PositionQuery(ledger.positions()));
    }

    /** Returns what is held and open in an instrument over all accounts, even if it is flat. Its account is empty. */
    public Position position(Instrument instrument) {
        return driver.query(ledger -> ledger.positions().of(instrument, null));
    }

    /** Returns what is held and open in an instrument in one account, even if it is flat. */
    public Position position(Instrument instrument, String account) {
        return driver.query(ledger -> ledger.positions().of(instrument, account));
    }

    /** Returns the pre-trade limits and reference prices. The object may be kept. */
    public Risk risk() {
        return risk;
    }

    /** Returns the actions that an operator can take. The object may be kept. */
    public Operations operations() {
        return new Operations(driver);
    }

    /** Returns the router's own metrics. The object is live, and may be kept. */
    public RouterMetrics metrics() {
        return driver.metrics();
    }

    /**
     * Returns a session's metrics. The object is live, and may be kept.
     *
     * @throws IllegalArgumentException if no session has this name
     */
    public SessionMetrics metrics(String session) {
        return driver.metrics(session);
    }

    /**
     * Returns a session's series, quotes and underlyings. The object may be kept.
     *
     * @throws IllegalArgumentException if no session has this name
     */
    public Quoting quoting(String session) {
        driver.requireSession(session);
        return new Quoting(driver, session);
    }

    /** Returns whether the session with this name is logged on now. */
    public boolean isLoggedOn(String session) {
        return driver.isLoggedOn(session);
    }

    /** Returns whether delivery has stopped because the listener threw. */
    public boolean isPaused() {
        return driver.isPaused();
    }

    /** Resumes the delivery of events, starting with the one on which the listener threw. */
    public void resume() {
        driver.resume();
    }

    /** Returns whether the router has been closed, or has halted. */
    public boolean isClosed() {
        return driver.isClosed();
    }

    /**
     * Sends what is queued, logs out, waits up to two seconds for the venues' answers, and frees the journal. It
     * cancels no order. From a callback it returns at once, and the router closes after the callback.
     */
    @Override
    public void close() {
        driver.close();
    }

    /** Collects what a router is built from. It needs a journal and at least one session. */
    public static final class Builder {
        private final List<SessionConfig> sessions = new ArrayList<>();
        private final List<Route> routes = new ArrayList<>();
        private final List<RiskCheck> riskChecks = new ArrayList<>();
        private Map<Instrument, Long> referencePrices = Map.of();
        private RiskLimits riskLimits = RiskLimits.none();
        private @Nullable String jmxName;
        private @Nullable Supplier<Journal> journal;
        private Durability durability = Durability.PROCESS;
        private long journalReserve = ChronicleJournal.DEFAULT_RESERVE;
        private Function<Router, Listener> listener = router -> new Listener() {};
        private ErrorHandler errorHandler = (event, thrown) -> ErrorHandler.Action.PAUSE;
        private Supplier<IdleStrategy> idleStrategy = BackoffIdleStrategy::new;
        private Supplier<Transport> transport = NettyTransport::new;
        private Clock clock = new SystemClock();
        private Duration maxQueueAge = EngineConfig.DEFAULT_MAX_QUEUE_AGE;
        private long resumeAfter = -1;

        private Builder() {}

        /** Takes the journal, the sessions and the other settings from a YAML file. Later calls override them. */
        public Builder configuration(Path file) {
            return configuration(Configuration.load(file));
        }

        /** Takes the journal, the sessions and the other settings from a loaded file. Later calls override them. */
        public Builder configuration(Configuration configuration) {
            configuration.sessions().forEach(this::session);
            configuration.routes().forEach(this::route);
            riskLimits = configuration.riskLimits();
            referencePrices = configuration.referencePrices();
            jmxName = configuration.jmxName();
            return journal(configuration.journal())
                    .durability(configuration.durability())
                    .journalReserve(configuration.journalReserve())
                    .maxQueueAge(configuration.maxQueueAge());
        }

        /** Keeps the journal in a directory on a local disk. The directory is made if it is missing. */
        public Builder journal(Path directory) {
            journal = () -> ChronicleJournal.forWriting(directory, durability, journalReserve);
            return this;
        }

        /** Keeps the journal in another store, such as an {@link InMemoryJournal}. */
        public Builder journal(Journal store) {
            journal = () -> store;
            return this;
        }

        /** Sets what a journal in a directory survives. The default is {@link Durability#PROCESS}. */
        public Builder durability(Durability durability) {
            this.durability = durability;
            return this;
        }

        /** Sets the bytes that a journal directory keeps for cancels and fills on a full disk: 8 MiB by default. */
        public Builder journalReserve(long bytes) {
            journalReserve = ChronicleJournal.checkReserve(bytes);
            return this;
        }

        /** Adds a session with default settings. Each endpoint is {@code host:port}. */
        public Builder session(String name, Dialect dialect, String... endpoints) {
            return session(SessionConfig.of(name, dialect).endpoints(endpoints));
        }

        /** Adds a session with its own settings. */
        public Builder session(SessionConfig session) {
            sessions.add(session);
            return this;
        }

        /** Adds a route for requests that name no session. The first that matches wins. */
        public Builder route(Route route) {
            routes.add(route);
            return this;
        }

        /** Sets the pre-trade limits to start with. By default there are none. */
        public Builder riskLimits(RiskLimits limits) {
            riskLimits = limits;
            return this;
        }

        /** Adds a check of the firm's own. The checks run in the order added, after the limits. */
        public Builder riskCheck(RiskCheck check) {
            riskChecks.add(check);
            return this;
        }

        /** Shows the router's and sessions' metrics over JMX under this name until it closes. The default is no JMX. */
        public Builder jmxName(String name) {
            jmxName = Names.check("jmxName", name);
            return this;
        }

        /** Sets the listener, which gets every event on the engine's thread. */
        public Builder listener(Listener listener) {
            this.listener = router -> listener;
            return this;
        }

        /** Sets a factory for a listener that needs the router. It is called once, before any event. */
        public Builder listener(Function<Router, Listener> factory) {
            this.listener = factory;
            return this;
        }

        /** Sets what happens when the listener throws. By default, delivery pauses. */
        public Builder errorHandler(ErrorHandler errorHandler) {
            this.errorHandler = errorHandler;
            return this;
        }

        /**
         * Starts delivery after this {@link Event#position()}, or from the first event if it is 0. An OMS that stores
         * the position in one transaction with its own data sees each event exactly once.
         */
        public Builder resumeAfter(long position) {
            if (position < 0) {
                throw new IllegalArgumentException("a position is never negative");
            }
            resumeAfter = position;
            return this;
        }

        /**
         * Sets how long a request from another thread may wait before it is refused: 1 s by default. A cancel is never
         * refused for its age.
         */
        public Builder maxQueueAge(Duration age) {
            if (age.compareTo(Duration.ZERO) <= 0) {
                throw new IllegalArgumentException("maxQueueAge must be above zero");
            }
            maxQueueAge = age;
            return this;
        }

        /** Sets how the router's own thread waits. The default spins, yields, and then parks for up to 1 ms. */
        public Builder idleStrategy(IdleStrategy strategy) {
            idleStrategy = () -> strategy;
            return this;
        }

        /** Sets the clock, for tests. The default is the system's clock. */
        public Builder clock(Clock clock) {
            this.clock = clock;
            return this;
        }

        /** Sets the transport, for tests. The default is TCP. The router closes the transport. */
        public Builder transport(Transport other) {
            transport = () -> other;
            return this;
        }

        /**
         * Opens the journal and recovers from it. Nothing connects, and no event is delivered, until the router is
         * started or polled.
         *
         * @throws ConfigurationException if a setting, a library or a JVM flag is missing or wrong
         * @throws JournalException if the journal is in use or damaged, or ends before the resume position
         */
        public Router build() {
            HostChecks.prepareForTrading();
            if (journal == null) {
                throw new ConfigurationException("a router needs a journal");
            }
            Startup.check(sessions, routes);
            RiskSettings risk = new RiskSettings(riskLimits, riskChecks);
            referencePrices.forEach(risk::referencePrice);
            AtomicReference<Listener> late = new AtomicReference<>(new Listener() {});
            EngineDriver driver = EngineDriver.open(new EngineConfig(
                    List.copyOf(sessions),
                    List.copyOf(routes),
                    risk,
                    jmxName,
                    journal.get(),
                    transport.get(),
                    clock,
                    () -> requireNonNull(late.get()),
                    errorHandler,
                    resumeAfter,
                    maxQueueAge));
            Router router = new Router(driver, risk, idleStrategy.get());
            try {
                late.set(listener.apply(router));
            } catch (RuntimeException e) {
                router.close();
                throw e;
            }
            return router;
        }

        /** Builds the router, and starts its thread. */
        public Router start() {
            return build().start();
        }
    }
}
