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
import io.buttonwood.session.internal.event.EventQueue;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.journal.RecordReader;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.ledger.Slabs;
import io.buttonwood.session.internal.metrics.Beans;
import io.buttonwood.session.internal.metrics.RouterMeter;
import io.buttonwood.session.internal.metrics.SessionMeter;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Journal;
import io.buttonwood.session.spi.Transport;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The router's single-threaded core. Except where a method says otherwise, {@link Driver} decides who may call. */
final class Engine {
    private static final Logger LOG = LoggerFactory.getLogger(Engine.class);

    /** How many threads are taking old files away, from under any reading that started now. */
    final AtomicInteger discarding = new AtomicInteger();

    private final EngineConfig config;
    private final Clock clock;
    private final Ledger ledger;
    private final Services services;
    private final Recorder recorder;
    private final RecordReader lookup;
    private final Delivery delivery;
    private final List<Session> sessions = new ArrayList<>();
    private final Routes routes;
    private final Desk desk;
    private final Inbox inbox;
    private final Killer killer;
    private final Intake intake;
    private final Operator operator;
    private final RouterMeter meter;
    private final Beans beans = new Beans();

    private final Slabs slabs;
    /** Of the sessions that the journal has and the configuration no longer does. */
    private final List<DayKeeper> removed = new ArrayList<>();

    private boolean polling;
    private boolean leaving;
    private volatile JournalSpace space = JournalSpace.ENOUGH;
    private volatile boolean current;
    private volatile boolean closed;

    /** Recovers from a journal that is open. */
    Engine(EngineConfig config, Slabs slabs) {
        this.slabs = slabs;
        this.config = config;
        this.clock = config.clock();
        Journal journal = config.journal();
        Dialects dialects = new Dialects(
                config.sessions().stream().map(SessionConfig::dialect).toList());
        EventQueue queue = new EventQueue();
        Replay replay = Startup.replay(config, dialects, queue, slabs);
        ledger = replay.ledger();
        recorder = new Recorder(journal, ledger, clock, replay.lastNumber());
        lookup = new RecordReader(journal);
        inbox = new Inbox(ledger.codec());
        delivery = new Delivery(
                queue,
                replay.events(),
                recorder,
                config,
                () -> new Replay(journal, dialects, queue, slabs),
                inbox::hasKill);
        Startup.enrol(config.sessions(), ledger, recorder, clock.epochNanos());
        services = new Services(ledger, recorder, lookup, config.transport(), clock);
        for (SessionConfig session : config.sessions()) {
            sessions.add(new Session(session, requireNonNull(ledger.session(session.name())), services));
        }
        openDays();
        routes = new Routes(sessions, config.routes());
        desk = new Desk(routes, ledger, recorder, delivery, config, inbox::hasKill);
        killer = new Killer(sessions, ledger, recorder, desk, clock.monotonicNanos());
        intake = new Intake(inbox, desk, killer, services, this::flush);
        operator = new Operator(routes, ledger, recorder, clock);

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
        if (!leaving && inbox.isClosed()) {
            leaving = true;
            intake.sendRest();
            killer.hurry(clock.monotonicNanos());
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
        work += killer.poll(now);
        work += discarding.get() > 0 && delivery.isBehind() && delivery.waiting() == 0 ? 0 : delivery.poll(leaving);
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
        if (leaving && sessions.stream().allMatch(Session::isDown)) {
            release();
        }
        return work;
    }

    SendResult send(Request request) {
        if (desk.isBusy() && request instanceof KillSwitch) {
            return enqueue(request);
        }
        desk.requireIdle();
        if (inbox.isClosed()) {
            return desk.settled(SendResult.CLOSED);
        }
        SendResult result = SendResult.CLOSED;
        try {
            if (request instanceof KillSwitch kill) {
                result = intake.pull(Killer.tidy(kill));
            } else {
                intake.awaitQueued(request);
                result = desk.send(request, !polling);
            }
            if (!polling) {
                flush();
            }
        } catch (JournalException e) {
            // A request that got into the journal stays SENT: the next start will resend it or report it.
            halt(e);
        }
        return result == SendResult.CLOSED ? desk.settled(result) : result;
    }

    /** Safe on any thread. */
    SendResult enqueue(Request request) {
        if (!(request instanceof KillSwitch given)) {
            routes.checkAnywhere(request);
            // Refused here, as a refusal by an event would use up the reserve.
            return Desk.fits(request, space) || inbox.isClosed()
                    ? inbox.offer(request, clock.monotonicNanos())
                    : SendResult.JOURNAL_FULL;
        }
        return inbox.offer(Killer.tidy(given), clock.monotonicNanos());
    }

    /** Carries out an operator's action, and makes it durable. */
    <T> T operate(Function<Operator, T> action) {
        desk.requireIdle();
        if (inbox.isClosed()) {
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

    /** Safe on any thread. */
    RouterMeter meter() {
        return meter;
    }

    /** See its methods for which are safe on any thread. */
    Journal journal() {
        return config.journal();
    }

    Desk desk() {
        return desk;
    }

    Ledger ledger() {
        return ledger;
    }

    /** See its methods for which are safe on any thread. */
    Delivery delivery() {
        return delivery;
    }

    /** Safe on any thread. */
    Target route(String name) {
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
        return inbox.isClosed() || delivery.isPaused() || isAny(SessionStatus.STOPPED);
    }

    /** Safe on any thread. The next polls send what is queued, log out and close. */
    void requestClose() {
        inbox.close();
    }

    /** Safe on any thread. */
    boolean isClosing() {
        return inbox.isClosed();
    }

    /** Safe on any thread. */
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
                if (session.state().loggedOn()) {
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
            while (session.keepCalendar(time)) {}
        }
        for (SessionState state : ledger.sessions()) {
            if (sessions.stream().noneMatch(session -> session.state() == state)) {
                DayKeeper days = new DayKeeper(
                        state,
                        recorder,
                        new Recovery(state, services, Duration.ZERO),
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

    /** With no journal there is no safe way to send or to count a fill. The venue resends after a restart. */
    private void halt(Throwable cause) {
        if (closed) {
            return;
        }
        if (!StagedCrash.caused(cause)) {
            LOG.error("The router has halted", cause);
        }
        try {
            inbox.close();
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
                Beans unusedBeans = beans;
                Slabs unusedSlabs = slabs) {
            sessions.forEach(Session::abort);
            delivery.close();
            inbox.free();
            // The rest of the ledger stays, as a closed router still answers queries.
            ledger.sessions().forEach(ledger.days()::dropPrevious);
        } finally {
            closed = true;
        }
    }
}
