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
import io.buttonwood.session.internal.host.Host;
import io.buttonwood.session.internal.journal.ChronicleJournal;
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

    /** Starts a router's settings. */
    public static Builder builder() {
        Host.checkForSettings();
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
     * Waits until the sessions are logged on and ready for orders: at least one, and all that are not off their schedule or
     * logged out by an operator. Unless another thread owns the engine, it polls.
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
     * The id, given or generated, of the last request that was {@link SendResult#SENT}: for a bulk quote its quote id,
     * and empty if it has none. Valid until the next.
     *
     * @throws IllegalStateException on any thread but the engine's
     */
    public CharSequence lastSentId() {
        return driver.lastSentId();
    }

    /** The session that was chosen for the last good request sent inline, whether or not it went. Likewise only on the engine's thread. */
    public String lastSession() {
        return driver.lastSession();
    }

    /** The last inline send's result in words, such as which risk limit it broke. Likewise only on the engine's thread. */
    public String lastReason() {
        return driver.lastReason();
    }

    /**
     * Applies every rule that {@link #send} would, connected or not, and sends nothing. Risk limits are no rules of that kind. It allocates and, like the
     * other queries, waits for the engine's thread.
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

    /** A copy of the order that has this id anywhere in its chain. It may be ahead of the events delivered so far. */
    public Optional<Order> order(CharSequence clientOrderId) {
        return driver.query(ledger -> Optional.ofNullable(ledger.order(clientOrderId)));
    }

    /**
     * Whether the venue's answer to the request with this id is still due: for a cross, that to either side. It is false
     * for a request that the venue never acknowledges.
     */
    public boolean awaitsAnswer(CharSequence requestId) {
        return driver.query(ledger -> ledger.awaitsAnswer(requestId));
    }

    /** Copies of the orders of the current trading day, and of those carried into it. */
    public List<Order> orders() {
        return driver.queryInSteps(OrderQuery::all);
    }

    /** Copies of the orders that may still trade, those in doubt among them. */
    public List<Order> openOrders() {
        return driver.queryInSteps(ledger -> OrderQuery.open(ledger, null, null));
    }

    /** Of those, the ones in this instrument, or with a leg in it. */
    public List<Order> openOrders(Instrument instrument) {
        requireNonNull(instrument, "instrument");
        return driver.queryInSteps(ledger -> OrderQuery.open(ledger, instrument, null));
    }

    /** Likewise in one account. Orders that gave none have the empty one. */
    public List<Order> openOrders(Instrument instrument, String account) {
        requireNonNull(instrument, "instrument");
        requireNonNull(account, "account");
        return driver.queryInSteps(ledger -> OrderQuery.open(ledger, instrument, account));
    }

    /** The net of every fill in the journal, of orders and quotes alike, by symbol and account. Flat ones are left out. */
    public List<Position> positions() {
        return driver.queryInSteps(ledger -> new PositionQuery(ledger.positions()));
    }

    /** What is held and open in an instrument over all accounts, flat or not. Its account is empty. */
    public Position position(Instrument instrument) {
        return driver.query(ledger -> ledger.positions().of(instrument, null));
    }

    /** Likewise in one account. */
    public Position position(Instrument instrument, String account) {
        return driver.query(ledger -> ledger.positions().of(instrument, account));
    }

    /** The limits and reference prices. The object may be kept. */
    public Risk risk() {
        return risk;
    }

    /** An operator's actions. The object may be kept. */
    public Operations operations() {
        return new Operations(driver);
    }

    /** The router's own figures. The object is live, and may be kept. */
    public RouterMetrics metrics() {
        return driver.metrics();
    }

    /**
     * Likewise a session's.
     *
     * @throws IllegalArgumentException if no session has this name
     */
    public SessionMetrics metrics(String session) {
        return driver.metrics(session);
    }

    /**
     * A session's series, quotes and underlyings. The object may be kept.
     *
     * @throws IllegalArgumentException if no session has this name
     */
    public Quoting quoting(String session) {
        driver.requireSession(session);
        return new Quoting(driver, session);
    }

    /** Whether the session with this name is logged on now. */
    public boolean isLoggedOn(String session) {
        return driver.isLoggedOn(session);
    }

    /** Whether delivery has stopped because the listener threw. */
    public boolean isPaused() {
        return driver.isPaused();
    }

    /** Delivers again, starting with the event on which the listener threw. */
    public void resume() {
        driver.resume();
    }

    /** Whether it has been closed, or has halted. */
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

        /** A directory on a local disk, made if it is missing. */
        public Builder journal(Path directory) {
            journal = () -> ChronicleJournal.forWriting(directory, durability, journalReserve);
            return this;
        }

        /** Any other store, such as an {@link InMemoryJournal}. */
        public Builder journal(Journal store) {
            journal = () -> store;
            return this;
        }

        /** For a journal in a directory. The default is {@link Durability#PROCESS}. */
        public Builder durability(Durability durability) {
            this.durability = durability;
            return this;
        }

        /** How many bytes a journal in a directory keeps for cancels and fills on a full disk: 8 MiB by default. */
        public Builder journalReserve(long bytes) {
            journalReserve = ChronicleJournal.checkReserve(bytes);
            return this;
        }

        /** Adds a session with default settings. Each endpoint is {@code host:port}. */
        public Builder session(String name, Dialect dialect, String... endpoints) {
            return session(SessionConfig.of(name, dialect).endpoints(endpoints));
        }

        public Builder session(SessionConfig session) {
            sessions.add(session);
            return this;
        }

        /** Adds a route for requests that name no session. The first that matches wins. */
        public Builder route(Route route) {
            routes.add(route);
            return this;
        }

        /** The limits to start with. By default there are none. */
        public Builder riskLimits(RiskLimits limits) {
            riskLimits = limits;
            return this;
        }

        /** Adds a check of the firm's own. They run in this order, after the limits. */
        public Builder riskCheck(RiskCheck check) {
            riskChecks.add(check);
            return this;
        }

        /** Shows the router's and its sessions' metrics over JMX under this name, until it closes. By default they are not. */
        public Builder jmxName(String name) {
            jmxName = Names.check("jmxName", name);
            return this;
        }

        public Builder listener(Listener listener) {
            this.listener = router -> listener;
            return this;
        }

        /** Makes the listener once the router exists and before any event, for a listener that sends. */
        public Builder listener(Function<Router, Listener> factory) {
            this.listener = factory;
            return this;
        }

        /** By default, a listener that throws pauses delivery. */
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

        /** A request from another thread that has waited longer is refused, unless it is a cancel: 1 s by default. */
        public Builder maxQueueAge(Duration age) {
            if (age.compareTo(Duration.ZERO) <= 0) {
                throw new IllegalArgumentException("maxQueueAge must be above zero");
            }
            maxQueueAge = age;
            return this;
        }

        /** How the router's own thread waits. The default spins, yields, and then parks for up to a millisecond. */
        public Builder idleStrategy(IdleStrategy strategy) {
            idleStrategy = () -> strategy;
            return this;
        }

        /** For tests. The default is the system's clock. */
        public Builder clock(Clock clock) {
            this.clock = clock;
            return this;
        }

        /** For tests. The default is TCP. The router closes it. */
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
            Host.prepareForTrading();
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
