package io.buttonwood.cli.send;

import io.buttonwood.api.Acknowledgement;
import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.CancelRejected;
import io.buttonwood.api.Disconnected;
import io.buttonwood.api.Event;
import io.buttonwood.api.Execution;
import io.buttonwood.api.Field;
import io.buttonwood.api.InDoubt;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.KillSwitchUpdated;
import io.buttonwood.api.Listener;
import io.buttonwood.api.LoggedOn;
import io.buttonwood.api.NotDelivered;
import io.buttonwood.api.Order;
import io.buttonwood.api.OrderEvent;
import io.buttonwood.api.OrderUpdated;
import io.buttonwood.api.Refused;
import io.buttonwood.api.Rejected;
import io.buttonwood.api.Request;
import io.buttonwood.api.RequestEvent;
import io.buttonwood.api.RequestNotDelivered;
import io.buttonwood.api.RequestRejected;
import io.buttonwood.api.SendResult;
import io.buttonwood.cli.terminal.EventPrinter;
import io.buttonwood.cli.terminal.Failure;
import io.buttonwood.session.ErrorHandler;
import io.buttonwood.session.Router;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints the events of a {@code send}, and tracks what is still unanswered and what went wrong. */
final class SendTracker implements Listener {
    private final EventPrinter printer;
    private final List<String> sessions;
    private final Set<String> loggedOnOnce = new HashSet<>();
    private final Set<String> givenUp = new HashSet<>();
    private final Map<String, String> notDue = new HashMap<>();
    private final Map<String, String> whyDown = new HashMap<>();

    /** The line of each request that has no answer yet, by its id, oldest first. */
    private final Map<String, Integer> unanswered = new LinkedHashMap<>();

    private final PendingQuoteRequests quoting = new PendingQuoteRequests();

    private KillSwitchUpdated.@Nullable State kill;
    private boolean trouble;
    private @Nullable String fatal;

    SendTracker(EventPrinter printer, List<String> sessions) {
        this.printer = printer;
        this.sessions = sessions;
    }

    @Override
    public void onEvent(Event event) {
        try {
            printer.print(event);
        } catch (Failure e) {
            // Rethrown, so that the router does not count the event as delivered.
            fatal = e.getMessage() + ". The next send on this journal prints the events that were not written";
            throw e;
        }
        trouble |= event instanceof Rejected
                || event instanceof CancelRejected
                || event instanceof NotDelivered
                || event instanceof InDoubt
                || event instanceof RequestRejected
                || event instanceof RequestNotDelivered
                || (event instanceof Acknowledgement answer && answer.rejected())
                || event instanceof Refused;
        if (event.replayed()) {
            return;
        }
        quoting.onEvent(event);
        if (event instanceof LoggedOn) {
            loggedOnOnce.add(event.session());
            whyDown.remove(event.session());
        } else if (event instanceof Disconnected down) {
            whyDown.put(event.session(), down.reason());
            if (!down.willRetry()) {
                givenUp.add(event.session());
            }
        } else if (event instanceof OrderEvent report && answers(report)) {
            unanswered.remove(report.requestId().toString());
        } else if (event instanceof KillSwitchUpdated update) {
            kill = update.state();
        } else if (event instanceof RequestEvent answer) {
            unanswered.remove(answer.requestId().toString());
        }
    }

    /** Pauses delivery, so that the event stays undelivered for the next run. */
    ErrorHandler.Action onError(Event event, Throwable thrown) {
        if (fatal == null) {
            fatal = "cannot handle " + event + ": " + thrown;
        }
        return ErrorHandler.Action.PAUSE;
    }

    @Override
    public void onHalt(Throwable cause) {
        fatal = "the router has halted: " + cause;
    }

    void sent(String session, Request request, String id, int line) {
        if (request instanceof KillSwitch) {
            kill = null;
        } else if (PendingQuoteRequests.covers(request) && (request instanceof BulkQuote || id.isEmpty())) {
            quoting.sent(session, request, id, line);
        } else {
            unanswered.put(id, line);
        }
    }

    PendingQuoteRequests quoting() {
        return quoting;
    }

    /** Prints a refusal in the shape of the router's own. It is not journaled, so it has no position. */
    void refused(int line, SendResult result, String reason, Map<Field, String> names) {
        trouble = true;
        Map<String, Object> properties = new LinkedHashMap<>();
        names.forEach((field, name) -> properties.put(field.propertyName(), name));
        properties.put("line", line);
        properties.put("result", result.name());
        properties.put("reason", reason);
        properties.put("time", Instant.now().toString());
        try {
            printer.print("Refused", properties);
        } catch (Failure e) {
            fatal = e.getMessage();
        }
    }

    List<String> sessions() {
        return sessions;
    }

    boolean awaitsFirstLogon(Router router) {
        for (String session : sessions) {
            switch (router.metrics(session).getStatus()) {
                case OFF_SCHEDULE -> notDue.put(session, "it is outside its schedule");
                case HELD -> notDue.put(session, "an operator has logged it out");
                default -> notDue.remove(session);
            }
        }
        whyDown.putAll(notDue);
        return neverLoggedOn().stream().anyMatch(session -> !givenUp.contains(session));
    }

    /** Returns whether the kill switch is on, and has yet to say how far it got. */
    boolean awaitsKill(Router router) {
        return (kill == null || kill == KillSwitchUpdated.State.ENGAGED || kill == KillSwitchUpdated.State.CANCELLING)
                && router.risk().isKilled();
    }

    boolean killLeftOpen() {
        return kill != null && kill != KillSwitchUpdated.State.COMPLETE && kill != KillSwitchUpdated.State.RESUMED;
    }

    /** Returns the sessions that are due to be logged on, and never were. */
    List<String> neverLoggedOn() {
        return sessions.stream()
                .filter(session -> !loggedOnOnce.contains(session) && !notDue.containsKey(session))
                .toList();
    }

    /** Returns why the session is down, as the end of a sentence, or empty if that is not known. */
    String whyDown(String session) {
        return whyDown.containsKey(session) ? ": " + whyDown.get(session) : "";
    }

    boolean awaitsAnswer(Router router) {
        for (Iterator<String> ids = unanswered.keySet().iterator(); ids.hasNext(); ids.remove()) {
            if (!isSettled(router, ids.next())) {
                return true;
            }
        }
        return quoting.awaitsAnswer();
    }

    Map<String, Integer> unanswered(Router router) {
        unanswered.keySet().removeIf(id -> isSettled(router, id));
        return unanswered;
    }

    boolean sawTrouble() {
        return trouble;
    }

    /** Returns why the run cannot go on, or null if it can. */
    @Nullable
    String fatal() {
        return fatal;
    }

    /** Returns whether a report answers its request. A pending report, or a fill that crosses the request, does not. */
    private static boolean answers(OrderEvent report) {
        Order order = report.order();
        if (report instanceof Execution) {
            return CharSequence.compare(report.requestId(), order.currentClientOrderId()) == 0;
        }
        return !(report instanceof OrderUpdated) || !order.status().isOpen();
    }

    /** Returns whether a request is over. Not every venue names what it answers, but the order's status shows it. */
    private static boolean isSettled(Router router, String id) {
        return router.order(id)
                .map(order -> switch (order.status()) {
                    case NEW, PARTIALLY_FILLED, CANCELLED, EXPIRED -> true;
                    default -> false;
                })
                .orElseGet(() -> !router.awaitsAnswer(id));
    }
}
