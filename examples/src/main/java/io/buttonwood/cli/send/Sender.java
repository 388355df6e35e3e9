package io.buttonwood.cli.send;

import io.buttonwood.api.Allocation;
import io.buttonwood.api.BulkQuote;
import io.buttonwood.api.CancelReplace;
import io.buttonwood.api.Field;
import io.buttonwood.api.FlexPrice;
import io.buttonwood.api.FloorTrade;
import io.buttonwood.api.InvalidRequestException;
import io.buttonwood.api.KillSwitch;
import io.buttonwood.api.Order;
import io.buttonwood.api.Printable;
import io.buttonwood.api.QuoteTakedown;
import io.buttonwood.api.Request;
import io.buttonwood.api.SendResult;
import io.buttonwood.api.SeriesRequest;
import io.buttonwood.cli.terminal.Exit;
import io.buttonwood.cli.terminal.Terminal;
import io.buttonwood.session.Quoting;
import io.buttonwood.session.Router;
import io.buttonwood.session.SessionConfig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of {@code send}: log on, send each row in order, wait for the answers, log out. It owns the engine. */
final class Sender {
    private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

    /** How long the venue must be quiet before its answers for an underlying's groups count as all there. */
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    /** Long enough for a venue to ask for what it missed. The full timeout would be wasted if it never answers. */
    private static final Duration LEFT_PENDING_WAIT = Duration.ofSeconds(2);

    private final Router router;
    private final List<SessionConfig> sessions;
    private final SendTracker tracker;
    private final Terminal terminal;
    private final Duration timeout;
    private final Set<String> stalled = new HashSet<>();

    /** The ids of the orders that an earlier run left waiting for an answer. */
    private final List<String> leftPending;

    Sender(Router router, List<SessionConfig> sessions, SendTracker tracker, Terminal terminal, Duration timeout) {
        this.router = router;
        this.sessions = sessions;
        this.tracker = tracker;
        this.terminal = terminal;
        this.timeout = timeout;
        this.leftPending = router.openOrders().stream()
                .filter(Sender::isPending)
                .map(order -> order.clientOrderId().toString())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Logs on, and waits for the series directories that these rows need. Returns whether they need any. */
    boolean connect(List<Row> rows) {
        pollWhile(() -> tracker.awaitsFirstLogon(router));
        List<String> quoting = rows.stream()
                .flatMap(row -> row instanceof Row.Good good ? Stream.of(good.request()) : Stream.empty())
                .filter(request -> request instanceof BulkQuote
                        || (request instanceof QuoteTakedown && request.has(Field.INSTRUMENT))
                        || request instanceof SeriesRequest)
                .flatMap(this::sessionsFor)
                .distinct()
                .toList();
        quoting.forEach(this::awaitDirectory);
        return !quoting.isEmpty();
    }

    /** Sends the rows, waits for the answers, logs out, and returns the exit code. */
    int run(RowQueue queue) {
        while (mayGoOn() && !queue.isFinished()) {
            int work = router.poll();
            Row row = queue.peek();
            if (row != null && mayGoOn() && handle(row)) {
                queue.remove();
            } else if (work == 0) {
                LockSupport.parkNanos(IDLE_NANOS);
            }
        }
        pollWhile(() -> tracker.awaitsAnswer(router));
        awaitKill();
        awaitRemainingGroups();
        pollWhile(() -> !recovering().isEmpty());
        pollWhile(this::awaitsLeftPending, Collections.min(List.of(timeout, LEFT_PENDING_WAIT)));
        List<String> recovering = recovering();
        router.close();
        List<String> unfinished = unfinished(queue);
        recovering.forEach(session -> unfinished.add("session " + Printable.quote(session)
                + " has not had all that the venue sent, and fills may be missing. The next send asks again"));
        unfinished.forEach(terminal::complain);
        leftPending.stream()
                .filter(this::isStillPending)
                .forEach(id -> terminal.complain(Printable.quote(id)
                        + " from an earlier run still has no answer, and may be live at the venue"));
        return unfinished.isEmpty() && !tracker.sawTrouble() && !router.isPaused() ? Exit.OK : Exit.TROUBLE;
    }

    /** Sends or refuses a row, or returns false if it must be tried again. */
    private boolean handle(Row row) {
        if (row instanceof Row.Bad bad) {
            tracker.refused(bad.line(), SendResult.INVALID, bad.reason(), bad.names());
            return true;
        }
        Request request = ((Row.Good) row).request();
        if (request instanceof CancelReplace replace && replace.fast()) {
            // A fast replace needs the id that the venue gives in its answer to the order.
            pollWhile(() -> router.awaitsAnswer(replace.originalClientOrderId()));
        } else if (request instanceof Allocation || request instanceof FlexPrice) {
            // The request needs its trade's fill, and perhaps the answer to a FLEX price.
            pollWhile(() -> tracker.awaitsAnswer(router));
        }
        if (request instanceof KillSwitch kill && kill.resume()) {
            // Whatever the kill switch has not cancelled by the resume would stay open.
            awaitKill();
        }
        try {
            SendResult result = router.send(request);
            if (result == SendResult.DIRECTORY_INCOMPLETE && awaitDirectory(router.lastSession())) {
                return false;
            }
            if (result == SendResult.NOT_APPROVED) {
                awaitApproval(request);
                result = router.send(request);
            }
            switch (result) {
                case SENT ->
                    tracker.sent(
                            router.lastSession(), request, router.lastSentId().toString(), row.line());
                // Delivery that is only catching up with the journal also shows as PAUSED.
                case THROTTLED, BACK_PRESSURE, PAUSED -> {
                    return false;
                }
                default -> {
                    Map<Field, String> names = names(request);
                    if (!router.lastSession().isEmpty()) {
                        names.put(Field.SESSION, router.lastSession());
                    }
                    String why = result == SendResult.NOT_CONNECTED ? tracker.whyDown(router.lastSession()) : "";
                    tracker.refused(row.line(), result, router.lastReason() + why, names);
                }
            }
        } catch (InvalidRequestException e) {
            tracker.refused(row.line(), SendResult.INVALID, String.valueOf(e.getMessage()), names(request));
        }
        return true;
    }

    /** Waits for as long as series keep coming. A session that has once stalled is not waited for again. */
    private boolean awaitDirectory(String session) {
        Quoting quoting = router.quoting(session);
        BooleanSupplier waiting = () -> router.isLoggedOn(session) && !quoting.isDirectoryComplete();
        long count = -1;
        while (!stalled.contains(session) && waiting.getAsBoolean() && quoting.seriesCount() != count) {
            count = quoting.seriesCount();
            pollWhile(waiting);
        }
        if (waiting.getAsBoolean()) {
            stalled.add(session);
        }
        return quoting.isDirectoryComplete();
    }

    /** Waits for as long as orders keep ending, as under a rate limit they may for minutes. */
    private void awaitKill() {
        for (int open = Integer.MAX_VALUE;
                tracker.awaitsKill(router) && router.openOrders().size() < open; ) {
            open = router.openOrders().size();
            pollWhile(() -> tracker.awaitsKill(router));
        }
    }

    private List<String> recovering() {
        return tracker.sessions().stream()
                .filter(session ->
                        router.isLoggedOn(session) && !router.metrics(session).isCaughtUp())
                .toList();
    }

    private boolean awaitsLeftPending() {
        leftPending.removeIf(id -> !isStillPending(id));
        return leftPending.stream()
                .flatMap(id -> router.order(id).stream())
                .anyMatch(order -> tracker.sessions().contains(order.session()) && router.isLoggedOn(order.session()));
    }

    private boolean isStillPending(String id) {
        return router.order(id).filter(Sender::isPending).isPresent();
    }

    private static boolean isPending(Order order) {
        return switch (order.status()) {
            case PENDING_NEW, PENDING_REPLACE, PENDING_CANCEL -> true;
            default -> false;
        };
    }

    private void awaitApproval(Request request) {
        CharSequence id = request.fields()
                .text(request instanceof FloorTrade ? Field.ORIGINAL_CLIENT_ORDER_ID : Field.FLOOR_ORDER_ID);
        pollWhile(() -> router.order(id)
                .filter(order -> order.status().isOpen() && !order.floorStatus().isApproval())
                .isPresent());
    }

    private void awaitRemainingGroups() {
        long start = System.nanoTime();
        long lastWork = start;
        while (mayGoOn()
                && tracker.quoting().mayHearMore()
                && System.nanoTime() - lastWork < QUIET_NANOS
                && System.nanoTime() - start < timeout.toNanos()) {
            if (router.poll() == 0) {
                LockSupport.parkNanos(IDLE_NANOS);
            } else {
                lastWork = System.nanoTime();
            }
        }
    }

    /** Returns the sessions that a request which names no order may go to. */
    private Stream<String> sessionsFor(Request request) {
        return request.has(Field.SESSION)
                ? Stream.of(request.session().toString())
                : sessions.stream()
                        .filter(session -> session.dialect().offers(request))
                        .map(SessionConfig::name);
    }

    private Map<Field, String> names(Request request) {
        Map<Field, String> names = new EnumMap<>(Field.class);
        if (tracker.sessions().size() == 1) {
            names.put(Field.SESSION, tracker.sessions().get(0));
        } else if (request.has(Field.ORIGINAL_CLIENT_ORDER_ID)) {
            router.order(request.fields().text(Field.ORIGINAL_CLIENT_ORDER_ID))
                    .ifPresent(order -> names.put(Field.SESSION, order.session()));
        }
        RequestParser.NAMES.stream()
                .filter(request::has)
                .forEach(field -> names.put(field, request.fields().format(field)));
        return names;
    }

    private List<String> unfinished(RowQueue queue) {
        List<String> problems = new ArrayList<>();
        for (String session : tracker.neverLoggedOn()) {
            problems.add("session " + Printable.quote(session) + " did not log on" + tracker.whyDown(session));
        }
        if (tracker.fatal() != null) {
            problems.add(tracker.fatal());
        } else {
            tracker.unanswered(router)
                    .forEach((id, line) -> problems.add("line " + line + ": " + Printable.quote(id)
                            + " has no answer, and may be live at the venue"));
            tracker.quoting()
                    .unanswered()
                    .forEach((line, type) -> problems.add("line " + line + ": the " + type + " has no answer"));
        }
        if (tracker.killLeftOpen()) {
            problems.add("the kill switch has not cancelled everything: see its last KillSwitchUpdated");
        }
        Row next = queue.peek();
        if (next != null) {
            problems.add("line " + next.line() + " and those after it were not sent");
        }
        if (queue.fault() != null) {
            problems.add("standard input cannot be read to its end: " + queue.fault());
        }
        return problems;
    }

    private void pollWhile(BooleanSupplier waiting) {
        pollWhile(waiting, timeout);
    }

    private void pollWhile(BooleanSupplier waiting, Duration longest) {
        long start = System.nanoTime();
        while (mayGoOn() && waiting.getAsBoolean() && System.nanoTime() - start < longest.toNanos()) {
            if (router.poll() == 0) {
                LockSupport.parkNanos(IDLE_NANOS);
            }
        }
    }

    private boolean mayGoOn() {
        return tracker.fatal() == null && !router.isPaused() && !terminal.stop().isRequested();
    }
}
