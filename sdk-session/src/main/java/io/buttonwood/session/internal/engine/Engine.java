package io.buttonwood.session.internal.engine;

import static java.util.Objects.requireNonNull;

import io.buttonwood.api.DisconnectReason;
import io.buttonwood.api.OrderRequest;
import io.buttonwood.api.Printable;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.internal.event.EventQueue;
import io.buttonwood.session.internal.journal.RecordReader;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.spi.Clock;
import io.buttonwood.session.spi.Journal;
import io.buttonwood.session.spi.Transport;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The router's single-threaded core. Except where a method says otherwise, {@link Driver} decides who may call. */
final class Engine {
    private static final Logger LOG = LoggerFactory.getLogger(Engine.class);

    private final EngineConfig config;
    private final Clock clock;
    private final Ledger ledger;
    private final Recorder recorder;
    private final RecordReader lookup;
    private final Delivery delivery;
    private final List<Session> sessions = new ArrayList<>();
    private final Routes routes;
    private final Desk desk;
    private final Inbox inbox;
    private boolean polling;
    private boolean leaving;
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
        Services services = new Services(recorder, lookup, config.transport(), clock);
        for (SessionConfig session : config.sessions()) {
            sessions.add(new Session(session, requireNonNull(ledger.session(session.name())), services));
        }
        // Now, so that a check or a query before the first poll sees today's orders.
        sessions.forEach(session -> session.keepCalendar(clock.epochNanos()));
        routes = new Routes(sessions);
        desk = new Desk(routes, ledger, recorder, delivery, config);
        inbox = new Inbox(desk::sendQueued);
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
            inbox.closeAndDrain(desk::sendQueued);
            sessions.forEach(Session::close);
        }
        int work = config.transport().poll();
        long now = clock.monotonicNanos();
        long time = clock.epochNanos();
        for (int i = 0; i < sessions.size(); i++) {
            work += sessions.get(i).poll(now, time);
        }
        work += inbox.poll();
        work += delivery.poll();
        if (closed) {
            return work;
        }
        work += flush();
        delivery.mark();
        if (current == delivery.isBehind()) {
            current = !delivery.isBehind();
        }
        if (leaving && sessions.stream().allMatch(Session::isDown)) {
            release();
        }
        return work;
    }

    SendResult send(Request request) {
        if (inbox.isClosed()) {
            return SendResult.CLOSED;
        }
        SendResult result = SendResult.CLOSED;
        try {
            if (!(request instanceof OrderRequest)) {
                inbox.drain();
            }
            result = desk.send(request);
            if (!polling) {
                flush();
            }
        } catch (JournalException e) {
            // A request that got into the journal stays SENT: the next start will resend it or report it.
            halt(e);
        }
        return result;
    }

    /** Safe on any thread. */
    SendResult enqueue(Request request) {
        routes.check(request);
        return inbox.offer(request, clock.monotonicNanos());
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
    Routes.Route route(String name) {
        Routes.Route route = routes.named(name);
        if (route == null) {
            throw new IllegalArgumentException("session " + Printable.quote(name) + " is not one of " + routes.names());
        }
        return route;
    }

    /** Whether every session is logged on and the listener is up to date. Safe on any thread. */
    boolean isReady() {
        return current && sessions.stream().allMatch(Session::isUp);
    }

    /** Whether waiting cannot make it ready. Safe on any thread. */
    boolean isStuck() {
        return inbox.isClosed() || delivery.isPaused() || sessions.stream().anyMatch(Session::hasGivenUp);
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
            inbox.closeAndDrain(
                    (request, unused) -> desk.refuse(request, SendResult.CLOSED, SendResult.CLOSED.reason()));
            for (Session session : sessions) {
                if (session.state().loggedOn()) {
                    recorder.disconnected(
                            session.state(),
                            DisconnectReason.LOGGED_OUT,
                            "the router was closed before a logout was complete",
                            false);
                }
            }
        } finally {
            release();
        }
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
        LOG.error("The router has halted", cause);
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
                RecordReader unusedLookup = lookup) {
            sessions.forEach(Session::abort);
            delivery.close();
        } finally {
            closed = true;
        }
    }
}
