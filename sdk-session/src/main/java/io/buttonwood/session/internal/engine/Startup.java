package io.buttonwood.session.internal.engine;

import io.buttonwood.api.DisconnectCause;
import io.buttonwood.session.ConfigurationException;
import io.buttonwood.session.JournalException;
import io.buttonwood.session.Route;
import io.buttonwood.session.SessionConfig;
import io.buttonwood.session.internal.DialectLookup;
import io.buttonwood.session.internal.calendar.TradingCalendar;
import io.buttonwood.session.internal.delivery.JournalReplay;
import io.buttonwood.session.internal.event.EventQueue;
import io.buttonwood.session.internal.event.Events;
import io.buttonwood.session.internal.ledger.Ledger;
import io.buttonwood.session.internal.ledger.SessionState;
import io.buttonwood.session.internal.offheap.SlabAllocator;
import io.buttonwood.session.internal.recording.Recorder;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks a configuration, reads the journal again, and brings the two into agreement. */
public final class Startup {
    private static final Logger LOG = LoggerFactory.getLogger(Startup.class);

    private Startup() {}

    /** Finds the faults in a set of sessions that show without a journal. */
    public static void check(List<SessionConfig> sessions, List<Route> routes) {
        if (sessions.isEmpty()) {
            throw new ConfigurationException("a router needs a session");
        }
        Set<String> names = new HashSet<>();
        for (SessionConfig session : sessions) {
            String prefix = "session \"" + session.name() + "\": ";
            if (!names.add(session.name())) {
                throw new ConfigurationException(prefix + "the name is used twice");
            } else if (session.endpoints().isEmpty()) {
                throw new ConfigurationException(prefix + "it needs an endpoint");
            }
            try {
                session.dialect().login();
            } catch (IllegalArgumentException e) {
                throw new ConfigurationException(prefix + e.getMessage(), e);
            }
        }
        for (Route route : routes) {
            if (route.sessions().isEmpty() || !names.containsAll(route.sessions())) {
                throw new ConfigurationException("the route of " + route + " needs sessions from among "
                        + sessions.stream().map(SessionConfig::name).toList());
            }
        }
    }

    /** Reads the whole journal, and leaves in the queue the events that the listener is owed. */
    static JournalReplay replay(EngineConfig config, DialectLookup dialects, EventQueue queue, SlabAllocator slabs) {
        boolean given = config.resumeAfter() >= 0;
        queue.deliveredUpTo(given ? config.resumeAfter() : 0);
        JournalReplay replay = new JournalReplay(config.journal(), dialects::newDecoder, queue, slabs);
        try {
            Events events = replay.events();
            while (replay.step()) {
                if (!given) {
                    queue.deliveredUpTo(replay.ledger().delivered());
                }
                if (queue.delivered() >= events.lastPosition()) {
                    events.caughtUp();
                }
            }
            checkWhole(replay, queue);
            if (config.resumeAfter() > events.lastPosition()) {
                throw new JournalException("cannot resume after position " + config.resumeAfter()
                        + ": the journal ends at " + events.lastPosition()
                        + ". It is not the journal that the position came from, or has lost records");
            }
            replay.finish();
            return replay;
        } catch (RuntimeException | Error e) {
            replay.close();
            throw e;
        }
    }

    /** Settles what the last process left unfinished, and makes sure that the journal knows each session by its name. */
    static void registerSessions(List<SessionConfig> configs, Ledger ledger, Recorder recorder, long time) {
        List<String> names = new SessionMatcher(configs, ledger.sessions()).names(time);

        List<SessionState> renamed = ledger.sessions().stream()
                .filter(known -> !known.name().equals(names.get(known.index())))
                .toList();
        renamed.forEach(known ->
                LOG.warn("Session {} goes on as {}, which has its login", known.name(), names.get(known.index())));
        if (!renamed.isEmpty()) {
            recorder.rename(names);
        }
        for (SessionState known : ledger.sessions()) {
            boolean configured =
                    configs.stream().anyMatch(config -> config.name().equals(known.name()));
            if (known.isLoggedOn()) {
                recorder.disconnected(
                        known, DisconnectCause.PROCESS_DIED, "the last process ended without a logout", configured);
            }
            if (!configured && known.book().exposure.openOrders() > 0) {
                LOG.warn(
                        "Session {} is no longer configured, and has {} open orders: put it back, or resolve each of them",
                        known.name(),
                        known.book().exposure.openOrders());
            }
        }
        for (SessionConfig config : configs) {
            if (ledger.session(config.name()) == null) {
                recorder.session(config, new TradingCalendar(config).toString());
            }
        }
    }

    /** Throws if missing files hold a session's state, or an event that the listener is owed. */
    private static void checkWhole(JournalReplay replay, EventQueue queue) {
        Ledger ledger = replay.ledger();
        List<String> lost = ledger.sessions().stream()
                .filter(SessionState::isArchived)
                .map(SessionState::name)
                .toList();
        if (!lost.isEmpty() || (ledger.sessions().isEmpty() && replay.lastNumber() > 0)) {
            throw new JournalException("the journal's first files are missing, and they hold the state of "
                    + (lost.isEmpty() ? "every session" : lost) + ": put them back");
        }
        long archivedUpTo = ledger.checkpoints().archivedUpTo();
        if (queue.delivered() < archivedUpTo) {
            throw new JournalException("cannot resume after position " + queue.delivered() + ": the events up to "
                    + archivedUpTo + " were archived. Put their files back, or resume after that position");
        }
    }
}
