package io.buttonwood.session.internal.engine;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.JournalSpace;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.SessionStatus;
import io.buttonwood.session.internal.DialectLookup;
import io.buttonwood.session.internal.calendar.DayRollover;
import io.buttonwood.session.internal.calendar.TradingCalendar;
import io.buttonwood.session.internal.connection.Session;
import io.buttonwood.session.internal.connection.SessionServices;
import io.buttonwood.session.internal.control.KillSwitchHandler;
import io.buttonwood.session.internal.control.OperatorCommands;
import io.buttonwood.session.internal.delivery.EventDelivery;
import io.buttonwood.session.internal.delivery.JournalReplay;
import io.buttonwood.session.internal.event.EventQueue;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.intake.RequestIntake;
import io.buttonwood.session.internal.intake.RequestQueue;
import io.buttonwood.session.internal.journal.RecordReader;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.metrics.JmxRegistration;
import io.buttonwood.session.internal.metrics.RouterMeter;
import io.buttonwood.session.internal.metrics.SessionMeter;
import io.buttonwood.session.internal.offheap.SlabAllocator;
import io.buttonwood.session.internal.recording.Recorder;
import io.buttonwood.session.internal.recovery.LostReports;
import io.buttonwood.session.internal.request.RequestPipeline;
import io.buttonwood.session.internal.request.RequestPlugin;
import io.buttonwood.session.internal.request.checks.RequestChecks;
import io.buttonwood.session.internal.request.floor.FloorFieldChecks;
import io.buttonwood.session.internal.request.floor.FloorWorkflow;
import io.buttonwood.session.internal.request.quotes.QuoteChecks;
import io.buttonwood.session.internal.request.quotes.QuoteCompletion;
import io.buttonwood.session.internal.request.routing.Destination;
import io.buttonwood.session.internal.request.routing.Routes;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Journal;
import io.buttonwood.session.spi.Transport;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Wires the router's parts together, and polls each in turn. Only the thread that {@link EngineDriver} lets in may call
 * it, except where a method says otherwise.
 */
final class Engine {
    private static final Logger LOG = LoggerFactory.getLogger(Engine.class);

    /** How many threads are removing old files. No replay may read the journal meanwhile. */
    final AtomicInteger discarding = new AtomicInteger();

    private final EngineConfig config;
    private final Clock clock;
    private final Ledger ledger;
    private final SessionServices services;
    private final Recorder recorder;
    private final RecordReader lookup;
    private final EventDelivery delivery;
    private final List<Session> sessions = new ArrayList<>();
    private final Routes routes;
    private final RequestPipeline pipeline;
    private final RequestQueue requests;
    private final KillSwitchHandler killSwitch;
    private final RequestIntake intake;
    private final OperatorCommands operator;
    private final RouterMeter meter;
    private final JmxRegistration beans = new JmxRegistration();

    private final SlabAllocator slabs;
    /** Turns the days of sessions that the journal has and the configuration no longer does. */
    private final List<DayRollover> removed = new ArrayList<>();

    private boolean polling;
    private boolean loggingOut;
    private volatile JournalSpace space = JournalSpace.ENOUGH;
    private volatile boolean current;
    private volatile boolean closed;

    /** Recovers from a journal that is open. */
    Engine(EngineConfig config, SlabAllocator slabs) {
        this.slabs = slabs;
        this.config = config;
        this.clock = config.clock();
        Journal journal = config.journal();
        DialectLookup dialects = new DialectLookup(
                config.sessions().stream().map(SessionConfig::dialect).toList());
        EventQueue queue = new EventQueue();
        JournalReplay replay = Startup.replay(config, dialects, queue, slabs);
        ledger = replay.ledger();
        recorder = new Recorder(journal, ledger, clock, replay.lastNumber());
        lookup = new RecordReader(journal);
        requests = new RequestQueue(ledger.codec());
        delivery = new EventDelivery(
                queue,
                replay.events(),
                recorder,
                clock,
                config.listener(),
                config.errorHandler(),
                () -> new JournalReplay(journal, dialects::newDecoder, queue, slabs),
                requests::hasKill);
        Startup.registerSessions(config.sessions(), ledger, recorder, clock.epochNanos());
        services = new SessionServices(ledger, recorder, lookup, config.transport(), clock);
        for (SessionConfig session : config.sessions()) {
            sessions.add(new Session(session, requireNonNull(ledger.session(session.name())), services));
        }
        openDays();
        // The trading floor and quotes plug in here. The way of an ordinary request knows nothing of either.
        routes = new Routes(
                sessions, config.routes(), new RequestChecks(List.of(FloorFieldChecks::check, QuoteChecks::check)));
        List<RequestPlugin> plugins = List.of(new FloorWorkflow(), new QuoteCompletion());
        pipeline = new RequestPipeline(routes, services, config.risk(), plugins, delivery::isBehind, requests::hasKill);
        killSwitch = new KillSwitchHandler(sessions, services, pipeline);
        intake = new RequestIntake(requests, pipeline, killSwitch, routes, services, config.maxQueueAge(), this::flush);
        operator = new OperatorCommands(routes, ledger, recorder, clock);

        meter = new RouterMeter(journal, delivery::isPaused);
        startMeters(replay.events());
    }

    int poll() {
        if (closed) {
            return 0;
        }
        polling = true;
        try {
            return work();
        } catch (RuntimeException | Error e) {
            halt(e);
            return 1;
        } finally {
            polling = false;
        }
    }

    private int work() {
        int work = intake.takeKills();
        if (!loggingOut && requests.isClosed()) {
            loggingOut = true;
            intake.sendRest();
            killSwitch.cancelAllNow(clock.monotonicNanos());
            sessions.forEach(Session::close);
        }
        work += config.transport().poll();
        long now = clock.monotonicNanos();
        meter.polled(now);
        JournalSpace room = recorder.watchSpace();
        if (room != space) {
            space = room;
        }
        long time = clock.epochNanos();
        for (int i = 0; i < sessions.size(); i++) {
            work += sessions.get(i).poll(now, time);
        }
        for (int i = 0; i < removed.size(); i++) {
            work += removed.get(i).poll(time) ? 1 : 0;
        }
        work += intake.poll();
        work += killSwitch.poll(now);
        // Events that must be made again from the journal wait while old files are being removed from it.
        boolean needsJournal = delivery.isBehind() && delivery.waiting() == 0;
        work += needsJournal && discarding.get() > 0 ? 0 : delivery.poll(loggingOut);
        if (closed) {
            return work;
        }
        work += flush();
        delivery.mark();
        work += slabs.freeOne() > 0 ? 1 : 0;
        meter.publish(recorder.lastNumber(), delivery.waiting(), ledger.isKilled());
        if (current != delivery.isCurrent()) {
            current = delivery.isCurrent();
        }
        if (loggingOut && sessions.stream().allMatch(Session::hasNoConnection)) {
            release();
        }
        return work;
    }

    SendResult send(Request request) {
        if (pipeline.isBusy() && request instanceof KillSwitch) {
            return enqueue(request);
        }
        pipeline.requireIdle();
        if (requests.isClosed()) {
            return pipeline.withoutSession(SendResult.CLOSED);
        }
        SendResult result = SendResult.CLOSED;
        try {
            if (request instanceof KillSwitch kill) {
                result = intake.applyInline(KillSwitchHandler.sanitize(kill));
            } else {
                intake.awaitQueued(request);
                result = pipeline.send(request, !polling).result();
            }
            if (!polling) {
                flush();
            }
        } catch (JournalException e) {
            // A request that got into the journal stays SENT: the next start will resend it or report it.
            halt(e);
        }
        return result == SendResult.CLOSED ? pipeline.withoutSession(result) : result;
    }

    /** Checks a request's own fields, and queues it. Safe on any thread. */
    SendResult enqueue(Request request) {
        if (!(request instanceof KillSwitch given)) {
            routes.checkAnywhere(request);
            // Refused here, as a refusal by an event would use up the reserve.
            return RequestPipeline.fits(request, space) || requests.isClosed()
                    ? requests.offer(request, clock.monotonicNanos())
                    : SendResult.JOURNAL_FULL;
        }
        return requests.offer(KillSwitchHandler.sanitize(given), clock.monotonicNanos());
    }

    /** Carries out an operator's action, and makes it durable. */
    <T> T operate(Function<OperatorCommands, T> action) {
        pipeline.requireIdle();
        if (requests.isClosed()) {
            throw new IllegalStateException(SendResult.CLOSED.reason());
        }
        try {
            T result = action.apply(operator);
            recorder.sync();
            sessions.forEach(session -> session.publish(clock.epochNanos()));
            return result;
        } catch (JournalException e) {
            halt(e);
            throw e;
        }
    }

    /** Returns the router's metrics. Safe on any thread. */
    RouterMeter meter() {
        return meter;
    }

    /** Returns the journal, some of whose methods are safe on any thread. */
    Journal journal() {
        return config.journal();
    }

    RequestPipeline pipeline() {
        return pipeline;
    }

    Ledger ledger() {
        return ledger;
    }

    /** Returns the delivery of events, some of whose methods are safe on any thread. */
    EventDelivery delivery() {
        return delivery;
    }

    /** Returns the session with this name, or throws. Safe on any thread. */
    Destination destination(String name) {
        return routes.require(name);
    }

    /** Whether the listener is up to date, and the sessions are logged on but for those that are meant to be out. Safe on any thread. */
    boolean isReady() {
        return current
                && isAny(SessionStatus.LOGGED_ON)
                && !isAny(SessionStatus.CONNECTING)
                && !isAny(SessionStatus.STOPPED)
                && !isAny(SessionStatus.CLOSED);
    }

    /** Whether waiting cannot make it ready. Safe on any thread. */
    boolean isStuck() {
        return requests.isClosed() || delivery.isPaused() || isAny(SessionStatus.STOPPED);
    }

    /** Has the next polls send what is queued, log out and close. Safe on any thread. */
    void requestClose() {
        requests.close();
    }

    /** Returns whether a close has been asked for. Safe on any thread. */
    boolean isClosing() {
        return requests.isClosed();
    }

    /** Returns whether it has closed. Safe on any thread. */
    boolean isClosed() {
        return closed;
    }

    /** Closes without a logout or a callback. What the listener has not seen, it gets after the next start. */
    void abandon() {
        if (closed) {
            return;
        }
        try {

            sessions.forEach(Session::abort);
            intake.refuseRest();
            for (Session session : sessions) {
                if (session.state().isLoggedOn()) {
                    recorder.disconnected(
                            session.state(),
                            DisconnectCause.LOGGED_OUT,
                            "the router was closed before a logout was complete",
                            false);
                }
            }
        } finally {
            release();
        }
    }

    /** Turns the days that are due, so that a check or a query before the first poll sees today's orders. */
    private void openDays() {
        long time = clock.epochNanos();
        for (Session session : sessions) {
            session.days().adoptCalendar(time);
            while (session.rollDay(time)) {}
        }
        for (SessionState state : ledger.sessions()) {
            if (sessions.stream().noneMatch(session -> session.state() == state)) {
                DayRollover days = new DayRollover(
                        state,
                        recorder,
                        new LostReports(state, recorder),
                        new TradingCalendar(sessions.get(0).config()),
                        null);
                while (days.poll(time)) {}
                removed.add(days);
            }
        }
    }

    private void startMeters(Events events) {
        SessionMeter[] byIndex = new SessionMeter[ledger.sessions().size()];
        Map<String, SessionMeter> byName = new LinkedHashMap<>();
        for (Session session : sessions) {
            session.publish(clock.epochNanos());
            byIndex[session.state().index()] = session.meter();
            byName.put(session.config().name(), session.meter());
        }
        events.observe((index, type) -> {
            if (index >= 0 && byIndex[index] != null) {
                byIndex[index].event(type);
            }
        });
        meter.publish(recorder.lastNumber(), delivery.waiting(), ledger.isKilled());
        if (config.jmxName() != null) {
            beans.register(config.jmxName(), meter, byName);
        }
    }

    private boolean isAny(SessionStatus status) {
        return sessions.stream().anyMatch(session -> session.meter().getStatus() == status);
    }

    private int flush() {
        int work = 0;
        for (int i = 0; i < sessions.size(); i++) {
            work += sessions.get(i).flush();
        }
        return work;
    }

    /**
     * Stops for good, as without the journal nothing can safely be sent or booked. The venue resends after a restart.
     */
    private void halt(Throwable cause) {
        if (closed) {
            return;
        }
        if (!StagedCrash.caused(cause)) {
            LOG.error("The router has halted", cause);
        }
        try {
            requests.close();
            release();
        } catch (RuntimeException e) {
            LOG.error("Could not close after the halt", e);
        }
        try {
            config.listener().get().onHalt(cause);
        } catch (RuntimeException e) {
            LOG.error("The listener threw on the halt", e);
        }
    }

    private void release() {
        try (Journal unusedJournal = config.journal();
                Transport unusedTransport = config.transport();
                RecordReader unusedLookup = lookup;
                JmxRegistration unusedBeans = beans;
                SlabAllocator unusedSlabs = slabs) {
            sessions.forEach(Session::abort);
            delivery.close();
            requests.free();
            // The rest of the ledger stays, as a closed router still answers queries.
            ledger.sessions().forEach(ledger.days()::dropPrevious);
        } finally {
            closed = true;
        }
    }
}
