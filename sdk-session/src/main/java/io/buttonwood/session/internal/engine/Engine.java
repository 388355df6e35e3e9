package io.buttonwood.session.internal.engine;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.api.JournalSpace;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.SessionStatus;
import io.buttonwood.session.internal.event.EventQueue;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.journal.RecordReader;
import io.buttonwood.session.internal.ledger.Checkpoints;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionState;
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
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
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
    private final Operator operator;
    private final RouterMeter meter;
    private final Beans beans = new Beans();

    /** Kill switches that found the inbox full. */
    private final Queue<KillSwitch> lateKills = new ConcurrentLinkedQueue<>();

    private int retiredOn;
    private boolean polling;
    private boolean leaving;
    private volatile JournalSpace space = JournalSpace.ENOUGH;
    private volatile boolean current;
    private volatile boolean closed;

    /** Recovers from a journal that is open. */
    Engine(EngineConfig config) {
        this.config = config;
        this.clock = config.clock();
        Journal journal = config.journal();
        Dialects dialects = new Dialects(
                config.sessions().stream().map(SessionConfig::dialect).toList());
        EventQueue queue = new EventQueue();
        Replay replay = Startup.replay(config, dialects, queue);
        ledger = replay.ledger();
        recorder = new Recorder(journal, ledger, clock, replay.lastNumber());
        lookup = new RecordReader(journal);
        delivery = new Delivery(queue, replay.events(), recorder, config, () -> new Replay(journal, dialects, queue));
        Startup.enrol(config.sessions(), ledger, recorder);
        services = new Services(ledger, recorder, lookup, config.transport(), clock);
        for (SessionConfig session : config.sessions()) {
            sessions.add(new Session(session, requireNonNull(ledger.session(session.name())), services));
        }
        // Now, so that a check or a query before the first poll sees today's orders.
        sessions.forEach(session -> session.keepCalendar(clock.epochNanos()));
        turnRetiredSessions();
        routes = new Routes(sessions, config.routes());
        desk = new Desk(routes, ledger, recorder, delivery, config);
        killer = new Killer(sessions, ledger, recorder, desk, clock.monotonicNanos());
        operator = new Operator(routes, ledger, recorder);
        inbox = new Inbox(this::take);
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
        if (!leaving && inbox.isClosed()) {
            leaving = true;
            inbox.closeAndDrain(this::take);
            takeLateKills();
            killer.hurry(clock.monotonicNanos());
            sessions.forEach(Session::close);
        }
        int work = config.transport().poll();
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
        turnRetiredSessions();
        work += inbox.poll() + takeLateKills();
        work += killer.poll(now);
        work += discarding.get() > 0 && delivery.isBehind() && delivery.waiting() == 0 ? 0 : delivery.poll(leaving);
        if (closed) {
            return work;
        }
        work += flush();
        delivery.mark();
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
                result = pull(Killer.tidy(kill));
            } else {
                if (!(request instanceof OrderRequest)) {
                    inbox.drain();
                }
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
        KillSwitch kill = Killer.tidy(given);
        if (kill.resume()) {
            return inbox.offer(kill, clock.monotonicNanos());
        }
        // It stops the orders that are queued ahead of it too.
        desk.killsOnTheirWay.incrementAndGet();
        SendResult result = inbox.offer(kill, clock.monotonicNanos());
        if (result != SendResult.BACK_PRESSURE) {
            return result;
        }
        lateKills.add(kill);
        return SendResult.QUEUED;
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
            // No cancel can go now, but a kill switch is journaled for the next start.
            sessions.forEach(Session::abort);
            inbox.closeAndDrain((request, queuedAt) -> {
                if (request instanceof KillSwitch) {
                    take(request, queuedAt);
                } else {
                    desk.refuse(request, SendResult.CLOSED, SendResult.CLOSED.reason());
                }
            });
            takeLateKills();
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

    private SendResult pull(KillSwitch kill) {

        int ahead = kill.resume() ? 0 : 1;
        desk.killsOnTheirWay.addAndGet(ahead);
        inbox.drain();
        takeLateKills();
        killer.apply(kill, clock.monotonicNanos());
        desk.killsOnTheirWay.addAndGet(-ahead);
        return desk.settled(SendResult.SENT);
    }

    private void take(Request request, long queuedAt) {
        if (desk.refuseIfStale(request, queuedAt)) {
            return;
        }
        if (request instanceof KillSwitch kill) {
            killer.apply(kill, clock.monotonicNanos());
            desk.killsOnTheirWay.addAndGet(kill.resume() ? 0 : -1);
        } else {
            desk.sendQueued(request);
        }
    }

    /** After the inbox, so that no earlier resume can undo one. */
    private int takeLateKills() {
        int work = 0;
        for (KillSwitch kill = lateKills.poll(); kill != null; kill = lateKills.poll(), work++) {
            inbox.drain();
            take(kill, clock.monotonicNanos());
        }
        return work;
    }

    /**
     * A session that is no longer configured needs checkpoints too, or no file could ever be archived. It keeps its own
     * date, so that its day still turns if it comes back.
     */
    private void turnRetiredSessions() {
        int today = sessions.get(0).state().tradingDate();
        if (today == retiredOn || recorder.space() != JournalSpace.ENOUGH) {
            return;
        }
        retiredOn = today;
        for (SessionState state : ledger.sessions()) {
            boolean retired = sessions.stream().noneMatch(session -> session.state() == state);
            List<Checkpoints.Mark> marks = state.checkpoints();
            // Its own day may turn later than the others', so it is left alone for one more.
            if (retired
                    && state.tradingDate() < TradingCalendar.dayBefore(today)
                    && (marks.isEmpty() || marks.get(marks.size() - 1).date() < today)) {
                new Recovery(state, services, Duration.ZERO).turnDay(state.tradingDate(), today);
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
                Beans unusedBeans = beans) {
            sessions.forEach(Session::abort);
            delivery.close();
        } finally {
            closed = true;
        }
    }
}
